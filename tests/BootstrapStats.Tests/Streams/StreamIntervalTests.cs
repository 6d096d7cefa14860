using MathNet.Numerics.Distributions;

namespace BootstrapStats.Tests;

public class StreamIntervalTests
{
    private static readonly double[] Data = Lognormal(40_000);

    private static int[] Weights(IEnumerable<int> ids, bool keyed, int replicate)
    {
        ulong[] keys =
            [.. ids.Select(id => SplitMix.Output(StreamKey.FromSeed(42).ForPoisson(keyed).Value, (ulong)id))];
        byte[] weights = new byte[64 * keys.Length];
        PoissonWeights.Fill(keys, replicate / 64, new ulong[16 * keys.Length], weights);
        return [.. weights.Chunk(64).Select(strip => (int)strip[replicate % 64])];
    }

    private static BootstrapResult Streamed<T>(T[] rows, Statistic<T> statistic, int replicates = 99)
    {
        StreamAccumulator<T> stream = Bootstrap.Accumulator(statistic, Seeded(replicates));
        stream.Add(rows);
        return stream.Result();
    }

    [Theory]
    [InlineData(60, 1)]
    [InlineData(40_000, 50)]
    public void Errors_and_acceleration_are_those_of_the_rows_in_memory(int n, int oneIn)
    {
        int[] weights = Weights(Enumerable.Range(0, n), false, 67);
        void Check<T>(T[] rows, Statistic<T> statistic)
        {
            BootstrapDistribution stream = Streamed(rows, statistic).Distribution;
            T[] repeated = [.. rows.SelectMany((row, i) => Enumerable.Repeat(row, weights[i]))];
            stream.OwnError().Value.ShouldBeNear(statistic.StandardError(rows), 1e-9, statistic.Name);
            stream.ReplicateErrors()[67].ShouldBeNear(
                statistic.StandardError(repeated) * (statistic.Name == "sum" ? (double)n / repeated.Length : 1),
                1e-9, statistic.Name);
            stream.Acceleration().ShouldBeNear(
                Bootstrap.Run(rows, statistic, options: Seeded(2)).Distribution.Acceleration(), 1e-6, statistic.Name);
        }

        double[] x = [.. Data[..n].Select((value, row) => row % oneIn == 0 ? value * (1 + row / 1000) : 0)];
        foreach (NumericStatistic statistic in new[]
            { Statistic.Mean, Statistic.Sum, Statistic.Variance, Statistic.StandardDeviation, Statistic.SharpeRatio })
        {
            Check(x, statistic);
        }

        foreach (PairedStatistic statistic in PairedStatistics)
            Check([.. x.Select((value, row) => (value, value == 0 ? 0 : Data[^(row + 1)]))], statistic);
    }

    [Fact]
    public void Keys_have_the_errors_of_clusters_however_long_the_stream()
    {
        int[] rows = [.. Enumerable.Range(0, Data.Length)], keys = [.. rows.Select(row => row * row % 61)];
        BootstrapResult stream =
            Bootstrap.Stream(rows, row => Data[row], row => keys[row], Statistic.Variance, Seeded(99));
        BootstrapResult memory = Bootstrap.Run(Data, Statistic.Variance, Resampler.Cluster(keys), Seeded(99));
        stream.Interval().Method.Should().Be(IntervalMethod.Studentized);
        stream.Distribution.OwnError().Value.ShouldBeNear(memory.Distribution.OwnError().Value, 1e-9);
        stream.Distribution.Acceleration().ShouldBeNear(memory.Distribution.Acceleration(), 1e-7);

        // A compound Poisson sum has the variance Σ t².
        double[] sums = [.. rows.GroupBy(row => keys[row]).Select(key => key.Sum(row => Data[row]))];
        BootstrapDistribution sum =
            Bootstrap.Stream(rows, row => Data[row], row => keys[row], Statistic.Sum, Seeded(99)).Distribution;
        sum.OwnError().Value.ShouldBeNear(Math.Sqrt(sums.Sum(own => own * own)), 1e-9);
        sum.ReplicateErrors()[67].ShouldBeNear(
            Math.Sqrt(sums.Zip(Weights(keys.Distinct(), true, 67), (own, weight) => weight * own * own).Sum()), 1e-9);
    }

