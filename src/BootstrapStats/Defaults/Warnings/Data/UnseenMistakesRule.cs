namespace BootstrapStats;

/// <summary>
/// Unlike a score, a loss has no beta limits, since nothing says how costly an unseen mistake would be. Study: the
/// audit's metrics.
/// </summary>
internal sealed class UnseenMistakesRule() : InheritedRule(WarningCode.SmallSample)
{
    private const int Few = 4;

    public override string When => "A log loss or Brier score varies less than 4 mistakes would make it";

    // The error of the total is the root of the rows' squared deviations, and a mistake adds at least the gap's.
    protected override BootstrapWarning? Check(EstimateFacts facts) =>
        facts is { Kind: StatisticKind.Loss { LeastMistake: { } mistake }, Design.IsSurvey: false }
        && facts.Rows * facts.StandardError < Math.Sqrt(Few) * (mistake - facts.Estimate)
            ? Warn(
                $"Few rows or none favour the wrong class, so the interval for '{facts.Name}' cannot show what such "
                + "mistakes cost, and may be far too narrow. Use a larger test set, or Statistic.Accuracy, whose "
                + "limits allow for unseen mistakes.")
            : null;
}
