namespace BootstrapStats;

/// <summary>One metric of one treatment against the control, before it is resampled.</summary>
/// <param name="Metric">The name of the metric.</param>
/// <param name="Arm">The name of the treatment.</param>
/// <param name="Contrast">The one that is used, which may not be the one that was asked for.</param>
/// <param name="Values">The metric in each, or NaN.</param>
/// <param name="Counts">The units of each that have a value.</param>
internal sealed record Comparison(
    string Metric, string Arm, Contrast Contrast, (double Treatment, double Control) Values,
    (int Treatment, int Control) Counts)
{
    /// <summary>Null where an arm has no value.</summary>
    public Analysis? Analysis { get; init; }

    public bool UsesCovariate { get; init; }

    /// <summary>Whether it is a difference because a lift would have no meaning.</summary>
    public bool IsFallback { get; init; }

    /// <summary>Null for all the units.</summary>
    public string? Segment { get; init; }

    /// <summary>What larger values were cut to.</summary>
    public double? Cap { get; init; }

    /// <summary>Where the experiment may be read at any time.</summary>
    public InterimLook? Look { get; init; }

    /// <summary>The standard error of each arm's value, where the metric has one.</summary>
    public (double Treatment, double Control)? Errors { get; init; }

    /// <summary>
    /// That of their difference with the variance pooled, as it is if the treatment does nothing. An arm that happens to
    /// lack its large values looks both low and precise, which far in the tail fools any test that goes by its own spread.
    /// </summary>
    public double? PooledError =>
        Errors is var (first, second) && ((double)Counts.Treatment, (double)Counts.Control) is var (n, m)
            ? double.Hypot(n * first, m * second) / Math.Sqrt(n * m)
            : null;

    public BootstrapWarning[] Warnings { get; init; } = [];

    /// <summary>The doubts about the whole experiment, which a verdict on this row alone must carry.</summary>
    public BootstrapWarning[] ExperimentWarnings { get; init; } = [];

    public static Comparison Of(
        string metric, (Arm Arm, Analysis? Side) treatment, (Arm Arm, Analysis? Side) control, Contrast contrast)
    {
        static double Value(Analysis? side) => side?.Estimates[0] ?? double.NaN;
        static int Count((Arm Arm, Analysis? Side) own) => own.Side?.Size?.Units ?? (own.Arm.CountUnits() == 1 ? 1 : 0);
        (double value, double baseline) = (Value(treatment.Side), Value(control.Side));
        var bare = new Comparison(
            metric, treatment.Arm.Name, contrast, (value, baseline), (Count(treatment), Count(control)));
        if (!double.IsFinite(value) || !double.IsFinite(baseline))
            return bare.Undefined($"in {(double.IsFinite(baseline) ? treatment : control).Arm.Argument}");
        if (control.Side!.HasStandardErrors)
            bare = bare with { Errors = (treatment.Side!.StandardErrors()[0], control.Side.StandardErrors()[0]) };
        ContrastAnalysis By(Contrast own) =>
            new(treatment.Side!, control.Side!, own, [treatment.Arm.Stream, control.Arm.Stream]);
        ContrastAnalysis asked = By(contrast);
        if (contrast == Contrast.Difference || (baseline > 0 && !IsWeak(control.Side!)))
            return bare with { Analysis = asked };
        return bare with
        {
            Analysis = By(Contrast.Difference),
            Contrast = Contrast.Difference,
            IsFallback = true,
            Warnings = [new(WarningCode.WeakDenominator, Invariant(
                $"The control's '{metric}' is {baseline:G4}, which is not clearly above zero, so a lift has no "
                + $"meaning. Read this row's estimate and limits as a difference."))],
        };
    }

    /// <summary>The p-value of a t test with the <see cref="PooledError"/>; 0 if there is none.</summary>
    public double PooledPValue()
    {
        double t = (Values.Treatment - Values.Control) / PooledError ?? double.NaN;
        double freedom = Counts.Treatment + Counts.Control - 2.0;
        return double.IsFinite(t) ? BetaLaw.Cdf(freedom / (freedom + t * t), freedom / 2, 0.5) : 0;
    }

    public Comparison Undefined(string where) => this with
    {
        Analysis = null,
        Warnings = [new(WarningCode.UndefinedMetric,
            $"'{Metric}' has no value {where}, as when a denominator is zero or fewer than two units have a "
            + "value, so nothing was compared. Use more data, or a metric that every unit has.")],
    };

    /// <summary>
    /// A weak baseline that can be negative leaves a ratio unbounded at the levels that many comparisons need, which
    /// would hide even a clear effect. It goes by the control alone, so that all the rows of a metric are of one kind.
    /// </summary>
    private static bool IsWeak(Analysis control) => new ContrastAnalysis(control, control, Contrast.Ratio).FactsOf(0)
        .Denominator is { AreNonNegative: false, Noise: > FiellerRule.Weak };
}
