namespace BootstrapStats.Tests;

public class QuantileModelTests
{
    private static readonly double[] Food = Reference("engel.food"), Income = Reference("engel.income");

    private static Predictors Budget => [("income", Income)];

    [Theory]
    [InlineData("engel10", 0.1)]
    [InlineData("engel50", 0.5)]
    [InlineData("engel90", 0.9)]
    [InlineData("weighted", 0.75)]
    [InlineData("cps", 0.9)]
    public void Fits_and_errors_equal_quantregs(string name, double quantile)
    {
        QuantileModel model = name == "cps"
            ? QuantileModel.Fit(
                Reference("cps.wage").Select(wage => Math.Log(wage)),
                [("education", Reference("cps.education")), ("experience", Reference("cps.experience"))], quantile)
            : QuantileModel.Fit(
                Food, Budget, quantile, new() { Weights = name == "weighted" ? Income.Select(x => 1000 / x) : null });
        AssertEqual(model.Estimates, Reference($"rq.{name}.coefficients"));
        AssertEqual(Values(model.StandardErrors()), Reference($"rq.{name}.nid"));
        AssertEqual(Values(model.StandardErrors(CovarianceType.Classical)), Reference($"rq.{name}.iid"));
    }

    [Fact]
    public void The_covariance_across_quantiles_gives_the_statistic_of_anova_rq()
    {
        var model = QuantileModel.Fit(Food, Budget, [0.9, 0.1]);
        double[,] v = model.Covariance();
        double gap = model.Coefficients["income@0.9"] - model.Coefficients["income@0.1"];
        AssertEqual([gap * gap / (v[1, 1] + v[3, 3] - 2 * v[1, 3])], Reference("rq.engel.equalSlopes"));
        double[] robust = Values(model.StandardErrors(CovarianceType.HC1));

        // Clusters centre their scores, and the signs of a vertex add up to 0 only nearly.
        Values(model.StandardErrors(CovarianceType.CR1(Enumerable.Range(0, Food.Length))))
            .Should().Equal(robust, (a, b) => Math.Abs(a / b - 1) < 1e-4);
        (robust[1] / Math.Sqrt(v[1, 1])).Should().BeInRange(0.7, 1.4);
    }

    [Fact]
    public void A_tied_response_reaches_quantregs_loss() => AssertEqual(
        [.. new[] { 0.25, 0.5, 0.9 }.Select(quantile => Loss(
            QuantileModel.Fit(
                Reference("cps.wage").Select(wage => Math.Round(wage)),
                [("education", Reference("cps.education")), Factor.Of("job", Wages.Occupation)], quantile).Residuals,
            quantile))],
        Reference("rq.tied.loss"));

    [Fact]
    public void No_line_through_two_rows_does_better()
    {
        var random = new Random(1);
        for (int trial = 0; trial < 300; trial++)
        {
            double[] x = [0, 1, .. Enumerable.Range(0, 10).Select(_ => (double)random.Next(4))];
            double[] y = [.. x.Select(_ => random.Next(3) + (trial % 2) * 1e-10 * random.Next(3))];
            double quantile = (1 + trial % 3) / 4.0;
            double best = (from i in Enumerable.Range(0, 12)
                           from j in Enumerable.Range(0, 12)
                           where x[i] < x[j]
                           select Loss(x.Zip(y, (a, b) => b - y[i] - (a - x[i]) * (y[j] - y[i]) / (x[j] - x[i])),
                               quantile))
                .Min();
            Loss(QuantileModel.Fit(y, [("x", x)], quantile).Residuals, quantile).Should().BeApproximately(best, 1e-12);
        }
    }

    [Theory]
    [InlineData(1e-150, 0, 0)]
    [InlineData(1e150, 0, 0)]
    [InlineData(1, 1e7, 0)]
    [InlineData(1, 0, 1e18)]
    public void Units_origins_and_outliers_leave_the_slope(double scale, double shift, double outlier)
    {
        var plain = QuantileModel.Fit(Food, Budget);
        int above = plain.Residuals.IndexOf(plain.Residuals.Max());
        var moved = QuantileModel.Fit(
            Food.Select((y, row) => scale * y + (row == above ? outlier : 0)), [("x", Income.Select(x => x + shift))]);
        AssertEqual([moved.Estimates[1] / scale], [plain.Estimates[1]]);
    }

