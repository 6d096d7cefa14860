using System.Buffers;

namespace BootstrapStats;

/// <summary>The distribution of finite replicates: a random sample of them, or all of them with their weights.</summary>
internal sealed class Distribution
{
    private const int ScaleSample = 64;
    private const double TieShare = 1e-10;

    private readonly Lazy<(double[] Values, double[] Cumulative)>? enumerated;

    /// <param name="values">At least two values, which are kept and never changed.</param>
    /// <param name="weights">For a complete enumeration, the number of resamples that each value stands for.</param>
    public Distribution(double[] values, double[]? weights = null)
    {
        (Values, Weights) = (values, weights);
        Spread = new(values, weights);
        enumerated = weights is null ? null : new(Accumulate);
    }

    public double[] Values { get; }

    public double[]? Weights { get; }

    public Spread Spread { get; }

    public bool IsExact => Weights is not null;

    /// <summary>B, or the number of resamples in an enumeration.</summary>
    public double Count => Spread.Count;

    /// <summary>B − 1 for a sample of replicates. An enumeration is the whole population.</summary>
    public double Divisor => IsExact ? Count : Count - 1;

    public double StandardDeviation => Spread.Deviation(Divisor);

    /// <summary>The covariance matrix of components from the same resamples.</summary>
    public static double[,] Covariance(Distribution[] components)
    {
        double[][] centred = Array.ConvertAll(components, component => Array.ConvertAll(component.Values, value => value - component.Spread.Mean));
        Distribution first = components[0];
        double[,] covariance = new double[components.Length, components.Length];
        double[] weighted = new double[first.Values.Length];
        for (int row = 0; row < components.Length; row++)
        {
            centred[row].CopyTo(weighted, 0);
            if (first.Weights is not null)
                Elementwise.Multiply(weighted, first.Weights, weighted);
            for (int column = 0; column <= row; column++)
                covariance[row, column] = covariance[column, row] = Sums.Weighted<double>(weighted, centred[column]) / first.Divisor;
        }

        return covariance;
    }

    /// <summary>The third or fourth moment about the mean, in units of the standard deviation; 0 if there is no spread.</summary>
    public double StandardisedMoment(int power)
    {
        if (Spread.IsDegenerate)
            return 0;
        double scale = 1 / Spread.Deviation(Count);
        return (Weights is not null ? Values.Zip(Weights, (value, weight) => weight * Math.Pow((value - Spread.Mean) * scale, power)).Sum()
            : power == 3 ? Sums.Cubes(Values, Spread.Mean, scale)
            : Sums.Fourths(Values, Spread.Mean, scale)) / Count;
    }

    public Distribution With(double[] values) => new(values, Weights);

    public Distribution Select(Func<double, double> map) => With(Array.ConvertAll(Values, value => map(value)));

    /// <summary>How many replicates lie below a value, and how many equal it up to rounding.</summary>
    public (double Below, double Tied) Locate(double value, double rounding = 0)
    {
        double tolerance = Math.Max(rounding, TieTolerance(value));
        double below = CountBelow(value - tolerance);
        return (below, CountBelow(Math.BitIncrement(value + tolerance)) - below);
    }

    /// <summary>Φ⁻¹ of the share of the replicates below a value. Past the last of them it goes on as a normal tail would.</summary>
    public double NormalScore(double value)
    {
        (double below, double tied) = Locate(value);
        double beyond = tied > 0 ? 0 : value - Math.Clamp(value, Spread.Min, Spread.Max);
        return Spread.IsDegenerate ? Math.Sign(beyond) * Gaussian.Far : Gaussian.Quantile((below + tied / 2 + 0.5) / (Count + 1)) + beyond / StandardDeviation;
    }

    /// <summary>The value of a rank, counted from 1.</summary>
    public double OrderStatistic(double rank) => Neighbours(rank).Value;

    /// <summary>The values of a rank, counted from 1, and of the next.</summary>
    public (double Value, double Next) Neighbours(double rank)
    {
        if (enumerated is not null)
            return (Enumerated(rank), Enumerated(Math.Min(rank + 1, Count)));

        // Selecting in a copy is several times quicker than one sort, and leaves nothing to guard between threads.
        double[] copy = ArrayPool<double>.Shared.Rent(Values.Length);
        (double, double) pair = Selection.SelectPair(Values, (int)rank - 1, copy);
        ArrayPool<double>.Shared.Return(copy);
        return pair;
    }

    /// <summary>
    /// How far rounding may part equal values. It follows the spread as well as the size, since a value near zero can
    /// be the difference of large ones; and a robust spread, since one wild replicate must not make ties of the rest.
    /// </summary>
    public double TieTolerance(double value)
    {
        Span<double> distances = stackalloc double[Math.Min(ScaleSample, Values.Length)];
        for (int i = 0; i < distances.Length; i++)
            distances[i] = Math.Abs(Values[(int)((long)i * Values.Length / distances.Length)] - Values[0]);
        return Spread.Rounding(value) + TieShare * Selection.SelectInplace(distances, distances.Length * 7 / 8);
    }

    private double CountBelow(double limit)
    {
        if (Weights is null)
            return Elementwise.CountBelow(Values, limit);
        double count = 0;
        for (int i = 0; i < Values.Length; i++)
            count += Values[i] < limit ? Weights[i] : 0;
        return count;
    }

    private double Enumerated(double rank)
    {
        (double[] values, double[] cumulative) = enumerated!.Value;
        int at = Array.BinarySearch(cumulative, rank);
        return values[Math.Min(at < 0 ? ~at : at, values.Length - 1)];
    }

    private (double[], double[]) Accumulate()
    {
        double[] values = [.. Values], cumulative = [.. Weights!];
        Array.Sort(values, cumulative);
        for (int i = 1; i < cumulative.Length; i++)
            cumulative[i] += cumulative[i - 1];
        return (values, cumulative);
    }
}
