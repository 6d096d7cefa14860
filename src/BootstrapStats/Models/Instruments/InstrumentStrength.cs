namespace BootstrapStats;

/// <summary>What regressions on the instruments show under one estimator of their covariance.</summary>
internal sealed class InstrumentStrength
{
    /// <summary>Staiger and Stock's rule.</summary>
    private const double Weak = 10;

    /// <summary>A weak first stage often passes that rule by chance, just when the estimate is worst.</summary>
    private const double Strong = 30;

    private readonly InstrumentalModel model;
    private readonly LinearModel basis;
    private readonly Func<Model, double[][], ScoreSet> scoresOf;
    private readonly Deferred<AndersonRubinTest?> test;

    private InstrumentStrength(InstrumentalModel model, Func<Model, double[][], ScoreSet> scoresOf, int? clusters)
    {
        (this.model, this.scoresOf, ColumnMatrix q) = (model, scoresOf, model.First.Q);
        double[][] columns = [.. Enumerable.Range(0, q.ColumnCount).Select(j => q[j].ToArray())];
        basis = LinearModel.TryFit(
            new([.. columns.Select(_ => "")], columns, model.Response, null, false, model.Origin), out _)!;
        (HasClusters, DegreesOfFreedom) = (clusters is not null, Math.Max(1, clusters - 1 ?? q.Length - q.ColumnCount));
        F = [.. Enumerable.Range(0, First.Names.Length).Select(ConditionalF)];
        test = new(() => F is [not double.NaN] ? new(model, this) : null);
    }

    public double[] F { get; }

    public int DegreesOfFreedom { get; }

    public bool IsInDoubt => !F.All(own => own >= Strong);

    /// <summary>Null with several endogenous predictors, or a singular covariance.</summary>
    public AndersonRubinTest? Test => test.Value;

    public IEnumerable<BootstrapWarning> Warnings => First.Names.Zip(F).Where(own => !(own.Second >= Needed))
        .Select(own => new BootstrapWarning(WarningCode.WeakInstruments, Doubt(own.First, own.Second)));

    /// <summary>With several endogenous predictors there is no set to widen the intervals to.</summary>
    private double Needed => F.Length > 1 ? Strong : Weak;

    private bool HasClusters { get; }

    private FirstStage First => model.First;

    public static InstrumentStrength Of(InstrumentalModel model, CovarianceType type) =>
        new(model, (fit, targets) => fit.Scores(type, targets), type.ClusterCount(model.Origin));

    public static InstrumentStrength Of(InstrumentalModel model, Dependence dependence)
    {
        ScoreSet Scores(Model fit, double[][] targets)
        {
            var sandwich = new Sandwich(fit.Estimates.Length);
            return new(Array.ConvertAll(targets, target => fit.ScoresOf(target, sandwich, dependence).ToArray()), 0);
        }

        return new(model, Scores, dependence.Units.AreSingleRows ? null : dependence.Units.UnitCount);
    }

    /// <summary>NaN if the covariance is singular. It overwrites both.</summary>
    public static double Wald(double[] slopes, double[] covariance) =>
        !covariance.AsSpan().ContainsAnyExcept(0) ? slopes.Any(slope => slope != 0) ? double.PositiveInfinity : 0
        : Cholesky.FactorInplace(covariance, slopes.Length, slopes.Length, 1e-12) < 0
            ? Cholesky.QuadraticFormInplace(covariance, slopes)
            : double.NaN;

    /// <summary>The instruments' coefficients for a response, and the lower triangle of their covariance by rows.</summary>
    public (double[] Slopes, double[] Covariance) Regress(double[] response)
    {
        (Model fit, int start, int count) = (basis.WithData(response), First.ControlCount, First.InstrumentCount);
        double[,] own = scoresOf(fit, Targets.Coefficients(start + count)[start..]).Covariance("type");
        return (fit.Estimates[start..], [.. Enumerable.Range(0, count * count).Select(cell =>
            cell % count <= cell / count ? own[cell / count, cell % count] : 0)]);
    }

    /// <summary>The F of what the other endogenous predictors, instrumented, leave of one.</summary>
    private double ConditionalF(int index)
    {
        double[][] others = [.. First.Predictors.Where((_, j) => j != index)];
        double[] rest = [.. First.Predictors[index]];
        if (others.Length > 0)
        {
            ColumnMatrix explained = ColumnMatrix.Of(
                First.Q.ColumnCount, others.Length, (j, column) => First.Q.Dots(others[j], column));
            if (LeastSquares.FitInplace(explained, First.Coordinates(rest), out _) is not { } fit)
                return 0;
            for (int j = 0; j < others.Length; j++)
                Elementwise.AddScaled(others[j], -fit.Coefficients[j], rest);
        }

        // F has no units, but the covariance has their square.
        Elementwise.ShiftAndScale(rest, 0, Elementwise.UnitScale(LeastSquares.Length(rest)), rest);
        (double[] slopes, double[] covariance) = Regress(rest);
        return Wald(slopes, covariance) / (First.InstrumentCount - others.Length);
    }

    private string Doubt(string name, double f) => double.IsNaN(f)
        ? $"There are too many instruments for these rows or clusters to show whether they are strong for '{name}', so "
            + "estimates, intervals and p-values may all mislead. Use fewer instruments."
        : Invariant($"The instruments are weak for '{name}': its {(HasClusters ? "clustered" : "robust")} first-stage F ")
            + Invariant($"is {f:G3}, below {Needed}, so estimates are biased and standard errors mislead. ")
            + (F.Length > 1
                ? "Use stronger instruments, or fewer endogenous predictors."
                : $"Use the model's AndersonRubin set{(HasClusters ? " with CovarianceType.CR1" : "")}, or stronger "
                    + "instruments.");
}
