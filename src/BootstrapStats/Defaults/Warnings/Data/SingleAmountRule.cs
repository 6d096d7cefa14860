namespace BootstrapStats;

/// <summary>
/// One value cannot show whether the next would be the same, so zeros and a single sale only look like a share.
/// </summary>
internal sealed class SingleAmountRule() : DataRule(WarningCode.SmallSample)
{
    public override string When => "A mean or sum has only one value that is not zero, and that is neither 1 nor 100";

    public override BootstrapWarning? Check(EstimateFacts facts, IntervalProcedure? procedure) =>
        facts is { Kind: StatisticKind.Share { EventSize: not (null or 1 or 100) }, Averaged: { } data }
        && data.Total - data.CountOf(0) == 1
            ? Warn(
                $"Only one value behind '{facts.Name}' is not zero, and the interval takes all others that might "
                + "occur to be of the same size. If they vary, the true value may lie above it. Collect more data.")
            : null;
}
