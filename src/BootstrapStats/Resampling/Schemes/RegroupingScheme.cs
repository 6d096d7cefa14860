namespace BootstrapStats;

/// <summary>
/// Deals the group labels out again within each block. A draw lists the rows group by group, and within a group block
/// by block.
/// </summary>
internal sealed class RegroupingScheme : Scheme
{
    private readonly SamplingUnits blocks;

    /// <summary>The group of each row, with the rows in the order of their blocks.</summary>
    private readonly int[] labels;
    private readonly int[] starts;

    public RegroupingScheme(SamplingUnits groups, SamplingUnits blocks, int replicates) : base("permutation", blocks)
    {
        int[] groupOf = new int[RowCount];
        starts = new int[groups.StratumCount + 1];
        for (int group = 0; group < GroupCount; group++)
        {
            starts[group + 1] = starts[group] + groups.Stratum(group).Count;
            for (int unit = starts[group]; unit < starts[group + 1]; unit++)
                groupOf[groups.RowOf(unit)] = group;
        }

        this.blocks = blocks;
        labels = [.. Enumerable.Range(0, RowCount).Select(unit => groupOf[blocks.RowOf(unit)])];
        Cases = Enumerable.Range(0, BlockCount)
            .Aggregate(1.0, (cases, block) => cases * Arrangements.Count(labels.AsSpan(Block(block))));
        Enumeration = Enumeration.IfCovered(Cases, replicates);
    }

    public int GroupCount => starts.Length - 1;

    public int BlockCount => blocks.StratumCount;

    public override double Cases { get; }

    public override Enumeration? Enumeration { get; }

    public override IEnumerable<Array> Identity => base.Identity.Append(labels);

    /// <summary>Where a group lies among the rows of a draw.</summary>
    public Range Group(int group) => starts[group]..starts[group + 1];

    public int[] RowsOfBlock(int block) =>
        [.. Enumerable.Range(blocks.Stratum(block).Start, blocks.Stratum(block).Count).Select(at => blocks.RowOf(at))];

    /// <summary>The groups as they were observed.</summary>
    public override Draw Whole()
    {
        var draw = new Draw();
        labels.CopyTo(draw.SetUnits(RowCount + GroupCount));
        ListRows(draw);
        return draw;
    }

    public override void Draw(ReplicateRandom random, Draw draw)
    {
        Span<int> dealt = draw.SetUnits(RowCount + GroupCount);
        labels.CopyTo(dealt);
        long rank = random.Replicate;
        for (int block = 0; block < BlockCount; block++)
        {
            Span<int> own = dealt[Block(block)];
            if (Enumeration is null)
                Variates.Shuffle(random, own, own.Length - 1);
            else
                rank = Arrangements.Arrange(rank, own);
        }

        ListRows(draw);
    }

    private Range Block(int block)
    {
        (int start, int count) = blocks.Stratum(block);
        return start..(start + count);
    }

    // The draw's units are working space: the labels, and then the next free place of each group.
    private void ListRows(Draw draw)
    {
        Span<int> dealt = draw.SetUnits(RowCount + GroupCount), next = dealt[RowCount..], rows = draw.SetRows(RowCount);
        starts.AsSpan(..^1).CopyTo(next);
        for (int unit = 0; unit < rows.Length; unit++)
            rows[next[dealt[unit]]++] = blocks.RowOf(unit);
    }
}
