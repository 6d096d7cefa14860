namespace BootstrapStats;

/// <summary>The weights of one resample in the cells of a table, and what follows from them. For one thread.</summary>
internal sealed class CellWeights(CellTable table, Scheme scheme)
{
    private readonly double[] weights = new double[table.Count];
    private readonly double[] influences = new double[table.Count];
    private readonly double[] work = new double[table.Workspace];
    private readonly Scratch<int> drawn = new();
    private readonly Scratch<double> terms = new();

    public ReadOnlySpan<double> Weights => weights;

    public ShareForm? Share => table.ShareOf(weights);

    public CellWeights Load(Draw draw)
    {
        if (!draw.Weights.IsEmpty)
        {
            return Load(draw.Weights);
        }

        Array.Clear(weights);
        Add(draw.Rows);
        return this;
    }

    public CellWeights Load(ReadOnlySpan<double> rowWeights)
    {
        Array.Clear(weights);
        int[] cellOf = table.CellOf;
        for (int row = 0; row < cellOf.Length; row++)
        {
            weights[cellOf[row]] += rowWeights[row];
        }

        return this;
    }

    /// <summary>Makes the draw of a scheme that draws uniformly, a batch at a time.</summary>
    public CellWeights LoadUniform(ReplicateRandom random)
    {
        Array.Clear(weights);
        for (int count = table.CellOf.Length, left = count; left > 0; left -= ReplicateRandom.BatchSize)
        {
            Add(random.NextBatch(Math.Min(left, ReplicateRandom.BatchSize), count));
        }

        return this;
    }

    public double Value(bool withInfluences = false)
    {
        double value = table.Evaluate(weights, influences, withInfluences, work);
        if (withInfluences && scheme.Dependence.Units.StratumCount == 1)
        {
            table.CorrectInplace(weights, influences);
        }

        return value;
    }

    /// <summary>The influence of each row of the table, after a value that was asked for with them.</summary>
    public void CopyInfluences(Span<double> rows) => Gather.Copy<double>(influences, table.CellOf, rows);

    /// <summary>The standard error of the draw that was loaded, whose rows depend on one another as given.</summary>
    public double Error(Draw draw, Dependence dependence)
    {
        Span<int> cells = drawn.Take(draw.Count);
        draw.CopyRows<int>(table.CellOf, cells);
        Gather.Copy<double>(influences, cells, terms.Take(draw.Count));
        return Math.Sqrt(dependence.VarianceOfTotal(terms.Span, draw.Weights));
    }

    /// <summary>
    /// The same for a uniform draw. The influences add up to zero, since only shares of weight matter.
    /// </summary>
    public double UniformError() => Math.Sqrt(
        Sums.WeightedSquares<double>(weights, influences, 0) * table.CellOf.Length / (table.CellOf.Length - 1));

    private void Add(ReadOnlySpan<int> rows) => Counts.AddToCells(weights, table.CellOf, rows);
}
