namespace BootstrapStats.Tests;

public class OfMeansTests
{
    private static readonly Func<Sale, double>[] Terms = [s => s.Revenue, s => s.Cost, s => s.Revenue * s.Cost];

    public static TheoryData<string> Schemes => [.. Catalogue.Schemes.Keys];

    private static Statistic<double> Skewness => Statistic.OfMeans<double>(
        [x => x, x => x * x, x => x * x * x],
        m => (m[2] - 3 * m[0] * m[1] + 2 * m[0] * m[0] * m[0]) / Math.Pow(m[1] - m[0] * m[0], 1.5));

    private static Statistic<Sale> Markup => Statistic.OfMeans(Terms, m => m[2] / (m[0] * m[1]));

    [Theory]
    [MemberData(nameof(Schemes))]
    public void It_equals_the_built_in_statistic_under_every_scheme(string name)
    {
        DataResampler scheme = Catalogue.Schemes[name];
        double[] data = Lognormal(scheme == Resampler.Exact ? 4 : Catalogue.Rows);
        Statistic<double> geometric = Statistic.OfMeans<double>([x => Math.Log(Math.Abs(x))], m => Math.Exp(m[0]));
        (Statistic<double>, Statistic<double>)[] pairs = scheme.MakesValues || scheme == Resampler.Exact
            ? [(Statistic.OfMeans<double>([x => x], m => m[0]), Statistic.Mean)]
            : [(Skewness, Statistic.Skewness), (geometric, Statistic.GeometricMean)];
        foreach ((Statistic<double> own, Statistic<double> builtIn) in pairs)
        {
            BootstrapResult actual = Bootstrap.Run(data, own, scheme, Seeded(79)),
                expected = Bootstrap.Run(data, builtIn, scheme, Seeded(79));
            actual.Replicates.ShouldBeNear(expected.Replicates, 1e-9);
            if (expected.Run.Analysis.HasStandardErrors)
                actual.Distribution.ReplicateErrors().ShouldBeNear(expected.Distribution.ReplicateErrors(), 1e-4);
        }
    }

    [Theory]
    [InlineData(7, 3)]
    [InlineData(513, 5)]
    [InlineData(1100, 6)]
    [InlineData(90, 40)]
    public void The_kernel_equals_the_plain_path_for_any_rows_and_columns(int rows, int columns)
    {
        Statistic<double> statistic = Statistic.OfMeans(
            Enumerable.Range(1, columns).Select(Func<double, double> (j) => x => Math.Cos(j * x) + 2),
            m => m.Sum(own => own * own) / m[0]);
        int[] labels = [.. Enumerable.Range(0, rows).Select(row => row * row % 601)];
        DataResampler[] schemes =
        [
            Resampler.Iid, Resampler.Cluster(labels), Resampler.Stratified(labels.Select(label => label % 2)),
            Resampler.Bayesian, Resampler.CircularBlock(3), Resampler.MOutOfN(rows - 2),
        ];
        foreach (DataResampler scheme in schemes)
            PlainPath.AssertAgrees(Lognormal(rows), statistic, scheme);
    }

    [Fact]
    public void A_vector_equals_the_plain_function_and_each_of_its_components()
    {
        static double[] Figures(double[] m) => [m[0] - m[1], m[0] / m[1], m[2] / (m[0] * m[1]), Math.Log(m[1])];
        DataResampler[] schemes = [Resampler.Iid, Resampler.Stationary(4), Resampler.Cluster((Sale s) => s.Shop)];
        foreach (DataResampler scheme in schemes)
        {
            VectorResult all = Bootstrap.Run(Sales(600), Statistic.OfMeans(Terms, Figures), scheme, Seeded(199));
            VectorResult plain = Bootstrap.Run(
                Sales(600), rows => Figures([.. Terms.Select(term => rows.Average(term))]), scheme, Seeded(199));
            for (int j = 0; j < all.Count; j++)
            {
                all[j].Replicates.ShouldBeNear(plain[j].Replicates, 1e-12);
                all[j].Interval().Limits().ShouldBeNear(
                    Bootstrap.Run(Sales(600), Statistic.OfMeans(Terms, m => Figures(m)[j]), scheme, Seeded(199))
                        .Interval().Limits(), 1e-8);
            }
        }
    }

