namespace BootstrapStats.Tests;

public class BlockTests
{
    private static readonly double[] Nile = Reference("nile");

    private static DataResampler[] Schemes(int length) =>
        [
        Resampler.Block(length), Resampler.MovingBlock(length), Resampler.CircularBlock(length),
        Resampler.Stationary(length)
    ];

    [Theory]
    [InlineData("nile", 12.333494, 14.118327)]
    [InlineData("lynx", 2.804072, 3.209861)]
    public void Automatic_lengths_equal_those_of_arch(string name, double stationary, double circular)
    {
        BlockLength best = BlockLength.Optimal(Reference(name));
        new[] { best.Stationary, best.Circular }.ShouldBeNear([stationary, circular], 2e-7);
        Bootstrap.Run(Reference(name), Statistic.Mean, Resampler.Stationary(), Seeded(9))
            .BlockLength.Should().Be(best.Stationary);
        Bootstrap.Run(Reference(name), Statistic.Mean, Resampler.CircularBlock(), Seeded(9))
            .BlockLength.Should().Be(Math.Ceiling(circular));
    }

    [Theory]
    [InlineData(0, 34.67944, 0)]
    [InlineData(1, 32.84181, -4.21593)]
    [InlineData(2, 32.16177, 0)]
    [InlineData(3, 35.26168, 0)]
    public void The_mean_of_the_Nile_reaches_its_limiting_figures(int scheme, double error, double bias)
    {
        BootstrapResult result = Bootstrap.Run(Nile, Statistic.Mean, Schemes(10)[scheme], Seeded(999_999));
        result.StandardError.ShouldBeNear(error, 0.0025);
        result.Bias.Should().BeApproximately(bias, 0.12);
        result.Warnings.Codes().Contains(WarningCode.OffCentre).Should().Be(bias != 0);
    }

    [Fact]
    public void A_length_that_does_not_divide_the_series_still_draws_every_row()
    {
        foreach (DataResampler scheme in Schemes(3))
        {
            BootstrapResult result = Bootstrap.Run([0, 1, 2, 3, 4, 5, 6], Statistic.Mean, scheme, Seeded(37));
            int[][] resamples = [.. Enumerable.Range(0, 37).Select(b => result.Resample<int>(b))];
            resamples.Should().OnlyContain(rows => rows.Length == 7);
            resamples.SelectMany(rows => rows).Distinct().Should().BeEquivalentTo([0, 1, 2, 3, 4, 5, 6]);
            result.ResampleIndices(5).Should().Equal(resamples[5]);
        }
    }

    [Fact]
    public void A_length_of_one_is_the_iid_bootstrap()
    {
        foreach (DataResampler scheme in Schemes(1).Append(Resampler.StationaryByContinuation(0)))
        {
            foreach (IntervalMethod method in AllMethods)
            {
                Bootstrap.Run(Nile, Statistic.Mean, scheme, Seeded()).Interval(method).Limits()
                    .ShouldBeNear(Bootstrap.Run(Nile, Statistic.Mean, options: Seeded()).Interval(method).Limits());
            }
        }
    }

    [Fact]
    public void Studentizing_uses_the_long_run_variance_of_sandwich()
    {
        static double Correction(Func<int, double> weight) =>
            Math.Sqrt(1 - Enumerable.Range(0, 10_000).Average(cell => weight(Math.Abs(cell / 100 - cell % 100))));
        static double Own(DataResampler scheme) =>
            Bootstrap.Run(Nile, Statistic.Mean, scheme, Seeded(9)).Distribution.OwnError().Value;
        new[]
        {
            Own(Resampler.CircularBlock(10)) * Correction(lag => Math.Max(0, 1 - lag / 10.0)),
            Own(Resampler.Stationary(10)) * Correction(lag => Math.Pow(0.9, lag))
        }
            .ShouldBeNear(Reference("nile.long.run"));
    }

    [Fact]
    public void BCa_leaves_out_blocks_and_says_so()
    {
        ConfidenceInterval interval =
            Bootstrap.Run(Nile, Statistic.Mean, Resampler.CircularBlock(10), Seeded()).Interval(IntervalMethod.BCa);
        interval.Acceleration.Value.ShouldBeNear(
            Jackknife.Run(Nile.Chunk(10).Select(block => block.Average()), Statistic.Mean).Acceleration);
        interval.ToString().Should().Contain("delete-a-block");
    }

