namespace BootstrapStats.Tests;

public class InstrumentalModelTests
{
    private static readonly double[] Y = Column("y"), Price = Column("price"), Income = Column("income"),
        Sales = Column("sales"), Excise = Column("excise"), State = Column("state");

    [Theory]
    [InlineData("one")]
    [InlineData("two")]
    [InlineData("weighted")]
    public void Fits_and_standard_errors_equal_ivreg(string kind)
    {
        InstrumentalModel model = Fit(kind);
        model.Estimates.Zip(Column($"{kind}.coefficients"), (own, r) => own / r).ShouldBeNear([1, 1, 1], 1e-9);
        CovarianceType[] types = [.. Types, CovarianceType.HC0, CovarianceType.HC2, CovarianceType.HC3];
        foreach (CovarianceType type in kind == "weighted" ? types[..4] : types)
        {
            Column($"{kind}.{type}").Select((r, j) => model.StandardErrors(type)[j] / r)
                .ShouldBeNear([1, 1, 1], 1e-8, type.ToString());
        }

        model.ToString().Should().Contain("two-stage least squares").And.Contain("price");
    }

    [Fact]
    public void The_first_stage_F_and_the_Anderson_Rubin_limits_equal_R()
    {
        InstrumentalModel model = Fit("one");
        foreach (CovarianceType type in Types)
        {
            model.FirstStageF(type)["price"].ShouldBeNear(Column($"F.{type}")[0], 1e-8);
            (double lower, double upper) = model.AndersonRubin(0.95, type).Pieces.Single();
            new[] { lower, upper }.ShouldBeNear(Column($"AR.{type}"), 1e-8);
        }

        model.FirstStageF(CovarianceType.Classical)[0].ShouldBeNear(Column("F.diagnostic")[0], 1e-8);
        new[] { Fit("two").FirstStageF()[0], Fit("two").FirstStageF()[1] }.ShouldBeNear(Column("F.conditional"), 1e-8);
        Refuses<NotSupportedException>(() => Fit("two").AndersonRubin(), "*one endogenous*");
    }

    [Fact]
    public void The_Anderson_Rubin_set_takes_every_shape_and_inverts_its_test()
    {
        var shapes = new HashSet<string>();
        for (int seed = 1; seed <= 30; seed++)
        {
            (double[] y, double[] x, double[] z) = Weak(seed);
            ConfidenceSet set = InstrumentalModel.Fit(y, [("x", x)], [("z", z)]).AndersonRubin();
            shapes.Add(string.Concat(set.ToString().Split("\nx")[1].Where(char.IsAsciiLetterLower).Where(c => c != 'e')));
            foreach (double b in new[] { -1e6, -30, -2, 0, 0.5, 1, 1.5, 2, 2.5, 4, 30, 1e6 })
            {
                LinearModel fit = LinearModel.Fit(y.Zip(x, (own, value) => own - b * value), [("z", z)]);
                double t = fit.Coefficients["z"] / fit.StandardErrors(CovarianceType.HC1)["z"];
                set.Contains(b).Should().Be(Math.Abs(t) < StudentT.Quantile(0.975, 78));
            }
        }

        shapes.Should().BeEquivalentTo("fromto", "atmostoratlast", "anyvalu");
        ConfidenceSet none = InstrumentalModel.Fit(
            Y.Zip(Sales, (y, sales) => y + sales), [("price", Price)], [("sales", Sales), ("excise", Excise)])
            .AndersonRubin();
        none.IsEmpty.Should().BeTrue();
        none.ToString().Should().Contain("instruments disagree");
    }

    [Fact]
    public void The_restricted_efficient_bootstrap_equals_an_enumeration_in_R()
    {
        TestResult test = BootstrapTest.Coefficient(
            Fit("one"), "price", -1, Resampler.WildCluster(State.Select(state => state % 7)), Seeded());
        test.IsExact.Should().BeTrue();
        test.Statistic.ShouldBeNear(Column("wre.observed")[0], 1e-8);
        test.Replicates.Order().ShouldBeNear(Column("wre.statistics"), 1e-8);
    }

