namespace BootstrapStats;

/// <summary>
/// How much each resampled unit moves one component: its value without the unit, stratum by stratum, from deletions
/// that keep the weight of every stratum. The acceleration and the jackknife's bias and error all follow from this.
/// </summary>
internal sealed class Influence(double[] values, IReadOnlyList<DeletionGroup> groups, Func<double>? sizeBias = null)
{
    /// <summary>How many values for single rows, over all its components, a result keeps at once.</summary>
    public const int MostValues = 1 << 22;

    private StrongBox<double>? acceleration;

    public double[] Values => values;

    private (ValueCounts Values, int Weight)[] Strata => field ??= [.. Split()];

    /// <summary>
    /// Whether the values are finite and many. A quantile has few, since only the side of a unit matters.
    /// </summary>
    public bool IsSmooth
    {
        get
        {
            const int Many = 9;
            if (Elementwise.IndexOfNonFinite(values) >= 0)
                return false;
            double[] sorted = [.. values.Order()];
            double tolerance = Rounding.Of(sorted[0]) + 1e-10 * (sorted[^1] - sorted[0]);
            return 1 + sorted.Zip(sorted.Skip(1))
                .Count(pair => pair.Second - pair.First > tolerance) >= Many * Math.Min(2, groups.Count);
        }
    }

    /// <summary>
    /// The values of each sample or large stratum, and its share of the variance. Small strata are pooled.
    /// </summary>
    public (ValueCounts Values, double Share)[] Parts => field ??= [.. FindParts()];

    private IEnumerable<(ValueCounts Values, double Share)> FindParts()
    {
        static IEnumerable<double> Centred(ValueCounts part) =>
            part.Describe().Mean is var mean ? part.Values.Select(value => value - mean) : [];
        if (Strata.Length == 0)
            return [];
        if (groups.Count > 4 && groups.All(group => group.Counts is null))
            return [(new([.. Strata.SelectMany(own => Centred(own.Values))]), 1)];
        if (Strata is [var only])
            return [(only.Values, 1)];
        double error = StandardError();
        return Strata.Select(own => (own.Values, Math.Pow(ErrorOf(own.Values) / error, 2)));
    }

    /// <summary>
    /// The value that lies furthest from those of its stratum: where it is among all, and its share of the variance.
    /// </summary>
    public (int Position, double Share) Largest()
    {
        (int position, double furthest, int start) = (0, 0, 0);
        foreach (DeletionGroup group in groups)
        {
            double mean = Sums.Of(values.AsSpan(start, group.Count)) / group.Count;
            double factor = Math.Sqrt((group.Count - 1.0) / group.Count);
            for (int end = start + group.Count; start < end; start++)
            {
                if (factor * Math.Abs(values[start] - mean) is var distance && distance > furthest)
                    (position, furthest) = (start, distance);
            }
        }

        return (position, Math.Pow(furthest / StandardError(), 2));
    }

    /// <summary>The acceleration of the most skewed sample or stratum, which others may cancel in the whole.</summary>
    public double LargestSkew() => Parts.Select(part => Math.Abs(Acceleration([(part.Values, 1)]))).Append(0).Max();

    /// <summary>Whether the values follow the squares of the data, as those of a measure of spread do.</summary>
    public bool FollowsSquares(double[] data)
    {
        if (groups.Count > 1 || data.Length != values.Length || data.Length < 6)
            return false;
        double[] centred = new Descriptives(data).Centred(data);
        void Fill(int power, Span<double> column)
        {
            for (int row = 0; row < column.Length; row++)
                column[row] = Math.Pow(centred[row], power);
        }

        double Left(int columns) => LeastSquares.RelativeResidual(ColumnMatrix.Of(data.Length, columns, Fill), values);
        return Left(2) > 0.6 && Left(3) < 0.12;
    }

    /// <summary>From the values that a plan's job wrote, for all the components or some from the first on.</summary>
    public static Influence[] Of(Analysis analysis, JackknifePlan plan, double[] numbers, int first = 0) =>
        [.. Enumerable.Range(first, numbers.Length / plan.Job.Count).Select(component =>
        {
            double estimate = analysis.Estimates[component];
            double[] own = ReplicateTable.Column(numbers, numbers.Length / plan.Job.Count, component - first);
            if (plan.Groups.Any(group => group.Ring is not null))
            {
                return new Influence(
                    FromSwaps(own, estimate, plan.Groups), plan.Groups,
                    () => 2 * (estimate - plan.Size?.Doubled(-1)?[component]) ?? 0);
            }

            if (plan.Size is { } size && IsTotal(own, estimate, component, size))
                own = [.. own.Select((value, sample) => value / size.KeptShare(sample))];
            return new Influence(own, plan.Groups);
        })];

