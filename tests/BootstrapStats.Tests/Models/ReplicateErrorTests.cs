using System.Runtime.InteropServices;
using System.Security.Cryptography;

namespace BootstrapStats.Tests;

/// <summary>The expansions that studentize a regression, against a whole fit to the same resample.</summary>
[Trait("Runs", "OnEveryPath")]
public class ReplicateErrorTests
{
    private static readonly StreamKey Key = StreamKey.FromSeed(7);

    private static readonly Resampler[] Resamplers =
        [Resampler.Pairs, Resampler.Wild(), Resampler.Wild(scaling: ResidualScaling.None), Resampler.Residual()];

    [Theory]
    [InlineData(9, 1)]
    [InlineData(33, 2)]
    [InlineData(64, 3)]
    [InlineData(81, 5)]
    [InlineData(1289, 6)]
    [InlineData(300, 8)]
    [InlineData(161, 10)]
    [InlineData(200, 13)]
    public void Any_shape_agrees(int rows, int k) => AssertAgrees(LinearModel.Fit(Normals(rows), Columns(rows, k)));

    [Theory]
    [InlineData(1e150, 1)]
    [InlineData(1e-160, 1)]
    [InlineData(1e100, 1e160)]
    [InlineData(1e-100, 1e-160)]
    [InlineData(1e-160, 1e-100)]
    [InlineData(1e100, 1e-100)]
    public void Any_scale_agrees(double response, double predictors) => AssertAgrees(LinearModel.Fit(
        Normals(100).Select(y => y * response),
        Columns(100, 4).Select(x => (x.Name, x.Values.Select(value => value * predictors).ToArray()))));

    [Theory]
    [InlineData(1e2)]
    [InlineData(1e6)]
    public void A_row_of_high_leverage_agrees(double distance)
    {
        (string Name, double[] Values)[] x = Columns(100, 4);
        x[0].Values[17] = distance;
        AssertAgrees(LinearModel.Fit(Normals(100), x), 1e-8);
    }

    [Fact]
    public void A_group_with_almost_no_noise_agrees()
    {
        double[] group = [.. Enumerable.Range(0, 100).Select(row => row % 2.0)];
        AssertAgrees(
            LinearModel.Fit(Normals(100).Select((y, row) => y * (1e-6 + group[row])), [("group", group)]), 1e-8);
    }

    [Fact]
    public void A_nearly_perfect_fit_agrees()
    {
        (string Name, double[] Values)[] x = Columns(100, 4);
        AssertAgrees(LinearModel.Fit(Normals(100).Select((e, row) => x[0].Values[row] + 1e-8 * e), x), 1e-6);
    }

    [Fact]
    public void A_perfect_fit_has_no_error()
    {
        (string Name, double[] Values)[] x = Columns(100, 4);
        foreach (Resampler resampler in Resamplers)
        {
            var analysis = new ModelAnalysis(ModelSample.Bind(LinearModel.Fit(x[0].Values, x), resampler, 20));
            Passes.StandardErrors(analysis, Key, 0, 20, Seeded()).Should().OnlyContain(error => error == 0);
        }
    }

    [Fact]
    public void A_weighted_fit_agrees() =>
        AssertAgrees(LinearModel.Fit(Normals(100), Columns(100, 4), new() { Weights = Lognormal(100, 40) }));

    [Fact]
    public void One_combination_agrees() =>
        AssertAgrees(LinearModel.Fit(Normals(200), Columns(200, 12)), targets: [Normals(12, 3)]);

    [Fact]
    public void Bayesian_weights_agree_with_their_scores()
    {
        var sample = ModelSample.Bind(LinearModel.Fit(Normals(100), Columns(100, 4)), Resampler.Bayesian, 999);
        Refit refit = new ModelAnalysis(sample).CreateRefit(Key, studentize: true);
        for (int b = 0; b < 20; b++)
        {
            refit.TryMove(b, new double[4]);
            for (int j = 0; j < 4; j++)
                (refit.StandardError(j) / LeastSquares.Length(refit.Scores(j))).Should().BeApproximately(1, 1e-11);
        }
    }

    [Theory]
    [InlineData(65, 3)]
    [InlineData(90, 6)]
    [InlineData(110, 8)]
    [InlineData(1289, 12)]
    public void Working_ahead_changes_no_bits(int rows, int k)
    {
        LinearModel model = LinearModel.Fit(Normals(rows), Columns(rows, k));
        var analysis = new ModelAnalysis(ModelSample.Bind(model, Resampler.Wild(), 999), Targets.Coefficients(k)[^3..]);
        Refit ahead = analysis.CreateRefit(Key, true), valuesOnly = analysis.CreateRefit(Key, false);
        double[] actual = new double[3], expected = new double[3];
        foreach (int b in Enumerable.Range(0, 400).Concat([5, 5, 900, 901, 3, int.MaxValue - 1, int.MaxValue]))
        {
            ahead.TryMove(b, actual);
            valuesOnly.TryMove(b, expected);
            actual.Should().Equal(expected);
            if (b % 37 > 5 && b < 400)
                continue;
            Refit alone = analysis.CreateRefit(Key, true);
            alone.TryMove(b, expected);
            ahead.StandardError(2).Should().Be(alone.StandardError(2));
        }
    }

    /// <summary>The fingerprints see only the limits of an interval, which few of these numbers reach.</summary>
    [Theory]
    [InlineData(1)]
    [InlineData(3)]
    public void Bits_depend_on_neither_threads_nor_instructions(int threads)
    {
        var random = new Random(1);
        double[] Column() => [.. Enumerable.Range(0, 301).Select(_ => 1 / (0.05 + random.NextDouble()))];
        LinearModel model = LinearModel.Fit(Column(), [.. Enumerable.Range(1, 5).Select(j => ($"x{j}", Column()))]);
        double[] errors = [.. Resamplers.SelectMany(resampler => Passes.StandardErrors(
            new ModelAnalysis(ModelSample.Bind(model, resampler, 499)), Key, 0, 499,
            Seeded() with { MaxDegreeOfParallelism = threads }))];
        Convert.ToHexString(SHA256.HashData(MemoryMarshal.AsBytes(errors.AsSpan())))[..16]
            .Should().Be("A2B9E957A21D46EE");
    }

    private static (string Name, double[] Values)[] Columns(int rows, int k) =>
        [.. Enumerable.Range(1, k - 1).Select(j => ($"x{j}", Lognormal(rows, j + 1)))];

    private static void AssertAgrees(LinearModel fit, double tolerance = 1e-10, double[][] targets = null)
    {
        foreach (Resampler resampler in Resamplers)
        {
            var sample = ModelSample.Bind(fit, resampler, 999);
            targets ??= Targets.Coefficients(sample.Model.Estimates.Length);
            Refit fast = new ModelAnalysis(sample, targets).CreateRefit(Key, studentize: true);
            var plain = new PlainRefit(sample.Model, targets, sample.CreateFitter(Key));
            double[] deviations = new double[targets.Length];
            for (int b = 0; b < 40; b++)
            {
                (fast.TryMove(b, deviations) && plain.TryMove(b, deviations)).Should().BeTrue();
                for (int j = 0; j < targets.Length; j++)
                {
                    (fast.StandardError(j) / plain.StandardError(j))
                        .Should().BeApproximately(1, tolerance, $"{resampler}, replicate {b}, target {j}");
                }
            }
        }
    }
}