    [Fact]
    public void Fast_paths_agree_with_the_plain_one()
    {
        foreach (DataResampler scheme in Schemes(7))
        {
            foreach (NumericStatistic statistic in NumericStatistics.Concat(
                [Statistic.SharpeRatio, Statistic.Autocorrelation(2)]))
            {
                PlainPath.AssertAgrees(Nile, statistic, scheme);
                PlainPath.AssertAgrees([1e9, .. Lognormal(50)], statistic, scheme);
            }

            foreach (PairedStatistic statistic in PairedStatistics)
                PlainPath.AssertAgrees([.. Nile.Zip(Lognormal(100))], statistic, scheme);
        }
    }

    [Fact]
    public void Series_statistics_equal_those_of_R_and_have_the_jackknifes_standard_errors()
    {
        Enumerable.Range(1, 3).Select(lag => Statistic.Autocorrelation(lag).Evaluate(Nile))
            .ShouldBeNear(Reference("nile.acf"));
        Statistic.SharpeRatio.Evaluate(Nile).ShouldBeNear(Reference("nile.sharpe")[0]);
        double[] series = [.. Series.Autoregressive(0.5, 20_000, new(1)).Select(x => x + 1)];
        DataResampler clusters =
            Resampler.Cluster(Enumerable.Range(0, series.Length).Select(row => (int)Math.Sqrt(50 * row)));
        foreach (NumericStatistic statistic in new[] { Statistic.SharpeRatio, Statistic.Autocorrelation() })
        {
            Bootstrap.Run(series, statistic, clusters, Seeded(2)).Distribution.OwnError()
                .Value.ShouldBeNear(Jackknife.Run(series, statistic, clusters).StandardError, 0.005);
        }
    }

    [Fact]
    public void The_joins_do_not_bias_the_autocorrelation()
    {
        double[] series = Series.Autoregressive(0.8, 2000, new(1));
        Bootstrap.Run(series, Statistic.Autocorrelation(), Resampler.CircularBlock(5), Seeded())
            .Bias.Should().BeApproximately(0, 0.005);
        Bootstrap.Run(series, Statistic.Autocorrelation().Evaluate, Resampler.CircularBlock(5), Seeded())
            .Bias.Should().BeLessThan(-0.1);
    }

    [Fact]
    public void Records_need_a_length_or_a_view()
    {
        Tuple<double>[] rows = Array.ConvertAll(Nile, Tuple.Create);
        Refuses(
            () => Bootstrap.Run(rows, r => r.Sum(row => row.Item1), Resampler.Stationary()), "*length*numeric view*");
        Bootstrap.Run(
            rows, r => r.Sum(row => row.Item1), Resampler.Stationary((Tuple<double> row) => row.Item1), Seeded())
            .Replicates
            .Should().Equal(Bootstrap.Run(Nile, Statistic.Sum, Resampler.Stationary(), Seeded()).Replicates);
        Refuses(() => Bootstrap.Run(Nile, Statistic.Mean, Resampler.Block(101)), "length is 101*100 rows*");
        Refuses(() => Resampler.Stationary(0.9), "length is 0.9*");
    }

    [Fact]
    public void Blocks_of_rows_or_of_residuals_work_on_a_model()
    {
        double[] expected = Bootstrap.Run(Nile, Statistic.Mean, Resampler.Stationary(), Seeded())
            .Interval(IntervalMethod.Studentized).Limits();
        foreach (Resampler resampler in new Resampler[]
        {
            Resampler.Stationary(),
            Resampler.Residual(Resampler.Stationary())
        })
        {
            Bootstrap.Run(LinearModel.Fit(Nile, []), resampler, Seeded())[0]
                .Interval(IntervalMethod.Studentized).Limits().ShouldBeNear(expected);
        }
    }

    [Fact]
    public void An_iid_run_warns_of_autocorrelation_but_not_of_sorting()
    {
        static bool Warns(IEnumerable<double> data) =>
            Bootstrap.Run(data, Statistic.Mean, options: Seeded(2)).Warnings.Codes()
                .Contains(WarningCode.SerialCorrelation);
        Warns(Nile).Should().BeTrue();
        new[]
        {
            Nile.Order(),
            Nile.OrderDescending(),
            Nile.Select(x => Math.Round(x / 900)).Order(),
            Nile.Chunk(25).SelectMany(part => part.Order())
        }.Where(Warns).Should().BeEmpty();
        Enumerable.Range(0, 500).Count(seed => Warns(Lognormal(50, seed))).Should().BeLessThan(4);
    }
}
