using MathNet.Numerics.Distributions;

namespace BootstrapStats.Tests;

public class CentreTests
{
    private static readonly DataResampler FittedExponential =
        Resampler.Parametric(x => new Exponential(1 / x.Average()));
    private static readonly double[] Counting = [.. Enumerable.Range(1, 21).Select(i => (double)i)];

    [Fact]
    public void The_bias_is_measured_from_the_fitted_models_value()
    {
        // The median of 21 exponential values has the expectation mean·(1/11 + ... + 1/21).
        double median = 11 * Math.Log(2), bias = 11 * Enumerable.Range(11, 11).Sum(k => 1.0 / k) - median;
        foreach (Statistic<double> statistic in new[] { Statistic.Median, Statistic.Median.AsFunction() })
        {
            BootstrapResult result = Bootstrap.Run(Counting, statistic, FittedExponential, Seeded(99_999));
            result.Centre.Should().BeApproximately(median, 0.025);
            result.Bias.Should().BeApproximately(bias, 0.02);
        }
    }

    [Fact]
    public void Contrasts_functions_of_samples_and_derived_values_have_their_centres()
    {
        double difference = 11 * Math.Log(2) - 11;
        Bootstrap.Compare(Counting, Counting, Statistic.Median, Contrast.Difference, FittedExponential, null,
            Seeded(9999))
            .Centre.Should().BeApproximately(difference, 0.1);
        Bootstrap.Compare(
            [Counting, Counting], x => Statistic.Median.Evaluate(x[0]) - x[1].Average(),
            [FittedExponential, Resampler.Iid], Seeded(9999)).Centre.Should().BeApproximately(difference, 0.1);
        Bootstrap.Run(Counting, x => new[] { Statistic.Median.Evaluate(x), x.Average() }, FittedExponential,
            Seeded(9999))
            .Derive(both => both[0] / both[1]).Centre.Should().BeApproximately(Math.Log(2), 0.01);
    }

    [Fact]
    public void A_model_that_fits_the_statistic_is_centred_on_the_estimate()
    {
        Bootstrap.Run(Counting, Statistic.Mean, FittedExponential, Seeded()).Centre.Should().Be(11);
        Bootstrap.Run(Counting, x => x.Sum(), FittedExponential, Seeded()).Centre.Should().Be(231);
        DataResampler uniform = Resampler.Parametric(x => new ContinuousUniform(0, x.Max()));
        Bootstrap.Run(Counting, x => x.Max(), uniform, Seeded(9999)).Bias.Should().BeApproximately(-21.0 / 22, 0.03);
    }

    [Fact]
    public void A_sum_a_median_of_counts_and_a_function_of_exactly_n_rows_have_centres()
    {
        DataResampler fixedModel = Resampler.Parametric(_ => new Poisson(3.2));
        Bootstrap.Run(Counting, Statistic.Sum, fixedModel, Seeded(9999)).Centre.Should().BeApproximately(67.2, 0.3);
        Bootstrap.Run(Counting, Statistic.Median, fixedModel, Seeded()).Centre.Should().Be(3);
        Bootstrap.Run(Counting, x => x.Select((value, row) => value + 0 * Counting[row]).Average(), fixedModel,
            Seeded())
            .Centre.Should().BeApproximately(3.2, 0.05);
    }

    [Fact]
    public void Errors_with_a_mean_move_the_centre_of_the_intercept_alone()
    {
        LinearModel model = LinearModel.Fit(Counting.Zip(Normals(21), (x, e) => x + e), [("x", Counting)]);
        VectorResult fit = Bootstrap.Run(model, Resampler.Parametric(_ => new Normal(2, 1)), Seeded(9999));
        (fit[0].Centre - fit[0].Estimate).Should().BeApproximately(2, 0.02);
        fit[1].Centre.Should().Be(fit[1].Estimate);
        fit[0].Interval().Contains(fit[0].Estimate).Should().BeTrue();
    }

    [Fact]
    public void A_function_that_means_something_else_on_more_rows_keeps_its_centre()
    {
        DataResampler normal = Resampler.Parametric(x => Normal.Estimate(x));
        Func<double[], double>[] functions =
        [
            x => Statistic.Mean.StandardError(x), x => x.Average() - 1.96 * Statistic.Mean.StandardError(x),
            x => x.Order().ElementAt(20),
        ];
        foreach (Func<double[], double> function in functions)
        {
            BootstrapResult result = Bootstrap.Run(Normals(40), function, normal, Seeded(9999));
            Math.Abs(result.Bias).Should().BeLessThan(0.1 * result.StandardError);
        }

        DataResampler walk = Resampler.Parametric((double[] _) => 1.0, (double drift, Random random, double[] path) =>
        {
            for (int t = 1; t < path.Length; t++)
                path[t] = path[t - 1] + drift + Normal.Sample(random, 0, 1);
        });
        Bootstrap.Run(Counting, x => (x[^1] - x[0]) / (x.Length - 1), walk, Seeded()).Centre.Should().Be(1);
    }

    public static TheoryData<int, double> ExponentialTruths => new()
    {
        { 0, Math.Log(2) },
        { 1, 1 },
        { 2, 1 },
        { 3, (0.8 * (1 - Math.Log(0.8)) - 0.2 * (1 - Math.Log(0.2))) / 0.6 },
    };

    [Theory]
    [MemberData(nameof(ExponentialTruths))]
    public void Parametric_defaults_cover(int statistic, double truth) => Coverage(
        random => [.. Exponential.Samples(random, 1).Take(30)],
        new[] { Statistic.Median, Statistic.StandardDeviation, Statistic.SharpeRatio,
            Statistic.TrimmedMean(0.2) }[statistic],
        FittedExponential, truth).Should().BeGreaterThanOrEqualTo(0.93);

    [Fact]
    public void Smoothed_and_sieve_defaults_cover()
    {
        double trimmed = (0.8 * (1 - Math.Log(0.8)) - 0.2 * (1 - Math.Log(0.2))) / 0.6;
        Coverage(
            random => [.. Exponential.Samples(random, 1).Take(30)], Statistic.TrimmedMean(0.2), Resampler.Smoothed(),
            trimmed).Should().BeGreaterThanOrEqualTo(0.92);
        Coverage(random => Series.Autoregressive(0.4, 150, random), Statistic.Autocorrelation(3), Resampler.Sieve(),
            0.064)
            .Should().BeGreaterThanOrEqualTo(0.92);
    }

    private static double Coverage(
        Func<Random, double[]> draw, Statistic<double> statistic, DataResampler resampler, double truth) =>
        CoverageStudy.Run(
            (random, options) => Bootstrap.Run(draw(random), statistic, resampler, options).Interval(), truth, 1000,
            Seeded(399)).Coverage;
}
