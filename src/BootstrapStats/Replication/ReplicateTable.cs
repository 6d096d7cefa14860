namespace BootstrapStats;

/// <summary>The output of a pass under the failure policy: a replicate with any NaN or infinity in it is left out and counted.</summary>
internal sealed class ReplicateTable
{
    private readonly double[][] columns;

    /// <summary>Takes over <paramref name="values"/>, which holds one replicate after another.</summary>
    public ReplicateTable(double[] values, int width)
    {
        Attempted = values.Length / width;
        Failed = Elementwise.IndexOfNonFinite(values) < 0 ? [] : FindFailures(values, width);
        columns = new double[width][];
        for (int column = 0; column < width; column++)
            columns[column] = Select(values, width, column);
    }

    public int Attempted { get; }

    public int Count => Attempted - Failed.Length;

    /// <summary>The numbers of the failed replicates, in order.</summary>
    public ImmutableArray<int> Failed { get; }

    public bool HasEnough => Count >= 2 && Count >= Failed.Length;

    public IEnumerable<BootstrapWarning> Warnings => Failed.IsEmpty ? [] : [new(WarningCode.FailedReplicates, Invariant(
        $"The statistic had no finite value on {Failed.Length} of {Attempted} resamples, which were left out. The result describes only the others; look at a failed resample to see why."))];

    public double[] this[int column] => columns[column];

    public ReplicateTable RequireEnough(long? seed) => HasEnough ? this : throw new InvalidOperationException(
        Invariant($"The statistic had no finite value on {Failed.Length} of {Attempted} resamples (the first is replicate {Failed[0]} of seed {seed}), so too few are left to trust. ")
        + "Use more data, or a statistic that is defined when observations repeat or are missing.");

    /// <summary>One column of another pass over the same replicates, without those that failed here.</summary>
    public double[] Select(double[] values, int width, int column)
    {
        if (width == 1 && Failed.IsEmpty)
            return values;
        double[] kept = new double[Count];
        for (int replicate = 0, failures = 0; replicate < Attempted; replicate++)
        {
            if (failures < Failed.Length && Failed[failures] == replicate)
                failures++;
            else
                kept[replicate - failures] = values[replicate * width + column];
        }

        return kept;
    }

    /// <summary>All the values again, one replicate after another.</summary>
    public double[] Values()
    {
        double[] values = new double[Attempted * columns.Length];
        for (int replicate = 0; replicate < Attempted; replicate++)
            Read(replicate, values.AsSpan(replicate * columns.Length, columns.Length));
        return values;
    }

    /// <summary>Writes the values of a replicate again, or NaN if it failed.</summary>
    public void Read(int replicate, Span<double> values)
    {
        int position = Failed.BinarySearch(replicate);
        for (int column = 0; column < values.Length; column++)
            values[column] = position >= 0 ? double.NaN : columns[column][replicate - ~position];
    }

    private static ImmutableArray<int> FindFailures(double[] values, int width) =>
        [.. Enumerable.Range(0, values.Length / width).Where(replicate => Elementwise.IndexOfNonFinite(values.AsSpan(replicate * width, width)) >= 0)];
}
