namespace BootstrapStats;

/// <summary>
/// Finds the resolution of any statistic, in its own units, by moving the data a little and watching it follow. One
/// that jumps instead, as ranks and counts do, is not computed with rounding that matters.
/// </summary>
internal static class Sensitivity
{
    /// <param name="samples">The data.</param>
    /// <param name="statistic">May overwrite the arrays that it is given.</param>
    /// <param name="observed">Its value on the data.</param>
    /// <param name="floor">The size of the numbers that the data was computed from.</param>
    public static double Resolution<T>(T[][] samples, Func<T[][], double> statistic, double observed, double floor = 0)
    {
        int count = samples.Sum(sample => sample.Length);
        if (Numbers.Mapper<T>() is not { } map)
            return WithoutMoving(samples, observed, count);

        // The whole first sample moves up; then each value moves its own way, and equal values alike.
        Func<int, double, double>[] directions =
            [(sample, _) => sample == 0 ? 1 : 0, (_, x) => Hash(x, 1), (_, x) => Hash(x, 2)];
        bool isSingle = typeof(T) == typeof(float);
        double slope = directions.Max(direction => Slope(isSingle ? -20 : -48, step =>
        {
            T[] Moved(T[] rows, int sample) => Array.ConvertAll(rows, row => map(
                row,
                x => x == 0 || double.IsInfinity(x) ? x : x + step * Math.Max(floor, Math.Abs(x)) * direction(sample, x)));
            return Math.Abs(Attempt(statistic, [.. samples.Select(Moved)]) - observed);
        }));
        return Math.Max(double.Epsilon,
            slope * (isSingle ? Math.ScaleB(1.0, -23) : Rounding.Epsilon * (3 + Math.Sqrt(count) / 2)));
    }

    /// <summary>At the smallest step from which the change grows in proportion; else 0.</summary>
    private static double Slope(int exponent, Func<double, double> changeAt)
    {
        double step = Math.ScaleB(1.0, exponent), change = changeAt(step);
        for (int round = 0; round < 3; round++)
        {
            double next = changeAt(step *= 16);
            if (next / change is > 12 and < 21)
                return next / step;
            change = next;
        }

        return 0;
    }

    /// <summary>
    /// Whole numbers and records cannot be moved, so the statistic is taken to be in the data's units.
    /// </summary>
    private static double WithoutMoving<T>(T[][] samples, double observed, int count)
    {
        if (Numbers.Converter<T, double>() is not { } number)
            return 1e4 * Rounding.Of(observed);
        var data = new Descriptives([.. samples.SelectMany(sample => sample.Select(number))]);
        double own = Rounding.Of(Math.Max(-data.Min, data.Max));
        return data.IsDegenerate ? own : Math.Min(own, own / (data.Max - data.Min) * count * Math.Abs(observed));
    }

    private static double Hash(double value, ulong key) => Math.Sign(value)
        * ((long)SplitMix.Output(key, BitConverter.DoubleToUInt64Bits(Math.Abs(value))) / (double)long.MaxValue);

    private static double Attempt<T>(Func<T[][], double> statistic, T[][] samples)
    {
        try
        {
            return statistic(samples);
        }
        catch (Exception exception) when (exception is not (OutOfMemoryException or OperationCanceledException))
        {
            // It insists on the values as they were, as one that counts categories does.
            return double.NaN;
        }
    }
}