    [Theory]
    [InlineData(1, 1)]
    [InlineData(40, 1)]
    [InlineData(1, 3)]
    public void Merged_parts_have_the_interval_of_the_whole(int oneIn, int power)
    {
        double[] x = [.. Data.Select((value, row) => row % oneIn == 0 ? Math.Pow(value, power) : 0)];
        StreamAccumulator<double> whole = Bootstrap.Accumulator(Statistic.Mean, Seeded(199), 50_000);
        foreach ((int from, int to) in new[] { (1, 300), (300, 40_000), (0, 1) })
        {
            StreamAccumulator<double> part = Bootstrap.Accumulator(Statistic.Mean, Seeded(199), from);
            part.Add(x.AsSpan(from..to));
            whole.Merge(part);
        }

        (BootstrapResult merged, BootstrapResult one) = (whole.Result(), Streamed(x, Statistic.Mean, 199));
        merged.Interval().Limits().ShouldBeNear(one.Interval().Limits(), 1e-9);
        merged.Interval().Warnings.Should().Equal(one.Interval().Warnings);
        merged.Run.InfluenceOf(0).Values.Order().ToArray()
            .ShouldBeNear(one.Run.InfluenceOf(0).Values.Order().ToArray(), 1e-9);
    }

    [Fact]
    public void A_result_is_not_changed_by_later_rows()
    {
        StreamAccumulator<double> stream = Bootstrap.Accumulator(Statistic.Mean, Seeded(99));
        stream.Add(Data.AsSpan(0, 50));
        BootstrapResult early = stream.Result();
        stream.Add(Data);
        early.Interval().Limits().Should().Equal(Streamed(Data[..50], Statistic.Mean).Interval().Limits());
    }

    [Fact]
    public void A_long_stream_leaves_the_percentile_interval_only_when_it_is_skewed()
    {
        double[] mild = Array.ConvertAll(Data, Math.Log), wild = Array.ConvertAll(Data, x => x * x * x);
        Streamed(mild, Statistic.Mean, 999).Interval().Method.Should().Be(IntervalMethod.ExpandedPercentile);
        Bootstrap.Stream(mild.Index(), row => row.Item, row => row.Index, Statistic.Mean, Seeded(999))
            .Interval().Method.Should().Be(IntervalMethod.Percentile);
        ConfidenceInterval interval = Streamed(wild, Statistic.Mean, 1999).Interval();
        interval.Method.Should().Be(IntervalMethod.ExpandedBCa);
        interval.Warnings.Codes().Should().Contain(WarningCode.HeavyTails);
        double mean = wild.Average();
        interval.Acceleration.Should().BeApproximately(
            wild.Sum(x => Math.Pow(x - mean, 3)) / (6 * Math.Pow(wild.Sum(x => Math.Pow(x - mean, 2)), 1.5)), 0.03);
    }

    [Fact]
    public void Rare_events_get_beta_limits_at_any_length()
    {
        double[] successes = [.. Enumerable.Range(0, 40_000).Select(row => row % 15_000 == 7 ? 0.0 : 1)];
        ConfidenceInterval interval = Streamed(successes, Statistic.Mean, 999).Interval();
        Beta.CDF(39_997.25, 3.75, interval.Lower).ShouldBeNear(0.025, 1e-6);
        interval.Warnings.Should().BeEmpty();
        Streamed(new double[100], Statistic.Sum).Interval().Upper.ShouldBeNear(100 * (1 - Math.Pow(0.025, 0.01)), 1e-6);
        Streamed([.. Enumerable.Repeat(1.0, 100)], Statistic.Mean).Interval().Warnings.Should().BeEmpty();
    }

    [Fact]
    public void A_denominator_that_may_be_zero_gives_an_unbounded_interval()
    {
        (double, double)[] rows = [.. Data.Select((value, row) => (value, row % 2 == 0 ? 1.001 : -1))];
        ConfidenceInterval interval = Bootstrap.Stream(
            rows.Index(), row => row.Item, row => row.Index, Statistic.RatioOfSums, Seeded(199)).Interval();
        interval.Width.Should().Be(double.PositiveInfinity);
        interval.Warnings.Codes().Should().Contain(WarningCode.WeakDenominator);
    }

    [Fact]
    public void Progress_counts_rows_out_of_a_total_that_is_zero_until_it_is_known()
    {
        static IEnumerable<(int, int)> Reports(IEnumerable<double> rows)
        {
            var reports = new Recorder();
            Bootstrap.Stream(rows, Statistic.Mean, Seeded(9) with { Progress = reports });
            return reports.Select(report => (report.Completed, report.Total));
        }

        Reports(Data).Should().Equal((16_384, 40_000), (32_768, 40_000), (40_000, 40_000));
        Reports(Data.Where(_ => true)).Should().Equal((16_384, 0), (32_768, 0), (40_000, 40_000));

        var endless = new Recorder();
        var progress = new StreamProgress(endless);
        for (long rows = 16_384; rows < 3_000_000_000; rows += 16_384)
            progress.Reach(rows);
        endless.Select(report => report.Completed).Should().BeInAscendingOrder().And.HaveCountLessThan(1000)
            .And.EndWith(int.MaxValue);
    }

    private sealed class Recorder : List<BootstrapProgress>, IProgress<BootstrapProgress>
    {
        public void Report(BootstrapProgress value) => Add(value);
    }
}
