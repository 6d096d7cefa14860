namespace BootstrapStats;

/// <summary>
/// The logarithm or the odds of a rare share has no good standard error, but the share has good limits. They cost one
/// more run, which a large sample of amounts does not need. Study: the audit's own forms.
/// </summary>
internal sealed class OneMeanRule : MonotoneFunctionRule
{
    private const int ManyRows = 1000;

    public override string When =>
        "An `OfMeans` statistic only rises or only falls with one mean, has no kink, and that mean is a share or has "
        + "under 1,000 rows";

    public override string Sentence =>
        "The statistic only rises or only falls with one mean, so its limits are the same function of that mean's.";

    protected override MappedSource? SourceOf(RunFacts facts) =>
        facts.Data.OneMean is var (mean, _) && (mean.Kind is StatisticKind.Share || facts.Data.Rows < ManyRows)
        && !KinkRule.Shows(facts.Data)
            ? facts.OfOneMean
            : null;
}
