using System.Globalization;
using static BootstrapStats.Tests.Fixtures;

namespace BootstrapStats.Tests;

public class ModelComparisonTests
{
    private static readonly (string Name, double[] Losses)[] Models =
    [
        .. new (double Spread, double Mean)[]
            { (1, 0.94), (2, 0.91), (1, 0.99), (1, 1.02), (1, 1.04), (4, 1.3), (1, 1) }
            .Select((shape, j) => ($"m{j}", Formula(1000003 * (j + 1), shape.Spread, shape.Mean))),
    ];

    private static double[] Benchmark => Models[^1].Losses;

    [Fact]
    public void Uncorrected_p_values_are_those_of_the_published_steps()
    {
        static void Agree(IEnumerable<double> actual, string name) => actual.Should().Equal(
            Reference(name), (a, p) => Math.Abs(a - p) <= 4 * Math.Sqrt(p * (1 - p) * 3e-5) + 1e-4);
        BenchmarkComparison corrected =
            ModelComparison.BeatsBenchmark(Benchmark, Models[..^1], Resampler.Stationary(8), Seeded(49_999)),
            test = corrected.Uncorrected();
        Agree([test.LowerPValue, test.PValue, test.UpperPValue, test.RealityCheckPValue], "comparison.spa");
        Agree(test.PValues.Values, "comparison.stepm");
        corrected.PValue.Should().BeGreaterThan(test.PValue)
            .And.BeInRange(corrected.LowerPValue, corrected.UpperPValue);
        Agree(
            ModelComparison.ConfidenceSet(Models, 0.9, Resampler.Stationary(8), Seeded(49_999)).Uncorrected()
                .PValues.Values,
            "comparison.mcs");
    }

    [Fact]
    public void Uncorrected_p_values_are_those_of_arch()
    {
        static void Agree(IEnumerable<double> actual, string name) => actual.Should().Equal(
            Reference(name), (a, p) => Math.Abs(a - p) <= 4 * Math.Sqrt(p * (1 - p) * 1e-4) + 1e-4);
        BenchmarkComparison test = ModelComparison
            .BeatsBenchmark(Benchmark, Models[..^1], Resampler.Stationary(8), Seeded(19_999)).Uncorrected();
        Agree([test.RealityCheckPValue], "arch.reality");
        Agree([test.LowerPValue, test.PValue, test.UpperPValue], "arch.spa");
        Agree(
            ModelComparison.ConfidenceSet(Models, 0.9, Resampler.Stationary(8), Seeded(19_999)).Uncorrected()
                .PValues.Values,
            "arch.mcs");
    }

    [Fact]
    public void Running_totals_and_counts_give_the_means_of_the_plain_resamples()
    {
        DataResampler[] resamplers =
        [
            Resampler.Stationary(20), Resampler.Stationary(2), Resampler.CircularBlock(399), Resampler.MovingBlock(7),
            Resampler.Block(9), Resampler.Iid,
            Resampler.Cluster(Benchmark.Select((_, row) => row * row % 37).ToArray()),
        ];
        foreach (DataResampler resampler in resamplers)
        {
            var resamples = new LossResamples(LossTable.Read(null, Models, false), resampler, Seeded(50));
            BootstrapResult plain = Bootstrap.Run(resamples.Differences(5, 1), x => x.Average(), resampler, Seeded(50));
            resamples.Shifts(5, 1, new double[50]).ShouldBeNear(plain.Replicates.Select(x => x - plain.Estimate), 1e-9);
        }
    }

    [Theory]
    [InlineData(null)]
    [InlineData(20.0)]
    public void Twenty_useless_models_seldom_beat_the_benchmark(double? length) => Enumerable.Range(0, 300)
        .Count(sample => ModelComparison.BeatsBenchmark(
            new double[600], Persistent(0.6, sample), Resampler.Stationary(length), Seeded(199, sample)).PValue <= 0.05)
        .Should().BeInRange(6, 27);

    [Fact]
    public void Persistence_that_cannot_be_corrected_is_warned_of()
    {
        static IEnumerable<WarningCode> Codes(double memory, DataResampler resampler) => ModelComparison
            .BeatsBenchmark(new double[600], Persistent(memory, 1), resampler, Seeded(99)).Warnings.Codes();
        Codes(0.6, null).Should().BeEmpty();
        Codes(0, Resampler.Iid).Should().BeEmpty();
        Codes(0.6, Resampler.Iid).Should().Equal(WarningCode.SerialCorrelation);
        Codes(0.95, null).Should().Contain(WarningCode.SmallSample);
    }

    [Fact]
    public void Copies_change_nothing()
    {
        BenchmarkComparison Test(params (string, double[])[] models) =>
            ModelComparison.BeatsBenchmark(Benchmark, models, null, Seeded());
        (string, double[]) same = ("same", [.. Benchmark.Select(x => x * 3 / 3)]), twin = ("twin", Models[0].Losses);
        BenchmarkComparison copies = Test(Models[0], twin, same);
        copies.PValues.Values.Should().Equal(Test(Models[0]).PValue, copies.PValue, 1);
        copies.Warnings.Should().BeEmpty();
        Test(same).RealityCheckPValue.Should().Be(1);
        ModelConfidenceSet set =
            ModelComparison.ConfidenceSet([Models[5], Models[0], twin], level: 0.9, options: Seeded());
        set.PValues.Values.Skip(1).Should().Equal(1, 1);
        set.Included.Should().Equal("m0", "twin");

        BenchmarkComparison shifted = Test(same, ("less", [.. Benchmark.Select(x => x - 0.1)]));
        shifted.Better().Should().Equal("less");
        shifted.Warnings.Codes().Should().Equal(WarningCode.DegenerateDistribution);
    }

