namespace BootstrapStats;

/// <summary>Looks for plain autocorrelation in numbers that are about to be resampled as if independent.</summary>
internal static class SerialCheck
{
    private const int Fewest = 20;
    private const int Most = 2000;

    public static IEnumerable<BootstrapWarning> Of<T>(Dataset<T> data)
    {
        int n = Math.Min(Most, data.Rows.Length);
        if (n < Fewest)
            return [];
        double[]? values = data.Rows is double[] numbers ? numbers[..n]
            : Numbers.Converter<T, double>() is { } convert ? [.. data.Rows.Take(n).Select(convert)] : null;
        if (values is null || IsSorted(values))
            return [];

        // The signs must agree, so that two neighbouring outliers are not taken for dependence.
        double correlation = LagOneInplace(values);
        if (!(Math.Abs(correlation) > Math.Max(0.15, 3.3 / Math.Sqrt(n))
            && Math.Sign(correlation) * LagOneInplace(Array.ConvertAll(values, x => x > 0 ? 1.0 : 0))
                > 1.5 / Math.Sqrt(n)))
        {
            return [];
        }

        return
        [
            new(WarningCode.SerialCorrelation, Invariant(
                $"Neighbouring values of {data.Origin.Argument} are correlated ({correlation:F2}), but they were "
                + $"resampled as independent, so the standard error is probably wrong. "
                + $"Use Resampler.Stationary() for a time series, or Resampler.Cluster for groups.")),
        ];
    }

    /// <summary>
    /// Looks for calm and wild spells, which matter to a measure of spread as correlation does to a mean.
    /// </summary>
    public static IEnumerable<BootstrapWarning> OfSpread(double[] data, string argument)
    {
        const int Lags = 5;
        double[] sizes = data[..Math.Min(Most, data.Length)];
        if (sizes.Length < 5 * Fewest || IsSorted(sizes))
            return [];
        double middle = Selection.SelectInplace(sizes.ToArray(), sizes.Length / 2);
        sizes = Array.ConvertAll(sizes, value => Math.Abs(value - middle));
        double cap = Selection.SelectInplace(sizes.ToArray(), sizes.Length * 19 / 20);
        sizes = Array.ConvertAll(sizes, size => Math.Min(size, cap));
        double total = LagOneInplace(sizes);
        for (int lag = 2; lag <= Lags; lag++)
            total += Sums.Weighted<double>(sizes.AsSpan(lag), sizes) / Sums.Squares(sizes, 0);
        return total > 2.8 * Math.Sqrt((double)Lags / sizes.Length)
            ? [new(WarningCode.SerialCorrelation,
                $"{argument} has calm and wild spells, but was resampled as independent, so the standard error of its "
                + "spread is too small. Use Resampler.Stationary() for a time series.")]
            : [];
    }

    /// <summary>Sorted, perhaps within a few groups: nearly every step goes the same way.</summary>
    private static bool IsSorted(double[] values)
    {
        int rises = 0, falls = 0;
        for (int i = 1; i < values.Length; i++)
            (rises, falls) = (rises + (values[i] > values[i - 1] ? 1 : 0), falls + (values[i] < values[i - 1] ? 1 : 0));
        return 10 * Math.Min(rises, falls) <= rises + falls;
    }

    private static double LagOneInplace(double[] values)
    {
        var spread = new Descriptives(values);
        Elementwise.ShiftAndScale(values, -spread.Mean, spread.Scale, values);
        return Sums.Weighted<double>(values.AsSpan(1), values) / Sums.Squares(values, 0);
    }
}
