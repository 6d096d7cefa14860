using MathNet.Numerics.Distributions;

namespace BootstrapStats.Tests;

/// <summary>A tally gives what its rows would.</summary>
public class TallyBootstrapTests
{
    /// <summary>Frequent values, full leaves and short ones.</summary>
    private static readonly double[] Mixed =
        [.. Lognormal(4000).Select((x, row) => row % 4 == 0 ? Math.Round(x) : row % 4 == 1 ? Math.Round(x, 2) : x)];

    private static readonly double[] Small = [.. Lognormal(40).Select(x => Math.Round(4 * x))];

    public static TheoryData<string> Statistics =>
        [.. Catalogue.Statistics.Select(own => own.Name).Distinct().Where(name => BuiltIn(name) is not null)];

    [Theory, MemberData(nameof(Statistics))]
    public void A_fast_path_sees_the_resamples_that_a_function_gets_written_out(string name)
    {
        foreach (double[] rows in new[] { Mixed, Small, [.. Mixed.Select(x => x + 1e6)] })
        {
            BootstrapResult fast = Bootstrap.Run(Tally.Of(rows), BuiltIn(name), options: Seeded(39));
            BootstrapResult plain = Bootstrap.Run(Tally.Of(rows), BuiltIn(name).AsFunction(), options: Seeded(39));
            fast.Estimate.ShouldBeNear(BuiltIn(name).Evaluate(rows));
            fast.Replicates.ShouldBeNear(plain.Replicates);
            fast.Replicates[7].ShouldBeNear(BuiltIn(name).Evaluate(fast.Resample<double>(7)));
            if (BuiltIn(name).HasStandardError)
                fast.Interval().Limits().ShouldBeNear(plain.Interval().Limits(), 1e-8);
        }
    }

    [Theory, MemberData(nameof(Statistics))]
    public void Every_interval_is_that_of_the_rows(string name)
    {
        BootstrapOptions options = Seeded(3999) with { NestedReplicates = 20 };
        BootstrapResult counted = Bootstrap.Run(Tally.Of(Small), BuiltIn(name), options: options);
        BootstrapResult rows = Bootstrap.Run(Small, BuiltIn(name), options: options);
        foreach (IntervalMethod method in AllMethods.Append(null))
        {
            (ConfidenceInterval own, ConfidenceInterval expected) = (counted.Interval(method), rows.Interval(method));
            own.Limits().Should()
                .Equal(expected.Limits(), (a, b) => Math.Abs(a - b) <= 0.26 * expected.Width, $"{method}");
            own.Method.Should().Be(expected.Method);
            (own.Acceleration ?? 0).Should().BeApproximately(expected.Acceleration ?? 0, 1e-9);
        }

        counted.Interval().Warnings.Codes().Should().BeEquivalentTo(rows.Interval().Warnings.Codes());
    }

    [Fact]
    public void Intervals_that_revisit_the_data_take_the_counts()
    {
        double[] Limits(IEnumerable<double> data, IntervalMethod method) =>
            Bootstrap.Run(data, Statistic.Variance, options: Seeded()).Interval(method).Limits();
        Limits(Tally.Of(Small), IntervalMethod.ABC).ShouldBeNear(Limits(Small, IntervalMethod.ABC), 1e-5);
        Limits(Tally.Of(Small), IntervalMethod.Calibrated).ShouldBeNear(Limits(Small, IntervalMethod.Calibrated), 0.25);
        Jackknife.Run(Tally.Of(Small), Statistic.Mean).StandardError.ShouldBeNear(Statistic.Mean.StandardError(Small));
    }