    [Theory]
    [InlineData(1e-200, 1)]
    [InlineData(1e200, 2)]
    public void Units_and_threads_change_nothing(double unit, int threads) => ModelComparison.ConfidenceSet(
        Models.Select(model => (model.Name, model.Losses.Select(x => x * unit).ToArray())),
        options: Seeded() with { MaxDegreeOfParallelism = threads })
        .PValues.Should().Equal(ModelComparison.ConfidenceSet(Models, options: Seeded()).PValues);

    [Fact]
    public void Bad_input_is_refused()
    {
        Refuses(() => ModelComparison.BeatsBenchmark([1, 2, 3], [("a", [1, 2])]), "*'a' has 2*benchmarkLoss has 3*");
        Refuses(() => ModelComparison.BeatsBenchmark([1, 2], []), "*at least 1*");
        Refuses(() => ModelComparison.ConfidenceSet([("a", [1, 2]), ("a", [2, 1])]), "*'a' twice*");
        Refuses(() => ModelComparison.ConfidenceSet([("a", [1, 2]), ("b", null)]), "*[1] lacks*");
        Refuses(() => ModelComparison.ConfidenceSet(Models, 90), "*pass 0.9*");
        Refuses(() => ModelComparison.ConfidenceSet(Models, 0.9, Resampler.Bayesian), "*Use blocks*");
        (string, double[])[] gappy = [("a", [1, 2, 3, 7]), ("b", [2, double.NaN, 1, 3])];
        Refuses(() => ModelComparison.ConfidenceSet(gappy), "Loss 1 of 'b' is NaN*");
        ModelConfidenceSet dropped =
            ModelComparison.ConfidenceSet(gappy, options: Seeded() with { DropNonFinite = true });
        dropped.MeanLosses["a"].ShouldBeNear(11.0 / 3);
        dropped.Warnings.Codes().Should().Contain([WarningCode.DroppedRows, WarningCode.SmallSample]);
    }

    [Fact]
    public void Names_stay_text_in_tables()
    {
        (string, double[])[] models = [("<b>|x", Models[0].Losses), ("y", Benchmark)];
        Reportable[] results =
        [
            ModelComparison.BeatsBenchmark(Benchmark, models, options: Seeded()),
            ModelComparison.ConfidenceSet(models, options: Seeded()),
        ];
        foreach (Reportable result in results)
        {
            result.ToString().Should().Contain("<b>|x");
            result.ToHtml(null, CultureInfo.InvariantCulture).Should().Contain("&lt;b&gt;|x");
            result.ToMarkdown(null, CultureInfo.InvariantCulture).Should().Contain(@"&lt;b&gt;\|x");
        }
    }

    [Fact]
    public void A_model_that_was_spared_a_rare_loss_wins_only_with_a_warning()
    {
        // Each earns 0.01 a day and loses 1 in a crash. With 2.5 crashes expected, one model in twelve sees none.
        (string, double[])[] Strategies(double sign) => [.. Enumerable.Range(0, 6).Select(crashes => ($"m{crashes}",
            Normals(250, crashes + 1).Select((noise, day) =>
                sign * (0.02 * noise - 0.01 + (day % 50 == 7 && day / 50 < crashes ? 1 : 0))).ToArray()))];
        BenchmarkComparison test = ModelComparison.BeatsBenchmark(new double[250], Strategies(1), null, Seeded(199));
        test.Better().Should().Contain("m0");
        test.Warnings.Codes().Should().Contain(WarningCode.HeavyTails);
        ModelComparison.ConfidenceSet([("cash", new double[250]), .. Strategies(1)], options: Seeded(199))
            .Warnings.Codes().Should().Contain(WarningCode.HeavyTails);

        // Rare gains make the test cautious.
        ModelComparison.BeatsBenchmark(new double[250], Strategies(-1), null, Seeded(199))
            .Warnings.Codes().Should().NotContain(WarningCode.HeavyTails);
    }

    private static double[] Formula(long state, double spread, double mean)
    {
        double[] values = new double[400];
        double level = 0;
        for (int row = 0; row < values.Length; row++)
            values[row] = level = 0.4 * level + (state = state * 48271 % 2147483647) / 2147483647.0 - 0.5;
        double centre = values.Average();
        return [.. values.Select(x => mean + spread * (x - centre))];
    }

    private static (string, double[])[] Persistent(double memory, int seed)
    {
        double[] values = Normals(20 * 600, seed);
        for (int i = 1; i < values.Length; i++)
            values[i] += memory * values[i - 1];
        return [.. values.Chunk(600).Select((losses, j) => ($"m{j}", losses))];
    }
}
