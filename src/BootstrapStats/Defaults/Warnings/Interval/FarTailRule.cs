namespace BootstrapStats;

/// <summary>
/// BCa can ask for a tail far beyond the level's, where the last replicates differ little. That alone is harmless.
/// </summary>
internal sealed class FarTailRule() : IntervalRule(WarningCode.TooFewReplicates)
{
    private const int Enough = 20;

    public override string When =>
        "A limit rests on the most extreme replicate, and fewer than 20 lie beyond the level";

    public override BootstrapWarning? Check(RunFacts facts, DefaultLimits limits) =>
        facts.Replicates.Count * limits.Tail < Enough ? limits.Reported(Code) : null;
}
