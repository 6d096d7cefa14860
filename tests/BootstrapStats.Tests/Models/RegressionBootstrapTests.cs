using MathNet.Numerics.Distributions;
using MathNet.Numerics.LinearAlgebra;

namespace BootstrapStats.Tests;

public class RegressionBootstrapTests
{
    [Theory]
    [InlineData(ResidualScaling.None, WildWeights.Rademacher, "HC0")]
    [InlineData(ResidualScaling.DegreesOfFreedom, WildWeights.Mammen, "HC1")]
    [InlineData(ResidualScaling.Leverage, WildWeights.Webb, "HC2")]
    [InlineData(ResidualScaling.LeaveOneOut, WildWeights.Normal, "HC3")]
    public void Wild_standard_errors_reach_the_sandwiches(ResidualScaling scaling, WildWeights weights, string type) =>
        AssertErrors(
            Wages.Fit(new() { Weights = Reference("cps.experience").Select(years => 1 / (1 + years)) }),
            Resampler.Wild(weights, scaling), "wls." + type);

    [Fact]
    public void Residual_and_parametric_standard_errors_reach_the_classical_ones()
    {
        AssertErrors(Wages.Fit(), Resampler.Residual(), "ols.classical");
        AssertErrors(Wages.Fit(), Resampler.Parametric(), "ols.classical");
        AssertErrors(Wages.Fit(), Resampler.Parametric(residuals => Normal.Estimate(residuals)), "ols.classical");
    }

