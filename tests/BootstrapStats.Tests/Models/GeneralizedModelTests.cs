namespace BootstrapStats.Tests;

public class GeneralizedModelTests
{
    private static readonly Family[] All = [Family.Logistic, Family.Probit, Family.Poisson, Family.Gamma];

    public static TheoryData<string> Families => [.. All.Select(family => family.ToString())];

    [Theory]
    [MemberData(nameof(Families))]
    public void Fits_errors_and_effects_equal_those_of_R(string family)
    {
        GeneralizedLinearModel model = Fit(family);
        void Check(IEnumerable<double> ours, string name) =>
            ours.Zip(Of(family, name), (a, b) => a / b).ShouldBeNear(Of(family, name).Select(_ => 1.0), 1e-8, name);
        Check(model.Coefficients, "coefficients");
        Check(model.StandardErrors(), "classical");
        foreach (CovarianceType type in new[] { CovarianceType.HC0, CovarianceType.HC1, CovarianceType.HC2,
            CovarianceType.HC3, CovarianceType.CR1(Clusters(model)) })
        {
            Check(model.StandardErrors(type), type.ToString());
        }

        Check([model.FittedValues[6], model.Dispersion], "row7");
        Check(model.MarginalEffects().Coefficients, "effects");
        model.MarginalEffects().StandardErrors(CovarianceType.HC1).ShouldBeNear(Of(family, "effectErrors"), 1e-7);
        model.ToString().Should().Contain($"{family} regression").And.Contain("Std. error");
    }

    [Theory]
    [MemberData(nameof(Families))]
    public void The_fast_paths_equal_whole_refits(string family)
    {
        GeneralizedLinearModel fit = Fit(family);
        Resampler[] resamplers = [Resampler.Pairs, Resampler.Cluster(Clusters(fit)), Resampler.MovingBlock(3),
            Resampler.Wild(), Resampler.WildCluster(Clusters(fit), WildWeights.Webb)];
        foreach (Resampler resampler in resamplers)
        {
            foreach (Model model in new[] { fit, fit.MarginalEffects() })
            {
                var sample = ModelSample.Bind(model, resampler, 30);
                (StreamKey key, int k) = (StreamKey.FromSeed(3), model.Estimates.Length);
                Refit fast = new ModelAnalysis(sample).CreateRefit(key, studentize: true);
                var plain = new PlainRefit(sample.Model, Targets.Coefficients(k), sample.CreateFitter(key));
                for (int replicate = 0; replicate < 30; replicate++)
                {
                    (double[] ours, double[] theirs) = (new double[k], new double[k]);
                    bool isFitted = plain.TryMove(replicate, theirs);
                    fast.TryMove(replicate, ours).Should().Be(isFitted);
                    ours.ShouldBeNear(theirs, 1e-7, resampler.Name);
                    if (isFitted && plain.StandardError(1) > 1e-6)
                        fast.StandardError(1).ShouldBeNear(plain.StandardError(1), 1e-6, resampler.Name);
                }
            }
        }
    }

    [Theory]
    [MemberData(nameof(Families))]
    public void Every_resampler_serves_intervals_tests_and_shards(string family)
    {
        GeneralizedLinearModel fit = Fit(family);
        foreach (Resampler resampler in new[] { Resampler.Pairs, Resampler.Parametric(), (Resampler)Resampler.Wild() })
        {
            foreach (Model model in new[] { fit, fit.MarginalEffects() })
            {
                VectorResult result = Bootstrap.Run(model, resampler, Seeded(99));
                (double lower, double upper) = result["x"].Interval();
                model.Coefficients["x"].Should().BeInRange(lower, upper);
                result.ToString().Should().Contain(family);
                BootstrapPlan<VectorResult> plan = Bootstrap.Plan(model, resampler, Seeded(99));
                plan.Merge([plan.RunRange(0, 40), plan.RunRange(40, 59)])["x"].Interval().Limits()
                    .Should().Equal(lower, upper);
                BootstrapTest.Coefficient(model, "x", 0, resampler, Seeded(99)).PValue
                    .Should().Be(result["x"].Test(0).PValue);
                BootstrapTest.Joint(model, [("x", model.Coefficients["x"])], resampler, Seeded(99)).PValue
                    .Should().BeGreaterThan(0.9);
            }
        }
    }

