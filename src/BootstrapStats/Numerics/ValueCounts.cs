namespace BootstrapStats;

/// <summary>Some numbers, each with how often it occurs. Without counts, each occurs once.</summary>
internal sealed class ValueCounts(double[] values, double[]? counts = null)
{
    private const int FewestForRadix = 512;

    /// <summary>They must not be changed.</summary>
    public double[] Values => values;

    public double[]? Counts => counts;

    public double Total { get; } = counts is null ? values.Length : Sums.Of(counts);

    public Descriptives Describe() => new(values, counts);

    /// <summary>The ordinary skewness and kurtosis, which are 0 and 3 for normal values.</summary>
    public (double Skewness, double Kurtosis) Shape()
    {
        Descriptives own = Describe();
        double Moment(int power) => SumOfPowers(power, own.Mean, own.Scale) / Total;
        double variance = Moment(2);
        return (Moment(3) / (variance * Math.Sqrt(variance)), Moment(4) / (variance * variance));
    }

    public double CountOf(double value) => counts is null
        ? Elementwise.CountBelow(values, Math.BitIncrement(value)) - Elementwise.CountBelow(values, value)
        : Sum(other => other == value ? 1 : 0);

    public double Sum(Func<double, double> term)
    {
        double sum = 0;
        for (int i = 0; i < values.Length; i++)
            sum += (counts?[i] ?? 1) * term(values[i]);
        return sum;
    }

    /// <summary>The sum of a power, from 1 to 4, of (x − centre)·scale.</summary>
    public double SumOfPowers(int power, double centre, double scale)
    {
        if (counts is null)
        {
            return power == 1 ? Sums.Deviations(values, centre, scale)
                : power == 2 ? Sums.Squares(values, centre, scale)
                : power == 3 ? Sums.Cubes(values, centre, scale)
                : Sums.Fourths(values, centre, scale);
        }

        const int Chunk = 512;
        Span<double> deviations = stackalloc double[Chunk], terms = stackalloc double[Chunk];
        double sum = 0;
        for (int start = 0, length; (length = Math.Min(Chunk, values.Length - start)) > 0; start += length)
        {
            Elementwise.ShiftAndScale(values.AsSpan(start, length), -centre, scale, deviations);
            counts.AsSpan(start, length).CopyTo(terms);
            for (int factor = 1; factor < power; factor++)
                Elementwise.Multiply(deviations[..length], terms, terms);
            sum += Sums.Weighted<double>(terms[..length], deviations);
        }

        return sum;
    }

    public ValueCounts Where(Predicate<double> keep) =>
        new(Array.FindAll(values, keep), counts?.Where((_, i) => keep(values[i])).ToArray());

    /// <summary>One value from anywhere in each equal stretch, so that no period in the data shows; sorted.</summary>
    [MethodImpl(Simd.Hot)]
    public double[] Sample(int most)
    {
        double[] sample = new double[(int)Math.Min(most, Total)];
        (long whole, long rest) = Math.DivRem((long)Total, Math.Max(1, sample.Length));
        long EndOf(int stretch) => whole * (stretch + 1) + rest * (stretch + 1) / sample.Length;
        (int row, double passed) = (0, counts is [var first, ..] ? first : 0);
        for (int i = 0; i < sample.Length; i++)
        {
            long from = EndOf(i - 1), place = from + (long)(SplitMix.Output(0, (ulong)i) % (ulong)(EndOf(i) - from));
            while (counts is not null && passed <= place)
                passed += counts[++row];
            sample[i] = values[counts is null ? place : row];
        }

        if (sample.Length >= FewestForRadix)
            return RadixSort.Sorted(sample);
        Array.Sort(sample);
        return sample;
    }
}
