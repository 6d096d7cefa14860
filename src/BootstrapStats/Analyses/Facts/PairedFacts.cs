namespace BootstrapStats;

/// <summary>The facts of a contrast of two versions of the same rows.</summary>
internal sealed class PairedFacts(
    Analysis analysis, int component, Sides sides, Func<BootstrapOptions, InfluenceSeries[]> findInfluence)
    : ComparisonFacts(analysis, component, sides)
{
    public override Persistence? FindPersistence(BootstrapOptions options) =>
        Samples[0].Scheme.BlockLength is null ? null : PersistenceIn(findInfluence(options));

    protected override Denominator? FindDenominator()
    {
        (EstimateFacts first, EstimateFacts second) = (Sides.First, Sides.Second);
        if (!Sides.IsRatio || Least(second) > 0)
            return null;
        double ratio = first.Estimate / second.Estimate, error = StandardError;
        double top = first.StandardError / second.Estimate, noise = Math.Abs(second.StandardError / second.Estimate);

        // The three errors settle the covariance of the ratio with its denominator.
        double lean = (top * top - error * error - Math.Pow(ratio * noise, 2)) / (2 * ratio * error);
        return new(
            noise, error, double.IsFinite(lean) ? Math.Clamp(lean, -noise, noise) : 0,
            Least(first) >= 0 && Least(second) >= 0);
    }
}
