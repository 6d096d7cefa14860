namespace BootstrapStats;

/// <summary>A figure from several components cannot take the order statistics of one.</summary>
internal sealed class JoinedFarQuantileRule() : InheritedRule(WarningCode.SmallSample)
{
    public override string When =>
        "A quantile with fewer than 5 values past it is joined with other components, by `Derive` or a joint "
        + "method";

    public BootstrapWarning? Of(EstimateFacts[] joined) => Array.Find(joined, IsFar) is not { } far ? null : Warn(
        $"So few values lie beyond '{far.Name}' that the resamples miss its tail, and a figure that joins it with "
        + "others may look too precise. Use its own interval, collect more data, or ask for a quantile nearer the "
        + "middle.");

    protected override BootstrapWarning? Check(EstimateFacts facts) => Of(facts.Joined);

    private static bool IsFar(EstimateFacts facts) =>
        facts.BuiltIn is { } builtIn && new FarQuantileRule().LimitsOf(builtIn).AreNeeded;
}
