namespace BootstrapStats;

/// <summary>Inference on all the components of a vector at once, from their pivots on a common scale.</summary>
internal sealed class JointInference
{
    private const double Dependent = 1e-10;

    private readonly VectorResult result;
    private readonly Pivots[] pivots;
    private readonly WarningList warnings = new();

    public JointInference(VectorResult result, bool? studentize)
    {
        this.result = result;
        pivots = [.. result.Components.Select(component =>
        {
            (Pivots own, IntervalMethod method) = PivotTests.PivotsOf(result.Run.Experiment, component.Evidence, studentize, warnings);
            double unit = component.StandardError;
            return method == IntervalMethod.Studentized ? own
                : component.Evidence.Replicates.Spread.IsDegenerate ? new(own.Values.Select(_ => 0), 0)
                : new(own.Values.Select(distance => distance / unit), unit);
        })];
    }

    private Distribution First => pivots[0].Values;

    public TestResult Wald(IEnumerable<double>? nullValues, bool nest)
    {
        nullValues = nullValues?.ToArray();
        double[] vector = Observed(nullValues), factor = Factor([.. pivots.Select(pivot => pivot.Values)], out int dependent);
        if (dependent >= 0)
        {
            throw new InvalidOperationException(
                $"The component '{result.Names[dependent]}' is constant or a linear combination of earlier ones, so there is no Wald statistic. Leave it out, or use StepdownPValues.");
        }

        double observed = Cholesky.QuadraticFormInplace(factor, vector);
        double[] forms = nest ? NestedForms() : new double[First.Values.Length];
        for (int b = 0; b < forms.Length && !nest; b++)
        {
            for (int component = 0; component < vector.Length; component++)
                vector[component] = pivots[component].Values.Values[b];
            forms[b] = Cholesky.QuadraticFormInplace(factor, vector);
        }

        return new(new(observed, First.With(forms), Alternative.Greater), PivotTests.Setting(result, "joint (Wald)", warnings, count => result.Extend(count).JointTest(nullValues, nest)));
    }

    public ImmutableArray<ConfidenceInterval> Simultaneous(double level)
    {
        double[] largest = new double[First.Values.Length];
        foreach (Pivots own in pivots)
            Raise(largest, own, Math.Abs);
        var maxima = new NullComparison(0, First.With(largest), Alternative.Greater);
        double reach = maxima.CriticalValues(1 - level).Upper, noise = MonteCarlo.OfQuantiles(maxima.Null, level, 1, other => maxima.CriticalValues(1 - other)).Upper;
        if (double.IsInfinity(reach))
        {
            warnings.Add(Quantiles.TooFew(level, First.Count));
            reach = largest.Max();
        }

        return [.. result.Components.Zip(pivots, (component, own) => new ConfidenceInterval(
            component.Estimate - reach * own.Unit, component.Estimate + reach * own.Unit, level, LabelMethod.MaxT, [.. component.Warnings, .. warnings.All])
        {
            Noise = new((noise * own.Unit, noise * own.Unit)),
        })];
    }

    /// <summary>Romano and Wolf (2016): each statistic against the largest pivot among those no more significant.</summary>
    public ImmutableArray<double> Stepdown(IEnumerable<double>? nullValues, Alternative alternative)
    {
        Func<double, double> extremity = alternative switch { Alternative.Greater => t => t, Alternative.Less => t => -t, _ => Math.Abs };
        double[] observed = [.. Observed(nullValues).Select(extremity)], adjusted = new double[observed.Length], largest = new double[First.Values.Length];
        int[] order = [.. Enumerable.Range(0, observed.Length).OrderBy(component => observed[component])];
        Array.Fill(largest, double.NegativeInfinity);
        foreach (int component in order)
        {
            Raise(largest, pivots[component], extremity);
            adjusted[component] = new NullComparison(observed[component], First.With(largest), Alternative.Greater).PValue();
        }

        for (int step = order.Length - 2; step >= 0; step--)
            adjusted[order[step]] = Math.Max(adjusted[order[step]], adjusted[order[step + 1]]);
        return [.. adjusted];
    }

    private static double[] Factor(Distribution[] components, out int dependent)
    {
        double[] factor = [.. Distribution.Covariance(components).Cast<double>()];
        dependent = Cholesky.FactorInplace(factor, components.Length, components.Length, Dependent);
        return factor;
    }

    /// <summary>Each resample's Wald statistic under its own covariance. One that has none counts as extreme.</summary>
    private double[] NestedForms()
    {
        BootstrapRun run = result.Run;
        BootstrapOptions options = run.Options.ForLaterPass();
        Check.That(options.NestedReplicates, options.NestedReplicates > 2 * result.Count, "more than twice the number of components");
        Replicator Create() => Passes.Nesting(run.Experiment, run.Key, options.NestedReplicates, options, (inner, estimates, form) =>
        {
            double[] factor = Factor([.. estimates.Select((_, component) => new Distribution(inner[component]))], out int dependent);
            if (dependent < 0)
                form[0] = Cholesky.QuadraticFormInplace(factor, [.. estimates.Zip(run.Experiment.Estimates, (own, original) => own - original)]);
        });

        double[] forms = run.Table.Select(Engine.Run(new(BootstrapStage.StandardErrors, run.Table.Attempted, 1, Create), options), 1, 0);
        return Array.ConvertAll(forms, form => double.IsFinite(form) ? form : NullComparison.Extreme);
    }

    private static void Raise(double[] largest, Pivots own, Func<double, double> extremity)
    {
        for (int b = 0; b < largest.Length; b++)
            largest[b] = Math.Max(largest[b], extremity(own.Values.Values[b]));
    }

    private double[] Observed(IEnumerable<double>? nullValues)
    {
        double[] nulls = nullValues is null ? new double[pivots.Length] : Check.AllFinite(nullValues);
        Check.SameLength(nulls.Length, nameof(nullValues), pivots.Length, "the statistic");

        // A constant component has the unit 0: it either meets its null or is as far from it as can be.
        return [.. nulls.Select((value, component) => result[component].Estimate - value is var distance && Math.Abs(distance) > result[component].Rounding
            ? Math.Clamp(distance / pivots[component].Unit, -NullComparison.Extreme, NullComparison.Extreme) : 0)];
    }
}
