using System.Buffers;

namespace BootstrapStats;

/// <summary>
/// The distribution of replicates: a random sample of them, or all of them with their weights. An infinite one has a
/// rank, so it counts in quantiles and p-values; moments are those of the others.
/// </summary>
internal sealed class EmpiricalDistribution : IRanked
{
    /// <summary>A few selections are quicker than one sort.</summary>
    private const int SelectionsBeforeSorting = 64;

    private readonly Deferred<(double[] Values, double[]? Cumulative)> sorted;
    private readonly double resolution;

    /// <summary>The rules of the default ask for the same few ranks many times.</summary>
    private ImmutableDictionary<double, (double, double)> selected =
        ImmutableDictionary<double, (double, double)>.Empty;

    /// <param name="values">None is NaN.</param>
    /// <param name="weights">Those of an enumeration.</param>
    /// <param name="resolution">How far rounding may have moved a value, where more than its size suggests.</param>
    public EmpiricalDistribution(double[] values, double[]? weights = null, double resolution = 0)
    {
        (Values, Weights, this.resolution, sorted) = (values, weights, resolution, new(Sort));
        Cancellation.Heed();
        bool areFinite = Elementwise.IndexOfNonFinite(values) < 0;
        Finite = areFinite ? values : Array.FindAll(values, double.IsFinite);
        FiniteWeights = areFinite || weights is null ? weights
            : [.. weights.Where((_, b) => double.IsFinite(values[b]))];
        Summary = Finite.Length > 0 ? new(Finite, FiniteWeights) : new([double.NaN]);
        Count = weights is null ? values.Length : Sums.Of(weights);
    }

    public double[] Values { get; }

    public double[]? Weights { get; }

    public double[] Finite { get; }

    public double[]? FiniteWeights { get; }

    /// <summary>Of the finite values.</summary>
    public Descriptives Summary { get; }

    /// <summary>Whether the finite values differ by no more than rounding.</summary>
    public bool IsDegenerate => Rounding.IsNoSpread(Summary.Min, Summary.Max, resolution);

    public bool HasInfinite => Finite.Length < Values.Length;

    public bool IsExact => Weights is not null;

    /// <summary>B, or the number of resamples in an enumeration.</summary>
    public double Count { get; }

    /// <summary>B − 1 for a sample of replicates. An enumeration is the whole population.</summary>
    public double Divisor => IsExact ? Summary.Count : Summary.Count - 1;

    public double StandardDeviation => Summary.Deviation(Divisor);

    /// <summary>The covariance matrix of components from the same resamples.</summary>
    public static double[,] Covariance(EmpiricalDistribution[] components)
    {
        if (components.Any(component => component.HasInfinite))
        {
            bool IsFinite(double _, int b) => components.All(component => double.IsFinite(component.Values[b]));
            return Covariance(Array.ConvertAll(
                components, own =>
                new EmpiricalDistribution([.. own.Values.Where(IsFinite)], own.Weights?.Where(IsFinite).ToArray())));
        }

        double[][] centred = Array.ConvertAll(
            components, component => Array.ConvertAll(component.Values, value => value - component.Summary.Mean));
        EmpiricalDistribution first = components[0];
        double[,] covariance = new double[components.Length, components.Length];
        double[] weighted = new double[first.Values.Length];
        for (int row = 0; row < components.Length; row++)
        {
            Cancellation.Heed();
            centred[row].CopyTo(weighted, 0);
            if (first.Weights is not null)
                Elementwise.Multiply(weighted, first.Weights, weighted);
            for (int column = 0; column <= row; column++)
            {
                covariance[row, column] =
                    covariance[column, row] = first.Divisor > 0
                        ? Sums.Weighted<double>(weighted, centred[column]) / first.Divisor : double.NaN;
            }
        }

        return covariance;
    }

    /// <summary>
    /// The third or fourth moment about the mean, in units of the standard deviation; 0 if there is no spread.
    /// </summary>
    public double StandardisedMoment(int power)
    {
        if (IsDegenerate)
            return 0;
        double scale = 1 / Summary.Deviation(Summary.Count);
        return (FiniteWeights is not null
            ? Finite.Zip(FiniteWeights, (value, weight) => weight * Math.Pow((value - Summary.Mean) * scale, power))
                .Sum()
            : power == 3 ? Sums.Cubes(Finite, Summary.Mean, scale) : Sums.Fourths(Finite, Summary.Mean, scale))
            / Summary.Count;
    }

    public EmpiricalDistribution With(double[] values) => new(values, Weights);

    public EmpiricalDistribution Select(Func<double, double> map) =>
        With(Array.ConvertAll(Values, value => map(value)));

    /// <summary>How many replicates lie below a value, and how many equal it up to rounding.</summary>
    public (double Below, double Tied) Locate(double value, double resolution = 0)
    {
        double tolerance = TieTolerance(value, resolution), below = CountBelow(value - tolerance);
        return (below,
            (double.IsPositiveInfinity(value) ? Count : CountBelow(Math.BitIncrement(value + tolerance))) - below);
    }

    public EmpiricalDistribution Absolute() => Select(Math.Abs);

    /// <summary>
    /// Φ⁻¹ of the share of the replicates below a value. Past the last of them it goes on as a normal tail would.
    /// </summary>
    public double NormalScore(double value)
    {
        (double below, double tied) = Locate(value);
        double beyond = tied > 0 || HasInfinite ? 0 : value - Math.Clamp(value, Summary.Min, Summary.Max);
        return IsDegenerate
            ? Math.Sign(beyond) * Gaussian.Far
            : Gaussian.Quantile((below + tied / 2 + 0.5) / (Count + 1)) + beyond / StandardDeviation;
    }

    /// <summary>The least value that a positive share of the replicates do not exceed.</summary>
    public double Quantile(double probability) => OrderStatistic(Math.Ceiling(probability * Count));

    /// <summary>The value of a rank, counted from 1.</summary>
    public double OrderStatistic(double rank) => Neighbours(rank).Value;

    /// <summary>The values of a rank, counted from 1, and of the next.</summary>
    public (double Value, double Next) Neighbours(double rank) => IsExact || selected.Count >= SelectionsBeforeSorting
        ? (OfSorted(rank), OfSorted(Math.Min(rank + 1, Count)))
        : ImmutableInterlocked.GetOrAdd(ref selected, rank, SelectPair, Values);

    /// <summary>How far rounding may part a value from those that equal it.</summary>
    public double TieTolerance(double value, double known = 0) =>
        Math.Max(resolution, Rounding.TieTolerance(value, Finite, known));

    // Selecting in a copy leaves nothing to guard between threads.
    private static (double, double) SelectPair(double rank, double[] values)
    {
        double[] copy = ArrayPool<double>.Shared.Rent(values.Length);
        (double, double) pair = Selection.SelectPair(values, (int)rank - 1, copy);
        ArrayPool<double>.Shared.Return(copy);
        return pair;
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

    private double OfSorted(double rank)
    {
        (double[] values, double[]? cumulative) = sorted.Value;
        int at = cumulative is null ? (int)rank - 1 : Array.BinarySearch(cumulative, rank);
        return values[Math.Min(at < 0 ? ~at : at, values.Length - 1)];
    }

    private (double[], double[]?) Sort()
    {
        (double[] values, double[]? cumulative) = ([.. Values], Weights?.ToArray());
        Array.Sort(values, cumulative);
        for (int i = 1; i < cumulative?.Length; i++)
            cumulative[i] += cumulative[i - 1];
        return (values, cumulative);
    }
}
