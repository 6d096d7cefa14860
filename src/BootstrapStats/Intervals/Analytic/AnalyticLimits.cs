namespace BootstrapStats;

/// <summary>
/// Limits that follow from the data without replicates, for where resamples cannot show what the sample lacks: events
/// that did not occur, or values beyond its greatest.
/// </summary>
/// <param name="Method">What they are called.</param>
/// <param name="Estimate">What they lie around.</param>
/// <param name="At">The limit that the true value lies below with a probability.</param>
internal sealed record AnalyticLimits(IntervalMethod Method, double Estimate, Func<double, double> At)
{
    public const string ZeroBaseline =
        "The baseline may be zero, so the ratio could be of any size. Compare by the difference, or collect more data.";

    /// <summary>Whether a rule has found the counts behind them so small that a comparison needs them.</summary>
    public bool IsSparse { get; init; }

    /// <summary>Where a limit can be infinite at a usual level: why, and the remedy.</summary>
    public Func<double, string>? WhyUnbounded { get; init; }

    /// <summary>For a share or a score, about how far one more event would move it. Otherwise 0.</summary>
    public double Step { get; init; }

    public static AnalyticLimits Normal(double estimate, double error) =>
        new(IntervalMethod.Normal, estimate, probability => estimate + error * Gaussian.Quantile(probability));

    /// <summary>
    /// For the difference or the ratio of two independent estimates: the reach of each one's limit stands for its error
    /// on that side (Newcombe, 1998; Donner and Zou, 2012). Null for a ratio of numbers that are not positive.
    /// </summary>
    public static AnalyticLimits? Compare(AnalyticLimits first, AnalyticLimits second, Contrast contrast)
    {
        (double a, double b) = (first.Estimate, second.Estimate);
        (bool isRatio, double offset) = (contrast != Contrast.Difference, contrast == Contrast.RelativeChange ? -1 : 0);
        if (isRatio && (a < 0 || b <= 0))
            return null;
        double Limit(double probability)
        {
            int side = probability < 0.5 ? -1 : 1;
            (double reach, double other) =
                (Math.Max(0, side * (first.At(probability) - a)), Math.Max(0, side * (b - second.At(1 - probability))));
            return offset
                + (isRatio ? Ratio(a / b, reach / b, other / b, side) : a - b + side * double.Hypot(reach, other));
        }

        return new(first.Method, offset + (isRatio ? a / b : a - b), Limit)
        {
            IsSparse = first.IsSparse || second.IsSparse,
            WhyUnbounded = first.WhyUnbounded ?? second.WhyUnbounded,
        };
    }

    /// <summary>Solves (ratio − x)² = reach² + (x·other)² on one side, in the form that does not cancel.</summary>
    private static double Ratio(double ratio, double reach, double other, int side)
    {
        double quadratic = 1 - other * other, constant = ratio * ratio - reach * reach;
        if (side > 0 ? quadratic <= 0 || double.IsInfinity(reach) : constant <= 0 || double.IsInfinity(other))
            return side > 0 ? double.PositiveInfinity : 0;
        double sum = ratio + Math.Sqrt(Math.Max(0, ratio * ratio - quadratic * constant));
        return side > 0 ? sum / quadratic : constant / sum;
    }
}
