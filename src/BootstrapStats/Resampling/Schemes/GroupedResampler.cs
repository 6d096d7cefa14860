namespace BootstrapStats;

internal sealed class GroupedResampler(Labels? clusters, Labels? strata)
    : DataResampler(clusters is null ? "stratified" : strata is null ? "cluster" : "stratified cluster")
{
    internal override Design Bind<T>(Dataset<T> data, int replicates) => new GroupedDesign(Name, Labels.Group(data.Origin, clusters, strata));
}

/// <summary>Draws as many units from each stratum as it has.</summary>
internal sealed class GroupedDesign(string name, Grouping grouping) : Design(name, grouping)
{
    public override string Description => Name
        + (grouping.HasClusters ? Invariant($", {grouping.UnitCount} clusters") : "")
        + (grouping.StratumCount > 1 ? Invariant($", {grouping.StratumCount} strata") : "");

    public override IEnumerable<BootstrapWarning> Warnings
    {
        get
        {
            int singles = Enumerable.Range(0, grouping.StratumCount).Count(stratum => grouping.Stratum(stratum).Count == 1);
            return singles == 0 ? [] : [new(WarningCode.SingleUnitStratum, Invariant(
                $"{singles} of the {grouping.StratumCount} strata have a single {(grouping.HasClusters ? "cluster" : "row")}, which adds no variance, so the uncertainty is understated. Merge each with a similar stratum."))];
        }
    }

    [MethodImpl(Simd.Hot)]
    public override void Draw(ReplicateRandom random, Draw draw)
    {
        Span<int> units = draw.SetUnits(grouping.UnitCount);
        long rowCount = 0;
        for (int stratum = 0; stratum < grouping.StratumCount; stratum++)
        {
            (int start, int count) = grouping.Stratum(stratum);
            random.NextIndices(units.Slice(start, count), count);
            foreach (ref int unit in units.Slice(start, count))
                rowCount += grouping.UnitSize(unit += start);
        }

        Span<int> rows = draw.SetRows(checked((int)rowCount));
        for (int slot = 0, filled = 0; slot < units.Length; filled += grouping.UnitSize(units[slot++]))
        {
            // Without clusters each position keeps its stratum, so that a function can rely on the caller's labels.
            if (grouping.HasClusters)
                grouping.RowsOf(units[slot], rows[filled..]);
            else
                rows[grouping.RowOf(slot)] = grouping.RowOf(units[slot]);
        }
    }

    /// <summary>Makes the same draw as <see cref="Draw"/>, as a count for each unit. False when a count does not fit a byte.</summary>
    [MethodImpl(Simd.Hot)]
    public bool TryCountUnits(ReplicateRandom random, Span<byte> counts)
    {
        bool fits = true;
        for (int stratum = 0; stratum < grouping.StratumCount; stratum++)
        {
            (int start, int count) = grouping.Stratum(stratum);
            fits &= IidDesign.TryCount(random, counts.Slice(start, count));
        }

        return fits;
    }

    public override Design Nested<T>(T[] rows, Draw draw) => grouping.HasClusters ? new GroupedDesign(Name, grouping.OfResample(draw.Units)) : this;

    protected override Layout LayoutOfResample(Draw draw) => grouping.HasClusters ? grouping.OfResample(draw.Units) : grouping;
}
