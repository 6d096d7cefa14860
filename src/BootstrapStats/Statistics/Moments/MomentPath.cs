namespace BootstrapStats;

/// <summary>The columns of the original sample, from which each resample's totals are summed.</summary>
internal sealed class MomentPath : FastPath
{
    // Up to here one column is quicker to gather than to count; beyond it the column falls out of cache long before the counts do.
    private const int GatherLimit = 1 << 20;

    private readonly double[] totals;
    private readonly Panel? runningSums;

    public MomentPath(MomentFormula formula, Frame frame, ColumnTable rows, Design design)
    {
        (Formula, Frame, Design) = (formula, frame, design);
        totals = new double[formula.Columns + 1];
        totals[0] = rows.Length;
        rows.Total(default, totals.AsSpan(1));
        Rows = rows;
        runningSums = design is BlockDesign ? BlockMoments.RunningSums(rows) : null;
        Units = design is GroupedDesign ? TotalByUnit(rows, design.Layout.Units) : rows;
    }

    public MomentFormula Formula { get; }

    public Frame Frame { get; }

    public Design Design { get; }

    public ColumnTable Rows { get; }

    /// <summary>The columns summed over each unit that is drawn. Clusters have their sizes in a column before the others.</summary>
    public ColumnTable Units { get; }

    /// <summary>The total that the first column of <see cref="Units"/> adds up to.</summary>
    public int FirstTotal => totals.Length - Units.ColumnCount;

    public override double? Estimate => Formula.Value(totals, Frame);

    public override double? StandardError()
    {
        if (Design.Layout is not Grouping || Formula.LosesDigits(totals))
            return null;
        byte[] once = new byte[Units.Length];
        once.AsSpan().Fill(1);
        return new InfluenceSweep(this).StandardError<byte>(once, totals);
    }

    /// <summary>The value when a share of every row's weight is moved to one row.</summary>
    public double Towards(int row, double share)
    {
        Span<double> moved = stackalloc double[totals.Length];
        moved[0] = totals[0];
        for (int column = 0; column < Rows.ColumnCount; column++)
            moved[column + 1] = totals[column + 1] + share * (totals[0] * Rows[column][row] - totals[column + 1]);
        return Formula.Value(moved, Frame);
    }

    public override Replicator? CreateReplicator(StreamKey key, bool studentize, Lazy<Replicator> plain) =>
        Design is IidDesign && Formula.Columns == 1 && Rows.Length <= GatherLimit ? new GatheredMoments(this, key, studentize, plain)
        : runningSums is not null ? new BlockMoments(this, runningSums, new(key), studentize, plain)
        : Design is BlockDesign ? null
        : new CountedMoments(this, new(key), studentize, plain);

    public override Func<Lazy<Replicator>, Replicator> PrepareJackknife()
    {
        // Magnitudes, not signed sums: at most one unit can be nearly all of those, so the slow route stays rare.
        double[] magnitudes = new double[Formula.Columns];
        for (int column = 0; column < magnitudes.Length; column++)
            magnitudes[column] = Sums.Squares(Rows[column], 0);
        return plain => new Jackknife(this, magnitudes, plain);
    }

    [MethodImpl(Simd.Hot)]
    private static ColumnTable TotalByUnit(ColumnTable rows, Grouping grouping)
    {
        int offset = grouping.HasClusters ? 1 : 0;
        ColumnTable units = new ColumnTable(rows.ColumnCount + offset).Resize(grouping.UnitCount);
        for (int unit = 0; unit < grouping.UnitCount && grouping.HasClusters; unit++)
            units[0][unit] = grouping.UnitSize(unit);
        for (int column = 0; column < rows.ColumnCount; column++)
            grouping.Totals(rows[column], units[column + offset]);
        return units;
    }

    /// <summary>Subtracts one unit from the totals, unless it so dwarfs the others that their digits would go with it.</summary>
    private sealed class Jackknife(MomentPath path, double[] magnitudes, Lazy<Replicator> plain) : Replicator
    {
        private const double DominantShare = 1 - 1e-8;

        private readonly Grouping units = path.Design.Layout.Units;
        private readonly double[] rest = new double[path.totals.Length];

        [MethodImpl(Simd.Hot)]
        public override void Compute(int replicate, Span<double> values)
        {
            int size = units.UnitSize(replicate);
            bool dominant = false;
            rest[0] = path.totals[0] - size;
            for (int column = 0; column < magnitudes.Length; column++)
            {
                double sum = 0, squares = 0;
                for (int member = 0; member < size; member++)
                {
                    double term = path.Rows[column][units.RowOf(replicate, member)];
                    (sum, squares) = (sum + term, squares + term * term);
                }

                rest[column + 1] = path.totals[column + 1] - sum;
                dominant |= squares > DominantShare * magnitudes[column];
            }

            if (dominant)
                plain.Value.Compute(replicate, values);
            else
                values[0] = path.Formula.Value(rest, path.Frame);
        }
    }
}
