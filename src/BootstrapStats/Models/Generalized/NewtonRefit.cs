namespace BootstrapStats;

/// <summary>
/// Refits resampled rows as weights on the original ones, from the full fit. Resamples that are separated or singular
/// go to the plain path, or fail if there is none.
/// </summary>
internal sealed class NewtonRefit(
    Likelihood likelihood, double[][] targets, Func<int, Draw> select, Func<Draw, Dependence> dependenceOf,
    Refit? plain)
    : DrawnRowsRefit(select, dependenceOf, plain, new(likelihood.Start.Length))
{
    private readonly Newton newton = new(likelihood);
    private readonly double[][] rotated = Array.ConvertAll(targets, target => likelihood.Basis.Rotate(target));
    private readonly double[] solved = new double[likelihood.Start.Length];
    private readonly ColumnMatrix work = new(likelihood.Response.Length, 2);

    public override Span<double> Counts => work[0];

    [MethodImpl(Simd.Hot)]
    protected override bool TryFit(bool hasRows, Span<double> deviations)
    {
        Counts.CopyTo(newton.Weights);
        if (!newton.TryClimb())
            return false;

        for (int target = 0; target < rotated.Length; target++)
            deviations[target] = Cholesky.Dot(rotated[target], newton.Shift);
        return true;
    }

    protected override Span<double> Terms(int target) => Terms(rotated[target]);

    /// <summary>What each row of the data adds to a combination's error each time that it is drawn.</summary>
    [MethodImpl(Simd.Hot)]
    public Span<double> Terms(ReadOnlySpan<double> rotatedTarget)
    {
        Prepare();
        rotatedTarget.CopyTo(solved);
        newton.Solve(solved);
        likelihood.Basis.Q.Combine(solved, work[1]);
        Elementwise.Multiply(work[1], newton.Scores, work[1]);
        return work[1];
    }

    [MethodImpl(Simd.Hot)]
    protected override void FindResiduals()
    {
        if (!newton.TrySettle())
            newton.Scores.Fill(double.NaN);
        if (likelihood.Weights is { } weights)
            Elementwise.Multiply(newton.Scores, weights, newton.Scores);
    }
}
