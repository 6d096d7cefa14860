namespace BootstrapStats;

/// <summary>The columns of the original sample, from which each resample's totals are summed.</summary>
internal class MomentPath : FastPath
{
    // Up to here one column is quicker to gather than to count; beyond it the column falls out of cache long before the
    // counts do.
    private const int GatherLimit = 1 << 20;

    /// <summary>Below this the standard error of each replicate is too large a part of its cost.</summary>
    private const int FewestForOnePass = 500;

    private readonly ColumnMatrix? runningSums;

    public MomentPath(MomentFormula formula, Standardization standardization, ColumnTable rows, Scheme scheme)
    {
        (Formula, Standardization, Scheme, Rows) = (formula, standardization, scheme, rows);
        Totals = new double[formula.Columns + 1];
        Totals[0] = scheme.Total;
        rows.Total(Counts, Totals.AsSpan(1));
        runningSums = scheme.Form == ResampleForm.Blocks ? BlockMoments.RunningSums(rows) : null;
        Units = new(rows, scheme, formula.Reads);
    }

    public MomentFormula Formula { get; }

    public Standardization Standardization { get; }

    public Scheme Scheme { get; }

    public ColumnTable Rows { get; }

    public UnitColumns Units { get; }

    /// <summary>Those of the data. They must not be changed.</summary>
    public double[] Totals { get; }

    public override bool HasCheapErrors => Rows.Length >= FewestForOnePass && Simd.Use128 && (IsGathered
        || (Scheme.Form == ResampleForm.Rows && Units is { AreIndependent: true, Products.ServeEveryComponent: true }));

    public override Func<int, double, double>? Towards => Formula.Width == 1
        ? (row, share) => Formula.Value(Moved(row, 1 - share, share * Totals[0]), Standardization)
        : null;

    public override double[] Estimates
    {
        get
        {
            double[] values = new double[Formula.Width];
            Formula.Values(Totals, Standardization, values);
            return values;
        }
    }

    /// <summary>Whether it is one number from one column, as a mean is.</summary>
    protected bool IsOfOneSum => Formula is { Columns: 1, Width: 1 };

    private bool IsGathered =>
        Scheme is { DrawsUniformly: true, IsShared: false } && IsOfOneSum && Rows.Length <= GatherLimit;

    private ReadOnlySpan<double> Counts => Scheme.Counted?.Tree.Counts;

    public override double[]? StandardErrors()
    {
        if (!Units.AreIndependent || Formula.LosesDigits(Totals))
            return null;
        var jacobian = new Jacobian(Formula.Reads);
        Formula.Differentiate(Totals, Standardization, jacobian);
        return [.. jacobian.Slopes.Select((slopes, component) => Math.Abs(jacobian.Factors[component])
            * Math.Sqrt(Units.Variance(component, slopes, Counts, Totals[0])))];
    }

    public override Replicator? CreateReplicator(StreamKey key, bool studentize, Lazy<Replicator> plain) =>
        IsGathered ? new GatheredMoments(this, key, studentize, plain)
        : runningSums is not null ? new BlockMoments(this, runningSums, new(key), studentize, plain)
        : Scheme.Form == ResampleForm.Blocks || (studentize && !Units.AreIndependent) ? null
        : new CountedMoments(this, key, studentize, plain);

    public override Func<Deletions, Lazy<Replicator>, Replicator> PrepareJackknife() =>
        new MomentJackknife(this).CreateReplicator;

    public override Scorer? CreateScorer() => Formula.Width == 1 ? Formula.CreateScorer(Rows, Standardization) : null;

    /// <summary>The totals when the weight of every row is scaled, and some is added to one.</summary>
    protected double[] Moved(int row, double factor, double added)
    {
        double[] moved = new double[Totals.Length];
        for (int total = 0; total < moved.Length; total++)
            moved[total] = factor * Totals[total] + added * (total == 0 ? 1 : Rows[total - 1][row]);
        return moved;
    }
}
