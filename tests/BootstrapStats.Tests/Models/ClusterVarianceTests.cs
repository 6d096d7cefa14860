using MathNet.Numerics.LinearAlgebra;

namespace BootstrapStats.Tests;

public class ClusterVarianceTests
{
    private static readonly double[] Firms = Reference("firms.firm"), Years = Reference("firms.year");
    private static readonly double[] Weights = [.. Firms.Select((_, row) => 1.0 + (row + 1) % 4)];

    [Theory]
    [InlineData("plain")]
    [InlineData("dummies")]
    [InlineData("weighted")]
    public void Standard_errors_equal_those_of_sandwich(string name)
    {
        LinearModel model =
            Fit(name == "dummies" ? [Years] : [], new() { Weights = name == "weighted" ? Weights : null });
        Slopes(model, CovarianceType.CR2(Firms)).ShouldBeNear(Reference($"firms.{name}.CR2"), 1e-9);
        Slopes(model, CovarianceType.CR3(Firms)).ShouldBeNear(Reference($"firms.{name}.CR3"), 1e-9);
        Slopes(model, CovarianceType.TwoWay(Firms, Years)).ShouldBeNear(Reference($"firms.{name}.years"), 1e-9);
        Slopes(model, CovarianceType.TwoWay(Years.Select(year => (int)year / 3), Firms))
            .ShouldBeNear(Reference($"firms.{name}.periods"), 1e-9);
    }

    [Fact]
    public void A_two_way_matrix_equals_that_of_sandwich_or_is_refused()
    {
        Fit([]).Covariance(CovarianceType.TwoWay(Firms, Years)).Cast<double>()
            .ShouldBeNear(Reference("firms.covariance"));
        Refuses(() => Fit([Years]).Covariance(CovarianceType.TwoWay(Firms, Years)), "*no positive variance*");
    }

    [Fact]
    public void A_variance_that_is_not_positive_becomes_the_sum_of_the_one_way_ones()
    {
        const string Rows = "aaabbbccc", Columns = "xyzxyzxyz";
        LinearModel model = LinearModel.Fit([5, -4, 0, -5, 1, 4, 1, 3, -3], []);
        double sum = model.Covariance(CovarianceType.CR1(Rows))[0, 0]
            + model.Covariance(CovarianceType.CR1(Columns))[0, 0];
        model.StandardErrors(CovarianceType.TwoWay(Rows, Columns))[0].ShouldBeNear(Math.Sqrt(sum));
        ModelResampler wild = Resampler.WildTwoWay(Rows, Columns);
        Bootstrap.Run(model, wild, Seeded())[0].Warnings.Codes().Should().Contain(WarningCode.RepairedVariance);
        BootstrapTest.Coefficient(model, "intercept", 1, wild).Warnings.Codes()
            .Should().Contain(WarningCode.RepairedVariance);
        BootstrapTest.Joint(model, [("intercept", 1)], wild).Warnings.Codes()
            .Should().Contain(WarningCode.RepairedVariance);
    }

    [Fact]
    public void Single_rows_give_HC2_and_HC3_and_nested_ways_give_CR1()
    {
        (LinearModel model, IEnumerable<int> rows) = (Fit([]), Enumerable.Range(0, Firms.Length));
        Slopes(model, CovarianceType.CR2(rows)).ShouldBeNear(Slopes(model, CovarianceType.HC2));
        Slopes(model, CovarianceType.CR3(rows)).ShouldBeNear(Slopes(model, CovarianceType.HC3));
        Slopes(model, CovarianceType.TwoWay(rows, Firms)).ShouldBeNear(Slopes(model, CovarianceType.CR1(Firms)));
    }

    [Fact]
    public void CR3_is_the_jackknife_with_large_clusters_and_a_dummy_for_each()
    {
        const int Rows = 120_000;
        (double[] x, double[] y) = (Lognormal(Rows), Normals(Rows, 2));
        int[] all = [.. Enumerable.Range(0, Rows)];
        LinearModel On(int[] rows) => LinearModel.Fit(
            rows.Select(row => y[row]),
            [("x", rows.Select(row => x[row]).ToArray()),
                ("cluster", rows.Select(row => "abc".Substring(row % 3, 1)).ToArray())]);
        LinearModel model = On(all);
        double squares = Enumerable.Range(0, 3).Sum(cluster => Math.Pow(
            On([.. all.Where(row => row % 3 != cluster)]).Coefficients["x"] - model.Coefficients["x"], 2));
        model.StandardErrors(CovarianceType.CR3(all.Select(row => row % 3)))["x"].ShouldBeNear(Math.Sqrt(squares), 1e-8);
    }

