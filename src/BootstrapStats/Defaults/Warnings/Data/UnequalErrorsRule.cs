namespace BootstrapStats;

/// <summary>Pooled errors understate a coefficient that leans on the noisy rows. Study: `regression`.</summary>
internal sealed class UnequalErrorsRule() : InheritedRule(WarningCode.UnequalVariances)
{
    public override string When =>
        "Errors were resampled as alike, but the robust standard error is over 10% larger, and by more than chance";

    protected override BootstrapWarning? Check(EstimateFacts facts)
    {
        if (facts.Regression is not { PoolsErrors: true, Model.HasKnownVariance: false } fit
            || fit.FindLoadings() is not { } loadings)
        {
            return null;
        }

        double length = LeastSquares.Length(loadings);
        double ratio = fit.FindRobustError() / (length * fit.Model.ResidualStandardError);

        // The robust variance has about as many degrees of freedom as there are effective rows.
        double rows = Concentration.Of([.. loadings.Select(loading => Math.Pow(loading / length, 2))]);
        return ratio > 1.1 && ratio * ratio > 1 + 2.5 * Math.Sqrt(2 / rows - 2.0 / loadings.Length)
            ? Warn(Invariant(
                $"The errors were resampled as if all were alike, but those that matter to '{facts.Name}' are larger, "
                + $"so its standard error should be about {ratio:F1} times as large. Use Resampler.Wild."))
            : null;
    }
}