    /// <summary>Σu³ / (6(Σu²)^1.5), or NaN when the values are all equal or not all finite.</summary>
    public double Acceleration() => (acceleration ??= new(Acceleration(Strata))).Value;

    private double Acceleration((ValueCounts Values, int Weight)[] strata)
    {
        if (values.Length == 0 || Elementwise.IndexOfNonFinite(values) >= 0)
            return double.NaN;
        (double min, double max) = Elementwise.Range(values);
        double scale = Elementwise.UnitScale(max / 2 - min / 2), squares = 0, cubes = 0;
        foreach ((ValueCounts part, int weight) in strata)
        {
            Descriptives spread = part.Describe();
            if (spread.IsDegenerate)
                continue;

            // The mean is rounded, which the third power of close values would feel.
            double n = part.Total, factor = (n - 1) / n, offset = part.SumOfPowers(1, spread.Mean, scale) / n;
            double second = part.SumOfPowers(2, spread.Mean, scale), third = part.SumOfPowers(3, spread.Mean, scale);
            squares += weight * factor * factor * (second - n * offset * offset);
            cubes -=
                weight * factor * factor * factor * (third - 3 * offset * second + 2 * n * offset * offset * offset);
        }

        return squares > 0 ? cubes / (6 * squares * Math.Sqrt(squares)) : double.NaN;
    }

    public double Bias(double estimate)
    {
        double bias = Strata.Sum(own => (own.Values.Total - 1) * (own.Values.Describe().Mean - estimate));

        // Swaps keep n, so they miss a correction that goes by n, such as the divisor n − 1. Anything much larger than
        // the bias that it would correct is a function that makes no sense of other sizes.
        return sizeBias?.Invoke() is { } size && Math.Abs(size) <= 4 * Math.Abs(bias) ? bias + size : bias;
    }

    public double StandardError() =>
        Strata.Aggregate(0.0, (error, own) => double.Hypot(error, Math.Sqrt(own.Weight) * ErrorOf(own.Values)));

    private static double ErrorOf(ValueCounts part) => part.Describe().Deviation(part.Total / (part.Total - 1));

    /// <summary>Whether the samples lose between them just what a total would, and one doubles with its rows.</summary>
    private static bool IsTotal(double[] values, double estimate, int component, SizeProbe size)
    {
        (double excess, int largest) = (0, 0);
        for (int sample = 0; sample < values.Length; sample++)
        {
            excess += values[sample] - estimate * size.KeptShare(sample);
            largest = Math.Abs(values[sample]) > Math.Abs(values[largest]) ? sample : largest;
        }

        return Math.Abs(excess) < 1e-8 * Math.Abs(values[largest])
            && Math.Abs(size.Doubled(largest)?[component] / values[largest] - 2 ?? 1) < 1e-6;
    }

    /// <summary>
    /// Half the difference between a swap and its reverse is the step from one unit's effect to the next one's, and
    /// their mean is the curvature. That gives the values of reweighting, exactly for a linear statistic.
    /// </summary>
    private static double[] FromSwaps(ReadOnlySpan<double> samples, double estimate, IEnumerable<DeletionGroup> groups)
    {
        List<double> all = [];
        foreach ((int count, _, int[]? ring) in groups)
        {
            ReadOnlySpan<double> own = samples[..(ring is null ? count : 2 * count)];
            samples = samples[own.Length..];
            all.AddRange(ring is null ? own : FromRing(own, estimate, ring));
        }

        return [.. all];
    }

    private static double[] FromRing(ReadOnlySpan<double> swaps, double estimate, int[] ring)
    {
        int count = ring.Length;
        double[] effects = new double[count];
        double effect = 0, curvature = Sums.Deviations(swaps, estimate) / swaps.Length;
        for (int place = 0; place < count; place++)
            (effects[ring[place]], effect) = (effect, effect + (swaps[2 * place] - swaps[2 * place + 1]) / 2);

        // The steps of a statistic that is not linear do not quite close the ring.
        for (int place = 0; place < count; place++)
            effects[ring[place]] -= effect * place / count;
        double mean = Sums.Of(effects) / count, stretch = count / Math.Max(1.0, count - 1);
        return Array.ConvertAll(effects, own => estimate + stretch * (curvature / 2 - (own - mean)));
    }

    private IEnumerable<(ValueCounts Values, int Weight)> Split()
    {
        int start = 0;
        foreach (DeletionGroup group in groups)
        {
            if (group.Count > 1)
            {
                yield return (new(groups.Count == 1 ? values : values[start..(start + group.Count)], group.Counts),
                    group.Weight);
            }

            start += group.Count;
        }
    }
}
