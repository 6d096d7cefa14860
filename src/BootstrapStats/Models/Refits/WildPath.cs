namespace BootstrapStats;

/// <summary>
/// The wild bootstrap from totals over its units, so that with clusters no step of a replicate depends on the number of
/// rows.
/// </summary>
internal sealed class WildPath
{
    private readonly ErrorsPath path;
    private readonly WildScheme scheme;
    private readonly SamplingUnits units;

    /// <summary>What each unit adds to Qᵀu when its multiplier is 1.</summary>
    private readonly ColumnMatrix shifts;
    private readonly Deferred<SignTable?> signs;
    private readonly Deferred<SignsPath?> signsPath;
    private readonly Deferred<ColumnMatrix[]>? clusterScores;
    private readonly Deferred<AbsorbedScores[]?>? absorbedScores;

    public WildPath(ErrorsPath path, WildScheme scheme)
    {
        (this.path, this.scheme, units) = (path, scheme, scheme.Dependence.Units);
        int k = path.Fit.ColumnCount;
        shifts = ColumnMatrix.Of(
            units.UnitCount, k, (j, totals) => TotalProducts(path.Fit.Q[j], scheme.Residuals, 1, totals));
        signs = new(() => scheme.DrawsSigns ? SignTable.TryCreate(shifts) : null);
        signsPath = new(() =>
            units.UnitsAreRows && path.Fit.Factors is null
            && SignsPath.Pays(units.RowCount, k, path.Rotated.Length) && signs.Value is { } table
                ? new(path, scheme, table)
                : null);

        // With many small clusters these tables would outgrow the data, and save nothing over working on the rows.
        if (units.HasClusters && (long)units.UnitCount * path.Rotated.Length <= units.RowCount)
            clusterScores = new(() => [.. Enumerable.Range(0, path.Rotated.Length).Select(ScoreTable)]);
        if (clusterScores is not null && path.Fit.Factors is { } factors)
        {
            absorbedScores =
                new(() => AbsorbedScores.TryCreate(factors, units, path.Loadings, scheme.Residuals, Correction));
        }
    }

    private double Correction =>
        Sandwich.Correction(units.RowCount, path.Fit.ParameterCount)
        * Math.Sqrt(units.UnitCount / (units.UnitCount - 1.0));

    public Refit CreateRefit(StreamKey key, bool studentize)
    {
        Refit direct = new Worker(this, new(key), signs.Value, studentize);
        return studentize && signsPath.Value is { } expanded ? expanded.CreateRefit(key, direct) : direct;
    }

    /// <summary>
    /// Each cluster's CR1 score is its multiplier times the last column, less the other columns times Qᵀu.
    /// </summary>
    private ColumnMatrix ScoreTable(int target)
    {
        int k = path.Fit.ColumnCount;
        return ColumnMatrix.Of(
            units.UnitCount, k + 1,
            (j, totals) =>
                TotalProducts(path.Loadings[target], j < k ? path.Fit.Q[j] : scheme.Residuals, Correction, totals));
    }

    private void TotalProducts(
        ReadOnlySpan<double> first, ReadOnlySpan<double> second, double factor, Span<double> totals)
    {
        double[] products = new double[first.Length];
        Elementwise.Multiply(first, second, products);
        units.Totals(products, totals);
        Elementwise.ShiftAndScale(totals, 0, factor, totals);
    }

    private sealed class Worker(WildPath wild, ReplicateRandom random, SignTable? table, bool studentize) : Refit
    {
        private readonly int k = wild.path.Fit.ColumnCount;
        private readonly double[] shift = new double[ColumnMatrix.Padded(wild.path.Fit.ColumnCount)];
        private readonly double[] multipliers = new double[wild.units.UnitCount];
        private readonly Scratch<double> work = new();
        private readonly Sandwich sandwich = new(wild.path.Fit.ParameterCount);
        private bool hasResiduals;

        [MethodImpl(Simd.Hot)]
        public override bool TryMove(int replicate, Span<double> deviations)
        {
            random.Start(replicate);
            if (table is null)
            {
                wild.scheme.Multipliers(random, multipliers);
                wild.shifts.Dots(multipliers, shift.AsSpan(0, k));
            }
            else
            {
                ReadOnlySpan<ulong> bits = wild.scheme.Signs(random, multipliers.Length);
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
            if (wild.absorbedScores is not { Value: null } && wild.clusterScores?.Value[target] is { } scores)
            {
                Elementwise.Multiply(multipliers, scores[k], work.Take(multipliers.Length));
                scores.AddCombination(shift.AsSpan(0, k), -1, work.Span);
                wild.absorbedScores?.Value![target].Subtract(multipliers, work.Span);
                return work.Span;
            }

            return sandwich.Robust(wild.path.Loadings[target], Residuals(), wild.units);
        }

        public override double StandardError(int target) =>
            (wild.units.HasClusters
                ? null
                : sandwich.OfIndependentRows(
                    Sums.SquaredProducts(wild.path.Loadings[target], Residuals()), wild.units.RowCount))
            ?? base.StandardError(target);

        private Span<double> Residuals()
        {
            if (!hasResiduals)
            {
                wild.scheme.Errors(multipliers, work.Take(wild.units.RowCount));
                wild.path.LeaveResiduals(shift.AsSpan(0, k), work.Span);
                hasResiduals = true;
            }

            return work.Span;
        }
    }
}
