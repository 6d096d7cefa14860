namespace BootstrapStats;

/// <summary>What is drawn from a tally.</summary>
internal enum TallyPart
{
    /// <summary>As many rows as it has, with replacement.</summary>
    Resample,

    /// <summary>One side of a random split.</summary>
    First,

    /// <summary>The rows that <see cref="First"/> leaves.</summary>
    Second,
}

/// <summary>Draws a count for each distinct value of a tally.</summary>
internal sealed class CountedScheme(string name, CountTree tree, TallyPart part, long size)
    : Scheme(name, new CountedRows(tree))
{
    public CountedScheme(double[] counts) : this(new CountTree(counts))
    {
    }

    private CountedScheme(CountTree tree) : this("counts", tree, TallyPart.Resample, tree.Total)
    {
    }

    public CountTree Tree => tree;

    public TallyPart Part => part;

    /// <summary>How many rows a draw stands for.</summary>
    public long Size => size;

    public override ResampleForm Form => ResampleForm.Counts;

    public override CountedScheme Counted => this;

    public override long Total => tree.Total;

    public override Draw Whole()
    {
        var draw = new Draw();
        tree.Counts.CopyTo(draw.SetCounts(RowCount, tree.Total));
        return draw;
    }

    public override void Draw(ReplicateRandom random, Draw draw) =>
        new TreeWalk(this, random, random.Replicate, draw).Count(draw.SetCounts(RowCount, size));

    public override Deletions CreateDeletions(bool byWeights = false, int limit = int.MaxValue) =>
        new CountDeletions(tree, limit);

    /// <summary>Independent rows, of which each term stands for as many as its weight.</summary>
    private sealed class CountedRows(CountTree tree) : Dependence
    {
        public override int RowCount => tree.Counts.Length;

        public override SamplingUnits Units { get; } = SamplingUnits.Independent((int)Math.Min(tree.Total, int.MaxValue));

        public override bool IsSerial => false;

        public override int ScoreCount => RowCount;

        public override void Scores(ReadOnlySpan<double> terms, ReadOnlySpan<double> weights, Span<double> scores)
        {
            weights = weights.IsEmpty ? tree.Counts : weights;

            // Measured from a row that was drawn, so that equal ones give exactly zero.
            Elementwise.ShiftAndScale(terms, -terms[weights.IndexOfAnyExcept(0)], 1, scores);
            double total = Sums.Of(weights), mean = Sums.Weighted(weights, scores) / total;
            for (int row = 0; row < scores.Length; row++)
                scores[row] = (scores[row] - mean) * Math.Sqrt(weights[row] * total / Math.Max(1, total - 1));
        }

        public override double Total(ReadOnlySpan<double> terms) => Sums.Weighted<double>(tree.Counts, terms);
    }
}