    [Theory]
    [InlineData(0, false)]
    [InlineData(0, true)]
    [InlineData(1, true)]
    [InlineData(2, true)]
    public void Warm_starts_equal_whole_refits(int scheme, bool isDiscrete)
    {
        const int Rows = 120;
        int[] rows = [.. Enumerable.Range(0, Rows)];
        IEnumerable<double> Coarse(double[] values) => values.Select(value => isDiscrete ? Math.Round(value) : value);
        var model = QuantileModel.Fit(
            Coarse(Lognormal(Rows)),
            [("year", Coarse(Normals(Rows, 2)).Select(z => 2000 + z)),
                Factor.Of("g", rows.Select(i => i < 2 ? 3 : i % 3))],
            [0.5, 0.75], new() { Weights = scheme == 1 ? rows.Select(i => 1.0 + i % 2) : null });
        Resampler[] resamplers = [Resampler.Pairs, Resampler.Cluster(rows.Select(i => i / 4)), Resampler.Stationary(5)];
        var sample = ModelSample.Bind(model, resamplers[scheme], 300);
        StreamKey key = StreamKey.FromSeed(1);
        Refit fast = new ModelAnalysis(sample).CreateRefit(key, studentize: false);
        var plain = new PlainRefit(model, Targets.Coefficients(10), sample.CreateFitter(key));
        double[] first = new double[10], second = new double[10];
        for (int replicate = 0; replicate < 300; replicate++)
        {
            (fast.TryMove(replicate, first) & plain.TryMove(replicate, second)).Should().BeTrue();
            first.Should().Equal(second, (a, b) => a.Equals(b) || Math.Abs(a - b) < 1e-7, $"replicate {replicate}");
        }
    }

    [Fact]
    public void Several_quantiles_share_their_resamples_and_every_pass_runs()
    {
        var model = QuantileModel.Fit(Food, Budget, [0.1, 0.9]);
        VectorResult both = Bootstrap.Run(model, options: Seeded(399));
        BootstrapResult upper = Bootstrap.Run(model.AtQuantile(0.9), options: Seeded(399))["income"];
        both["income@0.9"].Interval().Limits().Should().Equal(upper.Interval().Limits());
        upper.Interval().Method.Should().Be(IntervalMethod.ExpandedPercentile);
        both.Derive(b => b["income@0.9"] - b["income@0.1"]).Interval().Lower.Should().BePositive();
        BootstrapTest.Coefficient(model, "income@0.9", options: Seeded(399)).PValue.Should().BeLessThan(0.01);
        BootstrapTest.Joint(model, [("income@0.1", 0.4), ("income@0.9", 0.7)], options: Seeded(399)).PValue
            .Should().BeGreaterThan(0.3);
        model.ToString().Should().Contain("quantile regression at 0.1, 0.9").And.Contain("income@0.1");
        both.ToString().Should().Contain("income@0.9");

        BootstrapPlan<VectorResult> plan = Bootstrap.Plan(model, options: Seeded(399));
        plan.Merge([plan.RunRange(100, 299), BootstrapShard.FromBytes(plan.RunRange(0, 100).ToBytes())])[3].Interval()
            .Limits().Should().Equal(upper.Interval().Limits());
        BootstrapResult small = Bootstrap.Run(model, options: Seeded(79) with { NestedReplicates = 12 })[3];
        foreach (IntervalMethod method in AllMethods)
            small.Estimate.Should().BeInRange(small.Interval(method).Lower, small.Interval(method).Upper, method.Name);
        Bootstrap.Run(model, Resampler.Stationary(), Seeded(99))[3].Interval().Lower.Should().BePositive();
    }

    [Fact]
    public void New_observations_lie_mostly_below_a_high_quantile()
    {
        var model = QuantileModel.Fit(Normals(1000), [("x", Normals(1000, 2))], 0.9);
        Prediction prediction = Bootstrap.Predict(model, [0.0], options: Seeded());
        prediction.Mean.Interval().Limits().Should().OnlyContain(limit => Math.Abs(limit - 1.28) < 0.25);
        prediction.Interval().Limits().Should().Equal([-1.96, 1.96], (a, b) => Math.Abs(a - b) < 0.3);
    }