    [Fact]
    public void The_inverted_test_ends_where_the_p_value_crosses_the_level()
    {
        InstrumentalModel model = Fit("weighted");
        TestResult Test(double value) => BootstrapTest.Coefficient(model, "price", value, options: Seeded(199));
        ConfidenceInterval interval = Test(0).Interval(0.9);
        foreach ((double limit, double outward) in interval.Limits().Zip([-1e-4, 1e-4]))
        {
            Test(limit).PValue.Should().BeGreaterThan(0.1001);
            Test(limit + outward).PValue.Should().BeLessThan(0.1001);
        }
    }

    [Theory]
    [InlineData("one")]
    [InlineData("two")]
    [InlineData("weighted")]
    [InlineData("categories")]
    public void Quick_paths_equal_whole_refits(string kind)
    {
        InstrumentalModel model = Fit(kind);
        int k = model.Estimates.Length;
        double[][] targets = [.. Targets.Coefficients(k), Normals(k)];
        Resampler[] resamplers =
        [
            Resampler.Pairs, Resampler.Cluster(State), Resampler.MovingBlock(4), Resampler.Wild(),
            Resampler.WildCluster(State, WildWeights.Webb),
        ];
        foreach (Resampler resampler in resamplers)
        {
            (ModelSample sample, StreamKey key) = (ModelSample.Bind(model, resampler, 99), StreamKey.FromSeed(1));
            Refit quick = new ModelAnalysis(sample, targets).CreateRefit(key, studentize: true);
            var plain = new PlainRefit(model, targets, sample.CreateFitter(key));
            for (int replicate = 0; replicate < 25; replicate++)
            {
                (double[] own, double[] whole) = (new double[k + 1], new double[k + 1]);
                quick.TryMove(replicate, own).Should().Be(plain.TryMove(replicate, whole));
                own.ShouldBeNear(whole, 1e-8, resampler.Name);
                Enumerable.Range(0, k + 1).Select(quick.StandardError)
                    .ShouldBeNear(Enumerable.Range(0, k + 1).Select(plain.StandardError), 1e-8, resampler.Name);
            }
        }
    }

    [Fact]
    public void Weak_instruments_are_named_and_the_default_interval_reaches_the_set()
    {
        for (int seed = 1; seed <= 6; seed++)
        {
            (double[] y, double[] x, double[] z) = Weak(seed);
            InstrumentalModel model = InstrumentalModel.Fit(y, [("x", x)], [("z", z)]);
            if (model.FirstStageF()[0] >= 10)
                continue;
            model.ToString().Should().Contain("weak for 'x'").And.Contain("AndersonRubin");
            VectorResult result = Bootstrap.Run(model, options: Seeded(199));
            result["x"].ToString().Should().Contain("weak for 'x'");
            result["x"].Warnings.Codes().Should().Contain(WarningCode.WeakInstruments);
            result["intercept"].Interval().Warnings.Codes().Should().Contain(WarningCode.WeakInstruments);
            result["x"].Interval(IntervalMethod.Percentile).Warnings.Codes().Should()
                .Contain(WarningCode.WeakInstruments);
            BootstrapTest.Coefficient(model, "x", options: Seeded(199)).Warnings.Codes()
                .Should().Contain(WarningCode.WeakInstruments);
            BootstrapTest.Coefficient(model, "x", 0, Resampler.Pairs, Seeded(199)).Warnings.Codes()
                .Should().Contain(WarningCode.WeakInstruments);
            result["x"].Interval().Lower.Should().BeLessThanOrEqualTo(model.AndersonRubin().Pieces[0].Lower + 1e-9);
            result["x"].Interval().Upper.Should().BeGreaterThanOrEqualTo(model.AndersonRubin().Pieces[^1].Upper - 1e-9);
        }
    }

    [Fact]
    public void Strength_is_judged_by_the_resamplers_clusters()
    {
        (double[] y, double[] x, double[] z) = Weak(1);
        int[] rows = [.. Enumerable.Range(0, 80 * 50).Select(row => row % 80)];
        InstrumentalModel model = InstrumentalModel.Fit(
            rows.Select(row => y[row]), [("x", rows.Select(row => x[row]))], [("z", rows.Select(row => z[row]))]);
        model.Warnings.Should().BeEmpty();
        Bootstrap.Run(model, Resampler.WildCluster(rows), Seeded(39)).ToString().Should()
            .Contain("clustered first-stage");
    }

