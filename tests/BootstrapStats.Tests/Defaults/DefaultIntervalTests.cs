using BootstrapStats.Benchmarks.Audit;
using MathNet.Numerics.Distributions;

namespace BootstrapStats.Tests;

/// <summary>The rules of the default interval and test. The audit has their coverage.</summary>
public class DefaultIntervalTests
{
    private static double[] Events(int events, int trials) =>
        [.. Enumerable.Range(0, trials).Select(row => row * (long)events % trials < events ? 1.0 : 0)];

    private static Visit[] Records(double[] values) => Array.ConvertAll(values, value => new Visit(value));

    [Fact]
    public void No_events_leave_room_for_some()
    {
        BootstrapResult result = Bootstrap.Run(new double[40], Statistic.Mean, options: Seeded());
        result.Interval().Limits().ShouldBeNear([0, 1 - Math.Pow(0.025, 1.0 / 40)]);
        result.Test(0.02).PValue.Should().Be(1);
    }

    [Fact]
    public void Logarithms_tell_a_heavy_tail_without_its_top_from_an_exponential_sample()
    {
        // The lowest 30 of 31 evenly spaced quantiles.
        static IEnumerable<WarningCode> Codes(Func<double, double> quantile) => Bootstrap.Run(
            Enumerable.Range(0, 30).Select(row => quantile((row * 13 % 30 + 0.5) / 31)), Statistic.Mean, Seeded())
            .Interval().Warnings.Codes();
        Codes(p => LogNormal.InvCDF(0, 1.6, p)).Should().Equal(WarningCode.HeavyTails);
        Codes(p => -Math.Log(1 - p)).Should().BeEmpty();
        Codes(p => LogNormal.InvCDF(0, 0.8, p)).Should().BeEmpty();
    }

    [Fact]
    public void Shaky_pivots_also_reach_the_percentile_limits()
    {
        double[] x = Lognormal(40), y = [.. x.Zip(Normals(40, 2), (value, noise) => value * Math.Exp(0.4 * noise))];
        BootstrapResult[] results =
        [
            Bootstrap.Run(GeneralizedLinearModel.Fit(y, [("x", Normals(40, 3))], Family.Gamma), options: Seeded())["x"],
            Bootstrap.Run(y.Zip(x), Statistic.RSquared, Seeded()),
            Bootstrap.ComparePaired(y.Zip(x), y.Zip(Normals(40, 4)), Statistic.Spearman, options: Seeded()),
        ];
        foreach (BootstrapResult result in results)
        {
            ConfidenceInterval usual = result.Interval(), ranks = result.Interval(IntervalMethod.ExpandedPercentile),
                pivots = result.Interval(IntervalMethod.Studentized);
            usual.Limits().ShouldBeNear([Math.Min(pivots.Lower, ranks.Lower), Math.Max(pivots.Upper, ranks.Upper)]);
            result.Test(usual.Lower - 0.01).PValue.Should().BeLessThanOrEqualTo(0.05);
            result.Test(usual.Lower + 0.01).PValue.Should().BeGreaterThan(0.05);
        }
    }

    [Fact]
    public void A_tally_is_no_predictor_and_no_list_of_labels()
    {
        double[] x = [3, 1, 2, 5, 4];
        Refuses(() => LinearModel.Fit(x, [("x", Tally.Of(x))]), "x is a tally*");
        Refuses(() => Resampler.Cluster(Tally.Of(x)), "clusters is a tally*");
    }

    [Fact]
    public void A_share_near_one_has_no_heavy_tails()
    {
        Bootstrap.Run(Events(49, 50), Statistic.Mean, options: Seeded()).Interval().Warnings.Should().BeEmpty();
        Bootstrap.Run(Events(50, 50), Statistic.Mean, options: Seeded()).Interval()
            .Limits().ShouldBeNear([Math.Pow(0.025, 1.0 / 50), 1]);
    }

    [Fact]
    public void A_function_gets_the_rules_of_the_statistic_that_it_is_a_multiple_of()
    {
        Bootstrap.Run(new double[40], x => 100 * x.Average(), options: Seeded()).Interval()
            .Upper.ShouldBeNear(100 * (1 - Math.Pow(0.025, 1.0 / 40)));
        Bootstrap.Run(Lognormal(30), x => 16 * Statistic.StandardDeviation.Evaluate(x), options: Seeded()).Interval()
            .Limits().Select(limit => limit / 16)
            .ShouldBeNear(
            Bootstrap.Run(Lognormal(30), Statistic.StandardDeviation, options: Seeded()).Interval().Limits());
    }

