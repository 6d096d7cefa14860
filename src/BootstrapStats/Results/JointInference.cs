using MathNet.Numerics.Statistics;

namespace BootstrapStats;

/// <summary>Inference on all the components of a vector at once, from their pivots on a common scale.</summary>
internal sealed class JointInference : IJointInference
{
    private const double Dependent = 1e-10;
    private const double FewInfinite = 0.005;

    private readonly VectorResult original;
    private readonly VectorResult result;
    private readonly Pivots[] pivots;
    private readonly WarningList warnings = new();

    public JointInference(VectorResult result, bool? studentize)
    {
        original = result;
        Analysis analysis = result.Run.Analysis;
        EstimateFacts[] joined = [.. Enumerable.Range(0, analysis.Width).Select(analysis.FactsOf)];
        BootstrapWarning?[] doubts = [new PartialCorrelationsRule().Of(joined), new JoinedFarQuantileRule().Of(joined)];
        foreach (BootstrapWarning warning in doubts.OfType<BootstrapWarning>())
            warnings.Add(warning);
        this.result = result = result.FailedCount == 0 ? result : new(result.Run.Aligned());
        pivots = [.. result.Components.Select(component =>
        {
            (Pivots own, IntervalMethod method) = PivotTests.PivotsOf(
                result.Run.Analysis, component.Distribution, GoesByRank(component) ? false : studentize, warnings);
            if (GoesByRank(component))
                return new(NormalScores(component.Distribution.Replicates), 1);
            double unit = component.StandardError;
            return method == IntervalMethod.Studentized ? own
                : component.Distribution.Replicates.IsDegenerate ? new(own.Values.Select(_ => 0), 0)
                : new(own.Values.Select(distance => distance / unit), unit);
        })];
    }

    private EmpiricalDistribution First => pivots[0].Values;

    public TestResult Wald(IEnumerable<double>? nullValues, bool nest)
    {
        nullValues = nullValues?.ToArray();
        double[] vector = Observed(nullValues),
            factor = Factor([.. pivots.Select(pivot => pivot.Values)], out int dependent);
        if (dependent >= 0)
        {
            throw new InvalidOperationException(
                $"The component '{result.Names[dependent]}' is constant or a linear combination of earlier ones, so "
                + $"there is no Wald statistic. Leave it out, or use StepdownPValues.");
        }

        double observed = Form(factor, vector);
        double[] forms = nest ? NestedForms() : new double[First.Values.Length];
        for (int b = 0; b < forms.Length && !nest; b++)
        {
            for (int component = 0; component < vector.Length; component++)
                vector[component] = pivots[component].Values.Values[b];
            forms[b] = Form(factor, vector);
        }

        return new(
            new(observed, First.With(forms), Alternative.Greater),
            PivotTests.Setting(
                result, "joint (Wald)", warnings, count => original.Extend(count).JointTest(nullValues, nest)));
    }

    public ImmutableArray<ConfidenceInterval> Simultaneous(double level)
    {
        double[] largest = new double[First.Values.Length];
        foreach (Pivots own in pivots)
            Raise(largest, own, Math.Abs);
        var maxima = new NullComparison(0, First.With(largest), Alternative.Greater);
        double reach = maxima.CriticalValues(1 - level).Upper,
            noise = MonteCarlo.OfQuantiles(maxima.Null, level, 1, other => maxima.CriticalValues(1 - other)).Upper;
        if (maxima.Depth(1 - level) < 1)
        {
            warnings.Add(Quantiles.TooFew(level, First.Count));
            reach = largest.Max();
        }

        double Limit(BootstrapResult component, Pivots own, int side) => side * component.Distribution.Slack()
            + (GoesByRank(component)
                ? Quantiles.Of(component.Distribution.Replicates, Gaussian.Cdf(side * reach), QuantileRule.Type6, out _)
                : component.Estimate + side * (own.Unit == 0 ? 0 : reach * own.Unit));
        return [.. result.Components.Zip(pivots, (component, own) => new ConfidenceInterval(
            Limit(component, own, -1), Limit(component, own, 1), level, LabelMethod.MaxT,
            [.. component.Warnings, .. warnings.All])
        {
            Noise = new(GoesByRank(component) ? default : (noise * own.Unit, noise * own.Unit)),
        })];
    }

