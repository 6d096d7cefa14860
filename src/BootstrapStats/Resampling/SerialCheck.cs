namespace BootstrapStats;

/// <summary>Looks for plain autocorrelation in numbers that are about to be resampled as if independent.</summary>
internal static class SerialCheck
{
    private const int Fewest = 20;

    /// <summary>How many values from the start are looked at.</summary>
    public const int Most = 2000;

    /// <summary>An experiment looks at its own rows, since it may count them before they are resampled.</summary>
    public static IEnumerable<BootstrapWarning> Of<T>(Dataset<T> data) =>
        data.Origin.InExperiment is not null || Correlation(data.Rows) is not { } correlation ? [] :
        [
            new(WarningCode.SerialCorrelation, Invariant(
                $"Neighbouring values of {data.Origin.Argument} are correlated ({correlation:F2}), but they were "
                + $"resampled as independent, so the standard error and the interval are probably wrong. "
                + $"Use Resampler.Stationary() for a time series, or Resampler.Cluster for groups.")),
        ];

    /// <summary>That of neighbouring numbers, if it is more than chance.</summary>
    public static double? Correlation<T>(T[] rows)
    {
        int n = Math.Min(Most, rows.Length);
        double[]? values = rows is double[] numbers ? numbers[..n]
            : Numbers.Converter<T, double>() is { } convert ? [.. rows.Take(n).Select(convert)] : null;
        if (n < Fewest || values is null || IsSorted(values) || Elementwise.IndexOfNonFinite(values) >= 0)
            return null;

        // The signs must agree, so that two neighbouring outliers are not taken for dependence.
        double correlation = LagOneInplace(values);
        return Math.Abs(correlation) > Math.Max(0.15, 3.3 / Math.Sqrt(n))
            && Math.Sign(correlation) * LagOneInplace(Array.ConvertAll(values, x => x > 0 ? 1.0 : 0))
                > 1.5 / Math.Sqrt(n)
                ? correlation
                : null;
    }

    /// <summary>Sorted, perhaps within a few groups: nearly every step goes the same way.</summary>
    public static bool IsSorted(double[] values)
    {
        int rises = 0, falls = 0;
        for (int i = 1; i < values.Length; i++)
            (rises, falls) = (rises + (values[i] > values[i - 1] ? 1 : 0), falls + (values[i] < values[i - 1] ? 1 : 0));
        return 10 * Math.Min(rises, falls) <= rises + falls;
    }

    /// <summary>The lag-1 autocorrelation. It leaves the values centred.</summary>
    public static double LagOneInplace(double[] values)
    {
        var spread = new Descriptives(values);
        Elementwise.ShiftAndScale(values, -spread.Mean, spread.Scale, values);
        return Sums.Weighted<double>(values.AsSpan(1), values) / Sums.Squares(values, 0);
    }
}