    [Fact]
    public void Each_term_is_computed_once_for_each_row()
    {
        int calls = 0;
        Statistic<Sale> counted = Statistic.OfMeans<Sale>(
            [s => s.Cost + 0 * Interlocked.Increment(ref calls), s => s.Revenue], m => m[0] * m[1]);
        BootstrapOptions options = Seeded(99) with { NestedReplicates = 9 };
        BootstrapResult result = Bootstrap.Run(Sales(50), counted, Resampler.Stationary(), options);
        _ = (result.ToString(), result.Interval(IntervalMethod.BCa), result.Interval(IntervalMethod.Calibrated));
        calls.Should().Be(50);
        _ = Bootstrap.Stream(Sales(50), counted, options).ToString();
        calls.Should().Be(100);
    }

    [Fact]
    public void It_works_in_comparisons_tests_experiments_tallies_streams_and_shards()
    {
        (double[] x, double[] y, BootstrapOptions options) = (Lognormal(70), Lognormal(70, 2), Seeded(199));
        Func<Statistic<double>, BootstrapResult>[] calls =
        [
            own => Bootstrap.Compare(x, y, own, Contrast.Ratio, options: options),
            own => Bootstrap.ComparePaired(x, y, own, options: options),
            own => Bootstrap.Run(Tally.Of(x.Select(value => Math.Round(value, 1))), own, options),
            own => Bootstrap.Stream(x, own, options),
            own => Bootstrap.Stream(x.Index(), row => row.Item, row => row.Index % 23, own, options),
            own => Experiment.Of(x.Concat(y).Index(), row => row.Index % 2, 0).Metric("shape", row => row.Item, own)
                .Run(contrast: Contrast.Difference, options: options)[0].Result,
            own => Bootstrap.Plan(x, own, options: options) is var plan
                ? plan.Merge([BootstrapShard.FromBytes(plan.RunRange(37, 162).ToBytes()), plan.RunRange(0, 37)])
                : null,
        ];
        foreach (Func<Statistic<double>, BootstrapResult> call in calls)
        {
            call(Skewness).Interval(IntervalMethod.Studentized).Limits()
                .ShouldBeNear(call(Statistic.Skewness).Interval(IntervalMethod.Studentized).Limits(), 1e-6);
        }

        PermutationTest.Independent(x, y, Skewness, options: options).PValue.Should()
            .Be(PermutationTest.Independent(x, y, Statistic.Skewness, options: options).PValue);
        Experiment.Of(Sales(200), s => s.Shop % 2, 1)
            .Metric("markup", Markup).Run(options: options)[0].Estimate.ShouldBeNear(
            Markup.Evaluate([.. Sales(200).Where(s => s.Shop % 2 == 0)])
            / Markup.Evaluate([.. Sales(200).Where(s => s.Shop % 2 == 1)]) - 1);
    }

    [Fact]
    public void Parts_of_a_long_stream_merge_into_the_whole()
    {
        (Sale[] sales, BootstrapOptions options) = (Sales(40_000), Seeded(99));
        StreamAccumulator<Sale> first = Bootstrap.Accumulator(Markup, options);
        StreamAccumulator<Sale> rest = Bootstrap.Accumulator(Markup, options, 100);
        first.Add(sales.AsSpan(0, 100));
        first.Result().Estimate.ShouldBeNear(Markup.Evaluate(sales[..100]));
        rest.Add(sales.AsSpan(100));
        first.Merge(rest);
        first.Result().Estimate.ShouldBeNear(Markup.Evaluate(sales));
        first.Result().Replicates.ShouldBeNear(Bootstrap.Stream(sales, Markup, options).Replicates);
        first.Result().StandardError.ShouldBeNear(Markup.StandardError(sales), 0.25);
    }

    [Fact]
    public void A_thousand_terms_have_their_own_standard_errors()
    {
        double[][] rows = [.. Normals(60_000).Chunk(1000)];
        Func<double[], double>[] terms =
            [.. Enumerable.Range(0, 1000).Select(Func<double[], double> (j) => row => row[j])];
        Bootstrap.Run(rows, Statistic.OfMeans(terms, m => m), Seeded(99))[999].Interval().Limits()
            .ShouldBeNear(
                Bootstrap.Run(rows.Select(row => row[999]), Statistic.Mean, Seeded(99)).Interval().Limits(), 1e-8);
        Statistic.OfMeans(terms, m => Math.Exp(m.Average())).StandardError(rows).ShouldBeNear(
            Math.Exp(rows.Average(row => row.Average())) * Statistic.Mean.StandardError(
                [.. rows.Select(row => row.Average())]),
            1e-6);
    }

