namespace BootstrapStats;

/// <summary>The distinct pairs as cells, in rising order of the first member and then of the second.</summary>
internal abstract class RankTable : CellTable
{
    protected RankTable((double X, double Y)[] rows)
        : base(rows.Length)
    {
        (int[] x, XCount) = DenseRanks(Array.ConvertAll(rows, row => row.X));
        (int[] y, YCount) = DenseRanks(Array.ConvertAll(rows, row => row.Y));
        long[] keys = [.. x.Zip(y, (first, second) => (long)first << 32 | (uint)second)];
        long[] cells = [.. keys.Distinct()];
        Array.Sort(cells);
        (X, Y) = (Array.ConvertAll(cells, key => (int)(key >> 32)), Array.ConvertAll(cells, key => (int)key));
        for (int row = 0; row < keys.Length; row++)
        {
            CellOf[row] = Array.BinarySearch(cells, keys[row]);
        }
    }

    public sealed override int Count => X.Length;

    /// <summary>The rank of each cell's first member among the distinct ones.</summary>
    protected int[] X { get; }

    protected int[] Y { get; }

    protected int XCount { get; }

    protected int YCount { get; }

    /// <summary>Adds up a term of each cell by its rank.</summary>
    [MethodImpl(Simd.Hot)]
    protected static void Margin(ReadOnlySpan<double> terms, int[] ranks, Span<double> margin)
    {
        margin.Clear();
        for (int cell = 0; cell < ranks.Length; cell++)
        {
            margin[ranks[cell]] += terms[cell];
        }
    }

    /// <summary>
    /// Writes the sum below each rank less the sum above it, and returns the total. It may be in place.
    /// </summary>
    [MethodImpl(Simd.Hot)]
    protected static double Balance(ReadOnlySpan<double> margin, Span<double> balance)
    {
        double total = Sums.Of(margin), below = 0;
        for (int rank = 0; rank < margin.Length; rank++)
        {
            double own = margin[rank];
            balance[rank] = 2 * below + own - total;
            below += own;
        }

        return total;
    }

    protected static Span<double> Take(scoped ref Span<double> work, int count)
    {
        Span<double> part = work[..count];
        work = work[count..];
        return part;
    }
}

/// <summary>The correlation of mid-ranks. A balance is twice a mid-rank's distance from the mean rank.</summary>
internal sealed class SpearmanTable((double, double)[] rows) : RankTable(rows)
{
    public override int Workspace => 3 * (XCount + YCount);

    [MethodImpl(Simd.Hot)]
    public override double Evaluate(
        ReadOnlySpan<double> weights, Span<double> influences, bool wantsInfluences, Span<double> work)
    {
        Span<double> atX = Take(ref work, XCount), u = Take(ref work, XCount), vByX = Take(ref work, XCount);
        Span<double> atY = Take(ref work, YCount), v = Take(ref work, YCount), uByY = work;
        (int[] x, int[] y) = (X, Y);
        Margin(weights, x, atX);
        Margin(weights, y, atY);
        double total = Balance(atX, u);
        Balance(atY, v);
        vByX.Clear();
        uByY.Clear();
        for (int cell = 0; cell < x.Length; cell++)
        {
            vByX[x[cell]] += weights[cell] * v[y[cell]];
            uByY[y[cell]] += weights[cell] * u[x[cell]];
        }

        double xx = Sums.WeightedSquares<double>(atX, u, 0), yy = Sums.WeightedSquares<double>(atY, v, 0);
        double norm = Math.Sqrt(xx * yy);
        double value = norm > 0 ? Math.Clamp(Sums.Weighted<double>(u, vByX) / norm, -1, 1) : double.NaN;
        if (!wantsInfluences)
        {
            return value;
        }

        // A row also moves the ranks of all the others.
        Balance(vByX, vByX);
        Balance(uByY, uByY);
        (double unit, double byX, double byY) = (1 / norm, value / (2 * xx), value / (2 * yy));
        for (int cell = 0; cell < x.Length; cell++)
        {
            (int i, int j) = (x[cell], y[cell]);
            influences[cell] = unit * (u[i] * v[j] - vByX[i] - uByY[j])
                - byX * (total * total - atX[i] * atX[i]) - byY * (total * total - atY[j] * atY[j]);
        }

        return value;
    }
}

/// <summary>Kendall's tau-b, from one sweep with a Fenwick tree over the ranks of the second member.</summary>
internal sealed class KendallTable((double, double)[] rows) : RankTable(rows)
{
    public override int Workspace => XCount + 4 * YCount + 1;

    [MethodImpl(Simd.Hot)]
    public override double Evaluate(
        ReadOnlySpan<double> weights, Span<double> influences, bool wantsInfluences, Span<double> work)
    {
        Span<double> atX = Take(ref work, XCount), atY = Take(ref work, YCount), v = Take(ref work, YCount);
        Margin(weights, X, atX);
        Margin(weights, Y, atY);
        double total = Balance(atY, v);
        Agreements(weights, atX, v, work, influences);
        double xx = Untied(atX), yy = Untied(atY), norm = Math.Sqrt(xx * yy);
        double value = norm > 0 ? Math.Clamp(Sums.Weighted(weights, influences) / norm, -1, 1) : double.NaN;
        (double unit, double byX, double byY) = (2 / norm, value / xx, value / yy);
        for (int cell = 0; wantsInfluences && cell < influences.Length; cell++)
        {
            influences[cell] = unit * influences[cell] - byX * (total - atX[X[cell]]) - byY * (total - atY[Y[cell]]);
        }

        return value;
    }

    /// <summary>The weight of the ordered pairs of rows with different ranks.</summary>
    private static double Untied(ReadOnlySpan<double> margin)
    {
        double below = 0, pairs = 0;
        foreach (double own in margin)
        {
            (pairs, below) = (pairs + own * below, below + own);
        }

        return 2 * pairs;
    }

    /// <summary>
    /// Writes the weight of the rows that are concordant with each cell, less that of the discordant.
    /// </summary>
    [MethodImpl(Simd.Hot)]
    private void Agreements(
        ReadOnlySpan<double> weights, ReadOnlySpan<double> atX, ReadOnlySpan<double> v, Span<double> work,
        Span<double> target)
    {
        work.Clear();
        Span<double> seen = work[..YCount], tree = work[YCount..];
        (int[] x, int[] y) = (X, Y);
        double passed = 0;
        for (int start = 0, end = 0; start < x.Length; passed += atX[x[start]], start = end)
        {
            for (double within = 0; end < x.Length && x[end] == x[start]; within += weights[end++])
            {
                double below = 0;
                for (int node = y[end]; node > 0; node &= node - 1)
                {
                    below += tree[node];
                }

                // The balance among later rows is that among all, less those among the earlier and the tied.
                double earlier = 2 * below + seen[y[end]] - passed, tied = 2 * within + weights[end] - atX[x[end]];
                target[end] = 2 * earlier + tied - v[y[end]];
            }

            for (int cell = start; cell < end; cell++)
            {
                seen[y[cell]] += weights[cell];
                for (int node = y[cell] + 1; node < tree.Length && weights[cell] != 0; node += node & -node)
                {
                    tree[node] += weights[cell];
                }
            }
        }
    }
}
