namespace BootstrapStats.Tests;

/// <summary>Everything else that can be asked of a survey is right, warns or is refused.</summary>
public class SurveyInferenceTests
{
    private static readonly double[] Score = Reference("apiclus.api00"), Weight = Reference("apiclus.pw"),
        District = Reference("apiclus.dnum"), Kind = Reference("apiclus.stype");

    private static readonly (double, double)[] Rows = [.. Score.Zip(Weight)];
    private static readonly SurveyResampler Design = Resampler.Survey(clusters: District);

    private static SurveyResampler Jackknife => Resampler.ReplicateWeights(
        Weight, District.Distinct().Select(left => Weight.Select((own, i) => District[i] == left ? 0 : own * 15 / 14)),
        14.0 / 15);

    private static LinearModel Line =>
        LinearModel.Fit(Score, [("ell", Reference("apiclus.ell"))], new() { Weights = Weight });

    [Fact]
    public void Joint_tests_use_the_degrees_of_freedom()
    {
        double[] nulls = [700, -3.5], wald = Reference("apiclus.jk.wald");
        foreach (TestResult test in new[]
        {
            Bootstrap.Run(Line, Jackknife).JointTest(nulls),
            BootstrapTest.Joint(Line, new double[,] { { 1, 0 }, { 0, 1 } }, nulls, Jackknife),
        })
        {
            test.PValue.Should().BeApproximately(wald[1], 2e-4);
            test.ToString().Should().Contain("adjusted Wald");
        }

        VectorResult fit = Bootstrap.Run(Line, Design, Seeded(1999));
        double reach = MathNet.Numerics.Distributions.StudentT.InvCDF(0, 1, 14, 1 - 0.05 / 4);
        fit.SimultaneousIntervals()[0].Upper.ShouldBeNear(fit[0].Estimate + reach * fit[0].StandardError, 1e-6);
        fit.StepdownPValues([fit[0].Estimate - reach * fit[0].StandardError, fit[1].Estimate])[0]
            .Should().BeApproximately(0.05, 0.003);
        Refuses<InvalidOperationException>(() => fit.JointTest(nest: true), "*survey*");
        Refuses<InvalidOperationException>(() => fit.SimultaneousIntervals(studentize: true), "*survey*");
        Refuses<InvalidOperationException>(() => fit.Derive(b => b[0] + b[1]).Test(0, studentize: true), "*survey*");
        Refuses<InvalidOperationException>(() => fit[1].Derive(b => 2 * b).Test(0, studentize: true), "*survey*");
        fit[1].Test(0, studentize: false).Warnings.Codes().Should().Contain(WarningCode.SmallSample);
        fit[1].Interval(IntervalMethod.Percentile).Warnings.Codes().Should().Contain(WarningCode.SmallSample);
        BootstrapTest.Coefficient(Line, "ell", -3, Design, Seeded(1999)).PValue
            .Should().BeApproximately(fit[1].Test(-3).PValue, 0.003);
    }

    [Fact]
    public void Subgroups_are_compared_in_one_function()
    {
        bool[] high = [.. Kind.Select(kind => kind == 2)];
        foreach (SurveyResampler design in new[] { Design, Jackknife })
        {
            Bootstrap.Compare(
                Rows.Where((_, i) => high[i]), Rows.Where((_, i) => !high[i]), Statistic.WeightedMean,
                Contrast.Difference, design.Subgroup(high), design.Subgroup(high.Select(own => !own)), Seeded(99))
                .Warnings.Should().Contain(warning => warning.Message.Contains("same design"));
        }

        double Mean(double[] factors, bool group) => Statistic.WeightedMean.Evaluate(
            [.. Score.Select((score, i) => (score, high[i] == group ? Weight[i] * factors[i] : 0))]);
        var both = Statistic.OfWeights<double>((_, factors) => new[] { Mean(factors, true), Mean(factors, false) });
        BootstrapResult gap = Bootstrap.Run(Score, both, Jackknife).Derive(means => means[0] - means[1]);
        new[] { gap.Estimate, gap.StandardError }.ShouldBeNear(Reference("apiclus.jk.gap"), 1e-8);
    }

