namespace BootstrapStats.Tests;

/// <summary>An infinite value has a rank, for every statistic that needs no more of it.</summary>
public class InfiniteValueTests
{
    private const double Infinity = double.PositiveInfinity;

    private static readonly BootstrapOptions Options = Seeded(199);

    private static readonly (bool, double)[] LogScores =
    [
        (true, -0.1), (true, -0.7), (true, -2), (true, -0.3),
        (false, -Infinity), (false, -Infinity), (false, -1), (false, -0.2),
    ];

    [Fact]
    public void The_logarithm_of_a_zero_probability_is_the_lowest_score()
    {
        // 12 of the 16 pairs are in order.
        Bootstrap.Run(LogScores, Statistic.Auc, Options).Estimate.Should().Be(0.75);
        Bootstrap.Run(LogScores, Statistic.Auc, Options with { DropNonFinite = true }).Warnings[0].Message
            .Should().Contain("could have used the 2 infinite ones");
        Refuses(() => Bootstrap.Run([.. LogScores, (true, double.NaN)], Statistic.Auc), "*data[8]*no rank*");
    }

    /// <summary>The statistics come from the catalogue, so a new one must either refuse infinity or get it right.</summary>
    [Fact]
    public void A_statistic_refuses_infinity_or_takes_it_as_a_very_large_number()
    {
        List<string> ranking = [];
        foreach (NumericStatistic statistic in Catalogue.OfNumbers)
        {
            double[] With(double far) => [.. Lognormal(200).Select((x, row) => row == 7 ? far : row == 90 ? -far : x)];
            BootstrapResult result;
            try
            {
                result = Bootstrap.Run(With(Infinity), statistic, Options);
            }
            catch (ArgumentException refusal)
            {
                refusal.Message.Should().Contain("data[7] is Infinity");
                continue;
            }

            ranking.Add(statistic.Name);
            BootstrapResult finite = Bootstrap.Run(With(1e3), statistic, Options);
            result.Replicates.ShouldBeNear(finite.Replicates, because: statistic.Name);
            result.Interval().Limits().ShouldBeNear(finite.Interval().Limits(), 1e-6, statistic.Name);
        }

        ranking.Should().Contain(["median", "interquartile range", "median absolute deviation"]).And.HaveCount(6);
    }

