using MathNet.Numerics;

namespace BootstrapStats.Tests;

public class NonlinearModelTests
{
    private static readonly double[] Times = [1, 2, 3, 4, 5, 6, 7, 8];

    private static RegressionModel<double> Puromycin(double unit = 1) => NonlinearModel.Fit(
        Reference("puromycin.rate").Select(rate => rate * unit), Reference("puromycin.conc"),
        (x, b) => b[0] * x / (b[1] + x), [("top", 100 * unit), ("half", 1)]);

    [Fact]
    public void The_fit_equals_that_of_nls()
    {
        RegressionModel<double> model = Puromycin();
        for (int j = 0; j < 2; j++)
        {
            model.Coefficients[j].ShouldBeNear(Reference("puromycin.coefficients")[j], 1e-7);
            model.StandardErrors()[j].ShouldBeNear(Reference("puromycin.classical")[j], 1e-6);
            model.StandardErrors(CovarianceType.HC0)[j].ShouldBeNear(Reference("puromycin.HC0")[j], 1e-6);
        }

        Puromycin(1e-30).Coefficients["half"].ShouldBeNear(model.Coefficients["half"], 1e-7);
        Bootstrap.Run(model, Resampler.Residual(), Seeded())["top"].StandardError.ShouldBeNear(
            Reference("puromycin.classical")[0], 0.08);
        Bootstrap.Predict(model, 0.5, options: Seeded(199)).Interval().Contains(model.Predict(0.5)).Should().BeTrue();
    }

    [Theory]
    [InlineData(0, 1e6)]
    [InlineData(1e7, 1)]
    [InlineData(1e9, 1)]
    public void A_line_is_found_at_any_scale(double shift, double scale)
    {
        double[] x = [.. Enumerable.Range(1, 20).Select(i => (double)i)],
            y = [.. x.Select(v => shift + scale * (5 + v + Math.Sin(7 * v)))];
        VectorResult curve = Bootstrap.Run(
            NonlinearModel.Fit(y, x, (v, b) => b[0] + b[1] * v, [("a", shift + 1), ("b", 1)]), Resampler.Pairs,
            Seeded(199));
        curve["b"].Replicates.ShouldBeNear(
            Bootstrap.Run(LinearModel.Fit(y, [("x", x)]), Resampler.Pairs, Seeded(199))["x"].Replicates, 1e-5);
    }

    [Fact]
    public void An_exact_curve_is_found()
    {
        RegressionModel<double> model =
            NonlinearModel.Fit([2, 4, 8], [1.0, 2, 3], (x, b) => Math.Exp(b[0] * x), [("b", 0)]);
        model.Coefficients["b"].Should().BeApproximately(0.693147, 1e-6);
        Bootstrap.Run(model, Resampler.Pairs, Seeded(37))["b"].Interval().Limits()
            .ShouldBeNear([Math.Log(2), Math.Log(2)]);
    }

    [Fact]
    public void A_fit_that_fails_costs_one_replicate()
    {
        RegressionModel<double> model = NonlinearModel.Fit(
            [1.1, 0.9, 1.2, 3.1, 2.8], [0.0, 0, 0, 1, 1], (x, b) => b[0] * Math.Exp(b[1] * x), [("a", 1), ("b", 1)]);
        VectorResult result = Bootstrap.Run(model, Resampler.Pairs, Seeded(199));
        result.FailedReplicates.Should().Equal(
            Enumerable.Range(0, 199).Where(b =>
                result.ResampleIndices(b).Select(row => row / 3).Distinct().Count() == 1)).And.NotBeEmpty();
        Refuses(
            () => NonlinearModel.Fit([1, 2, 3], [1.0, 2, 3], (x, b) => Math.Sqrt(b[0]) * x, [("b", -1)]),
            "*failed on the data*");
    }

    [Theory]
    [InlineData(0.5, double.NaN)]
    [InlineData(0, double.NaN)]
    [InlineData(-3, double.NaN)]
    [InlineData(-3, double.PositiveInfinity)]
    [InlineData(-3, double.NegativeInfinity)]
    [InlineData(0.9999999, double.NaN)]
    public void A_step_out_of_the_domain_is_shortened(double start, double outside)
    {
        RegressionModel<double> model = NonlinearModel.Fit(
            Reference("log.inside.y"), Times, (t, b) => t > b[1] ? b[0] * Math.Log(t - b[1]) : outside,
            [("a", 1), ("c", start)]);
        new[] { model.Coefficients[0], model.Coefficients[1] }.ShouldBeNear(Reference("log.inside.coefficients"), 1e-8);
        Bootstrap.Run(model, Resampler.Residual(), Seeded(199)).FailedCount.Should().Be(0);
    }

    [Theory]
    [InlineData("near")]
    [InlineData("nearer")]
    public void Slopes_are_right_next_to_the_edge_of_the_domain(string name)
    {
        RegressionModel<double> model = NonlinearModel.Fit(
            Reference($"log.{name}.y"), Times, (t, b) => b[0] * Math.Log(t - b[1]), [("a", 1), ("c", 0.5)]);
        (1 - model.Coefficients["c"]).ShouldBeNear(1 - Reference($"log.{name}.coefficients")[1], 1e-6);
        for (int j = 0; j < 2; j++)
            model.StandardErrors()[j].ShouldBeNear(Reference($"log.{name}.classical")[j], 1e-5);
    }

    [Fact]
    public void A_fit_may_start_on_the_edge_but_fails_if_its_minimum_is_beyond_it()
    {
        static double Rising(double t, double[] b) => b[0] >= 0 ? 1 + b[0] * t : double.NaN;
        NonlinearModel.Fit(Times.Select(t => 1 + 3 * t), Times, Rising, [("b", 0)]).Coefficients["b"].ShouldBeNear(3);
        Refuses(
            () => NonlinearModel.Fit(Times.Select(t => 1 - 3 * t), Times, Rising, [("b", 1)]), "*failed on the data*");
        Refuses(
            () => NonlinearModel.Fit(Times, Times, (t, b) => b[0] == 2 ? 2 * t : double.NaN, [("b", 2)]),
            "*failed on the data*");
    }

    [Fact]
    public void Your_own_estimator_gets_the_same_resamples_as_the_built_in_one()
    {
        double[] x = Lognormal(30), y = Normals(30, 2);
        foreach (Resampler resampler in new Resampler[]
        {
            Resampler.Pairs,
            Resampler.Residual(),
            Resampler.Wild(scaling: ResidualScaling.None),
            Resampler.Parametric()
        })
        {
            double[] expected = Bootstrap.Run(LinearModel.Fit(y, [("x", x)]), resampler, Seeded(199))["x"].Interval(
                IntervalMethod.BCa).Limits();
            Bootstrap.Run(RegressionModel.Fit(y, x, new Line()), resampler, Seeded(199))["slope"].Interval(
                IntervalMethod.BCa).Limits().ShouldBeNear(expected, 1e-9);
            Bootstrap.Run(
                NonlinearModel.Fit(y, x, (row, b) => b[0] + b[1] * row, [("a", 1), ("b", 1)]), resampler,
                Seeded(199))["b"].Interval(IntervalMethod.BCa).Limits()
                .ShouldBeNear(expected, 1e-6);
        }
    }

    private sealed class Line() : RegressionEstimator<double>("line", ["level", "slope"])
    {
        public override double[] Fit(double[] response, double[] rows, double[] start) =>
            MathNet.Numerics.Fit.Polynomial(rows, response, 1);

        public override double Predict(double row, double[] coefficients) => Polynomial.Evaluate(row, coefficients);
    }
}
