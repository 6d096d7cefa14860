namespace BootstrapStats;

/// <summary>
/// No resample goes beyond the data, so a few values cannot show a tail. Study: the audit's tail means.
/// </summary>
internal sealed class ThinTailRule() : InheritedRule(WarningCode.SmallSample)
{
    private const double Fewest = 10;

    public override string When => "The tail of a tail mean holds fewer than 10 values of a resample";

    protected override BootstrapWarning? Check(EstimateFacts facts) =>
        facts is { Kind: StatisticKind.TailMean tail, Samples: [{ Scheme.ResampleSize: var size }] }
        && Math.Round(tail.ShareOfRows * size, 9) is < Fewest and var count
            ? Warn(Invariant(
                $"The tail of '{facts.Name}' holds only {count:0.#} of the {size:N0} values of a resample, so the true "
                + $"value may lie well outside this interval. Use a wider tail, or at least "
                + $"{Math.Ceiling(Math.Round(Fewest / tail.ShareOfRows, 6)):N0} rows."))
            : null;
}
