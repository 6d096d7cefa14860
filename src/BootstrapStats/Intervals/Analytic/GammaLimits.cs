namespace BootstrapStats;

/// <summary>
/// Limits for the mean of values that are mostly zero. Each sign's sum is taken as gamma, with one more value than was
/// seen for its upper limit (Fay and Feuer, 1997).
/// </summary>
internal static class GammaLimits
{
    /// <summary>The size of the values that make up most of the total.</summary>
    public static double Typical(ValueCounts[] samples) =>
        samples.Sum(own => own.Sum(x => x * x)) / samples.Sum(own => own.Sum(Math.Abs));

    /// <summary>For an estimate that is a multiple of the mean.</summary>
    public static AnalyticLimits Of(ValueCounts data, double estimate, double typical, double multiple)
    {
        Func<double, double> Part(int sign, out double total)
        {
            double sum = total = data.Sum(x => Math.Max(0, sign * x / typical));
            double squares = data.Sum(x => Math.Pow(Math.Max(0, sign * x / typical), 2));
            return p => p >= 0.5 ? Quantile(p, sum + 1, squares + 1) : sum == 0 ? 0 : Quantile(p, sum, squares);
        }

        Func<double, double> gains = Part(1, out double gained), losses = Part(-1, out double lost);
        double Limit(double p) => estimate + Math.Sign(p - 0.5) * multiple * typical / data.Total * double.Hypot(
            gained == 0 && lost > 0 && p < 0.5 ? 0 : gains(p) - gained, lost == 0 ? 0 : losses(1 - p) - lost);
        return new(AnalyticMethod.Beta, estimate, Limit);
    }

    /// <summary>A gamma distribution is the limit of a beta one.</summary>
    public static double Quantile(double probability, double mean, double variance)
    {
        const double Many = 1e9;
        return variance / mean * Many * BetaLaw.Quantile(probability, mean * mean / variance, Many);
    }
}
