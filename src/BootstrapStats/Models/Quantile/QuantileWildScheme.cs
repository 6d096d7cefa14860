namespace BootstrapStats;

/// <summary>
/// The wild bootstrap of Feng, He and Hu (2011). Each error is the size of its row's residual times −2τ or 2(1 − τ),
/// and is negative with the probability τ, so that the fitted line stays the quantile.
/// </summary>
internal sealed class QuantileWildScheme(double quantile, double[] sizes)
    : ErrorScheme("wild (Feng, He and Hu)", SamplingUnits.Independent(sizes.Length))
{
    public override bool IsClassical => false;

    public override bool FollowsTheModel => true;

    public override IEnumerable<BootstrapWarning> Warnings => RowCount * Math.Min(quantile, 1 - quantile) >= 1000 ? [] :
    [
        new(WarningCode.SmallSample,
            "At this size the wild bootstrap of a quantile regression gives too narrow intervals. Use Resampler.Pairs."),
    ];

    public override ErrorSource CreateSource() => new Source(Dependence, quantile, sizes);

    private sealed class Source(Dependence dependence, double quantile, double[] sizes) : ErrorSource
    {
        private readonly double[] errors = new double[sizes.Length];

        public override Dependence Dependence => dependence;

        public override Span<double> Next(ReplicateRandom random)
        {
            Variates.Uniforms(random, errors);
            for (int row = 0; row < errors.Length; row++)
                errors[row] = 2 * sizes[row] * (errors[row] < quantile ? -quantile : 1 - quantile);
            return errors;
        }
    }
}
