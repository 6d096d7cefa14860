namespace BootstrapStats;

/// <summary>The weight that one resample gives each cell of rows. For one thread.</summary>
/// <param name="cellOf">The cell of each row.</param>
/// <param name="count">The number of cells.</param>
internal sealed class CellCounts(int[] cellOf, int count)
{
    public double[] Weights { get; } = new double[count];

    public void Load(Draw draw)
    {
        if (!draw.Weights.IsEmpty)
        {
            Load(draw.Weights);
            return;
        }

        Array.Clear(Weights);
        Counts.AddToCells(Weights, cellOf, draw.Rows);
    }

    [MethodImpl(Simd.Hot)]
    public void Load(ReadOnlySpan<double> rowWeights)
    {
        Array.Clear(Weights);
        for (int row = 0; row < cellOf.Length; row++)
            Weights[cellOf[row]] += rowWeights[row];
    }

    /// <summary>Makes the draw of a scheme that draws uniformly, a batch at a time.</summary>
    [MethodImpl(Simd.Hot)]
    public void LoadUniform(ReplicateRandom random)
    {
        Array.Clear(Weights);
        for (int left = cellOf.Length; left > 0; left -= ReplicateRandom.BatchSize)
        {
            Counts.AddToCells(
                Weights, cellOf, random.NextBatch(Math.Min(left, ReplicateRandom.BatchSize), cellOf.Length));
        }
    }
}