    /// <summary>
    /// Romano and Wolf (2016): each statistic against the largest pivot among those no more significant.
    /// </summary>
    public ImmutableArray<double> Stepdown(IEnumerable<double>? nullValues, Alternative alternative)
    {
        Func<double, double> extremity =
            alternative switch { Alternative.Greater => t => t, Alternative.Less => t => -t, _ => Math.Abs };
        double[] observed = [.. Observed(nullValues).Select(extremity)], adjusted = new double[observed.Length],
            largest = new double[First.Values.Length];
        int[] order = [.. Enumerable.Range(0, observed.Length).OrderBy(component => observed[component])];
        Array.Fill(largest, double.NegativeInfinity);
        foreach (int component in order)
        {
            Raise(largest, pivots[component], extremity);
            adjusted[component] =
                new NullComparison(observed[component], First.With(largest), Alternative.Greater).PValue();
        }

        for (int step = order.Length - 2; step >= 0; step--)
            adjusted[order[step]] = Math.Max(adjusted[order[step]], adjusted[order[step + 1]]);
        return [.. adjusted];
    }

    /// <summary>
    /// An infinite replicate has a rank but no distance, and would be the largest of all the components' pivots. So such
    /// a component takes part by the normal scores of its ranks, unless they are too few to reach a usual level.
    /// </summary>
    private static bool GoesByRank(BootstrapResult component) =>
        component.Distribution is { HasEnough: true, Replicates: { IsExact: false } own }
        && own.Values.Length - own.Finite.Length > FewInfinite * own.Values.Length;

    /// <summary>Past the last replicate, on a side where that is finite, it goes on as a normal tail would.</summary>
    private static double NormalScore(EmpiricalDistribution replicates, double value) => replicates.NormalScore(value)
        + (value - Math.Clamp(value, replicates.OrderStatistic(1), replicates.OrderStatistic(replicates.Count))
            is var beyond && beyond != 0 ? beyond / replicates.StandardDeviation : 0);

    private static EmpiricalDistribution NormalScores(EmpiricalDistribution replicates) => replicates.With(
        Array.ConvertAll(replicates.Values.Ranks(), rank => -Gaussian.Quantile(rank / (replicates.Count + 1))));

    private static double Form(double[] factor, double[] vector) =>
        Cholesky.QuadraticFormInplace(factor, vector) is var form and not double.NaN ? form : double.PositiveInfinity;

    private static double[] Factor(EmpiricalDistribution[] components, out int dependent)
    {
        double[] factor = [.. EmpiricalDistribution.Covariance(components).Cast<double>()];
        dependent = Cholesky.FactorInplace(factor, components.Length, components.Length, Dependent);
        return factor;
    }

    /// <summary>Each resample's Wald statistic under its own covariance. One that has none counts as extreme.</summary>
    private double[] NestedForms()
    {
        BootstrapRun run = result.Run;
        BootstrapOptions options = run.Options.ForLaterPass();
        Check.That(
            options.NestedReplicates, options.NestedReplicates > 2 * result.Count,
            "more than twice the number of components");
        double[] centres = run.Centres;
        void Summarise(NestedRun nested, Span<double> form)
        {
            double[][] inner = nested.Inner.Complete([.. Enumerable.Range(0, centres.Length)]);
            double[] factor = Factor([.. inner.Select(own => new EmpiricalDistribution(own))], out int dependent);
            double[] distances = new double[centres.Length];
            run.Table.Read(nested.Replicate, distances);
            Elementwise.AddScaled(centres, -1, distances);
            if (dependent < 0)
                form[0] = Cholesky.QuadraticFormInplace(factor, distances);
        }

        Job job = Nesting.Pass(BootstrapStage.StandardErrors, run.Analysis, run.Key, run.Count, 1, options, Summarise);
        double[] forms = run.Table.Align(Engine.Run(job, options), 0);
        return Array.ConvertAll(forms, form => double.IsFinite(form) ? form : double.PositiveInfinity);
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
        return [.. nulls.Select((value, component) =>
            GoesByRank(result[component]) ? -NormalScore(result[component].Distribution.Replicates, value)
            : result[component].Estimate - value is var distance
                && Math.Abs(distance) - result[component].Distribution.Slack() is var beyond
            && beyond > result[component].Distribution.Resolution
                ? Math.CopySign(beyond, distance) / pivots[component].Unit : 0)];
    }
}
