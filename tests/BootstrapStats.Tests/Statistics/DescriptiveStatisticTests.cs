namespace BootstrapStats.Tests;

public class DescriptiveStatisticTests
{
    private static readonly Dictionary<string, NumericStatistic> All = new()
    {
        ["geometric"] = Statistic.GeometricMean,
        ["variation"] = Statistic.CoefficientOfVariation,
        ["skewness"] = Statistic.Skewness,
        ["kurtosis"] = Statistic.Kurtosis,
        ["gini"] = Statistic.Gini,
        ["winsorized"] = Statistic.WinsorizedMean(0.1),
        ["lowest"] = Statistic.TailMean(0.05),
        ["highest"] = Statistic.TailMean(0.9),
        ["iqr"] = Statistic.InterquartileRange,
        ["mad"] = Statistic.MedianAbsoluteDeviation,
    };

    public static TheoryData<string> Names => [.. All.Keys];

    private static double[] Wage => Reference("cps.wage");

    [Theory]
    [MemberData(nameof(Names))]
    public void Values_and_standard_errors_are_those_of_SciPy(string name)
    {
        (NumericStatistic statistic, double[] expected) = (All[name], Reference($"descriptive.{name}"));
        statistic.Evaluate(Wage).ShouldBeNear(expected[0], 1e-12);
        Bootstrap.Run(Wage, statistic, Seeded(9)).Estimate.ShouldBeNear(expected[0], 1e-12);
        Bootstrap.Run(Tally.Of(Wage), statistic, Seeded(9)).Estimate.ShouldBeNear(expected[0], 1e-12);
        if (expected is [_, var error])
            statistic.StandardError(Wage).ShouldBeNear(error, 1e-9);
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void The_fast_path_is_the_plain_one(string name)
    {
        PlainPath.AssertAgrees(Wage, All[name]);
        PlainPath.AssertAgrees(Wage[..61], All[name], Resampler.Cluster(Enumerable.Range(0, 61).Select(row => row % 13)));
        PlainPath.AssertAgrees(Lognormal(40), All[name], Resampler.Stationary(3));
    }

    [Fact]
    public void Statistics_of_order_follow_their_definitions_on_tied_resamples()
    {
        static double Median(IEnumerable<double> x) => Statistic.Median.Evaluate([.. x]);
        (NumericStatistic, Func<double[], double>)[] definitions =
        [
            (Statistic.Gini, x => x.Sum(a => x.Sum(b => Math.Abs(a - b))) / (2 * x.Length * x.Sum())),
            (Statistic.WinsorizedMean(0.25), x => x.Average(a => Math.Clamp(a, x[x.Length / 4], x[^(x.Length / 4 + 1)]))),
            (Statistic.TailMean(0.25), x => x.SelectMany(a => new[] { a, a, a, a }).Take(x.Length).Average()),
            (Statistic.TailMean(0.75), x => x.SelectMany(a => new[] { a, a, a, a }).TakeLast(x.Length).Average()),
            (Statistic.InterquartileRange,
                x => Statistic.Quantile(0.75).Evaluate(x) - Statistic.Quantile(0.25).Evaluate(x)),
            (Statistic.MedianAbsoluteDeviation, x => Median(x.Select(a => Math.Abs(a - Median(x))))),
        ];
        foreach (int n in new[] { 2, 3, 4, 7, 8, 21 })
        {
            double[] data = [.. Lognormal(n, n).Select(x => Math.Ceiling(3 * x))];
            foreach ((NumericStatistic statistic, Func<double[], double> definition) in definitions)
            {
                Bootstrap.Run(data, statistic, Seeded(99)).Replicates.ShouldBeNear(
                    Bootstrap.Run(data, x => definition([.. x.Order()]), Seeded(99))
                        .Replicates, 1e-13, $"{statistic}, {n}");
            }
        }
    }

    [Fact]
    public void The_error_of_a_winsorized_mean_is_that_of_its_replicates()
    {
        double[] data = Lognormal(5000);
        NumericStatistic statistic = Statistic.WinsorizedMean(0.1);
        statistic.StandardError(data).ShouldBeNear(Bootstrap.Run(data, statistic, Seeded()).StandardError, 0.1);
        Statistic.WinsorizedMean(0).StandardError(data).ShouldBeNear(Statistic.Mean.StandardError(data));
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void Huge_and_tiny_units_change_nothing(string name)
    {
        double[] Limits(double unit) =>
            Bootstrap.Run(Wage[..80].Select(x => x * unit), All[name], Seeded(199)) is var result
                ? [.. result.Interval().Limits().Select(limit => limit / result.Estimate)]
                : [];
        Limits(Math.ScaleB(1, 900)).ShouldBeNear(Limits(1), 1e-9);
        Limits(Math.ScaleB(1, -900)).ShouldBeNear(Limits(1), 1e-9);
    }

    [Theory]
    [InlineData("geometric")]
    [InlineData("variation")]
    [InlineData("skewness")]
    [InlineData("kurtosis")]
    public void Moments_stream_across_batches_whose_units_differ(string name)
    {
        double[] data = [.. Lognormal(40_000).Select((x, row) => 1000 + x * (1 + row / 5000))];
        Bootstrap.Stream(data, All[name], Seeded(9)).Estimate.ShouldBeNear(All[name].Evaluate(data), 1e-10);
    }

    [Fact]
    public void Kappa_is_that_of_statsmodels()
    {
        (string, string)[] eyes = [.. Reference("descriptive.eyes").SelectMany((count, cell) =>
            Enumerable.Repeat(($"grade {cell / 4}", $"grade {cell % 4}"), (int)count))];
        Statistic<(string, string)> kappa = Statistic.CohensKappa<string>();
        double[] own = [kappa.Evaluate(eyes), kappa.StandardError(eyes) * Math.Sqrt(1 - 1.0 / eyes.Length)];
        own.Zip(Reference("descriptive.kappa"), (actual, expected) => actual / expected).ShouldBeNear([1, 1]);
        PlainPath.AssertAgrees([.. eyes.Where((_, row) => row % 70 == 0)], kappa);
    }

    [Fact]
    public void Raters_who_always_agree_get_an_interval_with_width()
    {
        ConfidenceInterval interval = Bootstrap
            .Run(Enumerable.Range(0, 30).Select(row => (row % 2, row % 2)), Statistic.CohensKappa<int>(), Seeded())
                .Interval();
        interval.Upper.Should().Be(1);
        interval.Lower.Should().BeInRange(0.7, 0.9);
    }

    [Fact]
    public void Data_outside_the_domain_is_refused_by_its_row()
    {
        double[] data = [double.NaN, 3, 0, -2, 5];
        BootstrapOptions options = Seeded() with { DropNonFinite = true };
        Refuses(() => Bootstrap.Run(data, Statistic.GeometricMean, options), "data[2] is 0*pass 1 + r*");
        Refuses(() => Bootstrap.Stream(data, Statistic.GeometricMean, options), "data[2] is 0*pass 1 + r*");
        Refuses(() => Bootstrap.Run(data, Statistic.Gini, options), "data[3] is -2*leave them out*");
        Refuses(() => Bootstrap.Run(data, Statistic.CoefficientOfVariation, options), "data[3] is -2*StandardDeviation*");
        Refuses(
            () => Experiment.Of([0, 1, 2, 3, 4], row => row % 2, 0).Metric("g", row => 3 - row, Statistic.Gini).Run(),
            "rows[4] is -1*");
        Refuses(() => Statistic.TailMean(95), "probability is 95*0.95*");
        Refuses(() => Statistic.WinsorizedMean(0.5), "proportion is 0.5*");
        Statistic.GeometricMean.Evaluate([1, 0]).Should().Be(double.NaN);
    }

    [Fact]
    public void Small_resamples_do_not_make_a_tail_mean_absurd()
    {
        ConfidenceInterval interval =
            Bootstrap.Run(Normals(2000), Statistic.TailMean(0.01), Resampler.MOutOfN(100), Seeded()).Interval();
        interval.Width.Should().BeLessThan(1);
        interval.Warnings.Should().Contain(warning => warning.Message.Contains("only 1 of the 100 values"));
    }

    [Fact]
    public void Thin_tails_and_high_moments_of_long_tails_are_warned_of()
    {
        IEnumerable<WarningCode> Codes(double[] data, NumericStatistic statistic) =>
            Bootstrap.Run(data, statistic, Seeded()).Interval().Warnings.Codes();
        Codes(Normals(100), Statistic.TailMean(0.05)).Should().Contain(WarningCode.SmallSample);
        Codes(Normals(1000), Statistic.TailMean(0.05)).Should().BeEmpty();
        Codes([.. Normals(2000).Zip(Normals(2000, 9), (z, w) => z * Math.Exp(w / 3))], Statistic.Kurtosis)
            .Should().Contain(WarningCode.HeavyTails);
        Codes(Normals(2000), Statistic.Kurtosis).Should().BeEmpty();
    }
}
