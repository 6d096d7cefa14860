namespace BootstrapStats;

/// <summary>
/// A row's 95% interval, taken to give a standard error on each side of the estimate. That keeps its allowance for skew and
/// rare events. A ratio that cannot be negative is taken on the log scale, where a halving is as large as a doubling.
/// </summary>
internal sealed class SegmentEffect(ExperimentRow row)
{
    private static readonly double UsualScore = Gaussian.Quantile((1 + IDefaultInterval.UsualLevel) / 2);

    private readonly ConfidenceInterval usual = row.Result!.Interval(row.Method, IDefaultInterval.UsualLevel);

    /// <summary>For a ratio it is that of the logarithms, which does not grow with the effect.</summary>
    public double Width => row.Contrast == Contrast.Difference ? Upper - Lower
        : Lower > Zero ? Math.Log((Upper - Zero) / (Lower - Zero))
        : double.PositiveInfinity;

    private double Lower => Math.Min(usual.Lower, row.Estimate);

    private double Upper => Math.Max(usual.Upper, row.Estimate);

    /// <summary>The contrast where the treatment's value is 0.</summary>
    private double Zero => row.Contrast.Of(0, 1);

    /// <summary>How many standard errors a value lies from the estimate, squared.</summary>
    public double ChiSquareOf(double value)
    {
        double limit = value < row.Estimate ? Lower : Upper;
        bool isInLogs = row.Contrast != Contrast.Difference && Math.Min(limit, row.Estimate) > Zero
            && row.Result!.Default.Procedure.Range.Least >= Zero;
        double Distance(double point) =>
            isInLogs ? Math.Log(Math.Max(0, point - Zero) / (row.Estimate - Zero)) : point - row.Estimate;
        return Math.Abs(value - row.Estimate) <= row.Result!.Distribution.Resolution ? 0
            : Math.Pow(UsualScore * Distance(value) / Distance(limit), 2);
    }
}
