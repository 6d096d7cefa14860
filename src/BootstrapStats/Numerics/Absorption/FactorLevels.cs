namespace BootstrapStats;

/// <summary>The level of each weighted row in one factor. Every level has a row.</summary>
internal sealed class FactorLevels
{
    private readonly double[]? roots;

    public FactorLevels(int[] codes, int count, double[]? roots)
    {
        (Codes, this.roots, Totals) = (codes, roots, new double[count]);
        AddTotals(roots ?? [], Totals);
    }

    public int[] Codes { get; }

    /// <summary>The weight of each level.</summary>
    public double[] Totals { get; }

    public int Count => Totals.Length;

    /// <summary>The rows, level by level.</summary>
    public int[] Order => Sorted.Rows;

    private SortedRows Sorted => field ??= Sort();

    [MethodImpl(Simd.Inline)]
    public double Root(int row) => roots is null ? 1 : roots[row];

    /// <summary>A row's share of the weight of its level.</summary>
    public double Share(int row) => Root(row) * Root(row) / Totals[Codes[row]];

    /// <summary>Where the rows of a level stand in <see cref="Order"/>.</summary>
    public Range RangeOf(int level) => Sorted.Starts[level]..Sorted.Starts[level + 1];

    public ReadOnlySpan<int> RowsOf(int level) => Order.AsSpan(RangeOf(level));

    /// <summary>A value for each row, level by level, so that a walk over the levels reads memory in order.</summary>
    public T[] InOrder<T>(ReadOnlySpan<T> values)
    {
        var sorted = new T[Codes.Length];
        Gather.Copy(values, Order, sorted);
        return sorted;
    }

    /// <summary>Adds the product of a vector, or of ones if it is empty, with each level's weighted dummy.</summary>
    [MethodImpl(Simd.Hot)]
    public void AddTotals(ReadOnlySpan<double> vector, Span<double> totals)
    {
        int[] codes = Codes;
        for (int row = 0; row < codes.Length; row++)
            totals[codes[row]] += vector.IsEmpty ? 1 : Root(row) * vector[row];
    }

    [MethodImpl(Simd.Hot)]
    public void SubtractEffects(ReadOnlySpan<double> effects, Span<double> vector)
    {
        int[] codes = Codes;
        for (int row = 0; row < codes.Length; row++)
            vector[row] -= Root(row) * effects[codes[row]];
    }

    /// <summary>Takes out the weighted mean of each level.</summary>
    [MethodImpl(Simd.Hot)]
    public void CentreInplace(Span<double> vector)
    {
        double[] means = new double[Count];
        AddTotals(vector, means);
        for (int level = 0; level < means.Length; level++)
            means[level] /= Totals[level];
        SubtractEffects(means, vector);
    }

    /// <summary>Whether all the rows of each level have one value.</summary>
    [MethodImpl(Simd.Hot)]
    public bool Determines<T>(ReadOnlySpan<T> values) where T : struct, IEquatable<T>
    {
        var seen = new T?[Count];
        for (int row = 0; row < Codes.Length; row++)
        {
            if (!(seen[Codes[row]] ??= values[row]).Equals(values[row]))
                return false;
        }

        return true;
    }

    /// <summary>One of these levels from each group of levels that rows connect through another factor.</summary>
    [MethodImpl(Simd.Hot)]
    public int[] Components(FactorLevels other)
    {
        int[] parents = [.. Enumerable.Range(0, Count)], met = new int[other.Count];
        met.AsSpan().Fill(-1);
        for (int row = 0, left = Count; row < Codes.Length && left > 1; row++)
        {
            ref int earlier = ref met[other.Codes[row]];
            int own = Find(parents, Codes[row]);
            if (earlier >= 0 && Find(parents, earlier) is var joined && joined != own)
                (parents[joined], left) = (own, left - 1);
            earlier = own;
        }

        return [.. parents.Where((parent, level) => parent == level)];
    }

    [MethodImpl(Simd.Inline)]
    private static int Find(int[] parents, int level)
    {
        while (parents[level] != level)
            level = parents[level] = parents[parents[level]];
        return level;
    }

    [MethodImpl(Simd.Hot)]
    private SortedRows Sort()
    {
        int[] starts = new int[Count + 1], rows = new int[Codes.Length];
        foreach (int code in Codes)
            starts[code + 1]++;
        for (int level = 0; level < Count; level++)
            starts[level + 1] += starts[level];
        int[] next = [.. starts];
        for (int row = 0; row < rows.Length; row++)
            rows[next[Codes[row]]++] = row;
        return new(rows, starts);
    }

    private sealed record SortedRows(int[] Rows, int[] Starts);
}
