namespace BootstrapStats;

/// <summary>Rows with one response have no residuals to resample.</summary>
internal sealed class ConstantResponseRule() : InheritedRule(WarningCode.DegenerateDistribution)
{
    public override string When =>
        "The rows with over 1.2 times their share of a coefficient's weight have most of it, and all have the same "
        + "response";

    protected override BootstrapWarning? Check(EstimateFacts facts) =>
        facts.Regression is { PoolsErrors: false } fit && fit.FindLoadings() is { } loadings
        && RestsOnOneResponse(loadings, fit.Model.Response)
            ? Warn(
                $"The rows that matter most to '{facts.Name}' all have the same response, as when a small group has no "
                + "events, so its interval may be too narrow. Collect more data, or compare the groups with "
                + "Bootstrap.Compare and Statistic.Mean.")
            : null;

    private static bool RestsOnOneResponse(double[] loadings, double[] responses)
    {
        (double length, double weight, int count, double response) = (LeastSquares.Length(loadings), 0, 0, 0);
        for (int row = 0; row < loadings.Length; row++)
        {
            double share = loadings[row] / length * (loadings[row] / length);
            if (share * loadings.Length < 1.2)
                continue;
            if (count++ > 0 && responses[row] != response)
                return false;
            (weight, response) = (weight + share, responses[row]);
        }

        return count > 1 && weight > 0.5;
    }
}