    [Fact]
    public void Resamples_are_multinomial()
    {
        // The chances of the sums of {1, 2, 6}, over 27.
        double[] weights = [1, 3, 3, 1, 3, 6, 3, 3, 3, 1];
        Bootstrap.Run(Tally.Of([1, 2, 6]), Statistic.Sum, options: Seeded(99_999)).Replicates.CountBy(sum => sum)
            .OrderBy(count => count.Key).Select(count => count.Value * 27 / 99_999.0).ShouldBeNear(weights, 0.015);
        BootstrapResult mean = Bootstrap.Run(Tally.Of(Mixed), Statistic.Mean, options: Seeded(19_999));
        mean.StandardError.ShouldBeNear(Statistic.Mean.StandardError(Mixed), 0.015);
        mean.Bias.Should().BeApproximately(0, 3 * mean.MonteCarloError.Bias);
    }

    [Fact]
    public void Pairs_are_counted_too()
    {
        (double, double)[] pairs = [.. Normals(500).Zip(Lognormal(500), (z, x) => (Math.Round(z + 3), Math.Ceiling(x)))];
        foreach (PairedStatistic statistic in PairedStatistics)
        {
            BootstrapResult counted = Bootstrap.Run(Tally.Of(pairs), statistic, options: Seeded(99));
            counted.Estimate.ShouldBeNear(statistic.Evaluate(pairs));
            counted.Distribution.OwnError().Value.ShouldBeNear(statistic.StandardError(pairs));
            counted.Interval().Limits().ShouldBeNear(
                Bootstrap.Run(Tally.Of(pairs), statistic.AsFunction(), options: Seeded(99))
                    .Interval(options: new() { Transformation = counted.Interval().Transformation }).Limits(),
                1e-8);
        }
    }

    [Fact]
    public void A_trillion_trials_have_the_normal_limits()
    {
        const double N = 1e12, Error = 6.4807e-7;
        BootstrapResult result = Bootstrap.Compare(
            Tally.Binary(300_001_000_000, (long)N), Tally.Binary(300_000_000_000, (long)N), Statistic.Mean, Seeded(9999));
        result.Interval().Limits().ShouldBeNear([1e-6 - 1.96 * Error, 1e-6 + 1.96 * Error], 0.025);
        result.ToString().Should().Contain("n = 1000000000000").And.NotContain("Warning");
        Bootstrap.Run(Tally.FromCounts([0.1, 1e6], [(long)N, 1]), Statistic.Variance, options: Seeded())
            .Estimate.ShouldBeNear(Math.Pow(1e6 - 0.1, 2) / (N + 1));
    }

    [Fact]
    public void No_events_are_no_cause_for_a_warning()
    {
        ConfidenceInterval interval = Bootstrap.Run(Tally.Binary(0, 5_000_000_000), Statistic.Mean).Interval();
        interval.Limits().ShouldBeNear([0, -Math.Log(0.025) / 5e9], 1e-6);
        interval.Warnings.Should().BeEmpty();
    }

    [Fact]
    public void Only_a_function_of_counts_takes_any_size()
    {
        Tally huge = Tally.FromCounts([1, 2, 3], [4_000_000_000, 1_000_000_000, 7]);
        Refuses(() => Bootstrap.Run(huge, x => x.Average()), "data counts 5,000,000,007 rows*OfWeights*");
        Bootstrap.Run(
            huge, Statistic.OfWeights<double>((x, w) => x.Zip(w, (a, b) => a * b).Sum() / w.Sum()), options: Seeded())
            .Replicates.ShouldBeNear(Bootstrap.Run(huge, Statistic.Mean, options: Seeded()).Replicates);
    }

    [Theory]
    [InlineData(30, 1000, 15, 1000)]
    [InlineData(12, 3_000_000_000, 9, 7_000_000_000)]
    public void A_permutation_test_of_shares_is_Fishers(long events, long trials, long others, long otherTrials)
    {
        TestResult test = PermutationTest.Independent(
            Tally.Binary(events, trials), Tally.Binary(others, otherTrials), Statistic.Mean, Alternative.Greater,
                Seeded(49_999));
        double expected = 1 - (trials == 1000
            ? Hypergeometric.CDF(2000, 45, 1000, events - 1)
            : Binomial.CDF(0.3, 21, events - 1));
        test.PValue.Should().BeApproximately(expected, 3 * test.MonteCarloError);
    }