    [Fact]
    public void Every_call_that_takes_such_a_statistic_takes_the_values()
    {
        IEnumerable<double> Numbers(double far)
        {
            double[] x = [.. Lognormal(120).Select((value, row) => row % 30 == 0 ? far : value)], y = Normals(120, 2);
            bool[] events = [.. y.Select(value => value > 0)];
            return
            [
                .. Bootstrap.Compare(x[..60], x[60..], Statistic.Median, Options).Interval().Limits(),
                .. Bootstrap.ComparePaired(x, y, Statistic.Median, options: Options).Interval().Limits(),
                .. Bootstrap.Run(x, Statistic.Quantiles(0.25, 0.5), Options)[1].Interval().Limits(),
                .. Bootstrap.Run(x, Statistic.Median, Resampler.Bayesian, Options).Interval().Limits(),
                .. Bootstrap.Run(Tally.Of(x), Statistic.Median, Options).Interval().Limits(),
                .. Bootstrap.Run(Tally.Binned(x), Statistic.Median, Options).Replicates,
                .. Bootstrap.Run(x.Zip(y), Statistic.Spearman, Options).Interval().Limits(),
                .. Bootstrap.Run(x.Zip(y), Statistic.Kendall, Options).Interval().Limits(),
                .. Bootstrap.Run(x.Zip(events), Statistic.SurvivalAt(1), Options).Interval().Limits(),
                .. Bootstrap.RocCurve(events.Zip(x), options: Options).SimultaneousBand().Lower,
                .. Experiment.Of(x.Index(), row => row.Index % 2, 0).Metric("time", row => row.Item, Statistic.Median)
                    .Run(options: Options)[0].Interval.Limits(),
                Bootstrap.Run(x, Statistic.Median, Resampler.Stationary(), Options).Estimate,
                Jackknife.Run(x, Statistic.Median).StandardError,
                PermutationTest.Independent(x[..60], x[60..], Statistic.Median, Options).PValue,
                PermutationTest.Paired(x, y, Statistic.Median, Options).PValue,
                BootstrapTest.Paired(x, y, Statistic.Median, Options).PValue,
                PermutationTest.Association(x, y, Statistic.Kendall, Options).PValue,
            ];
        }

        Numbers(Infinity).Zip(Numbers(1e3)).Should().OnlyContain(pair => Math.Abs(pair.First - pair.Second) < 1e-9);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    public void Rows_that_last_for_ever_are_at_risk_throughout(int ends)
    {
        IEnumerable<double> Numbers(double far)
        {
            (double, int)[] rows = [.. Enumerable.Range(1, 20).Select(time => time <= 10 ? (time, 1) : (far, ends))];
            PairedStatistic[] statistics =
                [Statistic.SurvivalAt(14), Statistic.SurvivalAt(5), Statistic.RestrictedMeanSurvival(14)];
            return
            [
                .. statistics.SelectMany(statistic => Bootstrap.Run(rows, statistic, Options).Interval().Limits()),
                Bootstrap.Run(rows, Statistic.SurvivalQuantile(0.3), Options).Interval().Lower,
                .. Bootstrap.SurvivalCurve(rows, options: Options, times: [2, 8, 14]).PointwiseBand().Lower,
            ];
        }

        Numbers(Infinity).ShouldBeNear(Numbers(1e3));
    }

    [Fact]
    public void One_component_with_infinite_replicates_leaves_the_others_their_limits()
    {
        static VectorResult Run(double far) => Bootstrap.Run(
            Enumerable.Range(0, 100).Select(row => row < 92 ? row : far), Statistic.Quantiles(0.25, 0.5, 0.9), Seeded());
        ResultList<ConfidenceInterval> intervals = Run(Infinity).SimultaneousIntervals();
        intervals[1].Limits().ShouldBeNear(Run(101).SimultaneousIntervals()[1].Limits(), 0.03);
        intervals[2].Lower.Should().BeInRange(78, 86);
        intervals[2].Upper.Should().Be(Infinity);
        Run(Infinity).StepdownPValues([0, 0, 0]).Should().OnlyContain(p => p < 0.01);
        Run(Infinity).JointTest([0, 0, 0]).PValue.Should().BeLessThan(0.01);
        Run(Infinity).JointTest([25, 50, 89]).PValue.Should().BeGreaterThan(0.5);
    }

    [Fact]
    public void Timeouts_near_the_cut_open_the_upper_side()
    {
        double[] times = [.. Lognormal(200).Select((value, row) => row % 25 == 0 ? Infinity : value)];
        foreach (NumericStatistic statistic in new[] { Statistic.Quantile(0.95), Statistic.TrimmedMean(0.05) })
        {
            ConfidenceInterval interval = Bootstrap.Run(times, statistic, Options).Interval();
            interval.Lower.Should().BePositive();
            interval.Upper.Should().Be(Infinity);
        }

        Bootstrap.Run(times.Select(time => (time, 2.0)), Statistic.WeightedQuantile(0.95), Resampler.Survey(), Options)
            .Interval().Upper.Should().Be(Infinity);
    }

    [Fact]
    public void What_needs_their_size_refuses_them()
    {
        double[] x = [1, 2, Infinity, 4, 5];
        Refuses(() => Bootstrap.Run(Tally.Of(x), Statistic.Mean), "data.Values[4] holds infinity*");
        Refuses(() => Bootstrap.Run(x, Statistic.Median, Resampler.Smoothed()), "data[2] holds infinity*");
        Refuses(() => Bootstrap.Run(x.Reverse().Zip(x), Statistic.WeightedQuantile(0.5)), "data[2]*");
        Refuses(() => PermutationTest.Paired(x, x, Statistic.Median), "*[2] is infinite on both sides*");
        Refuses(() => Tally.Of([1, double.NaN]), "values[1] is NaN*");
    }
}
