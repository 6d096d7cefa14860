namespace BootstrapStats;

/// <summary>The furthest value from the mean, and its share of the sum of squares.</summary>
internal readonly record struct Outlier(int Row, double Share)
{
    private const int Fewest = 20;

    /// <summary>
    /// Null unless the tails are so heavy that about six values or fewer carry the whole variance, with a kurtosis
    /// above 10 and an L-kurtosis to match.
    /// </summary>
    public static Outlier? InHeavyTails(ValueCounts data)
    {
        (double[] values, double n) = (data.Values, data.Total);
        if (n < Fewest)
            return null;
        (double min, double max) = Elementwise.Range(values);
        double scale = Elementwise.UnitScale(max / 2 - min / 2),
            mean = values[0] + data.SumOfPowers(1, values[0], scale) / n / scale;
        double furthest = max - mean > mean - min ? max : min, squares = data.SumOfPowers(2, mean, scale),
            threshold = Math.Max(0.15, 10.0 / n);
        double share = Math.Pow((furthest - mean) * scale, 2) / squares;
        return share > threshold && data.SumOfPowers(4, mean, scale) > threshold * squares * squares
            && Tail.Of(data) is { } tail
            && tail.Kurtosis > (tail.LacksAtom ? 0.42 : 0.33) + 1.05 / Math.Sqrt(tail.Count)
            ? new(Array.IndexOf(values, furthest), share)
            : null;
    }
}
