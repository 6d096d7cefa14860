namespace BootstrapStats;

/// <summary>
/// The projection on the dummies of some factors, which are never written out. The largest goes by its means. The
/// others are solved for directly when their levels are few, and else by conjugate gradients. Safe to share.
/// </summary>
internal sealed class Absorption
{
    /// <summary>Up to this many levels beside the largest factor, leverages and the rank are exact.</summary>
    private const int MostExactLevels = 1000;
    private const int MostDirectLevels = 200;
    private const double Tolerance = 1e-13;

    /// <summary>Levels that take more steps than this are weakly linked, and worth eliminating.</summary>
    private const int MostPlainSteps = 150;

    private readonly FactorLevels[] others;
    private readonly int[] offsets;
    private readonly Deferred<(bool[] IsRedundant, int Rank)> structure;
    private readonly Deferred<ReducedSystem?> system;
    private readonly Deferred<SparseElimination> elimination;

    public Absorption(IEnumerable<(int[] Codes, int Count)> factors, double[]? rootWeights)
    {
        All = [.. factors.OrderByDescending(factor => factor.Count)
            .Select(factor => new FactorLevels(factor.Codes, factor.Count, rootWeights))];
        (Largest, others) = (All[0], All[1..]);
        offsets = [.. others.Select((_, f) => others.Take(f).Sum(factor => factor.Count))];
        OtherTotals = [.. others.SelectMany(factor => factor.Totals)];
        structure = new(() => FindStructure(rootWeights is not null));
        system = new(() => OtherTotals.Length is > 0 and <= MostExactLevels
            ? ReducedSystem.TryCreate(this, structure.Value.IsRedundant)
            : null);
        elimination = new(() => new(All));
    }

    public FactorLevels[] All { get; }

    public FactorLevels Largest { get; }

    public int RowCount => Largest.Codes.Length;

    public int OtherCount => others.Length;

    /// <summary>The weight of each level of the other factors, numbered through.</summary>
    public double[] OtherTotals { get; }

    /// <summary>The degrees of freedom that the factors take.</summary>
    public int Rank => structure.Value.Rank;

    /// <summary>The equations of the other factors, where those are solved directly.</summary>
    public ReducedSystem? Direct => OtherTotals.Length <= MostDirectLevels ? system.Value : null;

    /// <summary>For each other factor, the level of each row in the largest one's order, numbered through.</summary>
    public int[][] SortedLevels => field ??= [.. others.Select((factor, f) =>
        Array.ConvertAll(Largest.InOrder<int>(factor.Codes), code => offsets[f] + code))];

    public bool HasExactLeverages => others.Length == 0 || system.Value is not null;

    /// <summary>The factors' own leverages. Where not exact, by a rule that is so in a balanced panel.</summary>
    public double[] Leverages => field ??= FindLeverages();

    [MethodImpl(Simd.Inline)]
    public int OtherLevel(int factor, int row) => offsets[factor] + others[factor].Codes[row];

    /// <summary>The weighted means of the other factors' dummies in a level of the largest.</summary>
    [MethodImpl(Simd.Hot)]
    public void MeansIn(int group, SparseSums means)
    {
        means.Clear();
        double scale = 1 / Largest.Totals[group];
        ReadOnlySpan<int> rows = Largest.RowsOf(group);
        foreach (int[] sorted in SortedLevels)
        {
            ReadOnlySpan<int> levels = sorted.AsSpan(Largest.RangeOf(group));
            for (int i = 0; i < rows.Length; i++)
                means.Add(levels[i], Largest.Root(rows[i]) * Largest.Root(rows[i]) * scale);
        }
    }