    [Fact]
    public void Thin_tails_small_groups_and_ties_are_warned_of()
    {
        IEnumerable<WarningCode> Codes(IEnumerable<double> y, Predictors x, double quantile) =>
            Bootstrap.Run(QuantileModel.Fit(y, x, quantile), options: Seeded())[1].Interval().Warnings.Codes();
        Codes(Food, Budget, 0.99).Should().Contain(WarningCode.SmallSample);
        Codes(Food, [("few", Food.Select((_, row) => row < 12))], 0.9).Should().Contain(WarningCode.SmallSample);
        Codes(Food.Select(y => Math.Round(y / 500)), [("odd", Food.Select((_, row) => row % 2))], 0.5)
            .Should().Contain(WarningCode.DegenerateDistribution);
        QuantileModel.Fit(Food.Select(_ => 3), Budget).Estimates.Should().Equal(3, 0);
        QuantileModel.Fit(Food.Select(_ => 3), Budget).StandardErrors()[1].Should().Be(double.NaN);
    }

    [Fact]
    public void The_wild_bootstrap_has_quantregs_standard_errors()
    {
        VectorResult result = Bootstrap.Run(QuantileModel.Fit(Food, Budget, 0.9), Resampler.Wild(), Seeded(2999));
        foreach ((BootstrapResult own, double expected) in result.Zip(Reference("rq.engel90.wild")))
            own.StandardError.ShouldBeNear(expected, 0.06);
    }

    [Fact]
    public void Bad_input_is_refused()
    {
        var model = QuantileModel.Fit(Food, Budget, [0.1, 0.9]);
        Refuses(() => QuantileModel.Fit(Food, Budget, 90), "*quantile*between 0 and 1*");
        Refuses(() => QuantileModel.Fit(Food, Budget, [0.5, 0.5]), "*quantiles[1]*different*");
        Refuses(() => QuantileModel.Fit(Food, [("a", Income), ("b", Income)]), "*'b'*Remove it*");
        Refuses(() => model.AtQuantile(0.5), "*0.1, 0.9*");
        Refuses<InvalidOperationException>(() => model.Predict([500]), "*AtQuantile*");
        foreach (Resampler resampler in new Resampler[] { Resampler.Wild(), Resampler.Residual(), Resampler.Bayesian })
            Refuses(() => Bootstrap.Run(model, resampler), "*Resampler.Pairs*");
    }

    [Theory]
    [InlineData(1, 0)]
    [InlineData(0.1, 0)]
    [InlineData(0.1, 2000)]
    public void No_resample_of_heavily_tied_decimals_fails(double step, double origin)
    {
        double[] Grid(int seed) => [.. Normals(200, seed).Select(z => step * Math.Round(1.5 * z))];
        double[] a = Grid(1), b = Grid(2), y = [.. Grid(3).Select((error, row) => error + a[row] - 3 * b[row])];
        var model = QuantileModel.Fit(y, [("a", a.Select(x => x + origin)), ("b", b), ("c", Grid(4))], [0.5, 0.8]);
        Bootstrap.Run(model, options: Seeded(1999)).FailedCount.Should().Be(0);
    }

    [Fact]
    public void Weights_say_how_often_a_new_error_is_drawn_and_not_its_size()
    {
        // Half of the rows are standard normal, and have all but a thousandth of the weight.
        double[] y = [.. Normals(2000).Select((z, row) => row % 2 == 0 ? z : 10 * z)];
        var model = QuantileModel.Fit(
            y, [("x", Normals(2000, 2))], 0.5, new() { Weights = y.Select((_, row) => row % 2 == 0 ? 5000.0 : 5) });
        Bootstrap.Predict(model, [0.0], options: Seeded()).Interval().Limits()
            .Should().Equal([-1.96, 1.96], (a, b) => Math.Abs(a - b) < 0.3);
    }

    [Fact]
    public void A_tail_with_as_many_coefficients_as_rows_beyond_it_warns_of_its_level()
    {
        // 7 · 0.45 / √(120 · 0.95 · 0.05) is 1.3 standard errors. The slopes have no such bias.
        VectorResult result =
            Bootstrap.Run(QuantileModel.Fit(Normals(120), Normals(720, 2).Chunk(6).ToArray(), 0.95), Seeded(99));
        result["intercept"].Warnings.Should().Contain(warning => warning.Message.Contains("towards the median"));
        result["x1"].Warnings.Should().NotContain(warning => warning.Message.Contains("towards the median"));
    }

    private static double[] Values(NamedValues values) => [.. values];

    private static double Loss(IEnumerable<double> residuals, double quantile) =>
        residuals.Sum(residual => residual * (quantile - (residual < 0 ? 1 : 0)));

    private static void AssertEqual(double[] actual, double[] expected) =>
        actual.Should().Equal(expected, (a, b) => Math.Abs(a - b) <= 1e-8 * Math.Abs(b));
}
