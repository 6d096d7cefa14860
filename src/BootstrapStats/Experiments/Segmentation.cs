namespace BootstrapStats;

/// <summary>Which segment each row of an experiment is in.</summary>
/// <param name="Argument">What gave the labels.</param>
/// <param name="Names">The segments, in order.</param>
/// <param name="OfRow">The position among those of each row's own.</param>
/// <param name="Warnings">Doubts about the labels.</param>
internal sealed record Segmentation(string Argument, string[] Names, int[] OfRow, BootstrapWarning[] Warnings)
{
    public static Segmentation Of<TLabel>(TLabel[] labels, string argument)
    {
        GroupLabels.AdmitInplace(labels, argument);
        TLabel[] distinct = [.. labels.Distinct()];
        if (distinct.Length > GroupLabels.Most)
        {
            throw new ArgumentException(
                Invariant($"{argument} gives {distinct.Length:N0} different labels, but there can be at most ")
                + Invariant($"{GroupLabels.Most}. Put the small ones together, under a label such as \"other\"."),
                argument);
        }

        TLabel[] sorted = GroupLabels.InOrder(distinct, argument);
        var positions = sorted.Index().ToDictionary(own => ValueTuple.Create(own.Item), own => own.Index);
        return new(
            argument, Array.ConvertAll(sorted, label => Arm.NameOf(label)),
            Array.ConvertAll(labels, label => positions[new(label)]), LabelText.Warnings(sorted, argument));
    }

    /// <summary>The arms with their parts in each segment, which are resampled apart from one another.</summary>
    public Assignment Split(Assignment whole)
    {
        RequireWholeUnits(whole.UnitOf ?? []);
        ILookup<int, int>[] rows = Array.ConvertAll(whole.Arms, arm => arm.Rows.ToLookup(row => OfRow[row]));
        Arm Part(int arm, int segment) => new(
            whole.Arms[arm].Name, whole.Arms[arm].Stream + (segment + 1) * GroupLabels.Most, [.. rows[arm][segment]])
        {
            Units = whole.UnitOf is { } units ? [.. rows[arm][segment].Select(row => units[row])] : null,
        };
        return whole with
        {
            Segments = [.. Names.Select((name, segment) =>
                whole with { Arms = [.. whole.Arms.Select((_, arm) => Part(arm, segment))], Segment = name })],
        };
    }

    private void RequireWholeUnits(int[] unitOf)
    {
        int?[] firstRow = new int?[unitOf.Length];
        foreach ((int row, int unit) in unitOf.Index())
        {
            if ((firstRow[unit] ??= row) is var first && OfRow[first] != OfRow[row])
            {
                throw new ArgumentException(
                    Invariant($"{Argument} gives '{Names[OfRow[first]]}' for rows[{first}] and '{Names[OfRow[row]]}' for ")
                    + Invariant($"rows[{row}], which belong to one unit. Select what was fixed for a unit before it was ")
                    + "assigned, such as the country of its first visit.",
                    Argument);
            }
        }
    }
}
