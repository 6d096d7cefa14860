using BootstrapStats.Samples;

namespace BootstrapStats.Tests;

public class EstimatorScoreTests
{
    private static readonly double[][] Rows =
        [.. Reference("cps.education").Zip(Reference("cps.experience"), (school, work) => new[] { 1, school, work })];

    private static readonly double[] Ages = [.. Rows.Select(row => 6 + row[1] + row[2])];

    private static readonly HuberRegression Huber = new(["intercept", "education", "experience"]);

    private static readonly RegressionModel<double[]> Wage = RegressionModel.Fit(Reference("cps.wage"), Rows, Huber);

    [Fact]
    public void Huber_regression_has_the_fit_and_the_errors_of_R()
    {
        Wage.Coefficients.ShouldBeNear(Reference("huber.coefficients"), 1e-7);
        Wage.StandardErrors(CovarianceType.HC0).ShouldBeNear(Reference("huber.HC0"), 1e-7);
        Wage.StandardErrors().ShouldBeNear(Reference("huber.HC1"), 1e-7);
        Wage.StandardErrors(CovarianceType.CR1(Ages)).ShouldBeNear(Reference("huber.CR1"), 1e-7);
        Math.Sqrt(Wage.Covariance()[1, 1]).ShouldBeNear(Reference("huber.HC1")[1], 1e-7);
        Refuses<NotSupportedException>(() => Wage.StandardErrors(CovarianceType.HC3), "*HC3*Use HC0, HC1, CR1*");
        Refuses<NotSupportedException>(() => Wage.StandardErrors(CovarianceType.Classical), "*classical*");
    }

    [Fact]
    public void The_scores_of_least_squares_give_its_own_wild_replicates_and_errors()
    {
        LinearModel linear = Wages.Fit();
        Model scored = RegressionModel.Fit(Reference("cps.wage").Select(wage => Math.Log(wage)), Rows, new Squares());
        Resampler[] schemes =
            [Resampler.Wild(scaling: ResidualScaling.None), Resampler.WildCluster(Ages), Resampler.Pairs];
        foreach (Resampler scheme in schemes)
        {
            BootstrapResult own = Bootstrap.Run(scored, scheme, Seeded(199))[1];
            BootstrapResult expected = Bootstrap.Run(linear, scheme, Seeded(199))[1];
            own.Replicates.ShouldBeNear(expected.Replicates, 1e-9);
            own.Distribution.OwnError().Value.ShouldBeNear(expected.Distribution.OwnError().Value, 1e-9);
            own.Interval().Limits().ShouldBeNear(expected.Interval().Limits(), scheme == Resampler.Pairs ? 1e-9 : 0.02);
        }

        CovarianceType twoWay = CovarianceType.TwoWay(Ages, Wages.Occupation);
        scored.StandardErrors(twoWay).ShouldBeNear(linear.StandardErrors(twoWay), 1e-9);
    }

    [Fact]
    public void The_score_bootstrap_serves_tests_and_functions_of_the_coefficients()
    {
        VectorResult result = Bootstrap.Run(Wage, Resampler.WildCluster(Ages), Seeded());
        result[1].StandardError.ShouldBeNear(Reference("huber.CR1")[1], 0.08);
        result.Derive(b => b[1] / b[2]).Interval().MethodName.Should().StartWith("studentized");
        result.JointTest(Wage.Coefficients).PValue.Should().Be(1);
        BootstrapTest.Coefficient(Wage, "education", 0, Resampler.Wild(), Seeded()).PValue.Should().Be(0.002);
        Bootstrap.Run(Wage, Resampler.Wild(), Seeded(39) with { NestedReplicates = 19 })[1]
            .Interval(IntervalMethod.Calibrated, 0.8).Contains(Wage.Coefficients[1]).Should().BeTrue();
    }

    [Fact]
    public void Scores_and_information_that_do_not_fit_are_refused()
    {
        object Fit(Squares estimator) => RegressionModel.Fit(Reference("cps.wage"), Rows, estimator);
        Refuses(() => Fit(new() { Factor = 1.0 / Rows.Length }), "*fall 534 times as fast*a sum over the rows*");
        Refuses(() => Fit(new() { Factor = 2 }), "*fall 0.5 times as fast*");
        Refuses(() => Fit(new() { Factor = -1 }), "*fall -1 times as fast*");
        Refuses(() => Fit(new() { Factor = 0 }), "*singular*");
        Refuses(() => Fit(new() { Shift = 1 }), "*do not add up to zero*");
        Refuses(() => Fit(new() { Shift = double.NaN }), "*rows[0] a score that is not finite*");
    }

    private sealed class Squares() : RegressionEstimator<double[]>("least squares", ["a", "b", "c"])
    {
        public double Factor { get; init; } = 1;

        public double Shift { get; init; }

        public override bool HasScores => true;

        public override double Predict(double[] row, double[] coefficients) => Huber.Predict(row, coefficients);

        public override double[] Fit(double[] response, double[][] rows, double[] start) =>
            MathNet.Numerics.LinearRegression.MultipleRegression.QR(rows, response);

        public override double[][] Scores(double[] response, double[][] rows, double[] coefficients) =>
            [.. rows.Zip(response, (row, y) => Array.ConvertAll(row, x => x * (y + Shift - Predict(row, coefficients))))];

        public override double[,] Information(double[] response, double[][] rows, double[] coefficients) =>
            MathNet.Numerics.LinearAlgebra.CreateMatrix.DenseOfRowArrays(rows) is var x
                ? (Factor * x.TransposeThisAndMultiply(x)).ToArray()
                : null;
    }
}
