namespace BootstrapStats;

/// <summary>Distinct rows in rising order, and how often each occurs. Neither array is ever changed.</summary>
internal sealed record Counted<T>(T[] Values, double[] Counts)
{
    public long Total { get; } = (long)Sums.Of(Counts);

    /// <summary>How far the rows that were counted may lie from their value, as a share of it.</summary>
    public double RelativeError { get; init; }

    public Measure Measure { get; init; }
}

/// <summary>Makes and merges <see cref="Counted{T}"/> data.</summary>
internal static class Counting
{
    /// <summary>Up to here a double holds every count and every sum of counts exactly.</summary>
    public const long MaxTotal = (1L << 53) - 1;

    /// <summary>The most rows that are written out, for each thread.</summary>
    public const int MaxWrittenOut = 100_000_000;

    private const int SmallestChunk = 1 << 16;

    /// <summary>Of rows that are numbers or pairs of them.</summary>
    public static Counted<T> Of<T>(T[] rows) => rows is double[] numbers
        ? (Counted<T>)(object)OfNumbers(numbers)
        : OfEntries(rows.CountBy(ValueTuple.Create).Select(entry => (entry.Key.Item1, (double)entry.Value)));

    /// <summary>Reads a sequence once, in memory that grows with its distinct values alone.</summary>
    public static Counted<T>? OfSequence<T>(IEnumerable<T> rows)
    {
        Counted<T>? all = null;
        List<T> chunk = [];
        void Flush()
        {
            all = all is null ? Of<T>([.. chunk]) : Merge(all, Of<T>([.. chunk]));
            chunk.Clear();
        }

        foreach (T row in rows)
        {
            chunk.Add(row);
            if (chunk.Count >= Math.Max(SmallestChunk, 4L * all?.Values.Length ?? 0))
                Flush();
        }

        if (chunk.Count > 0)
            Flush();
        return all;
    }

    /// <summary>From entries in any order, which may repeat a value or have the count 0.</summary>
    public static Counted<T> OfEntries<T>(IEnumerable<(T Value, double Count)> entries)
    {
        (T Value, double Count)[] kept = [.. entries.Where(entry => entry.Count > 0)];
        T[] values = Array.ConvertAll(kept, entry => entry.Value);
        double[] counts = Array.ConvertAll(kept, entry => entry.Count);
        Array.Sort(values, counts);
        return Joined(values, counts);
    }

    public static Counted<T> Merge<T>(Counted<T> first, Counted<T> second)
    {
        var values = new T[first.Values.Length + second.Values.Length];
        double[] counts = new double[values.Length];
        for (int at = 0, i = 0, j = 0; at < values.Length; at++)
        {
            bool takesFirst = j == second.Values.Length
                || (i < first.Values.Length && Comparer<T>.Default.Compare(first.Values[i], second.Values[j]) <= 0);
            (values[at], counts[at]) =
                takesFirst ? (first.Values[i], first.Counts[i++]) : (second.Values[j], second.Counts[j++]);
        }

        return Joined(values, counts) with
        {
            RelativeError = Math.Max(first.RelativeError, second.RelativeError),
            Measure = first.Measure == second.Measure ? first.Measure : Measure.Plain,
        };
    }

    public static void WriteOut<T>(ReadOnlySpan<T> values, ReadOnlySpan<double> counts, Span<T> rows)
    {
        for (int i = 0; i < values.Length; rows = rows[(int)counts[i++]..])
            rows[..(int)counts[i]].Fill(values[i]);
    }

    /// <summary>For a use in which the order of the rows matters.</summary>
    public static IEnumerable<T> RequireOrder<T>(
        IEnumerable<T> data, [CallerArgumentExpression(nameof(data))] string name = "") =>
        Check.NotNull(data, name) is not Tally<T> ? data
        : typeof(T) == typeof(double) ? throw Unordered(name)
        : throw new ArgumentException($"{name} is a tally, but this call needs rows. Pass the rows themselves.", name);

    public static ArgumentException Unordered(string argument) => new(
        $"{argument} is a tally, which does not keep the order of its rows, so they have no partners or neighbours. "
        + "Pass the rows themselves, or a tally of pairs or of differences.",
        argument);

    public static void RequireRoom(long total, string argument, string remedy)
    {
        if (total > MaxWrittenOut)
        {
            throw new ArgumentException(
                Invariant($"{argument} counts {total:N0} rows, but at most {MaxWrittenOut:N0} can be written out. {remedy}"),
                argument);
        }
    }

    [MethodImpl(Simd.Hot)]
    private static Counted<double> OfNumbers(double[] numbers)
    {
        double[] sorted = RadixSort.Sorted(numbers);
        int distinct = 1;
        for (int i = 1; i < sorted.Length; i++)
            distinct += sorted[i] != sorted[i - 1] ? 1 : 0;
        double[] counts = GC.AllocateUninitializedArray<double>(distinct);
        if (distinct == sorted.Length)
        {
            counts.AsSpan().Fill(1);
            return new(sorted, counts);
        }

        for (int value = 0, start = 0, end = 1; start < sorted.Length; start = end++)
        {
            while (end < sorted.Length && sorted[end] == sorted[start])
                end++;
            (sorted[value], counts[value++]) = (sorted[start], end - start);
        }

        return new(sorted[..distinct], counts);
    }

    private static Counted<T> Joined<T>(T[] sorted, double[] counts)
    {
        int distinct = 0;
        for (int i = 0; i < sorted.Length; i++)
        {
            if (distinct > 0 && EqualityComparer<T>.Default.Equals(sorted[distinct - 1], sorted[i]))
                counts[distinct - 1] += counts[i];
            else
                (sorted[distinct], counts[distinct++]) = (sorted[i], counts[i]);
        }

        return new(sorted[..distinct], counts[..distinct]);
    }
}
