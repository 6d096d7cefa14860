namespace BootstrapStats;

/// <summary>
/// The wild bootstrap of least squares where multipliers go by some units and standard errors by others, as with
/// subclusters and two-way clusters.
/// </summary>
internal sealed class SplitWildPath
{
    private const long MostCells = 1 << 22;
    private const int MostUnits = 512;

    private readonly Model model;
    private readonly ColumnMatrix q;
    private readonly WildScheme wild;
    private readonly Dependence dependence;
    private readonly int unitCount;

    /// <summary>How much each row's response moves each target, times the small-sample correction.</summary>
    private readonly ColumnMatrix loadings;

    /// <summary>How much each unit moves each target when its multiplier is 1.</summary>
    private readonly ColumnMatrix moves;

    /// <summary>For each target, the scores when one multiplier is 1 and the others 0, a column for each.</summary>
    private readonly Deferred<ColumnMatrix[]>? tables;

    public SplitWildPath(Model model, double[][] targets, ErrorScheme scheme)
    {
        (this.model, wild, dependence) = (model, scheme.ByOtherMultipliers!, scheme.Dependence);
        (LeastSquares fit, SamplingUnits units) = (model.Linearisation!, wild.Dependence.Units);
        (q, unitCount) = (fit.Q, units.UnitCount);
        (loadings, moves) = (new(q.Length, targets.Length), new(unitCount, targets.Length));
        double[] terms = new double[q.Length], scores = new double[dependence.ScoreCount];
        double correction = Sandwich.Correction(q.Length, q.ColumnCount + model.AbsorbedCount);
        for (int target = 0; target < targets.Length; target++)
        {
            Span<double> own = loadings[target], move = moves[target];
            q.Combine(fit.Rotate(targets[target]), own);
            Elementwise.Multiply(own, wild.Residuals, terms);
            units.Totals(terms, move);
            Elementwise.ShiftAndScale(own, 0, correction, own);
            if (scheme.IsRestricted)
                continue;

            // The multipliers carry only part of the dependence. Stretching a target with its scores keeps every t
            // statistic, and gives the replicates the spread that the whole of it calls for.
            Score(target, fit.Residuals, terms, scores);
            double error = SignedScores.StandardError(scores, dependence.SubtractedCount);
            double stretch = LeastSquares.Length(move) is var spread && spread > 1e-8 * error ? error / spread : 1;
            Elementwise.ShiftAndScale(own, 0, stretch, own);
            Elementwise.ShiftAndScale(move, 0, stretch, move);
        }

        long cells = (long)dependence.ScoreCount * unitCount;
        if (unitCount <= MostUnits && cells * targets.Length <= MostCells && cells <= (q.ColumnCount + 16L) * q.Length)
            tables = new(Tabulate);
    }

    public Refit CreateRefit(StreamKey key) => new Worker(this, new(key));

    private ColumnMatrix[] Tabulate()
    {
        ColumnMatrix[] all = [.. Enumerable.Range(0, moves.ColumnCount)
            .Select(_ => new ColumnMatrix(dependence.ScoreCount, unitCount))];
        double[] multipliers = new double[unitCount], residuals = new double[q.Length], terms = new double[q.Length];
        for (int unit = 0; unit < unitCount; unit++)
        {
            Cancellation.Heed();
            Array.Clear(multipliers);
            multipliers[unit] = 1;
            Residuals(multipliers, new double[q.ColumnCount], residuals);
            for (int target = 0; target < all.Length; target++)
                Score(target, residuals, terms, all[target][unit]);
        }

        return all;
    }

    private void Residuals(ReadOnlySpan<double> multipliers, Span<double> shift, Span<double> residuals)
    {
        wild.Errors(multipliers, residuals);
        model.ProjectOutInplace(residuals);
        q.Dots(residuals, shift);
        q.AddCombination(shift, -1, residuals);
    }

    private void Score(int target, ReadOnlySpan<double> residuals, Span<double> terms, Span<double> scores)
    {
        Elementwise.Multiply(loadings[target], residuals, terms);
        dependence.Scores(terms, default, scores);
    }

    private sealed class Worker(SplitWildPath path, ReplicateRandom random) : Refit
    {
        private readonly double[] multipliers = new double[path.unitCount];
        private readonly double[] shift = new double[path.q.ColumnCount];
        private readonly double[] scores = new double[path.dependence.ScoreCount];
        private readonly Scratch<double> residuals = new();
        private readonly Scratch<double> terms = new();
        private bool hasResiduals;

        public override int SubtractedCount => path.dependence.SubtractedCount;

        [MethodImpl(Simd.Hot)]
        public override bool TryMove(int replicate, Span<double> deviations)
        {
            path.wild.Multipliers(random.Start(replicate), multipliers);
            path.moves.Dots(multipliers, deviations[..path.moves.ColumnCount]);
            hasResiduals = false;
            return true;
        }

        [MethodImpl(Simd.Hot)]
        public override ReadOnlySpan<double> Scores(int target)
        {
            if (path.tables is { } tables)
            {
                tables.Value[target].Combine(multipliers, scores);
                return scores;
            }

            if (!hasResiduals)
                path.Residuals(multipliers, shift, residuals.Take(path.q.Length));
            hasResiduals = true;
            path.Score(target, residuals.Span, terms.Take(path.q.Length), scores);
            return scores;
        }
    }
}
