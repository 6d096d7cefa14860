using MathNet.Numerics.LinearAlgebra;

namespace BootstrapStats.Tests;

public class LinearModelTests
{
    [Theory]
    [InlineData("ols")]
    [InlineData("origin")]
    [InlineData("wls")]
    public void Fits_and_standard_errors_equal_those_of_R(string name)
    {
        LinearModel model = Wages.Fit(
            new()
            {
                Intercept = name != "origin",
                Weights = name == "wls" ? Reference("cps.experience").Select(years => 1 / (1 + years)) : null
            });
        model.Coefficients.ShouldBeNear(Reference(name + ".coefficients"), 1e-12);
        new[] { model.RSquared, model.AdjustedRSquared, model.ResidualStandardError }.ShouldBeNear(
            Reference(name + ".summary"));
        new[] { model.FittedValues[6], model.Residuals[6], model.Leverages[6] }.ShouldBeNear(Reference(name + ".row7"));
        foreach (CovarianceType type in new[]
        {
            CovarianceType.Classical,
            CovarianceType.HC0,
            CovarianceType.HC1,
            CovarianceType.HC2,
            CovarianceType.HC3,
            CovarianceType.CR1(Wages.Occupation)
        })
        {
            model.StandardErrors(type).ShouldBeNear(Reference($"{name}.{type}"), because: type.ToString());
            Math.Sqrt(model.Covariance(type)[1, 1]).ShouldBeNear(Reference($"{name}.{type}")[1]);
        }
    }

    [Fact]
    public void Longleys_data_has_ten_correct_digits()
    {
        // NIST's certified values.
        double[] certified =
        [
            -3482258.63459582, 15.0618722713733, -0.0358191792925910, -2.02022980381683, -1.03322686717359,
            -0.0511041056535807, 1829.15146461355
        ];
        Matrix<double> x =
            CreateMatrix.DenseOfColumnArrays(Enumerable.Range(1, 6).Select(j => Reference($"longley.{j}")));
        LinearModel.Fit(Reference("longley.7"), x).Coefficients.Zip(certified, (ours, theirs) => ours / theirs)
            .ShouldBeNear(certified.Select(_ => 1.0), 1e-10);
    }

    [Fact]
    public void Bad_data_is_refused()
    {
        double[] y = [1, 3, 2, 5], x = [0.1, 0.2, 0.3, 0.7];
        Refuses(
            () => LinearModel.Fit(y, [("x1", x), ("x2", x.Select(value => 2 * value))]), "*'x2'*linear combination*");
        Refuses(() => LinearModel.Fit(y, [("x", x), ("constant", x.Select(_ => 0.1))]), "*'constant'*");
        Refuses(() => LinearModel.Fit(y, [("x", x[..3])]), "x has 3 values but response has 4*");
        Refuses(() => LinearModel.Fit(y, [("x", x), ("x", y)]), "*'x' twice*");
        Refuses(() => LinearModel.Fit(y[..2], [("x", x[..2])]), "*2 rows*at least 3*");
        Refuses(() => LinearModel.Fit(y, [("x", new[] { 1, double.NaN, 3, 4 })]), "x[1] is NaN*DropNonFinite*");
        Refuses(() => LinearModel.Fit(y, [("x", x)], new() { Weights = [1, 1, 0, 1] }), "*Weights[2] is 0*");
        Refuses(() => Bootstrap.Run(LinearModel.Fit(y, [("x", x)]))["z"], "*'z'*intercept, x*");
    }

    [Fact]
    public void Dropped_rows_take_their_labels_with_them()
    {
        LinearModel model = LinearModel.Fit(
            [1, 2, 9, 2, 4, 3, 6], [("x", new[] { 1, 2, double.NaN, 3, 5, 1, 2 })], new() { DropNonFinite = true });
        VectorResult result = Bootstrap.Run(model, Resampler.WildCluster("aazbbcc"));
        result.ReplicateCount.Should().Be(8);
        result.Warnings.Codes().Should().Contain(WarningCode.DroppedRows);
    }

    [Theory]
    [InlineData(1e9, 1)]
    [InlineData(0, 1e100)]
    [InlineData(0, 1e-100)]
    public void A_slope_follows_the_units_of_its_predictor(double shift, double scale)
    {
        foreach (Resampler resampler in new Resampler[] { Resampler.Pairs, Resampler.Wild(), Resampler.Residual() })
        {
            double[] Slope(IEnumerable<double> x) =>
                Bootstrap.Run(LinearModel.Fit(Normals(30), [("x", x)]), resampler, Seeded(199))["x"].Interval()
                    .Limits();
            Slope(Lognormal(30, 2).Select(x => shift + scale * x)).Select(limit => limit * scale)
                .ShouldBeNear(Slope(Lognormal(30, 2)), 1e-5);
        }
    }
}
