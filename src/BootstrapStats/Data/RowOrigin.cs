namespace BootstrapStats;

/// <summary>Where the rows of a sample stood in the caller's data, some of which may have been dropped.</summary>
internal sealed record RowOrigin(string Argument, int OriginalCount, int[]? Kept = null)
{
    /// <summary>The caller's own rows, all of them, from which labels can be selected.</summary>
    public Array? Records { get; init; }

    /// <summary>Doubts about the categories in the rows.</summary>
    public BootstrapWarning[] LabelWarnings { get; init; } = [];

    /// <summary>Where these are the rows of one arm of an experiment, their positions among all of its rows.</summary>
    public int[]? InExperiment { get; init; }

    /// <summary>How many of the dropped rows were infinite, and had a rank that the statistic could have used.</summary>
    public int DroppedRanks { get; init; }

    public int Count => Kept?.Length ?? OriginalCount;

    public IEnumerable<BootstrapWarning> Warnings =>
        Kept is null ? LabelWarnings
            : [Dropped(OriginalCount - Count, OriginalCount, Argument, DroppedRanks), .. LabelWarnings];

    public static BootstrapWarning Dropped(long count, long of, string argument, int ranks = 0) =>
        new(WarningCode.DroppedRows,
            Invariant(
                $"{count} of the {of} rows of {argument} held NaN or infinity and were dropped. If such rows "
                + $"differ from the rest, the result is biased, so check why they have no value.")
            + (ranks == 0 ? "" : Invariant(
                $" This statistic could have used the {ranks} infinite ones, as the highest or lowest values. To "
                + $"keep them, remove the rows with NaN yourself and do not set DropNonFinite.")));

    public int PositionOf(int row) => Kept?[row] ?? row;

    /// <summary>A row as the caller would write it.</summary>
    public string NameOf(int row) =>
        Invariant($"{(InExperiment is null ? Argument : "rows")}[{InExperiment?[PositionOf(row)] ?? PositionOf(row)}]");

    /// <summary>Takes the entries for the kept rows from a list that has one for each of the caller's rows.</summary>
    public TItem[] Align<TItem>(TItem[] items, string name)
    {
        Check.SameLength(items.Length, name, OriginalCount, Argument);
        return Kept is null ? items : Array.ConvertAll(Kept, row => items[row]);
    }
}