    [Fact]
    public void A_component_gets_the_interval_that_it_would_get_alone()
    {
        VectorResult both = Bootstrap.Run(Lognormal(30), x => new[] { x.Average(), 8 * x.Average() }, options: Seeded());
        double[] alone = Bootstrap.Run(Lognormal(30), x => x.Average(), options: Seeded()).Interval().Limits();
        both[0].Interval().Limits().Should().Equal(alone);
        both[1].Interval().Limits().ShouldBeNear(alone.Select(limit => 8 * limit));
    }

    [Theory]
    [InlineData(367, true)]
    [InlineData(368, false)]
    public void A_far_quantile_has_no_limit_until_the_sample_can_pass_it(int count, bool isUnbounded)
    {
        ConfidenceInterval interval = Bootstrap.Run(Lognormal(count), Statistic.Quantile(0.99), options: Seeded())
            .Interval();
        interval.Upper.Should().Be(isUnbounded ? double.PositiveInfinity : Lognormal(count).Max());
        interval.Warnings.Any(warning => warning.Message.Contains("368")).Should().Be(isUnbounded);
    }

    [Fact]
    public void A_denominator_that_may_be_zero_leaves_a_ratio_unbounded()
    {
        double[] noise = Normals(50, 2);
        double shift = 1.06 * Statistic.Mean.StandardError(noise) - noise.Average();
        double[] top = [.. Normals(50).Select(x => x + 5)], bottom = [.. noise.Select(x => x + shift)];
        BootstrapResult[] results =
        [
            Bootstrap.Run(top.Zip(bottom), Statistic.RatioOfSums, options: Seeded()),
            Bootstrap.Compare(top, bottom, Statistic.Mean, Contrast.Ratio, options: Seeded()),
            Bootstrap.Run(
                top.Zip(bottom), x =>
                    new[] { x.Average(row => row.First), x.Average(row => row.Second) }, options: Seeded())
                .Derive(means => means[0] / means[1]),
        ];
        foreach (ConfidenceInterval interval in results.Select(result => result.Interval()))
        {
            interval.Width.Should().Be(double.PositiveInfinity);
            interval.Warnings.Codes().Should().Contain(WarningCode.WeakDenominator);
        }
    }

    [Fact]
    public void A_negative_baseline_is_a_doubt() =>
        Bootstrap.Compare(
            Normals(50).Select(x => x - 4), Normals(50, 2).Select(x => x - 5), Statistic.Mean, Contrast.RelativeChange,
            options: Seeded()).Interval().Warnings.Codes().Should().Contain(WarningCode.WeakDenominator);

    [Fact]
    public void A_ratio_is_tested_against_one()
    {
        TestResult test = Bootstrap.Compare(
            Lognormal(50).Select(x => 1.007 * x), Lognormal(50), Statistic.Mean, Contrast.Ratio, options: Seeded())
                .Test();
        test.PValue.Should().BeGreaterThan(0.8);
        test.ToString().Should().Contain("ratio of mean = 1");
    }

    [Fact]
    public void The_largest_of_many_means_names_the_right_test() =>
        Bootstrap.Run(
            Normals(2000).Chunk(20), rows =>
                Enumerable.Range(0, 20).Max(j => rows.Average(row => row[j])), options: Seeded())
            .Test().Warnings.Should().Contain(warning => warning.Message.Contains("StepdownPValues"));

    [Fact]
    public void Arms_with_the_same_clusters_look_paired()
    {
        static DataResampler Users(int first) =>
            Resampler.Cluster(Enumerable.Range(0, 60).Select(row => first + row / 3));
        static IEnumerable<WarningCode> Codes(int first) => Bootstrap.Compare(
            Normals(60), Normals(60, 2), Statistic.Mean, Contrast.Difference, Users(0), Users(first), Seeded())
            .Warnings.Codes();
        Codes(0).Should().Contain(WarningCode.PairedSamples);
        Codes(20).Should().NotContain(WarningCode.PairedSamples);
    }

    [Fact]
    public void A_table_of_eleven_clusters_names_the_restricted_test() =>
        Bootstrap.Run(
            LinearModel.Fit(Normals(110), [("x", Normals(110, 2))]),
            Resampler.WildCluster(Enumerable.Range(0, 110).Select(row => row / 10)), Seeded())
            .ToString().Should().Contain("BootstrapTest.Coefficient");

