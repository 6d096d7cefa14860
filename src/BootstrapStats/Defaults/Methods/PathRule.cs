namespace BootstrapStats;

/// <summary>A path has no true value, so the range of its resamples is all that can be given.</summary>
internal sealed class PathRule : MethodRule
{
    public override string When => "A drawdown";

    public override string Sentence =>
        "The statistic describes one path, so the limits are percentiles of the resampled paths.";

    public override IntervalProcedure? Choose(RunFacts facts) => facts.Kind.OfSides is StatisticKind.Path
        ? new(facts.Bootstrap, IntervalMethod.Percentile) { IsDescriptive = true }
        : null;
}
