using MathNet.Numerics.LinearAlgebra;

namespace BootstrapStats.Tests;

public class AbsorbedFactorTests
{
    [Theory]
    [InlineData("panel")]
    [InlineData("weightedPanel")]
    public void Fits_and_standard_errors_equal_those_of_R(string name)
    {
        double[] value = Reference("grunfeld.value"), firms = Reference("grunfeld.firm");
        LinearModel model = LinearModel.Fit(
            Reference("grunfeld.invest"), [("value", value), ("capital", Reference("grunfeld.capital"))],
            new()
            {
                Absorb = [Factor.Of("firm", firms), Factor.Of("year", Reference("grunfeld.year"))],
                Weights = name == "panel" ? null : value.Select(size => 1 / size),
            });
        model.Coefficients.ShouldBeNear(Reference(name + ".coefficients"));
        new[] { model.RSquared, model.AdjustedRSquared, model.ResidualStandardError }.ShouldBeNear(
            Reference(name + ".summary"));
        new[] { model.FittedValues[6], model.Residuals[6], model.Leverages[6] }.ShouldBeNear(Reference(name + ".row7"));
        foreach (CovarianceType type in Types(firms))
            model.StandardErrors(type).ShouldBeNear(Reference($"{name}.{type}"), 1e-9, type.ToString());
        model.ToString().Should().Contain("absorbing firm (11 levels) and year (12 levels)");
    }

    [Theory]
    [InlineData("nested", false)]
    [InlineData("crossed", true)]
    [InlineData("nested and crossed", true)]
    [InlineData("two crossed", false)]
    [InlineData("disconnected", true)]
    [InlineData("age, period and cohort", true)]
    [InlineData("many levels", true)]
    [InlineData("many clusters", false)]
    public void Errors_and_tests_equal_those_with_dummies(string design, bool isWeighted)
    {
        var panel = Panel.Of(design, isWeighted);
        (LinearModel absorbed, LinearModel dummies) = (panel.Absorbed(), panel.WithDummies());
        absorbed.Coefficients.ShouldBeNear(dummies.Coefficients.TakeLast(2));
        absorbed.Leverages.ShouldBeNear(dummies.Leverages);
        absorbed.AdjustedRSquared.ShouldBeNear(dummies.AdjustedRSquared);
        foreach (CovarianceType type in Types(panel.Clusters))
            absorbed.StandardErrors(type).ShouldBeNear(dummies.StandardErrors(type).TakeLast(2), 1e-9, type.ToString());
        foreach (Resampler resampler in new Resampler[]
            { Resampler.WildCluster(panel.Clusters), Resampler.Wild(), Resampler.Residual() })
        {
            double[] Outcome(LinearModel model)
            {
                TestResult test = BootstrapTest.Coefficient(model, "x", 0.9, resampler, Seeded(99));
                return
                [
                    test.PValue, .. test.Interval().Limits(),
                    BootstrapTest.Joint(model, [("x", 1), ("z", 0)], resampler, Seeded(99)).PValue,
                ];
            }

            Outcome(absorbed).ShouldBeNear(Outcome(dummies), 1e-8, resampler.Name);
        }
    }

    [Theory]
    [InlineData("nested", true)]
    [InlineData("crossed", true)]
    [InlineData("nested and crossed", true)]
    [InlineData("nested and crossed", false)]
    public void Resampled_rows_equal_a_fit_with_dummies(string design, bool byCluster)
    {
        var panel = Panel.Of(design, isWeighted: true);
        VectorResult result =
            Bootstrap.Run(panel.Absorbed(), byCluster ? Resampler.Cluster(panel.Clusters) : Resampler.Pairs, Seeded(5));
        for (int b = 0; b < 5; b++)
        {
            int[] rows = result.ResampleIndices(b);
            T[] Take<T>(T[] values) => [.. rows.Select(row => values[row])];

            // The clusters have 20 rows each, and those of a nested factor's copies are new levels.
            int[] slots = [.. rows.Select((_, at) => at / 20)];
            int[][] factors = [.. panel.Factors.Select(Take)];
            if (byCluster && design != "crossed")
                factors[0] = [.. factors[0].Zip(slots, (level, slot) => level + 1000 * slot)];
            LinearModel fit = new Panel(
                Take(panel.Y), Take(panel.X), Take(panel.Z), Take(panel.Weights), factors, slots).WithDummies();
            result["x"].Replicates[b].ShouldBeNear(fit.Coefficients["x"]);
            result["x"].Distribution.ReplicateErrors()[b].ShouldBeNear(
                fit.StandardErrors(byCluster ? CovarianceType.CR1(slots) : CovarianceType.HC1)["x"], 1e-9);
        }
    }

