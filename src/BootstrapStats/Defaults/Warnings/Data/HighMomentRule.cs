namespace BootstrapStats;

/// <summary>
/// The error of a skewness goes by the sixth moment, and that of a kurtosis by the eighth. A sample that happens to lack
/// its far values understates both, but its L-kurtosis still shows the tails. Study: the audit's descriptive cells.
/// </summary>
internal sealed class HighMomentRule() : InheritedRule(WarningCode.HeavyTails)
{
    private const double OfNormal = 0.1226;
    private const double Noise = 0.25;

    /// <summary>For each power of ten in the size of the sample.</summary>
    private const double MarginOfKurtosis = 0.005, MarginOfSkewness = 0.015;

    public override string When =>
        "A kurtosis of data whose L-kurtosis is above that of normal data by 0.25/√n + 0.005·log₁₀ n; for a skewness, "
        + "0.015·log₁₀ n";

    protected override BootstrapWarning? Check(EstimateFacts facts) =>
        facts is { Kind: StatisticKind.StandardizedMoment moment, Design.IsParametric: false }
        && facts.Columns.ToArray() is [var column] && Tail.Of(column) is { } tail
        && tail.Kurtosis > OfNormal + Noise / Math.Sqrt(tail.Count)
            + (moment.Power == 3 ? MarginOfSkewness : MarginOfKurtosis) * Math.Log10(tail.Count)
            ? Warn(
                $"The data has longer tails than a normal curve, and '{facts.Name}' depends on the rare values at their "
                + "ends. A sample seldom has its share of those, so the true value may lie outside this interval. "
                + "Collect more data, or describe the tails with Statistic.Quantiles.")
            : null;
}
