namespace BootstrapStats.Tests;

public class LongTailTests
{
    private static readonly BootstrapOptions Options = Seeded(seed: 1);

    // Too mild for the check of the influence, but their logarithms are level and widely spread.
    private static readonly double[] Amounts = [.. Enumerable.Range(0, 15).Select(i => Math.Exp(0.2 * (i * 4 % 15)))];

    [Fact]
    public void A_sum_a_function_and_a_small_arm_are_doubted_as_the_mean_is()
    {
        double[] many = [.. Enumerable.Range(0, 300).Select(i => 1 + i * 37 % 101 / 10.0)];
        Assert.True(IsDoubted(Bootstrap.Run(Amounts, Statistic.Mean, options: Options)));
        Assert.True(IsDoubted(Bootstrap.Run(Amounts, Statistic.Sum, options: Options)));
        Assert.True(IsDoubted(Bootstrap.Run(Amounts, x => Math.Log(x.Average()), options: Options)));
        Assert.True(IsDoubted(Bootstrap.Compare(many, Amounts, Statistic.Mean, Options)));
        Assert.False(IsDoubted(Bootstrap.Run(Amounts, x => x.Average(Math.Log), options: Options)));
    }

    [Fact]
    public void Counts_that_vary_far_more_than_Poissons_are_doubted()
    {
        double[] wild = [0, 1, 0, 5, 1, 0, 2, 1, 0, 8, 1, 0, 3, 1, 0, 6, 1, 0, 2, 1];
        double[] mild = Array.ConvertAll(wild, count => Math.Min(count, 3));
        Assert.True(IsDoubted(Bootstrap.Run(wild, Statistic.Mean, options: Options)));
        Assert.True(IsDoubted(Bootstrap.Run(wild, Statistic.StandardDeviation, options: Options)));
        Assert.False(IsDoubted(Bootstrap.Run(mild, Statistic.Mean, options: Options)));
        Assert.False(IsDoubted(Bootstrap.Run(mild, Statistic.StandardDeviation, options: Options)));
    }

    [Fact]
    public void A_correlation_of_skewed_columns_reaches_Fishers_limits()
    {
        (double, double)[] pairs =
            [.. Enumerable.Range(0, 40).Select(i => (Math.Exp(i / 5.0), Math.Exp((39 - i * 3 % 40) / 5.0)))];
        BootstrapResult result = Bootstrap.Run(pairs, Statistic.Correlation, options: Options);
        ConfidenceInterval interval = result.Interval();
        Assert.True(interval.Contains(Math.Tanh(Math.Atanh(result.Estimate) - 1.96 / Math.Sqrt(37))));
        Assert.True(interval.Contains(Math.Tanh(Math.Atanh(result.Estimate) + 1.96 / Math.Sqrt(37))));
    }

    private static bool IsDoubted(BootstrapResult result) =>
        result.Interval().Warnings.Any(warning => warning.Code == WarningCode.HeavyTails);
}