    [Theory]
    [MemberData(nameof(Families))]
    public void Scores_and_parametric_draws_have_the_analytic_spread(string family)
    {
        GeneralizedLinearModel model = Fit(family);
        Bootstrap.Run(model, Resampler.Wild(), Seeded(9999))["x"].StandardError
            .ShouldBeNear(model.StandardErrors(CovarianceType.HC2)["x"], 0.03);
        VectorResult drawn = Bootstrap.Run(model, Resampler.Parametric(), Seeded(999));
        drawn["x"].StandardError.ShouldBeNear(model.StandardErrors()["x"], 0.1);
        drawn.Warnings.Codes().Contains(WarningCode.UnequalVariances).Should().Be(model.IsOverdispersed);
    }

    [Fact]
    public void Odds_ratios_map_the_limits_and_are_tested_against_one()
    {
        BootstrapResult ratio = Bootstrap.OddsRatios(Fit("logistic"), options: Seeded(199))["x"];
        BootstrapResult slope = Bootstrap.Run(Fit("logistic"), options: Seeded(199))["x"];
        ratio.Interval().Limits().ShouldBeNear(slope.Interval().Limits().Select(Math.Exp));
        ratio.Test().PValue.ShouldBeNear(slope.Test().PValue, 0.05);
        Bootstrap.RateRatios(Fit("gamma"), options: Seeded(199)).ToString().Should().Contain("Rate ratio");
        Refuses(() => Bootstrap.OddsRatios(Fit("probit")), "*not log odds ratios*");
    }