    [Fact]
    public void Blocks_for_a_variance_follow_the_squares()
    {
        double[] returns = Populations.Garch(0.1, 0.85)(new Random(1), 2000);
        double Length(Statistic<double> statistic) =>
            Bootstrap.Run(returns, statistic, Resampler.Stationary(), Seeded(99)).BlockLength.Value;
        Length(Statistic.Mean).Should().BeLessThan(5);
        Length(Statistic.Variance).Should().BeGreaterThan(20);
        Length(Statistic.Variance.AsFunction()).Should().BeGreaterThan(20);
    }

    [Fact]
    public void A_year_of_returns_is_too_short_for_a_function_of_their_size_but_not_for_their_mean()
    {
        double[] returns = Populations.Garch(0.08, 0.9)(new Random(1), 260);
        IEnumerable<WarningCode> Doubts(Statistic<double> statistic) =>
            Bootstrap.Run(returns, statistic, Resampler.Stationary(), Seeded(499)).Interval().Warnings
                .Select(warning => warning.Code);
        Doubts(Functions.RootMeanSquareFn).Should().Contain(WarningCode.SmallSample);
        Doubts(Functions.ShortfallFn).Should().Contain(WarningCode.SmallSample);
        Doubts(Functions.SharpeFn).Should().BeEmpty();
        Doubts(Statistic.Mean).Should().BeEmpty();
    }

    [Fact]
    public void An_arm_with_no_events_is_a_doubt_however_the_share_is_written()
    {
        (double[] none, double[] some) = (new double[40], Events(20, 400));
        BootstrapResult[] results =
        [
            Bootstrap.Compare(Records(none), Records(some), rows => rows.Average(row => row.Value), Seeded(199)),
            Bootstrap.Compare([none, some], arms => arms[0].Average() - arms[1].Average(), options: Seeded(199)),
            Bootstrap.Compare(
                none.Select(x => (x, 3.0)), some.Select(x => (x, 3.0)), Statistic.RatioOfSums, Seeded(199)),
        ];
        foreach (BootstrapResult result in results)
            result.Interval().Warnings.Should().Contain(own => own.Code == WarningCode.DegenerateDistribution);
    }

    [Fact]
    public void An_arm_of_records_with_a_few_buyers_is_a_doubt()
    {
        static IEnumerable<WarningCode> Doubts(int buyers) => Bootstrap.Compare(
                Records([.. Events(buyers, 60).Select((x, row) => x * (1 + row % 7))]), Records(Events(40, 400)),
                rows => rows.Average(row => row.Value), Seeded(199))
            .Interval().Warnings.Select(own => own.Code);
        Doubts(2).Should().Contain(WarningCode.SmallSample);
        Doubts(20).Should().NotContain(WarningCode.SmallSample);
    }

    [Fact]
    public void A_small_group_with_no_events_is_a_doubt_about_its_coefficient_and_what_derives_from_it()
    {
        static VectorResult Fit(int events) => Bootstrap.Run(
            LinearModel.Fit(
                [.. Events(events, 25), .. Events(12, 175)],
                [("x", [.. Enumerable.Range(0, 200).Select(row => row < 25 ? 1.0 : 0)])]),
            options: Seeded(199));
        foreach (BootstrapResult result in new[] { Fit(0)["x"], Fit(0).Derive(b => 100 * b["x"]) })
            result.Interval().Warnings.Should().Contain(own => own.Code == WarningCode.DegenerateDistribution);
        Fit(3)["x"].Interval().Warnings.Should().BeEmpty();
    }

    [Fact]
    public void Infinite_replicates_of_a_smooth_function_count_in_its_limits()
    {
        double[] data = [.. Enumerable.Range(0, 30).Select(row => row / 29.0 - 0.45)];
        Bootstrap.Run(data, x => 1 / Math.Max(0, x.Average()), options: Seeded(499)).Interval()
            .Upper.Should().Be(double.PositiveInfinity);
    }

    [Fact]
    public void The_test_rejects_just_what_the_interval_leaves_out()
    {
        foreach (Cell cell in Trades.Cells.Where(cell => cell.Units <= 200))
        {
            BootstrapResult result;
            try
            {
                result = cell.Trial(new Random(3), Seeded(199));
            }
            catch (ArgumentException) when (cell.Kind == CellKind.ShareRatio)
            {
                // The control had no events.
                continue;
            }

            ConfidenceInterval interval = result.Interval();
            double step = 1e-6 * result.StandardError;
            foreach (double value in interval.Limits().Where(double.IsFinite)
                .SelectMany(end => new[] { end - step, end + step }))
            {
                (result.Test(value).PValue > 0.05).Should().Be(interval.Contains(value), cell.Name);
            }
        }
    }

    private sealed record Visit(double Value);
}
