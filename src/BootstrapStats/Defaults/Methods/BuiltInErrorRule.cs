namespace BootstrapStats;

/// <summary>
/// BCa falls short for small or skewed samples, and this costs only one more run. Study: `functions`.
/// </summary>
internal sealed class BuiltInErrorRule : MethodRule
{
    public override string When =>
        "A function was recognised as a statistic with a standard error, and has up to 100 units or a skewed "
        + "influence";

    public override string Sentence =>
        "The sample is small or skewed, so the interval is studentized by the standard error of the built-in "
        + "statistic.";

    public override IntervalProcedure? Choose(RunFacts facts) =>
        facts.Data.HasStandardError && StudentizedRule.HasPivots(facts) && JackknifeErrorRule.IsSmallOrSkewed(facts)
            ? StudentizedRule.On(facts.OfBuiltIn, facts.Kind)
            : null;
}
