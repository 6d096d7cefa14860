namespace BootstrapStats;

/// <summary>
/// Refits resampled rows as weights on the original ones, from the full fit. Resamples that are separated or singular
/// go to the plain path, or fail if there is none.
/// </summary>
internal sealed class NewtonRefit(
    Likelihood likelihood, double[][] targets, Func<int, Draw> select, Func<Draw, Dependence> dependenceOf,
    Refit? plain)
    : Refit
{
    private readonly Newton newton = new(likelihood);
    private readonly double[][] rotated = Array.ConvertAll(targets, target => likelihood.Basis.Rotate(target));
    private readonly double[] solved = new double[likelihood.Start.Length];
    private readonly ColumnMatrix work = new(likelihood.Response.Length, 2);
    private readonly Scratch<double> drawnTerms = new();
    private readonly Sandwich sandwich = new(likelihood.Start.Length);
    private Draw? draw;
    private Dependence? dependence;

    /// <summary>How often the current resample holds each row.</summary>
    public Span<double> Counts => work[0];

    [MethodImpl(Simd.Hot)]
    public override bool TryMove(int replicate, Span<double> deviations)
    {
        (draw, dependence) = (select(replicate), null);
        draw.CopyWeights(Counts);
        Counts.CopyTo(newton.Weights);
        if (!newton.TryClimb())
        {
            bool hasRows = draw.Weights.IsEmpty;
            draw = null;
            return hasRows && plain is not null && plain.TryMove(replicate, deviations);
        }

        for (int target = 0; target < rotated.Length; target++)
            deviations[target] = Cholesky.Dot(rotated[target], newton.Shift);
        return true;
    }

    public override ReadOnlySpan<double> Scores(int target) =>
        draw is null ? plain!.Scores(target) : ScoresOf(Terms(rotated[target]));

    /// <summary>The scores of the current resample, from a term for each row of the data.</summary>
    public ReadOnlySpan<double> ScoresOf(ReadOnlySpan<double> terms)
    {
        draw!.CopyRows(terms, drawnTerms.Take(draw.Count));
        return sandwich.OfTerms(drawnTerms.Span, draw.Weights, Prepare(draw));
    }

    [MethodImpl(Simd.Hot)]
    public override double StandardError(int target) =>
        (draw is not null && Prepare(draw) is { IsSerial: false, AreIndependentRows: true }
            ? sandwich.OfIndependentRows(
                Sums.WeightedSquares<double>(Counts, Terms(rotated[target]), 0), draw.Count)
            : null)
        ?? base.StandardError(target);

    /// <summary>What each row of the data adds to a combination's error each time that it is drawn.</summary>
    [MethodImpl(Simd.Hot)]
    public Span<double> Terms(ReadOnlySpan<double> rotatedTarget)
    {
        Prepare(draw!);
        rotatedTarget.CopyTo(solved);
        newton.Solve(solved);
        likelihood.Basis.Q.Combine(solved, work[1]);
        Elementwise.Multiply(work[1], newton.Scores, work[1]);
        return work[1];
    }

    [MethodImpl(Simd.Hot)]
    private Dependence Prepare(Draw current)
    {
        if (dependence is not null)
            return dependence;
        if (!newton.TrySettle())
            newton.Scores.Fill(double.NaN);
        if (likelihood.Weights is { } weights)
            Elementwise.Multiply(newton.Scores, weights, newton.Scores);
        return dependence = dependenceOf(current);
    }
}