    /// <summary>Takes the factors out, and gives the length that was left after the largest.</summary>
    /// <param name="vector">Values times the square roots of the weights.</param>
    /// <param name="refines">Whether to take out what rounding left, as data with large effects need.</param>
    public double ProjectOutInplace(Span<double> vector, bool refines = true)
    {
        Largest.CentreInplace(vector);
        if (refines && Direct is null)
            Largest.CentreInplace(vector);
        double length = LeastSquares.Length(vector);
        if (Direct is { } direct)
        {
            for (int pass = refines ? 2 : 1; pass > 0; pass--)
            {
                double[] effects = new double[OtherTotals.Length];
                TotalOthers(vector, effects);
                direct.SolveInplace(effects);
                SubtractOthers(effects, vector);
            }
        }
        else if (others.Length > 0 && length > 0)
        {
            double scale = Elementwise.UnitScale(length);
            Elementwise.ShiftAndScale(vector, 0, scale, vector);
            Iterate(vector, Tolerance * length * scale);
            Elementwise.ShiftAndScale(vector, 0, 1 / scale, vector);
        }

        return length;
    }

    private void TotalOthers(ReadOnlySpan<double> vector, Span<double> totals)
    {
        totals.Clear();
        for (int f = 0; f < others.Length; f++)
            others[f].AddTotals(vector, totals[offsets[f]..]);
    }

    private void SubtractOthers(ReadOnlySpan<double> effects, Span<double> vector)
    {
        for (int f = 0; f < others.Length; f++)
            others[f].SubtractEffects(effects[offsets[f]..], vector);
        Largest.CentreInplace(vector);
    }

    /// <summary>Alternating projections, accelerated by conjugate gradients.</summary>
    [MethodImpl(Simd.Hot)]
    private void Iterate(Span<double> vector, double tolerance)
    {
        int size = OtherTotals.Length;
        double[] totals = new double[size], direction = new double[size], step = new double[vector.Length];
        double[] all = new double[Largest.Count + size];
        Span<double> effects = all.AsSpan(Largest.Count);
        double previous = 0;
        for (long count = 0; count < 1000 + 20L * size; count++)
        {
            Cancellation.Heed();
            TotalOthers(vector, totals);
            double gradient = 0;
            for (int level = 0; level < size; level++)
                gradient += (effects[level] = totals[level] / OtherTotals[level]) * totals[level];
            if (!(gradient > tolerance * tolerance))
                return;
            if (count >= MostPlainSteps)
            {
                Array.Clear(all);
                totals.CopyTo(effects);
                elimination.Value.SolveInplace(all);
                gradient = Sums.Weighted<double>(effects, totals);
            }

            double kept = count is 0 or MostPlainSteps ? 0 : gradient / previous;
            for (int level = 0; level < size; level++)
                direction[level] = effects[level] + kept * direction[level];
            Array.Clear(step);
            SubtractOthers(direction, step);
            Elementwise.AddScaled(step, gradient / Sums.Squares(step, 0), vector);
            previous = gradient;
        }

        throw new ArgumentException(
            "The effects of options.Absorb did not converge, as when few rows link the levels and the weights differ "
            + "greatly. Use less extreme weights, or absorb fewer factors.");
    }

    /// <summary>
    /// Two factors share one degree of freedom for each connected group of levels. More can share others, which only
    /// their equations show; where those are too large, the rank may be overstated.
    /// </summary>
    private (bool[] IsRedundant, int Rank) FindStructure(bool isWeighted)
    {
        bool[] isRedundant = new bool[OtherTotals.Length];
        for (int f = 0; f < others.Length; f++)
        {
            foreach (int level in All.Take(f + 1).Select(others[f].Components).MaxBy(levels => levels.Length)!)
                isRedundant[offsets[f] + level] = true;
        }

        if (others.Length > 1 && isRedundant.Length <= MostExactLevels)
        {
            ReducedSystem.MarkRedundant(
                isWeighted ? new(All.Select(factor => (factor.Codes, factor.Count)), null) : this, isRedundant);
        }

        return (isRedundant, Largest.Count + isRedundant.Count(redundant => !redundant));
    }

    [MethodImpl(Simd.Hot)]
    private double[] FindLeverages()
    {
        double[] leverages = new double[RowCount];
        foreach (FactorLevels factor in HasExactLeverages ? [Largest] : All)
        {
            for (int row = 0; row < leverages.Length; row++)
                leverages[row] += (1 - leverages[row]) * factor.Share(row);
        }

        system.Value?.AddLeverages(leverages);
        return leverages;
    }
}
