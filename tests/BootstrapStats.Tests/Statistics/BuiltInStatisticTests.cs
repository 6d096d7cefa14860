using MathNet.Numerics.Statistics;

namespace BootstrapStats.Tests;

public class BuiltInStatisticTests
{
    [Fact]
    public void Values_and_standard_errors_equal_those_of_R()
    {
        double[] u = Reference("city.u");
        (double, double)[] pairs = [.. u.Zip(Reference("city.x"))];
        NumericStatistic[] numeric =
            [
            Statistic.Mean, Statistic.Sum, Statistic.Variance, Statistic.StandardDeviation, Statistic.Median,
            Statistic.Quantile(0.9), Statistic.TrimmedMean(0.2)
        ];
        numeric.Select(statistic => Bootstrap.Run(u, statistic, options: Seeded(2)).Estimate)
            .ShouldBeNear(Reference("city.values"), 1e-14);
        PairedStatistics.Select(statistic => statistic.Evaluate(pairs)).ShouldBeNear(Reference("city.paired"), 1e-14);
        double[] errors =
        [
            Statistic.Mean.StandardError(u), Statistic.Variance.StandardError(u),
            Statistic.StandardDeviation.StandardError(u),
            .. PairedStatistics.Select(statistic => statistic.StandardError(pairs)),
            Statistic.TrimmedMean(0.2).StandardError(u),
        ];
        foreach ((double error, double expected) in errors.Zip(
            [.. Reference("city.errors"), .. Reference("city.paired.errors"), .. Reference("city.trimmed.error")]))
        {
            error.ShouldBeNear(expected, 1e-5);
        }
    }

    [Theory]
    [InlineData(2)]
    [InlineData(3)]
    [InlineData(16)]
    [InlineData(41)]
    [InlineData(1100)]
    public void Fast_paths_agree_with_the_plain_one(int n)
    {
        foreach (double[] data in new[]
        {
            Lognormal(n),
            [.. Lognormal(n).Select(Math.Ceiling)],
            [1e7, .. Lognormal(n - 1)]
        })
        {
            foreach (NumericStatistic statistic in NumericStatistics)
                PlainPath.AssertAgrees(data, statistic);
            foreach (PairedStatistic statistic in n > 3 ? PairedStatistics : [])
                PlainPath.AssertAgrees([.. data.Zip(Lognormal(n, 2))], statistic);
        }
    }

    [Fact]
    public void The_counting_path_of_large_data_agrees_with_the_plain_one()
    {
        double[] data = Lognormal(1_100_000);
        Bootstrap.Run(data, Statistic.Mean, options: Seeded(4))
            .Replicates.ShouldBeNear(Bootstrap.Run(data, x => x.Average(), options: Seeded(4)).Replicates);
    }

    [Fact]
    public void A_count_that_overflows_its_byte_takes_the_safe_route()
    {
        double[] data = Lognormal(600);
        foreach (NumericStatistic statistic in NumericStatistics)
        {
            Bootstrap.Run(data, statistic, new Lopsided(), Seeded(5)).Replicates
                .ShouldBeNear(Bootstrap.Run(data, statistic.AsFunction(), new Lopsided(), Seeded(5)).Replicates);
        }
    }

    [Fact]
    public void The_jackknife_has_its_closed_forms()
    {
        double[] data = Lognormal(12);
        Jackknife.Run(data, Statistic.Mean).StandardError.ShouldBeNear(data.StandardDeviation() / Math.Sqrt(12));
        Jackknife.Run(data, ArrayStatistics.PopulationVariance).BiasCorrectedEstimate.ShouldBeNear(data.Variance());
    }

    [Fact]
    public void The_mean_of_three_values_has_the_enumerated_distribution()
    {
        var counts = Bootstrap.Run([1, 2, 6], Statistic.Mean, options: Seeded(270_000))
            .Replicates.CountBy(mean => Math.Round(3 * mean)).OrderBy(pair => pair.Key).ToList();
        counts.Select(pair => pair.Key).Should().Equal(3, 4, 5, 6, 8, 9, 10, 13, 14, 18);
        counts.Select(pair => pair.Value / 10_000.0).ShouldBeNear([1, 3, 3, 1, 3, 6, 3, 3, 3, 1], 0.012);
    }

    [Fact]
    public void The_mean_of_five_values_reaches_the_enumerated_figures()
    {
        BootstrapResult result = Bootstrap.Run([196, -12, 280, 212, 52], Statistic.Mean, options: Seeded(999_999));
        result.Estimate.Should().Be(145.6);
        result.StandardError.Should().BeApproximately(48.41950, 0.12);
        result.Interval(IntervalMethod.Percentile).Limits().ShouldBeNear([45.6, 236]);
    }

    private sealed class Lopsided() : RowResampler("lopsided")
    {
        protected internal override void Draw(Span<int> rows, ReplicateRandom random)
        {
            random.NextIndices(rows, rows.Length);
            rows[..256].Fill(3);
        }
    }
}