    [Fact]
    public void Every_scheme_runs_every_pass_or_is_refused_before_any_work()
    {
        double[] z = Normals(Catalogue.Rows, 1), u = Normals(Catalogue.Rows, 2);
        double[] x = [.. z.Zip(Normals(Catalogue.Rows, 3), u).Select(own => 4 * own.First + own.Second + own.Third)];
        InstrumentalModel model = InstrumentalModel.Fit(x.Zip(u, (a, b) => a + b), [("x", x)], [("z", z)]);
        Refuses(() => Bootstrap.Run(model, Resampler.Residual()), "*both stages*Resampler.Wild*");
        Refuses(() => Bootstrap.Run(model, Resampler.Bayesian), "*only rows*");
        foreach (Resampler resampler in Catalogue.Schemes.Values.Append<Resampler>(Resampler.Wild()))
        {
            try
            {
                BootstrapResult slope = Bootstrap.Run(model, resampler, Seeded(79) with { NestedReplicates = 12 })["x"];
                slope.Estimate.Should().BeInRange(slope.Interval().Lower, slope.Interval().Upper, resampler.Name);
                slope.Interval(IntervalMethod.BCa);
                slope.Interval(IntervalMethod.Calibrated);
            }
            catch (Exception refusal) when (refusal is ArgumentException or InvalidOperationException
                && resampler != Resampler.Iid && resampler.Name != "wild")
            {
                refusal.Data.Contains("Replicate").Should().BeFalse($"{resampler.Name}: {refusal}");
            }
        }
    }

    [Fact]
    public void Predictions_joint_tests_and_shards_work()
    {
        InstrumentalModel model = Fit("one");
        double[] point = model.At(("income", 2.6), ("price", 4.7));
        Bootstrap.Predict(model, point, options: Seeded(199)).Estimate
            .ShouldBeNear(Cholesky.Dot([1, 4.7, 2.6], Column("one.coefficients")), 1e-8);
        BootstrapTest.Joint(model, [("price", 0), ("income", 0)], options: Seeded(199)).PValue.Should().BeLessThan(0.02);

        BootstrapPlan<VectorResult> Plan() => Bootstrap.Plan(model, Resampler.Wild(), Seeded(99));
        Plan().Merge([Plan().RunRange(40, 59), Plan().RunRange(0, 40)]).ToString()
            .Should().Be(Bootstrap.Run(model, Resampler.Wild(), Seeded(99)).ToString());
        TestResult Test(BootstrapOptions options) => BootstrapTest.Coefficient(model, "price", -1, options: options);
        BootstrapPlan<TestResult> test = Bootstrap.Plan(Test, Seeded(99));
        test.Merge([test.RunRange(0, 99)]).Replicates.Should().Equal(Test(Seeded(99)).Replicates);
    }

    [Fact]
    public void A_row_is_dropped_from_every_column()
    {
        double[] holed = [double.NaN, .. Sales[1..]];
        InstrumentalModel model = InstrumentalModel.Fit(
            Y, [("price", Price)], [("sales", holed)], options: new() { DropNonFinite = true });
        model.Estimates.ShouldBeNear(
            InstrumentalModel.Fit(Y[1..], [("price", Price[1..])], [("sales", Sales[1..])]).Estimates);
        model.FirstStageF(CovarianceType.CR1(State))[0].Should().BePositive();
    }

    [Fact]
    public void Bad_columns_are_named_with_a_remedy()
    {
        static void Refused(Predictors endogenous, Predictors instruments, Predictors controls, string message) =>
            Refuses(() => InstrumentalModel.Fit(Y, endogenous, instruments, controls), message);
        Predictors price = [("price", Price)], sales = [("sales", Sales)], income = [("income", Income)];
        Refused([("price", Price), ("income", Income)], sales, null, "*'price', 'income'*Add instruments*");
        Refused(price, [], null, "*0 columns*'price'*");
        Refused([], sales, null, "*LinearModel.Fit*");
        Refused(price, income, income, "'income' is both an instrument and a control*only in controls*");
        Refused(price, price, null, "'price' is both*Remove*");
        Refused(price, [("copy", Income)], income, "*'copy'*Remove it*");
        Refused(price, sales, [("income", Income), ("copy", Income)], "*'copy'*Remove it*");
        Refused(price, sales, [("copy", Price)], "*'price'*other predictors*");
        Refused(price, [("idle", LinearModel.Fit(Sales, price).Residuals)], null, "*do not move 'price'*Add*");
    }

