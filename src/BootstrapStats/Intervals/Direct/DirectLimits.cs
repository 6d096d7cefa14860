namespace BootstrapStats;

/// <summary>
/// Limits that follow from the data without replicates, for where resamples cannot show what the sample lacks: events
/// that did not occur, or values beyond its greatest.
/// </summary>
/// <param name="Method">What they are called.</param>
/// <param name="Estimate">What they lie around.</param>
/// <param name="At">The limit that the true value lies below with a probability.</param>
internal sealed record DirectLimits(IntervalMethod Method, double Estimate, Func<double, double> At)
{
    /// <summary>So little is seen that a comparison needs them.</summary>
    public bool IsSparse { get; init; }

    /// <summary>So little is seen that they replace the bootstrap.</summary>
    public bool IsNeeded { get; init; }

    /// <summary>Where a limit can be infinite at a usual level: why, and the remedy.</summary>
    public Func<double, string>? WhyUnbounded { get; init; }

    /// <summary>For a share or a score, about how far one more event would move it. Otherwise 0.</summary>
    public double Step { get; init; }

    public static DirectLimits Normal(double estimate, double error) =>
        new(IntervalMethod.Normal, estimate, probability => estimate + error * Gaussian.Quantile(probability));

    /// <summary>
    /// For the difference or the ratio of two independent estimates: the reach of each one's limit stands for its error
    /// on that side (Newcombe, 1998; Donner and Zou, 2012). Null for a ratio of numbers that are not positive.
    /// </summary>
    public static DirectLimits? Compare(DirectLimits first, DirectLimits second, bool isRatio, double offset)
    {
        (double a, double b) = (first.Estimate, second.Estimate);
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

        bool isSparse = first.IsSparse || second.IsSparse;
        return new(first.Method, offset + (isRatio ? a / b : a - b), Limit)
        {
            IsSparse = isSparse,
            IsNeeded = isSparse,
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
