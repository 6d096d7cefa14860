namespace BootstrapStats;

/// <summary>Least squares with new errors u on fixed predictors. Everything follows from Qᵀu, so X is factored only once.</summary>
internal sealed class ErrorsPath
{
    private readonly ErrorDesign design;
    private readonly Lazy<Panel> loadings;

    public ErrorsPath(LeastSquares fit, double[][] targets, ErrorDesign design)
    {
        (Fit, this.design, Rotated) = (fit, design, Array.ConvertAll(targets, target => fit.Rotate(target)));
        loadings = new(() => Panel.Of(fit.RowCount, targets.Length, (target, column) => fit.Q.Combine(Rotated[target], column)));
        Wild = design is WildDesign wild ? new(this, wild) : null;
    }

    public LeastSquares Fit { get; }

    public double[][] Rotated { get; }

    /// <summary>How much each row's response moves each combination.</summary>
    public Panel Loadings => loadings.Value;

    private WildPath? Wild { get; }

    public Refit CreateRefit(StreamKey key, bool studentize) => Wild?.CreateRefit(key, studentize) ?? new Worker(this, design.CreateSource(), new(key));

    [MethodImpl(Simd.Hot)]
    public void Deviations(ReadOnlySpan<double> shift, Span<double> deviations)
    {
        for (int target = 0; target < Rotated.Length; target++)
            deviations[target] = Cholesky.Dot(Rotated[target], shift);
    }

    private sealed class Worker(ErrorsPath path, ErrorSource source, ReplicateRandom random) : Refit
    {
        private readonly double[] shift = new double[path.Fit.ColumnCount];
        private readonly double[] residuals = new double[path.Fit.RowCount];
        private readonly Sandwich sandwich = new(path.Fit.ColumnCount);
        private bool isProjected;

        public override bool TryMove(int replicate, Span<double> deviations)
        {
            source.Next(random.Start(replicate)).CopyTo(residuals);
            isProjected = false;
            path.Fit.Q.Dots(residuals, shift);
            path.Deviations(shift, deviations);
            return true;
        }

        public override ReadOnlySpan<double> Scores(int target)
        {
            if (!isProjected)
                path.Fit.Q.AddCombination(shift, -1, residuals);
            isProjected = true;
            return !path.design.IsClassical ? sandwich.Robust(path.Loadings[target], residuals, source.Layout)
                : path.Rotated.Length == 1 ? sandwich.ClassicalAlone(path.Rotated[0], residuals)
                : sandwich.Classical(path.Rotated[target], residuals);
        }
    }
}
