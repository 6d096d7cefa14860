namespace BootstrapStats;

/// <summary>Beta limits allow for a small baseline, and so need no such warning.</summary>
internal sealed class WeakDenominatorRule() : DataRule(WarningCode.WeakDenominator)
{
    private const double Weak = 0.5;

    public override string When => "A denominator is under 2 standard errors from zero";

    public override BootstrapWarning? Check(EstimateFacts facts, IntervalProcedure? procedure) =>
        facts.Denominator is { Noise: > Weak } denominator && procedure?.Method != AnalyticMethod.Beta
            ? Warn(Invariant(
                $"The denominator of '{facts.Name}' is only {1 / denominator.Noise:F1} standard errors from zero, so "
                + $"the ratio could be of any size, and its standard error means little. Use a difference, or collect "
                + $"more data."))
            : null;
}