    [Fact]
    public void Both_sides_of_a_split_make_up_the_whole()
    {
        (Tally first, Tally second) = (Tally.Of(Mixed[..1500]), Tally.Of(Mixed[1500..]));
        PermutationTest.Independent(first, second, (a, b) => a.Sum() + b.Sum(), options: Seeded(19))
            .Replicates.ShouldBeNear(Enumerable.Repeat(Mixed.Sum(), 19));
        foreach (NumericStatistic statistic in new[] { Statistic.Mean, Statistic.Median })
        {
            PermutationTest.Independent(first, second, statistic, options: Seeded(19)).Replicates.ShouldBeNear(
                PermutationTest.Independent(first, Mixed[1500..], statistic.Evaluate, options: Seeded(19)).Replicates);
        }

        PermutationTest.Independent(Tally.Of([1, 2, 3]), Tally.Of([7, 8, 9]), Statistic.Mean).PValue.Should().Be(0.1);
    }

    [Fact]
    public void Shards_of_a_tally_merge_and_know_its_counts()
    {
        static BootstrapPlan<BootstrapResult> Plan(long events) =>
            Bootstrap.Plan(Tally.Binary(events, 1000), Statistic.Mean, options: Seeded());
        BootstrapShard[] shards = [Plan(40).RunRange(0, 500), Plan(40).RunRange(500, 499)];
        Plan(40).Merge(shards).Interval()
            .Should().Be(Bootstrap.Run(Tally.Binary(40, 1000), Statistic.Mean, options: Seeded()).Interval());
        Refuses(() => Plan(41).Merge(shards), "*different data*");
    }

    [Fact]
    public void Several_quantiles_are_each_what_they_are_alone()
    {
        double[] probabilities = [0.9, 0.5, 0.9995];
        foreach (IEnumerable<double> data in new IEnumerable<double>[] { Mixed, Tally.Of(Mixed) })
        {
            VectorResult all = Bootstrap.Run(data, Statistic.Quantiles(probabilities), options: Seeded());
            foreach ((double probability, BootstrapResult own) in probabilities.Zip(all))
            {
                BootstrapResult alone = Bootstrap.Run(data, Statistic.Quantile(probability), options: Seeded());
                own.Name.Should().Be(alone.Name);
                own.Replicates.Should().Equal(alone.Replicates);
                own.Interval().Should().Be(alone.Interval());
            }
        }

        Refuses(() => Statistic.Quantiles(0.5, 0.5), "*twice*");
    }

    [Theory]
    [InlineData(1)]
    [InlineData(-1)]
    public void Binned_limits_hold_the_truth_when_the_noise_is_less_than_a_bin(int sign)
    {
        const int N = 200_000;
        Tally binned = Tally.Binned(Enumerable.Range(0, N).Select(i => sign * (100 + (i + 0.5) / N * 30)), 0.05);
        foreach ((NumericStatistic statistic, double truth) in new[]
        {
            (Statistic.Median, sign * 115), (Statistic.Mean, sign * 115),
                (Statistic.StandardDeviation, 30 / Math.Sqrt(12)),
        })
        {
            BootstrapResult result = Bootstrap.Run(binned, statistic, options: Seeded());
            result.Interval().Contains(truth).Should().BeTrue();
            result.Interval(IntervalMethod.Percentile).Contains(truth).Should().BeTrue();
            result.Interval().Width.Should().BeLessThan(8);
            result.Interval().Warnings.Should().BeEmpty();
            result.Test(truth).PValue.Should().BeGreaterThan(0.05);
        }
    }

    private static NumericStatistic BuiltIn(string name) =>
        NumericStatistics.Append(Statistic.SharpeRatio).Append(Statistic.Quantile(0.7))
            .FirstOrDefault(own => own.Name == name);
}
