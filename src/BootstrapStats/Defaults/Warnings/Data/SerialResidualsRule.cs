namespace BootstrapStats;

/// <summary>
/// Correlated errors matter only to a coefficient whose predictor also changes slowly, so its influence must be
/// correlated too. A negative correlation is left alone: fixed effects make one, and it errs on the wide side.
/// </summary>
internal sealed class SerialResidualsRule() : InheritedRule(WarningCode.SerialCorrelation)
{
    public override string When =>
        "A regression's rows were resampled as independent and are not sorted by the response, but neighbouring "
        + "residuals are positively correlated, and so are their influences on the coefficient";

    protected override BootstrapWarning? Check(EstimateFacts facts) =>
        facts is { Regression: { } fit, Design.HasIndependentRows: true, Kind: not StatisticKind.AutoregressiveCoefficient }
        && SerialCheck.Correlation([.. fit.Model.Residuals.Take(SerialCheck.Most)]) is > 0 and var correlation
        && !SerialCheck.IsSorted(fit.Model.Response)
        && fit.FindInfluenceOfRows() is { } influence && SerialCheck.Correlation(influence) > 0
            ? Warn(Invariant(
                $"Neighbouring residuals are correlated ({correlation:F2}), but the rows were resampled as independent, "
                + $"so the interval for '{facts.Name}' is probably too narrow. Use Resampler.Stationary() for a time "
                + $"series, or Resampler.Cluster for groups."))
            : null;
}
