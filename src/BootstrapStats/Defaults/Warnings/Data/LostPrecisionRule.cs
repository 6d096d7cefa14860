namespace BootstrapStats;

/// <summary>A variance from the means of x and x² has no digits left once x lies far from zero.</summary>
internal sealed class LostPrecisionRule() : InheritedRule(WarningCode.LostPrecision)
{
    private const double Noticeable = 0.001;

    public override string When =>
        "The last digit of a mean moves an `OfMeans` statistic by over a thousandth of its standard error";

    public static bool Shows(EstimateFacts facts) =>
        facts.Smoothness is { RoundingError: > 0 and var error } && !(error < Noticeable * facts.StandardError);

    protected override BootstrapWarning? Check(EstimateFacts facts) => !Shows(facts) ? null : Warn(
        $"'{facts.Name}' is a small difference of large means, so rounding has cost it most of its digits, and the "
        + "estimate and the interval may be wrong. Subtract a typical value from the data in each term, as with "
        + "x => (x - 1000) * (x - 1000).");
}
