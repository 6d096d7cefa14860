using MathNet.Numerics.Distributions;

namespace BootstrapStats.Tests;

[Trait("Runs", "OnEveryPath")]
public class StreamTests
{
    private static readonly double[] Data = Lognormal(40_000);

    private static double[] Weights(IEnumerable<ulong> ids, bool keyed, int strip)
    {
        ulong[] keys = [.. ids.Select(id => SplitMix.Output(StreamKey.FromSeed(42).ForPoisson(keyed).Value, id))];
        byte[] weights = new byte[64 * keys.Length];
        PoissonWeights.Fill(keys, strip, new ulong[16 * keys.Length], weights);
        return Array.ConvertAll(weights, weight => (double)weight);
    }

    private static IEnumerable<ulong> Rows(int count) => Enumerable.Range(0, count).Select(row => (ulong)row);

    [Fact]
    public void Weights_are_Poisson_and_those_of_the_documentation()
    {
        double[] weights = Weights(Rows(100_000), false, 1), counts = new double[9];
        foreach (double weight in weights)
            counts[(int)Math.Min(8, weight)]++;
        double[] expected = [.. Enumerable.Range(0, 9)
            .Select(k => weights.Length * (k < 8 ? Poisson.PMF(1, k) : 1 - Poisson.CDF(1, 7)))];
        ChiSquared.CDF(8, counts.Zip(expected, (count, mean) => (count - mean) * (count - mean) / mean).Sum())
            .Should().BeInRange(1e-3, 1 - 1e-3);
        weights.Take(64 * 1000).Chunk(64 * 100).Select(part => part.Select((weight, i) => weight * i).Sum())
            .Should().Equal(Reference("stream.poisson"));
        Weights([StableHash.For<string>()("usér 7")], true, 0).Should().Equal(Reference("stream.keyed"));
    }

    [Fact]
    public void A_replicate_is_the_statistic_of_the_rows_repeated_by_their_weights()
    {
        // A trend, so that the batches are summed in different units.
        double[] x = [.. Data.Select((value, row) => 1e3 + value * (1 + row / 1000))],
            weights = Weights(Rows(x.Length), false, 1);
        void Check<T>(T[] rows, Statistic<T> statistic, BootstrapResult stream)
        {
            T[] repeated = [.. rows.SelectMany((row, i) => Enumerable.Repeat(row, (int)weights[64 * i + 3]))];
            stream.Estimate.ShouldBeNear(statistic.Evaluate(rows), 1e-11, statistic.Name);
            stream.Replicates[67].ShouldBeNear(
                statistic.Evaluate(repeated) * (statistic.Name == "sum" ? (double)rows.Length / repeated.Length : 1),
                1e-11, statistic.Name);
        }

        foreach (NumericStatistic statistic in new[]
        {
            Statistic.Mean,
            Statistic.Sum,
            Statistic.Variance,
            Statistic.StandardDeviation,
            Statistic.SharpeRatio
        })
        {
            Check(x, statistic, Bootstrap.Stream(x, statistic, Seeded(70)));
        }

        (double, double)[] pairs = [.. x.Zip(Data.Select((value, row) => value + row))];
        foreach (PairedStatistic statistic in PairedStatistics)
            Check(pairs, statistic, Bootstrap.Stream(pairs, statistic, Seeded(70)));
    }

    [Fact]
    public async Task Bits_do_not_depend_on_how_the_rows_arrive()
    {
        var expected = Bootstrap.Stream(Data, Statistic.Variance, Seeded(99)).Replicates;
        StreamAccumulator<double> accumulator =
            Bootstrap.Accumulator(Statistic.Variance, Seeded(99) with { MaxDegreeOfParallelism = 1 });
        foreach (double[] chunk in Data.Chunk(7777))
        {
            accumulator.Add(chunk);
            accumulator.Result();
        }

        accumulator.Result().Replicates.Should().Equal(expected);
        (await Bootstrap.StreamAsync(Data.ToAsyncEnumerable(), Statistic.Variance, Seeded(99)))
            .Replicates.Should().Equal(expected);
    }

    [Fact]
    public void Parts_merge_into_the_whole()
    {
        static StreamAccumulator<double> Part(int from, int to, long? firstRow = null, long seed = 42)
        {
            StreamAccumulator<double> part =
                Bootstrap.Accumulator(Statistic.Variance, Seeded(99, seed), firstRow ?? from);
            part.Add(Data.AsSpan(from..to));
            return part;
        }

        StreamAccumulator<double> whole = Part(100, 30_000);
        whole.Merge(Part(30_000, 40_000));
        whole.Merge(Part(0, 100));
        whole.Result().Replicates.ShouldBeNear(
            Bootstrap.Stream(Data, Statistic.Variance, Seeded(99)).Replicates, 1e-12);
        whole.Invoking(own => own.Merge(Part(0, 10, 39_995))).Should().Throw<ArgumentException>()
            .WithMessage("*39995 to 39999*firstRow*");
        whole.Invoking(own => own.Merge(Part(0, 10, 50_000, seed: 1))).Should().Throw<ArgumentException>()
            .WithMessage("*seed of other is 1*42*");
        whole.Merge(Part(0, 10, 5_000_000_000));
        whole.Count.Should().Be(40_010);
    }

    [Fact]
    public void Standard_errors_agree_with_those_in_memory()
    {
        double[] data = Data[..2000];
        foreach (NumericStatistic statistic in new[] { Statistic.Mean, Statistic.Sum, Statistic.Variance })
        {
            Bootstrap.Stream(data, statistic, Seeded(9999))
                .StandardError.ShouldBeNear(Bootstrap.Run(data, statistic, options: Seeded(9999)).StandardError, 0.03);
        }

        (string User, double Value)[] rows =
            [.. data.Select((value, row) => ($"user {row % 400}", value + 3 * data[row % 400]))];
        BootstrapResult keyed = Bootstrap.Stream(rows, row => row.Value, row => row.User, Statistic.Mean, Seeded(9999));
        keyed.StandardError.ShouldBeNear(
            Bootstrap.Run(
                rows.Select(row => row.Value), Statistic.Mean, Resampler.Cluster(rows.Select(row => row.User)),
                Seeded(9999)).StandardError, 0.03);
        Bootstrap.Stream(
            rows.OrderBy(row => row.Value), row => row.Value, row => row.User, Statistic.Mean, Seeded(9999))
            .Replicates.ShouldBeNear(keyed.Replicates);
    }

    [Fact]
    public void What_a_stream_cannot_do_is_refused_before_it_is_read()
    {
        IEnumerable<double> unread = Data.Select<double, double>(_ => throw new FormatException());
        Refuses(() => Bootstrap.Stream(unread, Statistic.Median), "*'median'*one pass*");
        Refuses(() => Bootstrap.Stream(unread, Statistic.Autocorrelation()), "*one pass*");
        Refuses(() => Bootstrap.Stream(unread, x => x, x => x, Statistic.Mean), "*Double*strings*");
        Refuses(
            () => Bootstrap.Stream([.. Data, double.NaN], Statistic.Mean, Seeded(2)),
            "data[40000] is NaN*DropNonFinite*");
        Bootstrap.Stream([.. Data, double.NaN], Statistic.Mean, Seeded(2) with { DropNonFinite = true })
            .Warnings.Codes().Should().Contain(WarningCode.DroppedRows);
        Refuses<InvalidOperationException>(
            () => Bootstrap.Stream(Data, Statistic.Mean, Seeded(9)).Interval(IntervalMethod.Studentized),
            "*read only once*");
    }
}
