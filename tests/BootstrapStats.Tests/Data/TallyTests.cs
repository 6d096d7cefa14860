namespace BootstrapStats.Tests;

/// <summary>Making tallies.</summary>
[Trait("Runs", "OnEveryPath")]
public class TallyTests
{
    [Theory]
    [InlineData(1)]
    [InlineData(30)]
    [InlineData(5000)]
    [InlineData(150_000)]
    public void Counting_agrees_with_a_plain_sort(int count)
    {
        double[] normals = Normals(count);
        Func<double, double>[] shapes =
        [
            x => x, x => Math.Round(3 * x), x => x < 1.6 ? 0 : Math.Exp(x), x => 1e9 + x * 1e-6,
            x => Math.Sign(x) * Math.Exp(Math.Min(700, 200 * x * x)) * 1e-200, x =>
                x < 0 ? double.MinValue : double.MaxValue,
        ];
        foreach (double[] values in shapes.Select(shape => Array.ConvertAll(normals, x => shape(x))))
        {
            (double[] original, double[] sorted) = ([.. values], [.. values.Order()]);
            Tally.Of(values).SequenceEqual(sorted).Should().BeTrue();
            Tally.Of(values.Select(x => x)).Values.SequenceEqual(sorted.Distinct()).Should().BeTrue();
            values.SequenceEqual(original).Should().BeTrue();
        }
    }

    [Fact]
    public void Bins_are_not_forgotten_by_binning_again_or_by_a_stream()
    {
        // All lie in the bin from 100 to 104, whose middle is 102.
        double[] values = [.. Enumerable.Range(0, 1000).Select(step => 100 + step / 1000.0)];
        Tally coarse = Tally.Binned(values, 0.05), again = Tally.Binned(coarse, 0.001);
        Bootstrap.Run(again, Statistic.Mean, Seeded()).Interval().Contains(100.4995).Should().BeTrue();
        Tally.Binned(coarse, 0.05).RelativeError.Should().Be(1.0 / 32);
        Refuses(() => Bootstrap.Stream(coarse, Statistic.Mean), "*Use Bootstrap.Run*");

        Tally huge = Tally.Binned(Tally.FromCounts([100.5, 103], [1L << 45, 1L << 45]), 0.05);
        huge.Values.Should().Equal(102);
        (huge.Total, huge.RelativeError).Should().Be((1L << 46, 1.0 / 32));
    }

    [Fact]
    public void Counts_come_in_any_order_and_tallies_merge()
    {
        Tally tally = Tally.FromCounts([5.0, -0.0, 5, 7, 0], [2, 3_000_000_000, 4, 0, 1]).Merge(Tally.Of([6, 5]));
        tally.Values.Should().Equal(0, 5, 6);
        tally.Counts.Should().Equal(3_000_000_001, 7, 1);
        tally.Total.Should().Be(3_000_000_009);
        Tally.Of([(1, 2), (0, 3), (1, 2)]).Merge(Tally.FromCounts([(0, 3)], [5])).Counts.Should().Equal(6, 2);
    }

    [Theory]
    [InlineData(0.25)]
    [InlineData(0.01)]
    [InlineData(0.0003)]
    public void Bins_move_no_value_by_more_than_their_error(double error)
    {
        double[] values = [.. Normals(20_000).Select(x => Math.Abs(x) < 0.1 ? 0 : Math.Sinh(3 * x)).Order()];
        Tally binned = Tally.Binned(values[..7000], error).Merge(Tally.Binned(values[7000..], error));
        binned.RelativeError.Should().BeInRange(error / 2, error);
        binned.Zip(values).All(pair => Math.Abs(pair.First - pair.Second) <= binned.RelativeError * Math.Abs(pair.First))
            .Should().BeTrue();
        binned.Values.Length.Should().BeLessThan((int)(40 / error));
    }

    [Fact]
    public void Bad_counts_are_refused()
    {
        Refuses(() => Tally.FromCounts([1, 2], [3, -1]), "counts[1] is -1*");
        Refuses(() => Tally.FromCounts([1, 2], [long.MaxValue, long.MaxValue]), "counts[0]*2^53*");
        Refuses(() => Tally.FromCounts([1, 2], [3]), "counts has 1*values has 2*");
        Refuses(() => Tally.FromCounts([1], [0]), "*empty*");
        Refuses(() => Tally.Of([]), "*empty*");
        Refuses(() => Tally.Of([1, double.NaN]), "values[1] is NaN*");
        Refuses(() => Tally.Binary(11, 10), "events is 11*10 trials*");
        Refuses(() => Tally.Binned([1.0], 1), "relativeError is 1*0.01*");
        Refuses(() => Tally.Binary(1, 1L << 52).Merge(Tally.Binary(1, 1L << 52)), "*2^53*");
        Refuses(() => Bootstrap.Run(Tally.Binary(1, 1), Statistic.Mean), "*at least 2*");
    }

    [Fact]
    public void What_needs_the_order_of_the_rows_is_refused()
    {
        Tally tally = Tally.Of(Normals(30));
        Refuses(() => Bootstrap.Run(tally, Statistic.Mean, Resampler.Stationary()), "data is a tally*");
        Refuses(() => Bootstrap.Run(tally, Statistic.Autocorrelation()), "data is a tally*");
        Refuses(() => BootstrapTest.Paired(tally, tally, Statistic.Mean), "first is a tally*");
        Refuses(() => AutoregressiveModel.Fit(tally), "series is a tally*");
    }

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    public void Resamples_follow_the_documented_streams(int replicate)
    {
        long[] counts = [3, 50_000, 1, 2, 64, .. Enumerable.Repeat(60, 40), 900, 7];
        Bootstrap.Run(Tally.FromCounts(Enumerable.Range(0, counts.Length), counts), Statistic.Mean, options: Seeded(2))
            .ResampleWeights(replicate).Should().Equal(Reference($"stream.tally.{replicate}"));
    }
}
