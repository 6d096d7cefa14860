namespace BootstrapStats;

/// <summary>What every method shares: sides, the transformed scale, and the degenerate case.</summary>
internal static class IntervalBuilder
{
    // The probabilities nearest to 0 and 1 whose complements are still not 1 or 0.
    private const double SmallestTail = 1.2e-16;

    public static ConfidenceInterval Build(Evidence evidence, IntervalMethod method, double level, IntervalOptions options, Traits? range = null) =>
        Limits(evidence, method, level, options, range) with
        {
            Noise = new(() => MonteCarlo.OfLimits(evidence, resampled => Limits(resampled, method, level, options, range)), LazyThreadSafetyMode.PublicationOnly),
        };

    private static ConfidenceInterval Limits(Evidence evidence, IntervalMethod method, double level, IntervalOptions options, Traits? range)
    {
        var warnings = new WarningList();
        double tail = Math.Clamp(options.Side == IntervalSide.TwoSided ? (1 - level) / 2 : 1 - level, SmallestTail, 1 - SmallestTail);
        Func<double, double> back = static limit => limit;
        Spread spread = evidence.Replicates.Spread;

        // For the bias-corrected methods a transformation would change only the interpolation, and R leaves it out.
        if (!spread.IsDegenerate && options.Transformation is not null && !method.CorrectsMedianBias)
            (evidence, back) = options.Transformation.Apply(evidence, warnings);

        var context = new IntervalContext(evidence, options, warnings);
        double Limit(double probability, double ifDegenerate) => spread.IsDegenerate ? ifDegenerate : Math.Clamp(
            Checked(method, back(method.Limit(context, probability))), range?.Least ?? double.NegativeInfinity, range?.Greatest ?? double.PositiveInfinity);
        double lower = options.Side == IntervalSide.UpperBound ? double.NegativeInfinity : Limit(tail, Math.Min(spread.Min, evidence.Estimate));
        double upper = options.Side == IntervalSide.LowerBound ? double.PositiveInfinity : Limit(1 - tail, Math.Max(spread.Max, evidence.Estimate));
        return new(Math.Min(lower, upper), Math.Max(lower, upper), level, method, warnings.All)
        {
            Transformation = options.Transformation,
            DeletesBlocks = evidence.DeletesBlocks && context.ConstantsUsed.Acceleration is not null,
            BiasCorrection = context.ConstantsUsed.BiasCorrection,
            Acceleration = context.ConstantsUsed.Acceleration,
        };
    }

    private static double Checked(IntervalMethod method, double limit) => !double.IsNaN(limit) ? limit : throw new InvalidOperationException(
        $"The {method.Name} interval has a limit that is NaN. If it uses a Transformation, its inverse must be defined for every number.");
}
