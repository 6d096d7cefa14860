namespace BootstrapStats;

/// <summary>
/// What absorbed factors take from each cluster's score when they are fitted to wild errors: Σ v·lᵀPr, over the
/// clusters' multipliers v and residuals r, with the scored cluster's loadings l and the factors' projection P. It is 0
/// for factors that are nested in the clusters.
/// </summary>
/// <param name="between">A column for each cluster's multiplier, or null where that would be 0.</param>
/// <param name="narrow">The part of a few more levels, as the product of two narrow matrices.</param>
internal sealed class AbsorbedScores(ColumnMatrix? between, (ColumnMatrix Scored, ColumnMatrix Drawn)? narrow)
{
    // Without a direct solution, each cluster costs as much as one replicate on the rows.
    private const int MostProjections = 500;

    /// <summary>One for each column of loadings. Null where the tables would cost more than the rows do.</summary>
    public static AbsorbedScores[]? TryCreate(
        Absorption factors, SamplingUnits units, ColumnMatrix loadings, double[] residuals, double correction)
    {
        (int[] clusters, int count) = (units.UnitOfEachRow, units.UnitCount);
        bool Fits(long width) => width * count * loadings.ColumnCount <= Math.Max(1 << 16, 8L * units.RowCount);
        AbsorbedScores[] Each(Func<int, AbsorbedScores> create) =>
            [.. Enumerable.Range(0, loadings.ColumnCount).Select(create)];

        bool[] areNested = Array.ConvertAll(factors.All, factor => factor.Determines<int>(clusters));
        if (!areNested.Contains(false))
            return Each(_ => new(null, null));
        double[] scaled = new double[residuals.Length];
        Elementwise.ShiftAndScale(residuals, 0, correction, scaled);
        if (factors.OtherCount == 0 || factors.Direct is not null)
        {
            return Fits((areNested[0] ? 0 : count) + 2 * factors.OtherTotals.Length)
                ? Each(target => FromLevels(factors, units, loadings[target], scaled, areNested[0]))
                : null;
        }

        return count <= MostProjections && Fits(count) ? FromProjections(factors, units, loadings, scaled) : null;
    }

    [MethodImpl(Simd.Hot)]
    public void Subtract(ReadOnlySpan<double> multipliers, Span<double> scores)
    {
        between?.AddCombination(multipliers, -1, scores);
        if (narrow is var (scored, drawn))
        {
            Span<double> coordinates = stackalloc double[drawn.ColumnCount];
            drawn.Dots(multipliers, coordinates);
            scored.AddCombination(coordinates, -1, scores);
        }
    }

    /// <summary>In one pass over the levels of the largest factor.</summary>
    [MethodImpl(Simd.Hot)]
    private static AbsorbedScores FromLevels(
        Absorption factors, SamplingUnits units, ReadOnlySpan<double> loadings, double[] residuals, bool isNested)
    {
        (FactorLevels largest, int[][] others) = (factors.Largest, factors.SortedLevels);
        (int[] order, int[] clusters) = (largest.Order, largest.InOrder<int>(units.UnitOfEachRow));
        double[] sortedLoadings = largest.InOrder(loadings), sortedResiduals = largest.InOrder<double>(residuals);
        (int count, int size) = (units.UnitCount, factors.OtherTotals.Length);
        ColumnMatrix? between = isNested ? null : new(count, count);
        double[] scored = new double[count * size], drawn = new double[count * size];
        SparseSums ofLoadings = new(count), ofResiduals = new(count), means = new(size);
        for (int group = 0; group < largest.Count; group++)
        {
            ofLoadings.Clear();
            ofResiduals.Clear();
            Range rows = largest.RangeOf(group);
            for (int at = rows.Start.Value; at < rows.End.Value; at++)
            {
                (int cluster, double root) = (clusters[at], largest.Root(order[at]));
                (double loading, double residual) = (root * sortedLoadings[at], root * sortedResiduals[at]);
                ofLoadings.Add(cluster, loading);
                ofResiduals.Add(cluster, residual);
                foreach (int[] levels in others)
                {
                    scored[cluster * size + levels[at]] += loading;
                    drawn[cluster * size + levels[at]] += residual;
                }
            }

            factors.MeansIn(group, means);
            foreach (int cluster in ofResiduals.Keys)
            {
                if (between is not null)
                    ofLoadings.AddTo(ofResiduals[cluster] / largest.Totals[group], between[cluster]);
                means.AddTo(-ofLoadings[cluster], scored.AsSpan(cluster * size, size));
                means.AddTo(-ofResiduals[cluster], drawn.AsSpan(cluster * size, size));
            }
        }

        return new(
            between,
            factors.Direct is { } system ? (Whitened(system, scored, count), Whitened(system, drawn, count)) : null);
    }

    private static ColumnMatrix Whitened(ReducedSystem system, double[] totals, int clusters)
    {
        int size = totals.Length / clusters;
        var coordinates = new ColumnMatrix(clusters, size);
        for (int cluster = 0; cluster < clusters; cluster++)
        {
            system.WhitenInplace(totals.AsSpan(cluster * size, size));
            for (int level = 0; level < size; level++)
                coordinates[level][cluster] = totals[cluster * size + level];
        }

        return coordinates;
    }

    private static AbsorbedScores[] FromProjections(
        Absorption factors, SamplingUnits units, ColumnMatrix loadings, double[] residuals)
    {
        int count = units.UnitCount;
        ColumnMatrix[] tables =
            [.. Enumerable.Range(0, loadings.ColumnCount).Select(_ => new ColumnMatrix(count, count))];
        double[] own = new double[residuals.Length], work = new double[residuals.Length];
        for (int cluster = 0; cluster < count; cluster++)
        {
            Array.Clear(own);
            for (int member = 0; member < units.UnitSize(cluster); member++)
                own[units.RowOf(cluster, member)] = residuals[units.RowOf(cluster, member)];
            own.CopyTo(work, 0);
            factors.ProjectOutInplace(work);
            Elementwise.AddScaled(work, -1, own);
            for (int target = 0; target < tables.Length; target++)
            {
                Elementwise.Multiply(loadings[target], own, work);
                units.Totals(work, tables[target][cluster]);
            }
        }

        return Array.ConvertAll(tables, table => new AbsorbedScores(table, null));
    }
}
