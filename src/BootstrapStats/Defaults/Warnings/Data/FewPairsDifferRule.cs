namespace BootstrapStats;

/// <summary>Only a statistic with an influence can have gamma limits for this.</summary>
internal sealed class FewPairsDifferRule() : InheritedRule(WarningCode.SmallSample)
{
    public override string When =>
        "Two versions of the same rows differ in under 20 of them, and the statistic has no standard error";

    protected override BootstrapWarning? Check(EstimateFacts facts) =>
        facts is { HasStandardError: false, Sides.Pairing.Differs: var differs }
        && differs.Count(own => own) is > 0 and var changed && MostlyZeroRule.AreFew(changed, differs.Length)
        && facts.BuiltIn is not { HasStandardError: true }
            ? Warn(Invariant(
                $"first and second differ in only {changed} rows, so the interval for '{facts.Name}' may be too "
                + $"narrow. Collect more data, or use a built-in mean or metric, whose limits allow for that."))
            : null;
}
