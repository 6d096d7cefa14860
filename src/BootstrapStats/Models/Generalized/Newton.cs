namespace BootstrapStats;

/// <summary>
/// Climbs a likelihood whose rows have weights, for one thread. Progress is measured by how far any row's index moves.
/// That never dies down under separation, as the deviance does, so separation cannot pass for convergence.
/// </summary>
internal sealed class Newton(Likelihood likelihood)
{
    public const int MostSteps = 100;

    // About what is left of the error in any row's index.
    private const double Tolerance = 1e-11;

    // Until an index has moved this far, the last curvatures serve again.
    private const double Staleness = 1e-3;

    // A direction with no more than this share of the curvature is lost.
    private const double SmallestShare = 1e-12;

    private readonly int k = likelihood.Basis.ColumnCount;
    private readonly int size = likelihood.Columns.ColumnCount;
    private readonly ColumnMatrix work = new(likelihood.Response.Length, 5);
    private readonly double[] factor = new double[likelihood.Columns.ColumnCount * likelihood.Columns.ColumnCount];
    private readonly double[] step = new double[likelihood.Basis.ColumnCount];

    /// <summary>The move from the start, in the columns of the basis.</summary>
    public double[] Shift { get; } = new double[likelihood.Basis.ColumnCount];

    /// <summary>How often each row counts. A climb multiplies them by the data's own weights.</summary>
    public Span<double> Weights => work[1];

    /// <summary>Each row's score, without its weight, after <see cref="TrySettle"/>.</summary>
    public Span<double> Scores => work[2];

    // The first column, so that it comes with its padding.
    private Span<double> Curvatures => work[0];

    private Span<double> Index => work[3];

    private Span<double> Change => work[4];

    [MethodImpl(Simd.Hot)]
    public bool TryClimb()
    {
        if (likelihood.Weights is { } own)
            Elementwise.Multiply(Weights, own, Weights);
        Array.Clear(Shift);
        likelihood.Index.CopyTo(Index);
        Elementwise.Multiply(likelihood.Scores, Weights, Scores);
        likelihood.Curvatures.CopyTo(Curvatures);
        double stale = double.PositiveInfinity;
        for (int count = 0; count < MostSteps; count++)
        {
            if (stale > Staleness)
            {
                if (!TryFactor())
                    return false;
                stale = 0;
            }

            likelihood.Basis.Q.Dots(Scores, step);
            Solve(step);
            likelihood.Basis.Q.Combine(step, Change);
            (double least, double most) = Elementwise.Range(Change);
            double move = Math.Max(-least, most);
            if (!double.IsFinite(move + Cholesky.Dot(step, step)))
                return false;
            Advance(1);
            stale += move;
            if (move * stale < Tolerance)
                return true;
            Differentiate();

            // A short step always gains. A long one does if the likelihood, which is concave, still rises at its end.
            for (double share = 1; share * move > 1 && !(Sums.Weighted<double>(Scores, Change) >= 0); share /= 2)
            {
                Advance(-share / 2);
                Differentiate();
            }
        }

        return false;
    }

    /// <summary>After a climb, works out the scores and the expected information at the top, for a sandwich.</summary>
    [MethodImpl(Simd.Hot)]
    public bool TrySettle()
    {
        likelihood.Family.Derivatives(Index, likelihood.Response, Scores, Curvatures);
        if (!likelihood.Family.IsCanonical)
            likelihood.Family.Information(Index, Curvatures);
        return TryFactor();
    }

    /// <summary>Multiplies by the inverse of the last curvature.</summary>
    [MethodImpl(Simd.Inline)]
    public void Solve(Span<double> vector) => Cholesky.SolveInplace(factor, size, vector);

    [MethodImpl(Simd.Hot)]
    private void Advance(double share)
    {
        Elementwise.AddScaled(step, share, Shift);
        Elementwise.AddScaled(Change, share, Index);
    }

    [MethodImpl(Simd.Hot)]
    private void Differentiate()
    {
        likelihood.Family.Derivatives(Index, likelihood.Response, Scores, Curvatures);
        Elementwise.Multiply(Scores, Weights, Scores);
    }

    [MethodImpl(Simd.Hot)]
    private bool TryFactor()
    {
        Elementwise.Multiply(Curvatures, Weights, Curvatures);
        Gram.Accumulate(likelihood.Columns, k, k, work.All, factor);
        double largest = 0;
        for (int j = 0; j < k; j++)
            largest = Math.Max(largest, factor[j * size + j]);
        bool isSound = Cholesky.FactorInplace(factor, size, k, 0) < 0;
        for (int j = 0; j < k; j++)
            isSound &= factor[j * size + j] * factor[j * size + j] > SmallestShare * largest;
        return isSound;
    }
}
