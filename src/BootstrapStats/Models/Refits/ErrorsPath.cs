namespace BootstrapStats;

/// <summary>
/// Least squares with new errors u on fixed predictors. Everything follows from Qᵀu, so X is factored only once.
/// </summary>
internal sealed class ErrorsPath
{
    private readonly ErrorScheme scheme;
    private readonly Deferred<ColumnMatrix> loadings;

    public ErrorsPath(LeastSquares fit, double[][] targets, ErrorScheme scheme)
    {
        (Fit, this.scheme, Rotated) = (fit, scheme, Array.ConvertAll(targets, target => fit.Rotate(target)));
        loadings = new(() =>
            ColumnMatrix.Of(fit.RowCount, targets.Length, (target, column) => fit.Q.Combine(Rotated[target], column)));
        Wild = scheme.ByMultipliers is { } wild ? new(this, wild) : null;
    }

    public LeastSquares Fit { get; }

    public double[][] Rotated { get; }

    /// <summary>How much each row's response moves each combination.</summary>
    public ColumnMatrix Loadings => loadings.Value;

    private WildPath? Wild { get; }

    public Refit CreateRefit(StreamKey key, bool studentize) =>
        Wild?.CreateRefit(key, studentize) ?? new Worker(this, scheme.CreateSource(), new(key));

    [MethodImpl(Simd.Hot)]
    public void Deviations(ReadOnlySpan<double> shift, Span<double> deviations)
    {
        for (int target = 0; target < Rotated.Length; target++)
            deviations[target] = Cholesky.Dot(Rotated[target], shift);
    }

    /// <summary>Turns errors u into the residuals of their fit, given Qᵀu.</summary>
    public void LeaveResiduals(ReadOnlySpan<double> shift, Span<double> errors)
    {
        Fit.Q.AddCombination(shift, -1, errors);
        Fit.Factors?.ProjectOutInplace(errors, refines: false);
    }

    private sealed class Worker(ErrorsPath path, ErrorSource source, ReplicateRandom random) : Refit
    {
        private readonly double[] shift = new double[path.Fit.ColumnCount];
        private readonly double[] residuals = new double[path.Fit.RowCount];
        private readonly Sandwich sandwich = new(path.Fit.ParameterCount);
        private readonly double[] lengths = Array.ConvertAll(path.Rotated, rotated => LeastSquares.Length(rotated));
        private bool isProjected;
        private double? deviation;

        public override bool TryMove(int replicate, Span<double> deviations)
        {
            source.Next(random.Start(replicate)).CopyTo(residuals);
            (isProjected, deviation) = (false, null);
            path.Fit.Q.Dots(residuals, shift);
            path.Deviations(shift, deviations);
            return true;
        }

        public override ReadOnlySpan<double> Scores(int target)
        {
            Project();
            return !path.scheme.IsClassical ? sandwich.Robust(path.Loadings[target], residuals, source.Dependence)
                : path.Rotated.Length == 1 ? sandwich.ClassicalAlone(path.Rotated[0], residuals)
                : sandwich.Classical(path.Rotated[target], residuals);
        }

        [MethodImpl(Simd.Hot)]
        public override double StandardError(int target) =>
            path.scheme.IsClassical
                ? lengths[target]
                    * (deviation ??= ResidualLength() / Math.Sqrt(residuals.Length - sandwich.Parameters))
                : base.StandardError(target);

        /// <summary>Q is orthonormal, so the residuals' squares add up to |u|² − |Qᵀu|².</summary>
        private double ResidualLength()
        {
            if (!isProjected && path.Fit.Factors is null)
            {
                double total = Sums.Squares(residuals, 0), squares = total - Cholesky.Dot(shift, shift);
                if (total is > 1e-250 and < 1e250 && Sandwich.KeepsDigits(squares, total))
                    return Math.Sqrt(squares);
            }

            Project();
            return LeastSquares.Length(residuals);
        }

        private void Project()
        {
            if (!isProjected)
                path.LeaveResiduals(shift, residuals);
            isProjected = true;
        }
    }
}
