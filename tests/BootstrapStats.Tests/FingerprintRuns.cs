namespace BootstrapStats.Tests;

/// <summary>The runs whose bits are pinned. Their data takes only arithmetic that is the same on every platform.</summary>
internal static class FingerprintRuns
{
    public static IEnumerable<(string Name, double[] Numbers)> All(BootstrapOptions options)
    {
        foreach (int n in new[] { 25, 2501 })
        {
            double[] x = Data(n, 1), y = Data(n, 2);
            foreach (NumericStatistic statistic in NumericStatistics)
                yield return ($"{statistic}, n = {n}", Numbers(Bootstrap.Run(x, statistic, options: options), statistic.HasStandardError));
            foreach (PairedStatistic statistic in PairedStatistics)
                yield return ($"{statistic}, n = {n}", Numbers(Bootstrap.Run(x.Zip(y), statistic, options: options)));
        }

        double[] small = Data(40, 3);
        yield return ("mean, counted", Numbers(Bootstrap.Run(Data(1_100_000, 1), Statistic.Mean, options: options with { Replicates = 9 })));
        yield return ("function, nested", Numbers(Bootstrap.Run(small, s => s[0] * s[^1] + s[7], options: options)));
        yield return ("parametric", Numbers(Bootstrap.Run(small, Statistic.Mean, Resampler.Parametric((double[] s) => s.Max(), (max, random) => max * random.NextDouble()), options)));
    }

    private static double[] Data(int count, int seed)
    {
        var random = new Random(seed);
        return [.. Enumerable.Range(0, count).Select(_ => 1 / (0.05 + random.NextDouble()))];
    }

    private static double[] Numbers(BootstrapResult result, bool studentize = true) =>
        [result.Estimate, result.Bias, result.StandardError, .. result.Replicates, .. result.Interval(studentize ? IntervalMethod.Studentized : IntervalMethod.Percentile).Limits()];
}
