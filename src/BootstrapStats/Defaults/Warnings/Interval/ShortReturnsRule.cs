namespace BootstrapStats;

/// <summary>No widening makes up for spells that the series has not met. Study: the audit's GARCH returns.</summary>
internal sealed class ShortReturnsRule() : IntervalRule(WarningCode.SmallSample)
{
    /// <summary>With more exposure, as a shortfall has, the widening is not enough. For a quantile it is.</summary>
    private const double TailExposure = 0.15;

    public override string When =>
        "The spread or shortfall of under 1,000 returns in blocks, or of a series that is worth under 60 values "
        + "(400 in blocks of your own length)";

    public override BootstrapWarning? Check(RunFacts facts, DefaultLimits limits) =>
        limits.Procedure.RestsOnSpread && Returns.Of(facts) is { } returns && MayMissSpells(facts, returns)
            ? Warn(
                "The series is too short to show how its calm and stormy periods vary, so the interval for "
                + $"'{facts.Data.Name}' may be too narrow. Use a longer series or, if the rows are independent, "
                + "Resampler.Iid.")
            : null;

    private static bool MayMissSpells(RunFacts facts, Returns returns) => (facts.Persistence!.Value, returns) switch
    {
        (var own, { Volatility: null }) => IsShort(own, returns.Rows),
        ({ IsAutomatic: false }, { Volatility.Sizes: var sizes }) => IsShort(sizes, returns.Rows),
        _ => !facts.Kind.IsQuantile && returns is { Volatility.Exposure: > TailExposure, Rows: < Returns.ShortSeries },
    };

    /// <summary>Blocks of the caller's own length get no allowance, so they need a longer series.</summary>
    private static bool IsShort(Persistence persistence, double rows) => rows < Returns.ShortSeries
        || (persistence.IsAutomatic
            ? persistence.EffectiveRows < 60
            : persistence.EffectiveRows < 400 || (persistence.Drift > 1.5 && rows < 2 * Returns.ShortSeries));
}