    [Fact]
    public void A_mean_or_a_ratio_gets_the_safeguards_of_the_built_in_one()
    {
        Sale[] sales = [.. Normals(200).Select((z, row) => new Sale(row == 7 ? 1 : 0, z, 0))];
        Bootstrap.Run(sales, Statistic.OfMeans(Terms, m => 100 - 100 * m[0]), Seeded()).Interval().Limits().ShouldBeNear(
            Bootstrap.Run(sales, s => 100 - 100 * s.Revenue, Statistic.Mean, Seeded()).Interval().Limits());
        ConfidenceInterval ratio = Bootstrap.Run(sales, Statistic.OfMeans(Terms, m => m[0] / m[1]), Seeded()).Interval();
        ratio.Limits().Should().Equal(double.NegativeInfinity, double.PositiveInfinity);
        ratio.Warnings.Codes().Should().Contain(WarningCode.WeakDenominator);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(3)]
    [InlineData(40)]
    public void A_function_of_a_share_has_the_function_of_its_limits(int events)
    {
        double[] share = Bootstrap.Run(Events(2000, events), Statistic.Mean, Seeded()).Interval().Limits();
        Func<double, double>[] functions = [p => 100 * p, p => -p, p => 1 + p, p => p / (1 - p), p => Math.Log(p + 1e-9)];
        foreach (Func<double, double> function in functions)
        {
            Bootstrap.Run(Events(2000, events), Statistic.OfMeans<double>([x => x], m => function(m[0])), Seeded())
                .Interval().Limits().ShouldBeNear(share.Select(function).Order());
        }

        Bootstrap.Stream(
            Events(2000, events).Index(), Statistic.OfMeans<(int, double X)>([row => row.X], m => m[0]), Seeded())
            .Interval().Limits()
            .ShouldBeNear(Bootstrap.Stream(Events(2000, events), Statistic.Mean, Seeded()).Interval().Limits(), 1e-6);
    }

    [Fact]
    public void Infinite_replicates_open_the_interval_on_their_own_side()
    {
        Statistic<double> log = Statistic.OfMeans<double>([x => x], m => Math.Log(m[0]));
        BootstrapResult result = Bootstrap.Compare(Events(1000, 3), Events(1000, 40), log, Seeded());
        result.Interval().Upper.Should().BeInRange(-2, -1);
        result.Test().PValue.Should().BeLessThan(0.01);
    }

    [Fact]
    public void A_difference_of_two_shares_is_no_share()
    {
        (double, double)[] pairs = [.. Events(100, 32).Zip(Events(100, 30))];
        Bootstrap.Run(pairs, Statistic.OfMeans<(double X, double Y)>([p => p.X, p => p.Y], m => m[0] - m[1]), Seeded())
            .Interval().Contains(0).Should().BeTrue("McNemar's exact p-value is 0.5");
    }

    [Fact]
    public void Under_a_fitted_model_the_terms_are_those_of_the_simulated_values()
    {
        DataResampler normal = Resampler.Parametric(x => MathNet.Numerics.Distributions.Normal.Estimate(x));
        BootstrapResult result =
            Bootstrap.Run(Normals(40), Statistic.OfMeans<double>([x => x > 0.5 ? 1 : 0], m => m[0]), normal, Seeded());
        result.Replicates.ShouldBeNear(
            Bootstrap.Run(Normals(40), x => x.Count(value => value > 0.5) / (double)x.Length, normal, Seeded())
                .Replicates);
        result.Interval().Contains(result.Estimate).Should().BeTrue();
    }

    [Fact]
    public void A_stream_of_a_ratio_allows_for_a_weak_denominator()
    {
        Sale[] sales = [.. Normals(200).Select(z => new Sale(1, z, 0))];
        Bootstrap.Stream(sales, Statistic.OfMeans(Terms[..2], m => m[0] / m[1]), Seeded()).Interval().Warnings.Codes()
            .Should().Contain(WarningCode.WeakDenominator);
    }