    [Fact]
    public void Weights_and_the_jackknife_equal_those_with_dummies()
    {
        var panel = Panel.Of("nested and crossed", isWeighted: true);
        double[] Outcome(LinearModel model)
        {
            BootstrapResult slope = Bootstrap.Run(model, Resampler.Bayesian, Seeded(49))["x"];
            return
            [
                .. slope.Replicates, .. slope.Distribution.ReplicateErrors(),
                .. Bootstrap.Run(model, Resampler.Wild(), Seeded(199))["x"].Interval(IntervalMethod.BCa).Limits(),
            ];
        }

        Outcome(panel.Absorbed()).ShouldBeNear(Outcome(panel.WithDummies()), 1e-8);
    }

    [Fact]
    public void A_long_chain_of_levels_converges_and_keeps_its_degrees_of_freedom()
    {
        // Pairs of rows are cells, each sharing one level with the next, so the fit is that within the cells.
        int[] cells = [.. Enumerable.Range(0, 4400).Select(row => row / 2)];
        LinearModel Fit(params Factor[] factors) =>
            LinearModel.Fit(Normals(4400), [("x", Normals(4400, 2))], new() { Absorb = factors });
        LinearModel within = Fit(Factor.Of("cell", cells)), chain = Fit(
            Factor.Of("worker", cells.Select(cell => cell / 2)),
            Factor.Of("firm", cells.Select(cell => (cell + 1) / 2)));
        chain.Residuals.ShouldBeNear(within.Residuals, 1e-9);
        chain.StandardErrors().ShouldBeNear(within.StandardErrors(), 1e-9);
        chain.Leverages.Should().OnlyContain(leverage => leverage > 0.43 && leverage < 0.7);
    }

    [Fact]
    public void Large_effects_cost_no_more_digits_than_the_data_lost()
    {
        var panel = Panel.Of("two crossed", isWeighted: false);
        (panel with { Y = [.. panel.Y.Select((y, row) => y + 1e8 * (panel.Factors[0][row] + panel.Factors[1][row]))] })
            .Absorbed().Coefficients.ShouldBeNear(panel.Absorbed().Coefficients, 1e-6);
    }

    [Fact]
    public void Singletons_and_missing_levels_are_reported()
    {
        string[] stores = ["a", "a", "a", null, "b", "b", "b", "b", "Oslo"];
        LinearModel model = LinearModel.Fit(
            Normals(9), [("x", Normals(9, 2))], new() { Absorb = [Factor.Of("store", stores)], DropNonFinite = true });
        model.DroppedCount.Should().Be(1);
        model.ToString().Should().Contain("Oslo");
        Bootstrap.Run(model, options: Seeded(99)).Warnings.Codes().Should().Contain(WarningCode.Singletons)
            .And.NotContain(WarningCode.FullLeverage);
    }

    [Fact]
    public void What_cannot_be_estimated_is_refused_by_name()
    {
        var panel = Panel.Of("two crossed", isWeighted: true);
        Func<object> With(Func<int, double> z) => (panel with { Z = [.. panel.Z.Select((_, row) => z(row))] }).Absorbed;
        Refuses(With(row => Math.Sqrt(panel.Factors[1][row])), "*'z' does not vary within*'f1'*");
        Refuses(With(row => Math.Sqrt(panel.Factors[1][row]) + panel.Factors[0][row]), "*'z' is a sum*'f0' and 'f1'*");
        Refuses(With(row => panel.X[row] + 100.1 * panel.Factors[0][row]), "*'z' is a linear combination*");
        Refuses((panel with { Factors = [[.. Enumerable.Range(0, 240)]] }).Absorbed, "*(f0) takes 240*");
        Refuses<NotSupportedException>(() => panel.Absorbed().Predict([1, 2]), "*'f0'*absorbed*");
        Refuses<NotSupportedException>(() => Bootstrap.Predict(panel.Absorbed(), [1, 2]), "*'f0'*absorbed*");
    }

