using MathNet.Numerics.LinearAlgebra;

namespace BootstrapStats.Tests;

/// <summary>Every pattern of signs is refitted by plain matrix algebra.</summary>
public class WildClusterVariantTests
{
    private const int Rows = 60;
    private const double Null = 0.1;

    private static readonly Matrix<double> Columns = CreateMatrix.Dense(Rows, 3, Lognormal(3 * Rows));
    private static readonly Matrix<double> X = BruteForce.WithIntercept(Columns);
    private static readonly Vector<double> Y = CreateVector.Dense(Normals(Rows, 2));
    private static readonly LinearModel Model = LinearModel.Fit(Y, Columns);
    private static readonly int[] Seven = Label(row => row < 49 ? row % 7 : 0), Nine = Label(row => row / 7);
    private static readonly int[] Four = Label(row => Seven[row] / 2);

    public static TheoryData<string> Forms => ["jackknife", "two-way", "subcluster"];

    [Theory]
    [MemberData(nameof(Forms))]
    public void Restricted_tests_equal_brute_force(string form)
    {
        foreach (int count in new[] { 1, 2 })
        {
            double Wald(Vector<double> y)
            {
                Vector<double> distance = X.Solve(y).SubVector(4 - count, count) - Null;
                return distance * Covariance(form, y, 4 - count, count).Solve(distance);
            }

            Vector<double> offset = X.SubMatrix(0, Rows, 4 - count, count).RowSums() * Null;
            double[] expected = [.. Responses(form, X.SubMatrix(0, Rows, 0, 4 - count), Y - offset)
                .Select(y => Wald(y + offset))];
            double p = expected.Count(wald => wald >= Wald(Y) * (1 - 1e-9)) / 128.0;
            TestResult joint = BootstrapTest.Joint(
                Model, new[] { ("x2", Null), ("x3", Null) }[^count..], Of(form), Seeded());
            joint.Statistic.ShouldBeNear(Wald(Y), 1e-9);
            joint.Replicates.Order().ShouldBeNear(expected.Order(), 1e-8);
            joint.PValue.Should().Be(p);
            if (count == 1)
                BootstrapTest.Coefficient(Model, "x3", Null, Of(form), Seeded()).PValue.Should().Be(p);
        }
    }

    [Theory]
    [MemberData(nameof(Forms))]
    public void The_interval_ends_where_the_test_turns(string form)
    {
        TestResult At(double value) => BootstrapTest.Coefficient(Model, "x3", value, Of(form), Seeded());
        ConfidenceInterval interval = At(0).Interval(0.9);
        foreach ((double limit, double outward) in new[] { (interval.Lower, -1e-6), (interval.Upper, 1e-6) })
        {
            At(limit - outward).PValue.Should().BeGreaterThan(0.1);
            At(limit + outward).PValue.Should().BeLessThanOrEqualTo(0.1);
        }
    }

    [Theory]
    [MemberData(nameof(Forms))]
    public void A_run_has_the_analytic_spread_and_the_t_statistics_of_brute_force(string form)
    {
        double Error(Vector<double> y) => Math.Sqrt(Covariance(form, y, 3, 1)[0, 0]);
        VectorResult run = Bootstrap.Run(Model, Of(form), Seeded());
        double estimate = Model.Coefficients[3];
        Math.Sqrt(run[3].Replicates.Average(value => Math.Pow(value - estimate, 2)))
            .ShouldBeNear(form == "jackknife" ? Model.StandardErrors(CovarianceType.CR3(Seven))[3] : Error(Y));

        Refit refit = new ModelAnalysis(ModelSample.Bind(Model, Of(form), 999)).CreateRefit(StreamKey.FromSeed(1), true);
        double[] moves = new double[4];
        Enumerable.Range(0, 128)
            .Select(replicate => refit.TryMove(replicate, moves) ? moves[3] / refit.StandardError(3) : 0)
            .Order().ShouldBeNear(Responses(form, X, Y).Select(y => (X.Solve(y)[3] - estimate) / Error(y)).Order(), 1e-8);
        run.Derive(b => 2 * b[3] + 0 * b[2]).Interval(IntervalMethod.Studentized).Limits()
            .ShouldBeNear(run[3].Interval(IntervalMethod.Studentized).Limits().Select(limit => 2 * limit), 1e-6);
        run.ToString().Should().Contain(form);
        run.Derive(b => 2 * b[3]).Warnings.Codes().Should().NotContain(WarningCode.ApproximateCorrelations);
        foreach (var warnings in new[] { run.Derive(b => b[2] - b[3]).Warnings, run.JointTest().Warnings })
            warnings.Codes().Contains(WarningCode.ApproximateCorrelations).Should().Be(form != "jackknife");
    }