    [Fact]
    public void Predictions_take_the_offset_and_draw_from_the_family()
    {
        GeneralizedLinearModel model = Fit("Poisson");
        double[] point = model.At(("x", Of("Poisson", "x")[6]), ("z", Of("Poisson", "z")[6]));
        Prediction next = Bootstrap.Predict(model, point, Of("Poisson", "o")[6], Resampler.Parametric(), Seeded(199));
        next.Estimate.ShouldBeNear(Of("Poisson", "row7")[0], 1e-8);
        model.Predict(point, Of("Poisson", "o")[6]).Should().Be(next.Estimate);
        next.Outcomes.Should().OnlyContain(count => count >= 0 && count == Math.Round(count));
        Refuses(() => model.Predict(point), "*needs one too*");
        Refuses(() => Bootstrap.Predict(model, point), "*needs one too*");
        Prediction binary = Bootstrap.Predict(Fit("logistic"), [30, 1, 0], options: Seeded(199));
        binary.Interval().Limits().Should().Equal(0, 1);
        binary.Mean.Interval().Limits().Should().OnlyContain(limit => limit > 0.2 && limit < 0.7);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    [InlineData(2)]
    public void Separated_resamples_are_infinite_only_where_they_must_be(int family)
    {
        // The last 12 rows are a group with two events.
        double[] y = [.. Enumerable.Range(0, 100).Select(row => row < 88 ? row % 2 : row < 90 ? 1.0 : 0)];
        bool[] rare = [.. y.Select((_, row) => row >= 88)];
        var model = GeneralizedLinearModel.Fit(y, [("rare", rare)], All[family]);
        VectorResult result = Bootstrap.Run(model, options: Seeded(199));
        Func<int, Draw> select = ModelSample.Bind(model, null, 199).CreateSelector(result.Run.Key);
        (double[] values, int separated) = (new double[2], 0);
        for (int replicate = 0; replicate < 199; replicate++)
        {
            ILookup<bool, double> drawn = select(replicate).Rows.ToArray().ToLookup(row => rare[row], row => y[row]);
            result.Run.Table.Read(replicate, values);
            All[family].Mean(values[0]).ShouldBeNear(drawn[false].Average(), 1e-9);
            All[family].Mean(values[0] + values[1]).ShouldBeNear(drawn[true].Average(), 1e-9);
            separated += double.IsInfinity(values[1]) ? 1 : 0;
        }

        result["rare"].Interval().Lower.Should().Be(double.NegativeInfinity);
        result["rare"].Interval().Upper.Should().BeInRange(-1, 1);
        result["rare"].Derive(Math.Exp).Interval().Lower.Should().Be(0);
        foreach (ResamplingResult own in new ResamplingResult[]
            { result, result["rare"].Derive(Math.Exp), Bootstrap.Run(model.MarginalEffects(), options: Seeded(199)) })
        {
            own.Warnings.Should().ContainSingle(warning => warning.Code == WarningCode.Separation)
                .Which.Message.Should().StartWith($"In {separated} of 199");
        }

        result["intercept"].Interval(IntervalMethod.BCa).Width.Should().BeInRange(0.1, 2);
    }

    [Fact]
    public void Completely_separated_resamples_keep_their_sign()
    {
        double[] x = [.. Enumerable.Range(0, 30).Select(row => (double)row)];
        bool[] y = [.. x.Select(value => value is 13 or > 15)];
        VectorResult result =
            Bootstrap.Run(GeneralizedLinearModel.Fit(y, [("x", x)], Family.Logistic), options: Seeded(99));
        result.Run.Table.Ranked(1).Should().HaveCount(99).And.Contain(double.PositiveInfinity)
            .And.OnlyContain(slope => slope > 0);
    }

    [Fact]
    public void Bad_data_is_named_with_a_remedy()
    {
        double[] x = Normals(60), noise = Normals(60, 2), counts = [.. x.Select((_, row) => row % 3 * (1.0 + row % 2))];
        string[] site = [.. x.Select((_, row) => "abc"[row % 3].ToString())];
        foreach (Family family in All[..2])
        {
            Refuses(() => GeneralizedLinearModel.Fit(x.Select(v => v > 0.2), [("noise", noise), ("x", x)], family),
                "Separation: 'x' predicts*");
            Refuses(() => GeneralizedLinearModel.Fit(x.Zip(noise, (a, b) => a > b), [("z", noise), ("x", x)], family),
                "Separation: 'z' with 'x' predicts*");
            Refuses(() => GeneralizedLinearModel.Fit(counts.Select(c => c > 1), [("x", x), ("site", site)], family),
                "Separation*all 20 rows where 'site' is*");
        }

        Refuses(() => GeneralizedLinearModel.Fit(counts, [("x", x), ("site", site)], Family.Poisson),
            "*is 0 in all 20 rows where 'site' is a*Merge*");
        Refuses(() => GeneralizedLinearModel.Fit(new int[60], [("x", x)], Family.Poisson), "*0 in every row*");
        Refuses(() => GeneralizedLinearModel.Fit(counts, [("x", x)], Family.Logistic), "response[1] is 2*0 or 1*");
        Refuses(() => GeneralizedLinearModel.Fit(counts, [("x", x)], Family.Gamma), "response[0] is 0*above 0*");
        Refuses(() => GeneralizedLinearModel.Fit(x, [("x", noise)], Family.Poisson), "*0 or more*");
        Refuses(() => GeneralizedLinearModel.Fit(counts, [("x", x), ("twin", x)], Family.Poisson), "*'twin'*Remove*");
        Refuses(() => GeneralizedLinearModel.Fit(
            counts, [("x", x)], Family.Poisson, new() { Offset = noise.Select(v => 1e5 * v) }), "*not converge*'x'*");
        Refuses(() => Bootstrap.Run(Fit("logistic"), Resampler.Residual()), "*no meaning*Resampler.Pairs*");
        Refuses(() => Bootstrap.Run(Fit("logistic"), Resampler.Bayesian), "*takes only rows*");
        Refuses(() => Bootstrap.Run(
            GeneralizedLinearModel.Fit(Lognormal(60), [("x", x)], Family.Poisson), Resampler.Parametric()), "*whole*");
    }

    [Fact]
    public void A_far_row_or_a_change_of_units_is_not_separation()
    {
        double[] x = Normals(80);
        bool[] y = [.. x.Zip(Normals(80, 2), (a, b) => a > b)];
        foreach (Family family in All[..2])
        {
            double slope = GeneralizedLinearModel.Fit(y, [("x", x)], family).Coefficients["x"];
            GeneralizedLinearModel.Fit(y.Append(true), [("x", x.Append(1e4))], family).Coefficients["x"]
                .ShouldBeNear(slope, 1e-8);
            GeneralizedLinearModel.Fit(y, [("x", x.Select(v => 1e9 * (v + 1e4)))], family).Coefficients["x"]
                .ShouldBeNear(slope / 1e9, 1e-8);
        }
    }

    [Fact]
    public void The_exponential_and_the_normal_tail_are_accurate_and_alike_on_every_path()
    {
        double[] x = [.. Enumerable.Range(-500, 1001).Select(step => step * 1.399)], vector = new double[x.Length];
        Antilogarithm.Of(x, vector);
        vector.Should().Equal(x.Select(value => Antilogarithm.Of(value)));
        x.Select((value, i) => Math.Abs(vector[i] / Math.Exp(value) - 1)).Max().Should().BeLessThan(1e-15);
        x.Max(value => Math.Abs(Family.Probit.Mean(value / 30) / Gaussian.Cdf(value / 30) - 1)).Should().BeLessThan(1e-9);
    }

    [Fact]
    public void Marginal_effects_warn_of_few_treated_clusters()
    {
        int[] clusters = [.. Enumerable.Range(0, 200).Select(row => row / 10)];
        Model effects = GeneralizedLinearModel.Fit(
            Normals(200).Select(z => z > 0), [("treated", clusters.Select(cluster => cluster < 2))], Family.Logistic)
            .MarginalEffects();
        Bootstrap.Run(effects, Resampler.WildCluster(clusters), Seeded(99))[0].Interval().Warnings.Codes()
            .Should().Contain(WarningCode.HighLeverage);
    }

    [Fact]
    public void Marginal_effects_warn_where_fixed_predictors_hide_their_variance()
    {
        // The fit is all but exact, so the effect is half the mean of y and has half its standard error.
        double[] x = Normals(200), y = [.. x.Select(value => Math.Round(1e6 * Math.Exp(value / 2)))];
        Model effects = GeneralizedLinearModel.Fit(y, [("x", x)], Family.Poisson).MarginalEffects();
        new ModelAnalysis(ModelSample.Bind(effects, Resampler.Pairs, 99)).StandardErrors()[0]
            .ShouldBeNear(Statistic.Mean.StandardError(y) / 2 * Math.Sqrt(199.0 / 198), 1e-5);
        Bootstrap.Run(effects, Resampler.Wild(), Seeded(99))[0].Interval().Warnings.Codes()
            .Should().Contain(WarningCode.UnequalVariances);
        Bootstrap.Run(effects, Resampler.Pairs, Seeded(199))[0].Interval().Warnings.Should().BeEmpty();
    }

    [Fact]
    public void Events_that_rest_on_a_few_sampling_weights_are_warned_of()
    {
        // Three rows have 28% of the weight, which as trials is harmless, but 91% of its squares.
        double[] x = [.. Enumerable.Range(0, 200).Select(row => row % 2 * 2.0 - 1)];
        double[] y = [.. Normals(200).Select(z => z > 0 ? 1.0 : 0)];
        LinearModelOptions weights = new() { Weights = y.Select((_, row) => row < 3 ? 26.0 : 1) };
        IEnumerable<WarningCode> Codes(IEnumerable<double> response) =>
            Bootstrap.Run(GeneralizedLinearModel.Fit(response, [("x", x)], Family.Logistic, weights), Seeded(99))[1]
                .Warnings.Codes();
        Codes(y).Should().Contain(WarningCode.HighLeverage);
        Codes(y.Select(value => 0.25 + value / 2)).Should().NotContain(WarningCode.HighLeverage);
    }

    [Fact]
    public void Replicates_about_an_estimate_of_zero_stay_finite()
    {
        // The two treated clusters have 7 and 3 events in 10, so their log odds are 0 and move by 0 or ±0.8.
        int[] clusters = [.. Enumerable.Range(0, 200).Select(row => row / 10)];
        IEnumerable<bool> y = Normals(200).Select((z, row) => row < 20 ? row is < 7 or >= 17 : z > 0.3);
        var model = GeneralizedLinearModel.Fit(y, [("treated", clusters.Select(own => own < 2))], Family.Logistic);
        for (int seed = 0; seed < 5; seed++)
        {
            Bootstrap.Predict(model, [1], Resampler.WildCluster(clusters), Seeded(99, seed)).Mean.Replicates.Max()
                .ShouldBeNear(1 / (1 + Math.Exp(-0.8)));
        }
    }

    [Fact]
    public void A_coefficient_for_each_short_panel_is_warned_of_where_it_biases_the_slope()
    {
        // With two rows for each person the logistic slope is twice the conditional one, log 3. Poisson's has no bias.
        int[] person = [.. Enumerable.Range(0, 80).Select(row => row / 2)];
        bool[] later = [.. person.Select((_, row) => row % 2 == 1)];
        bool[] y = [.. later.Select((own, row) => own == row < 60)];
        BootstrapResult Slope(Family family) => Bootstrap.Run(
            GeneralizedLinearModel.Fit(y, [("later", later), Factor.Of("person", person)], family),
            Resampler.WildCluster(person), Seeded(99))["later"];
        Slope(Family.Logistic).Estimate.ShouldBeNear(2 * Math.Log(3));
        Slope(Family.Logistic).Interval().Warnings.Codes().Should().Contain(WarningCode.LargeBias);
        Slope(Family.Poisson).Interval().Warnings.Codes().Should().NotContain(WarningCode.LargeBias);
    }

    private static double[] Of(string family, string name) => Reference($"glm.{family}.{name}");

    private static IEnumerable<int> Clusters(Model model) => model.Residuals.Select((_, row) => row % 7);

    private static GeneralizedLinearModel Fit(string family) => GeneralizedLinearModel.Fit(
        Of(family, "y"), [("x", Of(family, "x")), Factor.Of("z", Of(family, "z"))],
        All.Single(own => own.ToString() == family),
        new()
        {
            Weights = Of(family, "w").Max() > 1 ? Of(family, "w") : null,
            Offset = Of(family, "o").Max() > 0 ? Of(family, "o") : null,
        });
}