    [Fact]
    public void Residuals_are_centred_when_there_is_no_intercept()
    {
        LinearModel model =
            LinearModel.Fit(Normals(30).Select(e => 10 + e), [("x", Lognormal(30, 2))], new() { Intercept = false });
        BootstrapResult slope = Bootstrap.Run(model, Resampler.Residual(), Seeded(9999))["x"];
        slope.Bias.Should().BeApproximately(0, 0.04 * slope.StandardError);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Fast_paths_equal_a_QR_refit_of_the_same_resample(bool longley)
    {
        Matrix<double> x = longley
            ? CreateMatrix.DenseOfColumnArrays(Enumerable.Range(1, 6).Select(j => Reference($"longley.{j}")))
            : CreateMatrix.Dense(801, 9, Lognormal(801 * 9));
        double[] y = longley ? Reference("longley.7") : Normals(801, 2);
        int[] rows = [.. Enumerable.Range(0, y.Length)], few = [.. rows.Select(row => row * row % 7)],
            many = [.. rows.Select(row => row / 2)];
        LinearModel model = LinearModel.Fit(y, x);
        (Resampler, int[])[] schemes =
        [
            (Resampler.Pairs, rows), (Resampler.Residual(), null), (Resampler.Parametric(), null),
            (Resampler.Wild(), rows), (Resampler.Wild(WildWeights.Webb), rows),
            (Resampler.WildCluster(few), few), (Resampler.WildCluster(few, WildWeights.Mammen), few),
            (Resampler.WildCluster(many), many), (Resampler.Cluster(many), many),
        ];
        foreach ((Resampler resampler, int[] clusters) in schemes)
        {
            VectorResult result = Bootstrap.Run(model, resampler, Seeded(15));
            foreach ((int kept, int b) in Enumerable.Range(0, 15).Except(result.FailedReplicates).Index())
            {
                int[] drawn = resampler is DataResampler ? result.ResampleIndices(b) : rows;
                int[] labels = resampler.Name == "cluster" ? ClustersInOrder(drawn) : clusters;
                var (coefficients, covariance) = BruteForce.Fit(
                    BruteForce.WithIntercept(CreateMatrix.DenseOfRowVectors(drawn.Select(x.Row))),
                    result.Resample<double>(b), labels);
                for (int j = 0; j < result.Count; j++)
                {
                    double unit = result[j].StandardError;
                    result[j].Replicates[kept].Should().BeApproximately(coefficients[j], 1e-8 * unit, resampler.Name);
                    result[j].Distribution.ReplicateErrors()[kept].Should().BeApproximately(
                        Math.Sqrt(covariance[j, j]), 1e-7 * unit, resampler.Name);
                }
            }
        }

        // A cluster of two rows starts at each even one.
        static int[] ClustersInOrder(int[] drawn) => [.. drawn.Select((row, at) => at - row % 2)];
    }

    [Fact]
    public void Resamples_without_a_rare_dummy_are_counted_as_failed()
    {
        LinearModel model = LinearModel.Fit([1, 2, 4, 3, 6, 20], [("dummy", new double[] { 0, 0, 0, 0, 0, 1 })]);
        VectorResult result = Bootstrap.Run(model, Resampler.Pairs, Seeded(9999));
        (result.FailedCount / 9999.0).Should().BeApproximately(0.335, 0.015);
        result["dummy"].Replicates.Should().OnlyContain(value => value > 13.9);
        model.StandardErrors(CovarianceType.HC3).Should().OnlyContain(error => double.IsFinite(error));
        Bootstrap.Run(model, Resampler.Wild(), Seeded()).Warnings.Codes().Should().Contain(WarningCode.FullLeverage);
    }

    [Fact]
    public void An_intercept_alone_is_the_mean_under_every_row_resampler()
    {
        double[] y = Lognormal(40);
        int[] labels = [.. Enumerable.Range(0, 40).Select(row => row * row % 17)];
        foreach (DataResampler resampler in new[]
        {
            Resampler.Pairs,
            Resampler.Stratified(labels),
            Resampler.Cluster(labels),
            Resampler.Bayesian,
            Resampler.Subsampling(10)
        })
        {
            BootstrapResult intercept = Bootstrap.Run(LinearModel.Fit(y, []), resampler, Seeded())["intercept"],
                mean = Bootstrap.Run(y, Statistic.Mean, resampler, Seeded());
            foreach (IntervalMethod method in AllMethods.Where(method =>
                resampler.Name != "subsampling" || !method.CorrectsMedianBias))
            {
                intercept.Interval(method).Limits()
                    .ShouldBeNear(mean.Interval(method).Limits(), because: $"{resampler}, {method}");
            }
        }
    }

    [Fact]
    public void A_function_of_the_coefficients_has_the_delta_method_standard_error()
    {
        VectorResult fit = Bootstrap.Run(Wages.Fit(), Resampler.Pairs, Seeded());
        BootstrapResult ratio = fit.Derive(b => b["education"] / b["experience"]);
        new[] { ratio.Estimate, ratio.Distribution.OwnError().Value }.ShouldBeNear(Reference("ols.ratio"), 1e-8);
        foreach (IntervalMethod method in AllMethods)
        {
            fit.Derive(b => 2 * b[1]).Interval(method).Limits()
                .ShouldBeNear(fit[1].Interval(method).Limits().Select(limit => 2 * limit), 1e-8);
        }

        fit.ToString().Should().Contain("p-value").And.Contain("education");
    }

    [Fact]
    public void Parametric_prediction_reaches_the_normal_theory_intervals()
    {
        Prediction prediction = Bootstrap.Predict(Wages.Fit(), [16, 10], Resampler.Parametric(), Seeded(29_999));
        prediction.Mean.Interval().Limits().Prepend(prediction.Estimate)
            .ShouldBeNear(Reference("ols.confidence"), 1e-3);
        prediction.Interval().Limits().ShouldBeNear(Reference("ols.prediction")[1..], 0.01);
        Bootstrap.Predict(Wages.Fit(), [16, 10], options: Seeded(9999)).Interval().Limits()
            .ShouldBeNear(Reference("ols.prediction")[1..], 0.04);
    }

    [Fact]
    public void Two_hundred_coefficients_work()
    {
        LinearModel model = LinearModel.Fit(Normals(1000), CreateMatrix.Dense(1000, 199, Normals(199_000, 2)));
        VectorResult wild = Bootstrap.Run(model, Resampler.Wild(), Seeded(499));
        Enumerable.Range(0, 200).Average(j => wild[j].StandardError)
            .ShouldBeNear(model.StandardErrors(CovarianceType.HC2).Average(), 0.01);
        Bootstrap.Run(model, Resampler.Pairs, Seeded(20)).FailedCount.Should().Be(0);
    }

    private static void AssertErrors(LinearModel model, Resampler resampler, string reference)
    {
        VectorResult result = Bootstrap.Run(model, resampler, Seeded(49_999));
        foreach ((int j, double expected) in Reference(reference).Index())
            result[j].StandardError.ShouldBeNear(expected, 0.01, resampler.Name);
    }
}