    [Fact]
    public void Accumulators_of_other_terms_do_not_merge()
    {
        StreamAccumulator<double> Part(long first, params Func<double, double>[] terms)
        {
            StreamAccumulator<double> part = Bootstrap.Accumulator(Statistic.OfMeans(terms, m => m[0]), Seeded(9), first);
            part.Add(Lognormal(10));
            return part;
        }

        StreamAccumulator<double> logs = Part(0, Math.Log);
        logs.Invoking(own => own.Merge(Part(10, Math.Sqrt)))
            .Should().Throw<ArgumentException>().WithMessage("*other terms*");
        logs.Invoking(own => own.Merge(Part(10, Math.Log, Math.Log))).Should().Throw<ArgumentException>();
        logs.Merge(Part(10, Math.Log));
        logs.Count.Should().Be(20);
    }

    [Fact]
    public void Raw_moments_far_from_zero_are_right_or_warned_of()
    {
        double[] z = Normals(500);
        BootstrapResult Shifted(double by) => Bootstrap.Run(z.Select(value => value + by), Skewness, Seeded());
        Shifted(300).Interval(IntervalMethod.Studentized).Limits()
            .ShouldBeNear(
                Bootstrap.Run(z, Statistic.Skewness, Seeded()).Interval(IntervalMethod.Studentized).Limits(), 1e-3);
        Shifted(300).Warnings.Should().BeEmpty();
        Shifted(1e5).Warnings.Codes().Should().Contain(WarningCode.LostPrecision);
        Bootstrap.Stream(z.Select(value => value + 1e5), Skewness, Seeded()).Warnings.Codes()
            .Should().Contain(WarningCode.LostPrecision);
    }

    [Fact]
    public void A_large_constant_does_not_cost_the_slope_its_digits() =>
        Statistic.OfMeans<double>([x => x], m => 1e9 + Math.Exp(m[0])).StandardError(Normals(500))
            .ShouldBeNear(Math.Exp(Normals(500).Average()) * Statistic.Mean.StandardError(Normals(500)), 1e-4);

    [Fact]
    public void A_kink_is_warned_of_only_when_it_is_near()
    {
        IEnumerable<WarningCode> Codes(double gap) => Bootstrap.Run(
            Normals(100).Zip(Normals(100, 5)),
            Statistic.OfMeans<(double X, double Y)>([p => p.X + gap, p => p.Y], m => Math.Max(m[0], m[1])), Seeded())
            .Warnings.Codes();
        Codes(0).Should().Contain(WarningCode.NotSmooth);
        Codes(2).Should().BeEmpty();
    }

    [Fact]
    public void The_function_may_overwrite_its_means_and_throw_away_from_them()
    {
        static double Rude(double[] m)
        {
            double value = m[0] is > 0.5 and < 5 ? m[2] / (m[0] * m[1]) : throw new ArgumentException("out of range");
            Array.Clear(m);
            return value;
        }

        Bootstrap.Run(Sales(200), Statistic.OfMeans(Terms, Rude), Seeded()).Interval().Limits()
            .Should().Equal(Bootstrap.Run(Sales(200), Markup, Seeded()).Interval().Limits());
    }

    [Fact]
    public void Bad_terms_are_refused()
    {
        Statistic<double> logs = Statistic.OfMeans<double>([x => x, x => Math.Log(x)], m => m[0] - m[1]);
        double[] data = [1, double.NaN, 2, 0, 3];
        BootstrapOptions options = Seeded() with { DropNonFinite = true };
        Refuses(() => Bootstrap.Run(data, logs, Resampler.Stationary(), options),
            "data[3] gives terms[1] the value -Infinity*");
        Refuses(() => Bootstrap.Stream(data, logs, options), "data[3] gives terms[1]*Leave such rows out*");
        Refuses(() => Statistic.OfMeans<double>([], m => 0), "The number of terms is 0*");
        Refuses(() => Statistic.OfMeans<double>([x => x, null], m => 0), "*terms[1]*");
        Refuses(() => Bootstrap.Run([1.0, 2], Statistic.OfMeans<double>([x => x], m => m, ["a", "b"])), "names has 2*");
    }

    private static double[] Events(int rows, int events) =>
        [.. Enumerable.Range(0, rows).Select(row => row * 37 % rows < events ? 1.0 : 0)];

    private static Sale[] Sales(int count) =>
        [.. Lognormal(count)
            .Zip(Lognormal(count, 2)).Select((own, row) => new Sale(own.First, 1 + own.Second, row % 41))];

    private sealed record Sale(double Revenue, double Cost, int Shop);
}
