namespace BootstrapStats;

/// <summary>
/// No resample goes beyond the data, so a few values cannot show a tail. Study: the audit's tail means.
/// </summary>
internal sealed class ThinTailRule() : InheritedRule(WarningCode.SmallSample)
{
    private const double Fewest = 10;

    public override string When => "The tail of a tail mean holds fewer than 10 values";

    protected override BootstrapWarning? Check(EstimateFacts facts) =>
        facts.Kind is StatisticKind.TailMean tail
            && Math.Round(tail.ShareOfRows * facts.Rows, 9) is < Fewest and var count
            ? Warn(Invariant(
                $"'{facts.Name}' rests on only {count:0.#} values, so the true tail may reach well beyond this interval. "
                + $"Use at least {Math.Ceiling(Math.Round(Fewest / tail.ShareOfRows, 6)):N0} rows, or a wider tail."))
            : null;
}