    [Theory]
    [InlineData(true, false)]
    [InlineData(false, true)]
    [InlineData(true, true)]
    public void Factors_known_only_by_their_projection_enlarge_residuals_as_the_whole_matrix_does(bool firm, bool year)
    {
        LinearModel model = Fit([.. new[] { firm ? Firms : null, year ? Years : null }.OfType<double[]>()]);
        (ColumnMatrix q, double[] residuals) = (model.Linearisation.Q, [.. model.Residuals]);
        void ProjectOut(Span<double> vector)
        {
            double[] dots = new double[q.ColumnCount - 2];
            q.Dots(vector, dots);
            for (int j = 0; j < dots.Length; j++)
                Elementwise.AddScaled(q[j], -dots[j], vector);
        }

        var hat = new HatMatrix(
            ColumnMatrix.Of(q.Length, 2, (j, column) => q[q.ColumnCount - 2 + j].CopyTo(column)), ProjectOut, true);
        IEnumerable<double> expected = Enumerable.Range(0, q.Length).GroupBy(row => Firms[row]).SelectMany(group =>
        {
            int[] rows = [.. group];
            Matrix<double> own = CreateMatrix.Dense(rows.Length, q.ColumnCount, (i, j) => q[j][rows[i]]);
            var evd = (CreateMatrix.DenseIdentity<double>(rows.Length) - own * own.Transpose())
                .Evd(Symmetricity.Symmetric);
            return evd.EigenVectors * evd.D.Map(value => value > 1e-9 ? 1 / Math.Sqrt(value) : 0)
                * evd.EigenVectors.Transpose() * CreateVector.Dense(rows.Length, i => residuals[rows[i]]);
        });
        hat.Enlarge(residuals, Labels.Group(model.Origin, Labels.Read(Firms), null), isRoot: true)
            .ShouldBeNear(expected, 1e-9);
    }

    [Theory]
    [InlineData(true, false)]
    [InlineData(false, true)]
    [InlineData(true, true)]
    public void Absorbed_factors_equal_dummy_columns(bool firm, bool year)
    {
        double[][] factors = [.. new[] { firm ? Firms : null, year ? Years : null }.OfType<double[]>()];
        LinearModel dummies = Fit(factors, new() { Weights = Weights }), absorbed = Fit([], new()
        {
            Weights = Weights,
            Absorb = [.. factors.Select((labels, j) => Factor.Of($"factor{j}", labels))],
        });
        foreach (CovarianceType type in
            new[] { CovarianceType.CR2(Firms), CovarianceType.CR3(Firms), CovarianceType.TwoWay(Firms, Years) })
        {
            Slopes(absorbed, type).ShouldBeNear(Slopes(dummies, type), 1e-7, $"of {type}");
        }

        foreach (ModelResampler wild in new[]
        {
            Resampler.WildClusterJackknife(Firms), Resampler.WildTwoWay(Firms, Years),
            Resampler.WildSubcluster(Firms, Years),
        })
        {
            double[][] Figures(LinearModel model)
            {
                TestResult test = BootstrapTest.Coefficient(model, "value", 0.1, wild, Seeded(199));
                TestResult joint = BootstrapTest.Joint(model, [("value", 0.1), ("capital", 0.3)], wild, Seeded(199));
                BootstrapResult run = Bootstrap.Run(model, wild, Seeded(199))["value"];
                return
                [
                    [test.Statistic, test.PValue], test.Interval().Limits(), [joint.Statistic], [joint.PValue],
                    [.. run.Replicates], run.Interval(IntervalMethod.Studentized).Limits(),
                ];
            }

            foreach ((double[] actual, double[] expected) in Figures(absorbed).Zip(Figures(dummies)))
                actual.ShouldBeNear(expected, 1e-6, $"of {wild}");
        }
    }

    private static double[] Slopes(LinearModel model, CovarianceType type) =>
        model.StandardErrors(type) is var errors ? [errors["value"], errors["capital"]] : null;

    private static LinearModel Fit(double[][] factors, LinearModelOptions options = null)
    {
        (string, double[])[] columns =
        [
            .. factors.SelectMany(labels => labels.Distinct().Skip(1)
                .Select(level => ($"is {level}", Array.ConvertAll(labels, label => label == level ? 1.0 : 0)))),
            ("value", Reference("firms.value")), ("capital", Reference("firms.capital")),
        ];
        return LinearModel.Fit(Reference("firms.invest"), columns, options);
    }
}