    [Theory]
    [InlineData("apistrat")]
    [InlineData("apiclus")]
    public void Zero_weights_have_the_degrees_of_freedom_of_their_subgroup(string name)
    {
        double[] Of(string column) => Reference($"{name}.{column}");
        double[] kind = Of("stype"), weight = [.. Of("pw").Select((own, i) => kind[i] == 2 ? own : 0)];
        SurveyResampler design = name == "apistrat" ? Resampler.Survey(strata: kind) : Design;
        foreach (PairedStatistic statistic in new[]
        {
            Statistic.WeightedMean, Statistic.WeightedTotal, Statistic.WeightedQuantile(0.5),
        })
        {
            BootstrapResult result = Bootstrap.Run(Of("api00").Zip(weight), statistic, design, Seeded(199));
            result.Run.Analysis.Size!.Value.DegreesOfFreedom.Should().Be((int)Of("freedom")[1]);
        }
    }

    [Fact]
    public void What_has_no_meaning_is_refused()
    {
        (double, bool)[] times = [.. Score.Select((score, i) => (score, i % 3 > 0))];
        double[] unequal = [.. Score.Select((_, i) => 1.0 + i % 2)];
        SurveyResampler given = Resampler.ReplicateWeights(unequal, [unequal, Weight], 1);
        Refuses(() => Bootstrap.Run(Score, Statistic.Mean, given), "*leave out the survey's weights*");
        Refuses(() => Bootstrap.Run(Score, Statistic.Sum, Jackknife), "*leave out the survey's weights*");
        Refuses(() => Bootstrap.Run(LinearModel.Fit(Score, [("kind", Kind)]), given), "*without the survey's*");
        Refuses(() => Bootstrap.Run(Score, x => x.Average(), Design), "*OfWeights*");
        Refuses(() => Bootstrap.Run(times, Statistic.SurvivalAt(600), Design), "*survey's weights*");
        Refuses(() => Bootstrap.SurvivalCurve(times, Design), "*survey's weights*");
        Refuses(() => Bootstrap.RocCurve(times.Select(row => (row.Item2, row.Item1)), Design), "*survey's weights*");
        Refuses(() => Bootstrap.Validate(Score, x => x.Average(), (mean, x) => mean - x[0], Design), "*validation*");
        Refuses(() => BootstrapTest.UnderNull(Score, x => x.Average(), Design), "*whole samples*");
        Refuses(() => Bootstrap.Predict(Line, [20.0], Design, Seeded(99)), "*survey's*");
        Refuses<InvalidOperationException>(
            () => Bootstrap.Run(Rows, Statistic.WeightedMean, Design, Seeded(99)).Linearize(), "*independent rows*");
    }

    [Fact]
    public void Bad_designs_are_refused()
    {
        static object Run(DataResampler design) => Bootstrap.Run(Rows, Statistic.WeightedMean, design, Seeded(99));
        Refuses(() => Run(Resampler.Survey(strata: "ab")), "*strata*");
        Refuses(() => Run(Resampler.Survey(clusters: Score.Select(_ => 1))), "*1 cluster*");
        Refuses(() => Run(Resampler.Survey(null, District, Score.Select(_ => 0.1))), "populationSizes*");
        Refuses(() => Run(Resampler.Survey(null, District, Score)), "populationSizes*");
        Refuses(() => Run(Design.Subgroup(Kind.Select(kind => kind == 2))), "*subgroup*");
        Refuses(() => Run(Resampler.ReplicateWeights([1, 1], [[2, 0], [0, 2]], 1)), "*weights*");
        Refuses(() => Resampler.Survey(strata: new[] { 1, double.NaN }), "*missing*");
        Refuses(() => Resampler.ReplicateWeights([1, 1], [[2, 0], [0, 2]], 0), "*scale*");
        Refuses(() => Resampler.ReplicateWeights([1, -1], [[2, 0], [0, 2]], 1), "*negative*");
        Refuses(() => Resampler.ReplicateWeights([1, 0], [[2, 0], [0, 2]], 1), "*must be 0*");
        Refuses(() => Resampler.ReplicateWeights([1, 1], [[2, 0], [2]], 1), "*replicates[1]*");
        Refuses(() => Resampler.ReplicateWeights([1, 1], [[2, 0]], 1), "*at least 2*");
        Refuses(() => Resampler.ReplicateWeights([1, 1], [[2, 0], [0, 2]], 1, 0), "*degreesOfFreedom*");
    }

