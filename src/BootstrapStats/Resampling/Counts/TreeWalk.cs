namespace BootstrapStats;

/// <summary>Deals one resample down a tree. Each node and leaf has random numbers of its own. For one thread.</summary>
internal readonly struct TreeWalk(CountedScheme scheme, ReplicateRandom random, int replicate, Draw scratch)
{
    private readonly CountTree tree = scheme.Tree;
    private readonly StreamKey key = random.Key.ForCounts(replicate);

    /// <summary>Writes how many draws each leaf gets.</summary>
    public void Deal(Span<double> leaves) => Deal(0, tree.LeafCount, scheme.Size, leaves);

    /// <summary>Writes how often each value is drawn.</summary>
    [MethodImpl(Simd.Hot)]
    public void Count(Span<double> counts)
    {
        Span<double> leaves = scratch.Leaves.Take(tree.LeafCount);
        Deal(leaves);
        counts.Clear();
        for (int leaf = 0; leaf < leaves.Length; leaf++)
        {
            if (tree.IsConstant(leaf))
                counts[tree.FirstValueOf(leaf)] += leaves[leaf];
            else if (leaves[leaf] > 0)
                Count(leaf, (int)leaves[leaf], counts);
        }
    }

    /// <summary>The values of the draw of a rank, from 0, and of the next: one path of the tree.</summary>
    [MethodImpl(Simd.Hot)]
    public (int Value, int Next) Select(long rank, bool needsNext)
    {
        (int low, int high, long draws, long within) = (0, tree.LeafCount, scheme.Size, rank);
        while (high - low > 1)
        {
            long left = Left(low, high, draws);
            (low, high, draws, within) = within < left
                ? (low, (low + high) >>> 1, left, within)
                : ((low + high) >>> 1, high, draws - left, within - left);
        }

        int value = tree.FirstValueOf(low), next = value;
        if (!tree.IsConstant(low))
        {
            ReadOnlySpan<ushort> own = Draws(low, (int)draws);
            next = value = tree.ValueAt(tree.StartOf(low) + LeafDraws.Select(own, (int)within));
            if (needsNext && within + 1 < draws)
                next = tree.ValueAt(tree.StartOf(low) + LeafDraws.Select(own, (int)within + 1));
        }

        return (value, needsNext && within + 1 == draws ? Select(rank + 1, needsNext: false).Value : next);
    }

    /// <summary>The <see cref="LeafDraws"/> of a leaf that is not constant, valid until the next call.</summary>
    [MethodImpl(Simd.Hot)]
    public ReadOnlySpan<ushort> Draws(int leaf, int count)
    {
        int rows = (int)tree.SizeOf(leaf);
        Span<ushort> draws = scratch.LeafDraws.Take(count);
        random.StartAt(key.ForLeaf(leaf));
        if (scheme.Part == TallyPart.Resample)
        {
            LeafDraws.Fill(random, rows, draws);
            return draws;
        }

        Span<byte> marks = scratch.SetMarks(rows);
        int flip = scheme.Part == TallyPart.Second ? 1 : 0;
        Subsets.Mark(random, flip == 1 ? rows - count : count, marks);
        for (int row = 0, listed = 0; listed < count; listed += marks[row++] ^ flip)
            draws[listed] = (ushort)(2 * row);
        return draws;
    }

    [MethodImpl(Simd.Hot)]
    private void Count(int leaf, int count, Span<double> counts)
    {
        ReadOnlySpan<int> values = tree.ListValues(leaf, stackalloc int[LeafDraws.Rows]);
        foreach (ushort draw in Draws(leaf, count))
            counts[values[draw >> 1]]++;
    }

    [MethodImpl(Simd.Hot)]
    private void Deal(int low, int high, long draws, Span<double> leaves)
    {
        for (; high - low > 1; low = (low + high) >>> 1)
        {
            long left = Left(low, high, draws);
            Deal(low, (low + high) >>> 1, left, leaves);
            draws -= left;
        }

        leaves[low] = draws;
    }

    /// <summary>How many of a node's draws go to the lower half of its leaves.</summary>
    [MethodImpl(Simd.Inline)]
    private long Left(int low, int high, long draws)
    {
        int middle = (low + high) >>> 1;
        long part = tree.StartOf(middle) - tree.StartOf(low), whole = tree.StartOf(high) - tree.StartOf(low);
        var sampler = new CountSampler(key.ForNode(middle));
        return scheme.Part == TallyPart.Resample ? sampler.Draw(draws, part, whole)
            : scheme.Part == TallyPart.First ? sampler.DrawDistinct(draws, part, whole)
            : part - sampler.DrawDistinct(whole - draws, part, whole);
    }
}