    [Fact]
    public void What_moves_with_a_weakly_identified_coefficient_takes_on_its_limits()
    {
        double[][] noise = [.. Normals(800, 3).Chunk(200)];
        double[] z = noise[0], x = [.. z.Zip(noise[1], (own, error) => 0.23 * own + error)];
        double[] y = [.. x.Select((value, i) => value + 0.9 * noise[1][i] + 0.4 * noise[2][i])];
        InstrumentalModel model = InstrumentalModel.Fit(y, [("x", x)], [("z", z)]);
        model.FirstStageF()[0].Should().BeInRange(10, 30);

        // The fit passes through the means, whatever its slope.
        (double lower, double upper) = model.AndersonRubin().Pieces.Single();
        ConfidenceInterval mean = Bootstrap.Predict(model, [x.Average() - 5], options: Seeded()).Mean.Interval();
        mean.Lower.Should().BeLessThan(y.Average() - 5 * upper);
        mean.Upper.Should().BeGreaterThan(y.Average() - 5 * lower);

        Bootstrap.Run(model, Seeded(99)).Derive(b => b["x"] + b["intercept"]).Interval().Warnings.Codes()
            .Should().Contain(WarningCode.WeakInstruments);
        InstrumentalModel two = InstrumentalModel.Fit(
            y, [("x", x), ("other", noise[3].Zip(Normals(200), (a, b) => a + b))], [("z", z), ("own", noise[3])]);
        two.FirstStageF()[0].Should().BeInRange(10, 30);
        two.ToString().Should().Contain("below 30");
    }

    [Fact]
    public void Dummies_for_the_clusters_leave_the_first_stage_its_two_way_F()
    {
        (double[] y, double[] x, double[] z) = Weak(1);
        int[] stores = [.. y.Select((_, row) => row / 8)], weeks = [.. y.Select((_, row) => row % 8)];
        CovarianceType type = CovarianceType.TwoWay(stores, weeks);
        LinearModel first = LinearModel.Fit(x, [("z", z), Factor.Of("week", weeks)]);
        InstrumentalModel.Fit(y, [("x", x)], [("z", z)], [Factor.Of("week", weeks)]).FirstStageF(type)[0]
            .ShouldBeNear(Math.Pow(first.Coefficients["z"] / first.StandardErrors(type)["z"], 2));
    }

    private static CovarianceType[] Types => [CovarianceType.Classical, CovarianceType.HC1, CovarianceType.CR1(State)];

    private static double[] Column(string name) => Reference($"iv.{name}");

    private static InstrumentalModel Fit(string kind) => kind switch
    {
        "two" => InstrumentalModel.Fit(
            Y, [("price", Price), ("income", Income)], [("sales", Sales), ("excise", Excise), ("late", Column("late"))]),

        // Many resamples lack the rare levels.
        "categories" => InstrumentalModel.Fit(
            Y, [("price", Price)], [("excise", Excise), Factor.Of("group", State.Select(state => state == 1))],
            [Factor.Of("region", State.Select(state => state == 2 ? 2 : state % 2))]),
        _ => InstrumentalModel.Fit(
            Y, endogenous: [("price", Price)], instruments: [("sales", Sales), ("excise", Excise)],
            controls: [("income", Income)], new() { Weights = kind == "weighted" ? Column("w") : null }),
    };

    private static (double[] Y, double[] X, double[] Z) Weak(int seed)
    {
        double[][] noise = [.. Normals(240, seed).Chunk(80)];
        double[] x = [.. noise[0].Zip(noise[1], (z, error) => 0.15 * z + error)];
        return ([.. x.Select((value, i) => value + noise[1][i] + 0.5 * noise[2][i])], x, noise[0]);
    }
}
