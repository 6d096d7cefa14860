using System.Collections.Immutable;

namespace BootstrapStats;

/// <summary>
/// The output of a pass under the failure policy, for each component apart. A replicate that is NaN is left out. An
/// infinite one keeps its rank, but has no part in moments. Both count as failed.
/// </summary>
internal sealed class ReplicateTable
{
    private readonly double[][] columns;
    private readonly ImmutableArray<int>[] failed;

    /// <param name="values">One replicate after another. The table takes it over.</param>
    /// <param name="width">The number of components.</param>
    /// <param name="adjust">May change the values of each component.</param>
    public ReplicateTable(double[] values, int width, Action<double[], int>? adjust = null)
    {
        (Attempted, columns, failed) = (values.Length / width, new double[width][], new ImmutableArray<int>[width]);
        for (int column = 0; column < width; column++)
        {
            Cancellation.Heed();
            double[] own = columns[column] = Column(values, width, column);
            adjust?.Invoke(own, column);
            failed[column] = Elementwise.IndexOfNonFinite(own) < 0
                ? []
                : [.. Enumerable.Range(0, own.Length).Where(replicate => !double.IsFinite(own[replicate]))];
        }

        Failed = width == 1 ? failed[0] : [.. failed.SelectMany(own => own).Distinct().Order()];
    }

    public int Attempted { get; }

    /// <summary>The numbers of the replicates that failed in any component, in order.</summary>
    public ImmutableArray<int> Failed { get; }

    /// <summary>The finite values of a component.</summary>
    public double[] this[int column] =>
        failed[column].IsEmpty ? columns[column] : Array.FindAll(columns[column], double.IsFinite);

    /// <summary>One column of the output of a pass, failures and all.</summary>
    [MethodImpl(Simd.Hot)]
    public static double[] Column(double[] values, int width, int column)
    {
        if (width == 1)
            return values;
        double[] taken = new double[values.Length / width];
        for (int row = 0; row < taken.Length; row++)
            taken[row] = values[row * width + column];
        return taken;
    }

    public ImmutableArray<int> FailedIn(int column) => failed[column];

    /// <summary>The values of a component, failures and all.</summary>
    public IReadOnlyList<double> All(int column) => columns[column];

    /// <summary>The values of a component that have a rank.</summary>
    public double[] Ranked(int column) => Align(columns[column], column);

    /// <summary>Of a number for each replicate, those that go with <see cref="Ranked"/>.</summary>
    public double[] Align(double[] numbers, int column) =>
        failed[column].IsEmpty ? numbers : [.. numbers.Where((_, b) => !double.IsNaN(columns[column][b]))];

    /// <summary>Some components, on the replicates where all of them are finite.</summary>
    public double[][] Complete(int[] chosen) => Array.ConvertAll(chosen, column => Complete(chosen, columns[column]));

    /// <summary>Of a number for each replicate, those where all the chosen components are finite.</summary>
    public double[] Complete(int[] chosen, double[] numbers) => chosen.All(column => failed[column].IsEmpty)
        ? numbers
        : [.. numbers.Where((_, b) => chosen.All(column => double.IsFinite(columns[column][b])))];

    /// <summary>Whether half have a rank and, if a spread is needed, two are finite.</summary>
    public bool HasEnough(int column, bool needsSpread = true) =>
        2 * Undefined(column) <= Attempted
            && Attempted - (needsSpread ? failed[column].Length : Undefined(column)) >= 2;

    /// <summary>Throws unless some component has enough.</summary>
    public ReplicateTable RequireEnough(long? seed, bool needsSpread = true) =>
        Enumerable.Range(0, columns.Length).Any(column => HasEnough(column, needsSpread))
            ? this
            : throw new InvalidOperationException(Invariant(
                $"The statistic had no finite value on {Failed.Length} of {Attempted} resamples (the first is "
                + $"replicate {Failed[0]} of seed {seed}), so too few are left to trust. "
                + $"Use more data, or a statistic that is defined when observations repeat or are missing."));

    /// <param name="column">The component.</param>
    /// <param name="name">What to call it, among several.</param>
    /// <param name="hasMoments">Whether a bias and a standard error are reported, which lack infinite values.</param>
    public IEnumerable<BootstrapWarning> WarningsOf(int column, string? name = null, bool hasMoments = true)
    {
        int undefined = Undefined(column), infinite = hasMoments ? failed[column].Length - undefined : 0;
        string subject = name is null ? "The statistic" : $"'{name}'";
        string left = undefined == 0 ? "" : Invariant(
            $"{subject} had no finite value on {undefined} of {Attempted} resamples, which were left out. ")
            + (HasEnough(column, hasMoments) ? "The result describes only the others, and may mislead. "
            : "Too few are left for limits. ");
        string ranked = infinite == 0 ? "" : Invariant(
            $"{subject} was infinite on {infinite} of {Attempted} resamples, as when it divides by zero or by a spread "
            + $"that is only rounding, or rests on infinite data. Those count in limits and p-values, but the bias and "
            + $"the standard error leave them out and may be too small. ");
        return undefined + infinite == 0
            ? []
            : [new(WarningCode.FailedReplicates, left + ranked + "Check what data it fails on, or collect more.")];
    }

    /// <summary>All the values again, one replicate after another.</summary>
    public double[] Values()
    {
        double[] values = new double[Attempted * columns.Length];
        for (int replicate = 0; replicate < Attempted; replicate++)
            Read(replicate, values.AsSpan(replicate * columns.Length, columns.Length));
        return values;
    }

    /// <summary>Writes the values of a replicate again.</summary>
    public void Read(int replicate, Span<double> values)
    {
        for (int column = 0; column < values.Length; column++)
            values[column] = columns[column][replicate];
    }

    private int Undefined(int column) => failed[column].Count(replicate => double.IsNaN(columns[column][replicate]));
}
