namespace BootstrapStats;

/// <summary>The columns of the original sample, from which each resample's totals are summed.</summary>
internal sealed class MomentPath : FastPath
{
    // Up to here one column is quicker to gather than to count; beyond it the column falls out of cache long before the
    // counts do.
    private const int GatherLimit = 1 << 20;

    /// <summary>Below this the square root of each replicate is too large a part of its cost.</summary>
    private const int FewestForOnePass = 500;

    private readonly double[] totals;
    private readonly ColumnMatrix? runningSums;

    public MomentPath(MomentFormula formula, Standardization standardization, ColumnTable rows, Scheme scheme)
    {
        (Formula, Standardization, Scheme) = (formula, standardization, scheme);
        totals = new double[formula.Columns + 1];
        totals[0] = rows.Length;
        rows.Total(default, totals.AsSpan(1));
        Rows = rows;
        runningSums = scheme.Form == ResampleForm.Blocks ? BlockMoments.RunningSums(rows) : null;
        Units = scheme.DrawsUnits ? TotalByUnit(rows, scheme.Dependence.Units) : rows;
    }

    public MomentFormula Formula { get; }

    public Standardization Standardization { get; }

    public Scheme Scheme { get; }

    public ColumnTable Rows { get; }

    /// <summary>
    /// The columns summed over each unit that is drawn. Clusters have their sizes in a column before the others.
    /// </summary>
    public ColumnTable Units { get; }

    /// <summary>The total that the first column of <see cref="Units"/> adds up to.</summary>
    public int FirstTotal => totals.Length - Units.ColumnCount;

    public override bool HasCheapErrors => IsGathered && Rows.Length >= FewestForOnePass && Simd.Use128;

    public override Func<int, double, double> Towards => ValueTowards;

    private bool IsGathered => Scheme.DrawsUniformly && Formula.Columns == 1 && Rows.Length <= GatherLimit;

    /// <summary>Whether <see cref="Units"/> holds the independent units, stratum by stratum.</summary>
    private bool HoldsUnits =>
        !Scheme.Dependence.IsSerial && (Scheme.DrawsUnits || Scheme.Dependence.Units.UnitsAreRows);

    public override double? Estimate => Formula.Value(totals, Standardization);

    public override double? StandardError()
    {
        if (!HoldsUnits || Formula.LosesDigits(totals))
            return null;
        byte[] once = new byte[Units.Length];
        once.AsSpan().Fill(1);
        return new InfluenceSweep(this).StandardError<byte>(once, totals);
    }

    private double ValueTowards(int row, double share)
    {
        Span<double> moved = stackalloc double[totals.Length];
        moved[0] = totals[0];
        for (int column = 0; column < Rows.ColumnCount; column++)
            moved[column + 1] = totals[column + 1] + share * (totals[0] * Rows[column][row] - totals[column + 1]);
        return Formula.Value(moved, Standardization);
    }

    public override Replicator? CreateReplicator(StreamKey key, bool studentize, Lazy<Replicator> plain) =>
        IsGathered ? new GatheredMoments(this, key, studentize, plain)
        : runningSums is not null ? new BlockMoments(this, runningSums, new(key), studentize, plain)
        : Scheme.Form == ResampleForm.Blocks || (studentize && !HoldsUnits) ? null
        : new CountedMoments(this, new(key), studentize, plain);

    public override Func<Deletions, Lazy<Replicator>, Replicator> PrepareJackknife() =>
        new MomentJackknife(this, totals).CreateReplicator;

    public override Scorer CreateScorer() => Formula.CreateScorer(Rows, Standardization);

    [MethodImpl(Simd.Hot)]
    private static ColumnTable TotalByUnit(ColumnTable rows, SamplingUnits sampling)
    {
        int offset = sampling.HasClusters ? 1 : 0;
        ColumnTable units = new ColumnTable(rows.ColumnCount + offset).Resize(sampling.UnitCount);
        for (int unit = 0; unit < sampling.UnitCount && sampling.HasClusters; unit++)
            units[0][unit] = sampling.UnitSize(unit);
        for (int column = 0; column < rows.ColumnCount; column++)
            sampling.Totals(rows[column], units[column + offset]);
        return units;
    }
}
