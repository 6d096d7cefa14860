namespace BootstrapStats;

/// <summary>Refits each quantile with the counts of a resample as weights, from the vertex of the full fit.</summary>
/// <param name="model">The full fit.</param>
/// <param name="targets">The combinations to follow.</param>
/// <param name="select">Makes the draw of a replicate.</param>
/// <param name="plain">Takes the resamples that have lost a direction, such as a level of a category.</param>
internal sealed class QuantileRefit(QuantileModel model, double[][] targets, Func<int, Draw> select, Refit plain) : Refit
{
    private readonly double[] counts = new double[model.Response.Length];
    private readonly double[] moved = new double[model.Estimates.Length];

    /// <summary>None for a quantile that no target uses.</summary>
    private readonly QuantileSimplex?[] searches = [.. model.Quantiles.Select((quantile, index) =>
        targets.Any(target => model.PartOf(target, index).ContainsAnyExcept(0))
            ? new QuantileSimplex(model.Design, quantile, model.Vertices[index])
            : null)];

    [MethodImpl(Simd.Hot)]
    public override bool TryMove(int replicate, Span<double> deviations)
    {
        select(replicate).CopyWeights(counts);
        for (int index = 0; index < searches.Length; index++)
        {
            if (searches[index] is not { } search)
                continue;
            if (search.Solve(counts) is not { Coefficients: var coefficients })
                return plain.TryMove(replicate, deviations);
            for (int j = 0, first = index * coefficients.Length; j < coefficients.Length; j++)
                moved[first + j] = coefficients[j] - model.Estimates[first + j];
        }

        for (int target = 0; target < targets.Length; target++)
            deviations[target] = Cholesky.Dot(targets[target], moved);
        return true;
    }

    public override ReadOnlySpan<double> Scores(int target) => [];
}
