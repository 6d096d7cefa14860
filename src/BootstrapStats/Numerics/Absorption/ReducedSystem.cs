namespace BootstrapStats;

/// <summary>
/// The factored cross-products of the dummies of the other factors, once the largest is taken out of them. Redundant
/// levels keep the effect 0.
/// </summary>
internal sealed class ReducedSystem
{
    private readonly Absorption factors;
    private readonly bool[] isRedundant;
    private readonly double[] lower;
    private readonly int size;

    private ReducedSystem(Absorption factors, bool[] isRedundant) =>
        (this.factors, this.isRedundant, size, lower) =
            (factors, isRedundant, isRedundant.Length, CrossProducts(factors));

    /// <summary>Null if the weights differ so much that rounding hides a level.</summary>
    public static ReducedSystem? TryCreate(Absorption factors, bool[] isRedundant)
    {
        var system = new ReducedSystem(factors, [.. isRedundant]);
        double[] totals = factors.OtherTotals;
        return system.Factor(level => 1e-10 * totals[level]) == 0 ? system : null;
    }

    /// <summary>Marks the levels that follow from the others. Without weights, a true pivot is far from 0.</summary>
    public static void MarkRedundant(Absorption unweighted, bool[] isRedundant) =>
        new ReducedSystem(unweighted, isRedundant).Factor(_ => Math.Max(1e-6, 1e-12 * unweighted.RowCount));

    /// <summary>Turns the products of a vector with the dummies into coordinates in an orthonormal basis.</summary>
    public void WhitenInplace(Span<double> totals)
    {
        for (int level = 0; level < size; level++)
            totals[level] = isRedundant[level] ? 0 : totals[level];
        Cholesky.SolveLowerInplace(lower, size, totals);
    }

    /// <summary>Turns those products into the effects of the levels.</summary>
    public void SolveInplace(Span<double> totals)
    {
        WhitenInplace(totals);
        Cholesky.SolveTransposedInplace(lower, size, totals);
    }

    /// <summary>Adds w·zᵀS⁻¹z, where z is a row's dummies less their means in its level of the largest factor.</summary>
    [MethodImpl(Simd.Hot)]
    public void AddLeverages(Span<double> leverages)
    {
        double[] inverse = new double[size * size], towardsMeans = new double[size];
        for (int level = 0; level < size; level++)
        {
            inverse[level * size + level] = 1;
            SolveInplace(inverse.AsSpan(level * size, size));
        }

        (FactorLevels largest, SparseSums means, int[][] others) = (factors.Largest, new(size), factors.SortedLevels);
        (int[] order, double[] forms) = (largest.Order, new double[leverages.Length]);
        for (int group = 0; group < largest.Count; group++)
        {
            factors.MeansIn(group, means);
            double ofMeans = 0;
            foreach (int a in means.Keys)
            {
                double sum = 0;
                foreach (int b in means.Keys)
                    sum += inverse[a * size + b] * means[b];
                (towardsMeans[a], ofMeans) = (sum, ofMeans + sum * means[a]);
            }

            Range rows = largest.RangeOf(group);
            for (int at = rows.Start.Value; at < rows.End.Value; at++)
            {
                double form = ofMeans;
                foreach (int[] a in others)
                {
                    form -= 2 * towardsMeans[a[at]];
                    foreach (int[] b in others)
                        form += inverse[a[at] * size + b[at]];
                }

                forms[at] = form;
            }
        }

        for (int at = 0; at < order.Length; at++)
            leverages[order[at]] += largest.Root(order[at]) * largest.Root(order[at]) * forms[at];
    }

    [MethodImpl(Simd.Hot)]
    private static double[] CrossProducts(Absorption factors)
    {
        (FactorLevels largest, int size) = (factors.Largest, factors.OtherTotals.Length);
        (double[] products, SparseSums means) = (new double[size * size], new(size));
        for (int level = 0; level < size; level++)
            products[level * size + level] = factors.OtherTotals[level];
        for (int f = 1; f < factors.OtherCount; f++)
        {
            for (int g = 0; g < f; g++)
            {
                for (int row = 0; row < factors.RowCount; row++)
                {
                    products[factors.OtherLevel(f, row) * size + factors.OtherLevel(g, row)] +=
                        largest.Root(row) * largest.Root(row);
                }
            }
        }

        for (int group = 0; group < largest.Count; group++)
        {
            factors.MeansIn(group, means);
            foreach (int level in means.Keys)
                means.AddTo(-largest.Totals[group] * means[level], products.AsSpan(level * size, size));
        }

        return products;
    }

    /// <summary>Cholesky's method, which passes over small pivots. Gives how many more levels it marked.</summary>
    [MethodImpl(Simd.Hot)]
    private int Factor(Func<int, double> smallestPivot)
    {
        int marked = 0;
        for (int j = 0; j < size; j++)
        {
            Span<double> row = lower.AsSpan(j * size, j + 1);
            for (int i = 0; i < j; i++)
            {
                row[i] = isRedundant[i] ? 0
                    : (row[i] - Cholesky.Dot(row[..i], lower.AsSpan(i * size, i))) / lower[i * size + i];
            }

            double pivot = row[j] - Cholesky.Dot(row[..j], row);
            if (!isRedundant[j] && !(pivot > smallestPivot(j)))
                (isRedundant[j], marked) = (true, marked + 1);
            if (isRedundant[j])
                row.Clear();
            row[j] = isRedundant[j] ? 1 : Math.Sqrt(pivot);
        }

        return marked;
    }
}