    [Fact]
    public void Errors_match_the_rescaled_bootstrap_and_regressions_of_R()
    {
        static double Error(SurveyResampler design) =>
            Bootstrap.Run(Rows, Statistic.WeightedMean, design, Seeded(9999)).StandardError;

        // R's is itself from 1,000 replicates.
        Error(Design).ShouldBeNear(Reference("apiclus.subbootstrap")[0], 0.07);
        Error(Resampler.Survey(District.Select(own => own == 637), District))
            .ShouldBeNear(Reference("apiclus.lonely")[0], 0.07);

        static double[] Of(string column) => Reference($"apistrat.{column}");
        VectorResult fit = Bootstrap.Run(
            LinearModel.Fit(Of("api00"), [("ell", Of("ell"))], new() { Weights = Of("pw") }),
            Resampler.Survey(strata: Of("stype"), populationSizes: Of("fpc")), Seeded(9999));
        fit.Estimates.ShouldBeNear(Of("linear")[..2]);
        fit[0].StandardError.ShouldBeNear(Of("linear")[2], 0.04);
        fit[1].StandardError.ShouldBeNear(Of("linear")[3], 0.04);
    }

    [Fact]
    public void An_absorbed_factor_gives_the_error_of_its_dummies()
    {
        double[] ell = Reference("apiclus.ell");
        double[] Is(int wanted) => [.. Kind.Select(kind => kind == wanted ? 1.0 : 0)];
        double Error(LinearModel model) => Bootstrap.Run(model, Jackknife)["ell"].StandardError;
        Error(LinearModel.Fit(Score, [("ell", ell)], new() { Weights = Weight, Absorb = [Factor.Of("kind", Kind)] }))
            .ShouldBeNear(
                Error(LinearModel.Fit(Score, [("ell", ell), ("2", Is(2)), ("3", Is(3))], new() { Weights = Weight })),
                1e-6);
    }

    [Fact]
    public void Logistic_regression_matches_R()
    {
        var model = GeneralizedLinearModel.Fit(
            Score.Select(score => score > 650 ? 1.0 : 0), [("ell", Reference("apiclus.ell"))], Family.Logistic,
            new() { Weights = Weight });
        VectorResult fit = Bootstrap.Run(model, Jackknife);
        double[] expected = Reference("apiclus.jk.logistic");
        fit.Estimates.Concat(fit.Select(own => own.StandardError)).ShouldBeNear(expected, 1e-6);
        fit[1].Interval().Upper.ShouldBeNear(expected[1] + 2.1447866879 * expected[3], 1e-4);
        fit.Warnings.Should().BeEmpty();
        Bootstrap.OddsRatios(model, Design, Seeded(199))[1].Interval().Upper.Should().BeLessThan(1);
    }

    [Fact]
    public void Written_weights_shards_and_renumbered_clusters_give_the_same_result()
    {
        int[] strata = [.. Score.Select((_, i) => i / 40)], clusters = [.. Score.Select((_, i) => i / 20)];
        SurveyResampler design = Resampler.Survey(strata, clusters);
        BootstrapResult Run(SurveyResampler by) => Bootstrap.Run(Rows, Statistic.WeightedMean, by, Seeded(200));
        BootstrapResult result = Run(design);
        Run(Resampler.Survey(strata, clusters.Select(own => 1 + own % 2))).Replicates.Should().Equal(result.Replicates);

        SurveyResampler given = Resampler.ReplicateWeights(
            Weight, Enumerable.Range(0, 200).Select(b => result.ResampleWeights(b).Zip(Weight, (f, w) => f * w)),
            1.0 / 199, degreesOfFreedom: 5);
        Run(given).StandardError.ShouldBeNear(result.StandardError);
        Run(given).Interval().Limits().ShouldBeNear(result.Interval().Limits());

        foreach (SurveyResampler by in new[] { design, given })
        {
            var plan = Bootstrap.Plan(o => Bootstrap.Run(Rows, Statistic.WeightedMean, by, o), Seeded(200));
            plan.Merge([plan.RunRange(0, 70), plan.RunRange(70, 130)]).Interval().Should().Be(Run(by).Interval());
        }
    }
}
