namespace BootstrapStats;

/// <summary>A series as a regression on its own past.</summary>
internal static class LaggedData
{
    public const int MaxOrder = 1000;

    public static LinearData Of(double[] series, int order, string[]? names = null)
    {
        int rows = series.Length - order;
        double[][] columns = new double[order + 1][];
        for (int lag = 0; lag <= order; lag++)
            columns[lag] = series[(order - lag)..^lag];
        Array.Fill(columns[0], 1);
        names ??= [LinearData.Intercept, .. Enumerable.Range(1, order).Select(lag => Invariant($"lag{lag}"))];
        return new(names, columns, series[order..], null, true, new("the series after its first lags", rows));
    }

    /// <summary>Compares all the orders on the same rows, from one QR decomposition.</summary>
    public static int ChooseOrder(double[] series, int maxOrder, InformationCriterion criterion)
    {
        LinearData data = Of(series, maxOrder);
        if (data.Solve(out int aliased) is not { } fit)
            return aliased > 1 ? ChooseOrder(series, aliased - 1, criterion) : 0;
        double[] explained = new double[maxOrder + 1];
        fit.Q.Dots(data.Response, explained);
        double length = LeastSquares.Length(fit.Residuals),
            penalty = criterion == InformationCriterion.Aic ? 2 : PortableMath.Log(fit.RowCount),
            least = double.PositiveInfinity;
        int best = 0;
        for (int order = maxOrder; order >= 0; length = double.Hypot(length, explained[order--]))
        {
            double score = 2 * fit.RowCount * PortableMath.Log(length) + penalty * order;
            if (score <= least)
                (least, best) = (score, order);
        }

        return best;
    }
}
