namespace BootstrapStats;

/// <summary>The weights of one resample in the cells of a table, and what follows from them. For one thread.</summary>
internal sealed class CellWeights(CellTable table, Scheme scheme)
{
    private readonly CellCounts counts = new(table.CellOf, table.Count);
    private readonly double[] influences = new double[table.Count];
    private readonly double[] work = new double[table.Workspace];
    private readonly Scratch<int> drawn = new();
    private readonly Scratch<double> terms = new();

    public ReadOnlySpan<double> Weights => counts.Weights;

    public ShareForm? Share => table.ShareOf(Weights);

    public CellWeights Load(Draw draw)
    {
        counts.Load(draw);
        return this;
    }

    public CellWeights Load(ReadOnlySpan<double> rowWeights)
    {
        counts.Load(rowWeights);
        return this;
    }

    /// <inheritdoc cref="CellCounts.LoadUniform"/>
    public CellWeights LoadUniform(ReplicateRandom random)
    {
        counts.LoadUniform(random);
        return this;
    }

    public double Value(bool withInfluences = false)
    {
        double value = table.Evaluate(Weights, influences, withInfluences, work);
        if (withInfluences && scheme.Dependence.Units.StratumCount == 1)
        {
            table.CorrectInplace(Weights, influences);
        }

        return value;
    }

    /// <summary>The influence of each row of the table, after a value that was asked for with them.</summary>
    public void CopyInfluences(Span<double> rows)
    {
        Gather.Copy<double>(influences, table.CellOf, rows);
        Elementwise.ShiftAndScale(rows, 0, table.InfluenceUnit, rows);
    }

    /// <summary>The standard error of the draw that was loaded, whose rows depend on one another as given.</summary>
    public double Error(Draw draw, Dependence dependence)
    {
        Span<int> cells = drawn.Take(draw.Count);
        draw.CopyRows<int>(table.CellOf, cells);
        Gather.Copy<double>(influences, cells, terms.Take(draw.Count));
        return table.InfluenceUnit * Math.Sqrt(dependence.VarianceOfTotal(terms.Span, draw.Weights));
    }

    /// <summary>
    /// The same for a uniform draw. The influences add up to zero, since only shares of weight matter.
    /// </summary>
    public double UniformError() => table.InfluenceUnit * Math.Sqrt(
        Sums.WeightedSquares<double>(Weights, influences, 0) * table.CellOf.Length / (table.CellOf.Length - 1));
}