    [Fact]
    public void Shards_merge_to_the_whole_run()
    {
        var panel = Panel.Of("two crossed", isWeighted: false);
        Resampler resampler = Resampler.WildCluster(panel.Clusters);
        BootstrapPlan<VectorResult> Plan() => Bootstrap.Plan(panel.Absorbed(), resampler, Seeded(99));
        Plan().Merge([Plan().RunRange(0, 50), Plan().RunRange(50, 49)])["x"].Interval().Limits().Should().Equal(
            Bootstrap.Run(panel.Absorbed(), resampler, Seeded(99))["x"].Interval().Limits());
    }

    private static CovarianceType[] Types<T>(T[] clusters) =>
    [
        CovarianceType.Classical, CovarianceType.HC0, CovarianceType.HC1, CovarianceType.HC2, CovarianceType.HC3,
        CovarianceType.CR1(clusters),
    ];

    private sealed record Panel(double[] Y, double[] X, double[] Z, double[] Weights, int[][] Factors, int[] Clusters)
    {
        public static Panel Of(string design, bool isWeighted)
        {
            (Random random, int n) = (new(5), design.StartsWith("many", StringComparison.Ordinal) ? 900 : 240);
            int[] Each(Func<int, int> level) => [.. Enumerable.Range(0, n).Select(level)];
            int[] Crossed(int count) => Each(_ => random.Next(count));
            int[] nested = Each(row => row / 20 * 2 + (row % 20 < 7 ? 0 : 1)), age = Crossed(9), period = Crossed(6);
            int[][] factors = design switch
            {
                "nested" => [nested],
                "crossed" => [Crossed(30)],
                "nested and crossed" => [nested, period],
                "disconnected" => [Each(row => row % 3 + 3 * age[row]), Each(row => row % 3 + 3 * period[row])],
                "age, period and cohort" => [age, period, Each(row => period[row] - age[row])],
                "many levels" => [Crossed(215), Crossed(215)],
                _ => [Crossed(30), period],
            };
            double[] x = [.. Normals(n, 2).Select((value, row) => value + Math.Sin(factors[0][row]))];
            return new(
                [.. Normals(n, 3).Select((error, row) => x[row] + error + factors.Sum(own => Math.Cos(own[row])))],
                x, Lognormal(n, 4), isWeighted ? Lognormal(n, 6) : null, factors,
                Each(row => row / (design == "many clusters" ? 2 : 20)));
        }

        public LinearModel Absorbed() => LinearModel.Fit(
            Y, [("x", X), ("z", Z)],
            new() { Weights = Weights, Absorb = Factors.Select((levels, f) => Factor.Of($"f{f}", levels)) });

        /// <summary>With every dummy that the earlier ones do not imply.</summary>
        public LinearModel WithDummies()
        {
            (List<(string, double[])> columns, List<Vector<double>> basis) = ([], []);
            foreach (double[] dummy in Factors.Prepend(new int[Y.Length]).SelectMany(levels =>
                levels.Distinct().Select(level => Array.ConvertAll(levels, own => own == level ? 1.0 : 0))))
            {
                Vector<double> rest = CreateVector.DenseOfArray(dummy);
                basis.ForEach(unit => rest.Subtract(unit * (unit * rest), rest));
                if (rest * rest < 1e-10)
                    continue;
                basis.Add(rest / Math.Sqrt(rest * rest));
                columns.Add(($"d{columns.Count}", dummy));
            }

            return LinearModel.Fit(Y, [.. columns.Skip(1), ("x", X), ("z", Z)], new() { Weights = Weights });
        }
    }
}
