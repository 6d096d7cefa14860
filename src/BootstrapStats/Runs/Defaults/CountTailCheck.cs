namespace BootstrapStats;

/// <summary>
/// Finds a long tail in a few counts. Ties hide it from L-moments, but it makes them vary more than Poisson's do. The
/// thresholds come from simulation.
/// </summary>
internal static class CountTailCheck
{
    public static bool SpoilsMean(ValueCounts values) => values.Total < 30 && Exceed(values, 2, 0.8);

    /// <summary>The samples that miss a spread are those that vary too little, so it takes less.</summary>
    public static bool SpoilsSpread(ValueCounts values) =>
        values.Total < 30 ? Exceed(values, 1.2, 0.3) : values.Total < 80 && Exceed(values, 1.5, 0.5);

    private static bool Exceed(ValueCounts counts, double dispersion, double skewness) =>
        counts.Values.All(value => value >= 0 && double.IsInteger(value)) && counts.Values.Min() <= 1
        && counts.Describe() is var own && Math.Pow(own.Deviation(counts.Total - 1), 2) > dispersion * own.Mean
        && counts.Values.Any(value => value is 1 or 2) && counts.Shape().Skewness > skewness;
}
