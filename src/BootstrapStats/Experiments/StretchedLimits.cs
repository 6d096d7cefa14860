namespace BootstrapStats;

/// <summary>
/// A contrast's 95% interval, taken to give a standard error on each side of the estimate. That carries its allowance for
/// skew and rare events out beyond the replicates. A ratio that cannot be negative is stretched on the log scale, so that
/// a halving counts as much as a doubling.
/// </summary>
internal sealed class StretchedLimits(BootstrapResult result, Contrast contrast, IntervalMethod? method)
{
    private static readonly double UsualScore = Gaussian.Quantile((1 + IDefaultInterval.UsualLevel) / 2);

    private readonly ConfidenceInterval usual = result.Interval(method, IDefaultInterval.UsualLevel);
    private readonly ValueRange range = result.Default.Procedure.Range;

    public double Estimate => result.Estimate;

    /// <summary>
    /// Of the 95% interval. For a ratio it is that of the logarithms, which does not grow with the effect.
    /// </summary>
    public double Width => contrast == Contrast.Difference ? Upper - Lower
        : Lower > Zero ? Math.Log((Upper - Zero) / (Lower - Zero))
        : double.PositiveInfinity;

    private double Lower => Math.Min(usual.Lower, Estimate);

    private double Upper => Math.Max(usual.Upper, Estimate);

    /// <summary>The contrast where the treatment's value is 0.</summary>
    private double Zero => contrast.Of(0, 1);

    /// <summary>How many standard errors a value lies from the estimate, squared.</summary>
    public double ChiSquareOf(double value)
    {
        double limit = value < Estimate ? Lower : Upper;
        double Distance(double point) =>
            IsInLogs(limit) ? Math.Log((point - Zero) / (Estimate - Zero)) : point - Estimate;
        return Math.Abs(value - Estimate) <= result.Distribution.Resolution ? 0
            : Math.Pow(UsualScore * Distance(value) / Distance(limit), 2);
    }

    /// <summary>The limits that lie so many standard errors from the estimate.</summary>
    public ConfidenceInterval At(double score, double level, IntervalReason reason)
    {
        double factor = score / UsualScore;
        double Stretch(double limit) => range.Clamp(IsInLogs(limit)
            ? Zero + (Estimate - Zero) * Math.Pow((limit - Zero) / (Estimate - Zero), factor)
            : Estimate + factor * (limit - Estimate));
        return usual with
        {
            Lower = Stretch(Lower),
            Upper = Stretch(Upper),
            Level = level,
            IsWidened = true,
            Reasons = usual.Reasons.Add(reason),
            Noise = new(() => (factor * usual.MonteCarloError.Lower, factor * usual.MonteCarloError.Upper)),
        };
    }

    private bool IsInLogs(double limit) =>
        contrast != Contrast.Difference && range.Least >= Zero && Math.Min(limit, Estimate) > Zero;
}
