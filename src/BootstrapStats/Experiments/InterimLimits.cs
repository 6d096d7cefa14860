namespace BootstrapStats;

/// <summary>
/// The interval and p-value of one row at an <see cref="InterimLook"/>. They are the row's own as far out as the replicates
/// reach, and are stretched beyond that. They also reach as far as those of <see cref="Comparison.PooledError"/>.
/// </summary>
internal sealed class InterimLimits(InterimLook look, Comparison comparison, BootstrapResult result, IntervalMethod? method)
{
    private const double FewestBeyond = 10;

    private static readonly IntervalReason Reason =
        new("PlannedUnits", "The limits were widened so that they hold however often the experiment is read.");

    /// <summary>The smallest tail that the replicates show well.</summary>
    private double Tail => Math.Min(FewestBeyond / (result.ReplicateCount + 1), (1 - IDefaultInterval.UsualLevel) / 2);

    /// <summary>On the scale of the contrast.</summary>
    private double PooledError =>
        comparison.PooledError / (comparison.Contrast == Contrast.Difference ? 1 : comparison.Values.Control) ?? 0;

    public ConfidenceInterval Interval(double level)
    {
        (double score, double estimate) = (look.ScoreAt(level), result.Estimate);
        double tail = Math.Max(Tail, Gaussian.Cdf(-score)), factor = Math.Max(1, score / -Gaussian.Quantile(Tail));
        ConfidenceInterval own = result.Interval(method, 1 - 2 * tail);
        double jump = factor > 1 ? LargestJump() : 0;
        double Limit(int side, double limit) => result.Default.Procedure.Range.Clamp(
            estimate + side * Math.Max(factor * (side * (limit - estimate) + jump), score * PooledError));
        return own with
        {
            Lower = Limit(-1, own.Lower),
            Upper = Limit(1, own.Upper),
            Level = level,
            IsWidened = true,
            Reasons = own.Reasons.Add(Reason),
            Warnings = [.. result.Interval(method).Warnings.UnionBy(own.Warnings, warning => warning.Code)],
            Noise = new(() => (factor * own.MonteCarloError.Lower, factor * own.MonteCarloError.Upper)),
        };
    }

    public double PValue()
    {
        double distance = Math.Abs(result.Estimate - result.NoEffect), single = result.PValueBy(method);
        double score = -Gaussian.Quantile(Math.Max(single / 2, Tail));
        if (single / 2 <= Tail)
        {
            (double lower, double upper) = result.Interval(method, 1 - 2 * Tail);
            double limit = result.NoEffect < result.Estimate ? lower : upper;
            score *= Math.Max(1, distance / (Math.Abs(limit - result.Estimate) + LargestJump()));
        }

        return double.IsNaN(score) ? score : look.PValue(Math.Pow(double.MinNumber(score, distance / PooledError), 2));
    }

    /// <summary>
    /// A quantile of whole numbers moves in jumps, and the next may lie just past the limit that is stretched. A statistic
    /// with a standard error is smooth.
    /// </summary>
    private double LargestJump()
    {
        if (comparison.Errors is not null)
            return 0;
        double[] sorted = [.. result.Replicates.Order()];
        int outer = (int)(Tail * sorted.Length);
        static double Largest(double[] values) => values.Zip(values.Skip(1), (one, next) => next - one).Append(0).Max();
        return Largest(sorted[outer..^outer]) is > 0 and var inner ? inner : Largest(sorted);
    }
}