    [Fact]
    public void Many_multipliers_give_the_t_statistics_of_whole_refits()
    {
        LinearModel model = LinearModel.Fit(Normals(600), [("x", Lognormal(600, 2))]);
        IEnumerable<int> rows = Enumerable.Range(0, 600);
        var sample = ModelSample.Bind(
            model, Resampler.WildSubcluster(rows.Select(row => row % 9), rows, WildWeights.Webb), 99);
        double[] Statistics(Refit refit, double[] moves) => [.. Enumerable.Range(0, 20)
            .Select(replicate => refit.TryMove(replicate, moves) ? moves[1] / refit.StandardError(1) : double.NaN)];
        var key = StreamKey.FromSeed(1);
        Statistics(new ModelAnalysis(sample).CreateRefit(key, true), new double[2]).ShouldBeNear(
            Statistics(new PlainRefit(model, Targets.Coefficients(2), sample.CreateFitter(key)), new double[2]));
    }

    [Theory]
    [MemberData(nameof(Forms))]
    public void Shards_merge_and_predictions_work(string form)
    {
        BootstrapPlan<VectorResult> plan = Bootstrap.Plan(Model, Of(form), Seeded(99));
        plan.Merge([plan.RunRange(0, 50), plan.RunRange(50, 49)])[1].Replicates
            .Should().Equal(Bootstrap.Run(Model, Of(form), Seeded(99))[1].Replicates);
        Bootstrap.Predict(Model, [1, 2, 3], Of(form), Seeded(99)).ToString().Should().NotContain("NaN");
    }

    [Fact]
    public void Bad_labels_and_other_models_are_refused()
    {
        Refuses(() => Bootstrap.Run(Model, Resampler.WildTwoWay(Seven, new int[Rows])), "second names 1 cluster*");
        Refuses(() => Bootstrap.Run(Model, Resampler.WildSubcluster(Seven, Nine[1..])), "*subclusters*59*");
        Refuses(
            () => Bootstrap.Run(AutoregressiveModel.Fit(Normals(61), 1), Resampler.WildClusterJackknife(Seven)),
            "*needs a LinearModel*");
    }

    private static int[] Label(Func<int, int> labelOf) => [.. Enumerable.Range(0, Rows).Select(labelOf)];

    private static ModelResampler Of(string form) => form switch
    {
        "jackknife" => Resampler.WildClusterJackknife(Seven),
        "two-way" => Resampler.WildTwoWay(Nine, Seven),
        _ => Resampler.WildSubcluster(Four, Label(row => Seven[row] % 2)),
    };

    private static IEnumerable<Vector<double>> Responses(string form, Matrix<double> x, Vector<double> y)
    {
        Vector<double> Without(int cluster)
        {
            Matrix<double> kept = CreateMatrix.DenseDiagonal(Rows, Rows, row => Seven[row] == cluster ? 0.0 : 1);
            return (kept * x).Solve(kept * y);
        }

        Vector<double> fitted = x * x.Solve(y);
        Vector<double> residuals =
            y - (form == "jackknife" ? CreateVector.Dense(Rows, row => x.Row(row) * Without(Seven[row])) : fitted);
        return Enumerable.Range(0, 128).Select(signs =>
            fitted + residuals.MapIndexed((row, residual) => (signs >> Seven[row] & 1) == 1 ? residual : -residual));
    }

    private static Matrix<double> Covariance(string form, Vector<double> y, int first, int count)
    {
        Matrix<double> By(int[] clusters) =>
            BruteForce.Fit(X, [.. y], clusters).Item2.SubMatrix(first, count, first, count);
        if (form != "two-way")
            return By(form == "jackknife" ? Seven : Four);
        Matrix<double> sum = By(Seven) + By(Nine), net = sum - By(Label(row => 9 * Seven[row] + Nine[row]));
        return net[0, 0] > 0 && net.Determinant() > 0 ? net : sum;
    }
}
