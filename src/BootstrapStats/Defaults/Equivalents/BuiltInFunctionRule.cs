namespace BootstrapStats;

/// <summary>
/// A function gets the care of the built-in statistic that it computes: its kind, range and standard error.
/// </summary>
internal sealed class BuiltInFunctionRule : EquivalenceRule
{
    public override string When =>
        "A function of numbers or pairs agrees with a built-in statistic, or a positive multiple of one, on the data "
        + "and on eight resamples";

    public override string Sentence =>
        "The function was recognised as a built-in statistic, and was given the rules for that.";

    public override IDefaultInterval? Apply(RunFacts facts, DefaultPolicy policy)
    {
        if (!facts.Bootstrap.HasEnough || facts.AsBuiltIn() is not { } builtIn)
            return null;

        // One of several quantiles was built in all along.
        return facts.Kind.OfSides is StatisticKind.Unknown
            ? new DefaultInterval(builtIn, policy, new IntervalReason(Name, Naming(builtIn.Data.StatisticName)))
            : new DefaultInterval(builtIn, policy);
    }

    private string Naming(string name) =>
        Sentence.Replace("a built-in statistic", $"the built-in {name}", StringComparison.Ordinal);
}
