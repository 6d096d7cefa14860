using MathNet.Numerics.LinearAlgebra;

namespace BootstrapStats.Tests;

public class RestrictedTestTests
{
    private static readonly LinearModel W = LinearModel.Fit([1, 2, 2, 4, 3, 6, -1, 0], []);
    private static readonly ModelResampler WClusters = Resampler.WildCluster("aabbccdd");

    [Fact]
    public void Few_Rademacher_signs_are_enumerated_and_other_weights_are_not()
    {
        W.StandardErrors(CovarianceType.CR1("aabbccdd"))[0].Should().BeApproximately(1.068000, 1e-6);
        Bootstrap.Run(W, WClusters, Seeded(16, 1))[0].Replicates.Should().Equal(
            Bootstrap.Run(W, WClusters, Seeded(999, 2))[0].Replicates).And.HaveCount(16);
        Bootstrap.Run(W, Resampler.WildCluster("aabbccdd", WildWeights.Mammen), Seeded(37))
            .ReplicateCount.Should().Be(37);
    }

    [Theory]
    [InlineData(0, 1.989700, 4, 2)]
    [InlineData(1, 1.053370, 6, 4)]
    [InlineData(2.125, 0, 16, 14)]
    public void The_small_case_has_its_counted_p_values(double nullValue, double t, int sixteenths, int strict)
    {
        TestResult test = BootstrapTest.Coefficient(W, "intercept", nullValue, WClusters);
        test.Statistic.Should().BeApproximately(t, 1e-6);
        (test.PValue, test.StrictPValue).Should().Be((sixteenths / 16.0, strict / 16.0));
        test.Interval().Limits().Should().Equal(double.NegativeInfinity, double.PositiveInfinity);
        test.Interval().Warnings.Codes().Should().Contain(WarningCode.UnboundedInterval);
        test.Interval(0.8).Limits().ShouldBeNear(
            BootstrapTest.Coefficient(W, "intercept", 5, WClusters).Interval(0.8).Limits());
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    public void Enumerated_statistics_equal_a_brute_force_refit(int restricted)
    {
        Matrix<double> predictors = CreateMatrix.Dense(50, 3, Lognormal(150)), x = BruteForce.WithIntercept(predictors);
        double[] y = Normals(50, 2);
        int[] clusters = [.. Enumerable.Range(0, 50).Select(row => row < 40 ? row % 7 : 0)];
        int free = 4 - restricted;
        double Wald(double[] response)
        {
            var (coefficients, covariance) = BruteForce.Fit(x, response, clusters);
            Vector<double> distance = coefficients.SubVector(free, restricted) - 0.1;
            return distance * covariance.SubMatrix(free, restricted, free, restricted).Solve(distance);
        }

        Vector<double> offset = 0.1 * x.SubMatrix(0, 50, free, restricted).RowSums();
        Matrix<double> others = x.SubMatrix(0, 50, 0, free);
        Vector<double> fitted = offset + others * others.QR().Solve(CreateVector.Dense(y) - offset);
        double[] expected = [.. Enumerable.Range(0, 128)
            .Select(signs =>
                Wald([.. y.Select((value, row) =>
                    (signs >> clusters[row] & 1) == 1 ? value : 2 * fitted[row] - value)]))];

        LinearModel model = LinearModel.Fit(y, predictors);
        TestResult test = restricted == 1
            ? BootstrapTest.Coefficient(model, "x3", 0.1, Resampler.WildCluster(clusters))
            : BootstrapTest.Joint(model, [("x2", 0.1), ("x3", 0.1)], Resampler.WildCluster(clusters));
        test.Replicates.Select(value => restricted == 1 ? value * value : value).ShouldBeNear(expected);
        test.PValue.Should().Be(expected.Count(value => value >= Wald(y) * (1 - 1e-9)) / 128.0);
    }

    [Theory]
    [InlineData(Alternative.TwoSidedSymmetric)]
    [InlineData(Alternative.TwoSided)]
    [InlineData(Alternative.Greater)]
    public void The_inverted_interval_ends_where_the_test_starts_to_reject(Alternative alternative)
    {
        foreach (Resampler resampler in new Resampler[]
        {
            Resampler.Wild(),
            Resampler.WildCluster(Wages.Occupation, WildWeights.Webb),
            Resampler.Residual(),
            Resampler.Pairs
        })
        {
            TestResult At(double value) =>
                BootstrapTest.Coefficient(Wages.Fit(), "education", value, resampler, alternative, Seeded(499));
            ConfidenceInterval interval = At(0).Interval(0.9);
            interval.Lower.Should().BeInRange(0.03, 0.09);
            foreach (double value in interval.Limits().Where(double.IsFinite)
                .SelectMany(limit => new[] { limit - 1e-8, limit + 1e-8 }))
            {
                (At(value).PValue > 0.1).Should().Be(interval.Contains(value), resampler.Name);
            }
        }
    }

    [Fact]
    public void Combinations_and_joint_tests_have_the_statistics_of_R()
    {
        LinearModel model = Wages.Fit();
        BootstrapTest.Joint(model, [("education", 0.09), ("experience", 0.01)], options: Seeded())
            .Statistic.ShouldBeNear(Reference("ols.wald")[0]);
        TestResult combination =
            BootstrapTest.Combination(model, [("education", 1), ("experience", -8)], 0.01, options: Seeded());
        TestResult joint = BootstrapTest.Joint(model, new double[,] { { 0, 1, -8 } }, [0.01], options: Seeded());
        (combination.Statistic * combination.Statistic).ShouldBeNear(joint.Statistic);
        combination.PValue.Should().Be(joint.PValue);
        Refuses(() => BootstrapTest.Joint(model, [("education", 0), ("education", 1)]), "Restriction 1*");
    }

    [Fact]
    public void A_standard_error_that_is_only_rounding_is_refused()
    {
        LinearModel dummies = LinearModel.Fit([1.1, 2.3, 4.2, 2.5, 3.1, 3.7], [("d", new[] { 1, 1, 1, 0, 0, 0 })]);
        Refuses(
            () => BootstrapTest.Coefficient(dummies, "d", 0, Resampler.WildCluster("aaabbb")), "*standard error 0*");
        LinearModel perfect =
            LinearModel.Fit(Normals(40).Select(z => 0.1 + 0.3 * z), [("z", Normals(40)), ("u", Normals(40, 2))]);
        Refuses(() => BootstrapTest.Coefficient(perfect, "z", 0.3), "*fits perfectly*");
        Bootstrap.Run(perfect, options: Seeded())["u"].Warnings.Codes()
            .Should().Contain(WarningCode.DegenerateDistribution);
    }
}
