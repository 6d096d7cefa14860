namespace BootstrapStats.Tests;

public class InfluenceTests
{
    private static readonly Statistic<double>[] Means =
    [
        Statistic.Mean, Statistic.TrimmedMean(0), Statistic.Of<double>(x => x.Average()),
        Statistic.OfWeights<double>((x, w) => x.Zip(w, (value, weight) => value * weight).Sum() / w.Sum()),
    ];

    [Fact]
    public void A_trimmed_mean_of_unequal_clusters_has_the_standard_error_of_a_mean()
    {
        foreach (Statistic<double> mean in Means[..2])
        {
            Bootstrap.Run([1.0, 9, 10, 11, 8, 12, 10, 9, 11, 10], mean, Resampler.Cluster("abbcccdddd"), Seeded(9))
                .Distribution.OwnError().Should().BeApproximately(1.112954, 1e-6);
        }
    }

    [Fact]
    public void A_stratified_jackknife_keeps_the_weight_of_each_stratum()
    {
        foreach (Statistic<double> mean in Means)
        {
            JackknifeResult result = Jackknife.Run([1.0, 2, 3, 10, 20], mean, Resampler.Stratified("aaabb"));
            result.Values.ShouldBeNear([7.5, 7.2, 6.9, 9.2, 5.2]);
            result.Bias.Should().BeApproximately(0, 1e-12);
            result.StandardError.Should().BeApproximately(2.029778, 1e-6);
            Bootstrap.Run([1.0, 2, 12, 10, 18, 19, 20, 20, 21, 22, 22], mean, Resampler.Stratified("aaabbbbbbbb"),
                Seeded())
                .Interval(IntervalMethod.BCa).Acceleration.Should().BeApproximately(-0.02857, 1e-5);
        }
    }

    [Fact]
    public void A_function_may_rely_on_the_positions_of_its_strata()
    {
        JackknifeResult result = Jackknife.Run(
            [1.0, 2, 3, 10, 20], x => x[3..].Average() - x[..3].Average(), Resampler.Stratified("aaabb"));
        result.StandardError.ShouldBeNear(Math.Sqrt(1.0 / 3 + 50.0 / 2));
        result.Bias.Should().BeApproximately(0, 1e-12);
    }

    [Fact]
    public void Swaps_find_the_bias_of_a_curved_function()
    {
        // The square of a mean is biased by the variance of the mean.
        double[] data = Lognormal(400);
        DataResampler strata = Resampler.Stratified(data.Select((_, row) => row % 2));
        Jackknife.Run(data, x => Math.Pow(x.Average(), 2), strata).Bias
            .ShouldBeNear(Math.Pow(Jackknife.Run(data, Statistic.Mean, strata).StandardError, 2), 0.1);
    }

    [Fact]
    public void Swaps_find_no_bias_in_an_unbiased_variance()
    {
        double[] data = Normals(200);
        JackknifeResult result =
            Jackknife.Run(data, Statistic.Variance.AsFunction(),
                Resampler.Stratified(data.Select((_, row) => row % 2)));
        Math.Abs(result.Bias).Should().BeLessThan(0.2 * result.Estimate / 200);
    }

    [Fact]
    public void A_total_keeps_the_weight_of_the_data_whether_or_not_it_is_declared()
    {
        foreach (Statistic<double> sum in new[] { Statistic.Sum, Statistic.Of<double>(x => x.Sum()), new Total() })
        {
            JackknifeResult result = Jackknife.Run([1.0, 2, 3, 10], sum);
            result.Bias.Should().BeApproximately(0, 1e-12);
            result.StandardError.Should().BeApproximately(8.165, 1e-4);

            // The cluster totals are 3, 3 and 10, whose variance is 49/3.
            Jackknife.Run([1.0, 2, 3, 10], sum, Resampler.Cluster("aabc")).StandardError.ShouldBeNear(7);
        }

        Jackknife.Run([-3.0, -2, -1, 6], x => x.Sum()).StandardError.Should().BeApproximately(8.165, 1e-4);
        Refuses(() => Bootstrap.Run(Lognormal(20), new Total(), Resampler.MOutOfN(5)),
            "*grows with the number of rows*");
    }

    [Fact]
    public void A_median_that_happens_to_add_up_is_no_total() =>
        Jackknife.Run([0.0, 1, 1], Statistic.Median.AsFunction()).Values.Should().Equal(1, 0.5, 0.5);

    [Fact]
    public void Sets_of_units_find_the_stratified_acceleration()
    {
        double[] data = [.. Lognormal(6000).Select((x, row) => row % 3 == 0 ? 10 - x : 2 * x)];
        DataResampler strata = Resampler.Stratified(data.Select((_, row) => row % 3));
        foreach (Statistic<double> mean in Means[2..])
        {
            Bootstrap.Run(data, mean, strata, Seeded(9)).Interval(IntervalMethod.BCa).Acceleration
                .Should().BeApproximately(Jackknife.Run(data, Statistic.Mean, strata).Acceleration, 0.002);
        }
    }

    private sealed class Total() : NumericStatistic("total")
    {
        public override bool IsTotal => true;

        public override double Evaluate(double[] sample) => sample.Sum();
    }
}
