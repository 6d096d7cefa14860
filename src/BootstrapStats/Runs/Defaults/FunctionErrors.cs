namespace BootstrapStats;

/// <summary>
/// When a function with no standard error is given one. BCa falls short for small or skewed samples, but studentizing
/// by a jackknife costs about 21 runs and suits only a smooth function.
/// </summary>
internal static class FunctionErrors
{
    /// <summary>Up to this many units a smooth function is always studentized.</summary>
    public const int SmallSample = 100;

    /// <summary>
    /// From this many rows only a function that is a built-in statistic is, at the cost of one more run.
    /// </summary>
    private const int LargeSample = 1000;

    private const double Skewed = 0.012;

    public static bool AreWorthIt(BootstrapRun known, int component)
    {
        Analysis analysis = known.Analysis;
        if (analysis.IsRescaled || (!analysis.HasStandardErrors && !CanJackknife(analysis)))
            return false;
        Influence influence = known.Influences[component];
        return (analysis.HasStandardErrors || influence.IsSmooth)
            && (analysis.Size?.Units <= SmallSample || Math.Abs(influence.Acceleration()) > Skewed
                || influence.LargestSkew() > 4 * Skewed);
    }

    public static bool CanJackknife(Analysis analysis) =>
        analysis is { HasStandardErrors: false, Properties.Quantile: null, Jackknifed: not null }
        && analysis.Samples.All(sample => sample.Scheme.Total < LargeSample);
}
