namespace BootstrapStats;

/// <summary>The wild bootstrap from totals over its units, so that with clusters no step of a replicate depends on the number of rows.</summary>
internal sealed class WildPath
{
    private readonly ErrorsPath path;
    private readonly WildDesign design;
    private readonly Grouping units;

    /// <summary>What each unit adds to Qᵀu when its multiplier is 1.</summary>
    private readonly Panel shifts;
    private readonly Lazy<SignTable?> signs;
    private readonly Lazy<Panel[]>? clusterScores;

    public WildPath(ErrorsPath path, WildDesign design)
    {
        (this.path, this.design, units) = (path, design, design.Layout.Units);
        int k = path.Fit.ColumnCount;
        shifts = Panel.Of(units.UnitCount, k, (j, totals) => TotalProducts(path.Fit.Q[j], design.Residuals, 1, totals));
        signs = new(() => design.DrawsSigns ? SignTable.TryCreate(shifts) : null);

        // With many small clusters these tables would outgrow the data, and save nothing over working on the rows.
        if (units.HasClusters && (long)units.UnitCount * path.Rotated.Length <= units.RowCount)
            clusterScores = new(() => [.. Enumerable.Range(0, path.Rotated.Length).Select(ScoreTable)]);
    }

    public Refit CreateRefit(StreamKey key, bool studentize) => new Worker(this, new(key), signs.Value, studentize);

    /// <summary>Each cluster's CR1 score is its multiplier times the last column, less the other columns times Qᵀu.</summary>
    private Panel ScoreTable(int target)
    {
        int k = path.Fit.ColumnCount;
        double correction = Sandwich.Correction(units.RowCount, k) * Math.Sqrt(units.UnitCount / (units.UnitCount - 1.0));
        return Panel.Of(units.UnitCount, k + 1, (j, totals) => TotalProducts(path.Loadings[target], j < k ? path.Fit.Q[j] : design.Residuals, correction, totals));
    }

    private void TotalProducts(ReadOnlySpan<double> first, ReadOnlySpan<double> second, double factor, Span<double> totals)
    {
        double[] products = new double[first.Length];
        Elementwise.Multiply(first, second, products);
        units.Totals(products, totals);
        Elementwise.ShiftAndScale(totals, 0, factor, totals);
    }

    private sealed class Worker(WildPath wild, ReplicateRandom random, SignTable? table, bool studentize) : Refit
    {
        private readonly int k = wild.path.Fit.ColumnCount;
        private readonly double[] shift = new double[Panel.Padded(wild.path.Fit.ColumnCount)];
        private readonly double[] multipliers = new double[wild.units.UnitCount];
        private readonly Scratch<double> work = new();
        private readonly Sandwich sandwich = new(wild.path.Fit.ColumnCount);
        private bool hasResiduals;

        [MethodImpl(Simd.Hot)]
        public override bool TryMove(int replicate, Span<double> deviations)
        {
            random.Start(replicate);
            if (table is null)
            {
                wild.design.Multipliers(random, multipliers);
                wild.shifts.Dots(multipliers, shift.AsSpan(0, k));
            }
            else
            {
                ReadOnlySpan<ulong> bits = wild.design.Signs(random, multipliers.Length);
                table.Dots(bits, shift);
                if (studentize)
                    Variates.ExpandSigns(bits, multipliers);
            }

            hasResiduals = false;
            wild.path.Deviations(shift, deviations);
            return true;
        }

        [MethodImpl(Simd.Hot)]
        public override ReadOnlySpan<double> Scores(int target)
        {
            if (wild.clusterScores?.Value[target] is { } scores)
            {
                Elementwise.Multiply(multipliers, scores[k], work.Take(multipliers.Length));
                scores.AddCombination(shift.AsSpan(0, k), -1, work.Span);
                return work.Span;
            }

            return sandwich.Robust(wild.path.Loadings[target], Residuals(), wild.units);
        }

        public override double StandardError(int target) =>
            (wild.units.HasClusters ? null : sandwich.OfIndependentRows(Sums.SquaredProducts(wild.path.Loadings[target], Residuals()), wild.units.RowCount)) ?? base.StandardError(target);

        private Span<double> Residuals()
        {
            if (!hasResiduals)
            {
                wild.design.Errors(multipliers, work.Take(wild.units.RowCount));
                wild.path.Fit.Q.AddCombination(shift.AsSpan(0, k), -1, work.Span);
                hasResiduals = true;
            }

            return work.Span;
        }
    }
}
