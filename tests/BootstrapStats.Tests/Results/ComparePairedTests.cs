namespace BootstrapStats.Tests;

public class ComparePairedTests
{
    private static readonly double[] Before = Lognormal(Catalogue.Rows),
        After = [.. Before.Zip(Lognormal(99, 2), (x, e) => x + e)];

    [Fact]
    public void Two_AUCs_have_the_difference_and_standard_error_of_DeLongs_test()
    {
        double[] poor = Reference("asah.poor");
        BootstrapResult result = Bootstrap.ComparePaired(
            poor.Zip(Reference("asah.s100b")), poor.Zip(Reference("asah.wfns")), Statistic.Auc, options: Seeded());

        new[] { result.Estimate, result.Distribution.OwnError().Value }.ShouldBeNear(Reference("proc.difference"));
        result.Interval().Method.Should().Be(IntervalMethod.Studentized);
        result.ToString().Should().Contain("paired").And.Contain("AUC");
    }

    [Fact]
    public void Paired_means_are_the_mean_of_the_differences_under_any_scheme_of_rows()
    {
        BootstrapOptions options = Seeded(99);
        DataResampler[] schemes =
        [
            Resampler.Iid, Resampler.Bayesian, Resampler.MOutOfN(12), Resampler.Subsampling(12), Resampler.Block(3),
            Resampler.Stationary(2), Resampler.Cluster(Before.Select((_, row) => row * row % 31)),
            Resampler.Stratified(Before.Select(x => x > 1)),
        ];
        foreach (DataResampler scheme in schemes)
        {
            BootstrapResult paired =
                Bootstrap.ComparePaired(After, Before, Statistic.Mean, resampler: scheme, options: options);
            BootstrapResult single = Bootstrap.Run(After.Zip(Before, (a, b) => a - b), Statistic.Mean, scheme, options);

            paired.Replicates.ShouldBeNear(single.Replicates, 1e-10, scheme.Name);
            paired.Interval(IntervalMethod.Percentile).Limits()
                .ShouldBeNear(single.Interval(IntervalMethod.Percentile).Limits(), 1e-9, scheme.Name);
            paired.Distribution.ReplicateErrors()
                .ShouldBeNear(single.Distribution.ReplicateErrors(), 1e-9, scheme.Name);
            paired.Distribution.Acceleration().ShouldBeNear(single.Distribution.Acceleration(), 1e-8, scheme.Name);
        }
    }

    [Fact]
    public void A_paired_ratio_of_means_is_the_ratio_of_sums_also_as_a_function_and_in_shards()
    {
        BootstrapResult Paired(BootstrapOptions options) =>
            Bootstrap.ComparePaired(After, Before, Statistic.Mean, Contrast.Ratio, options: options);
        BootstrapResult ratio = Bootstrap.Run(After.Zip(Before), Statistic.RatioOfSums, options: Seeded(199));
        BootstrapPlan<BootstrapResult> plan = Bootstrap.Plan(Paired, Seeded(199));

        plan.Merge([plan.RunRange(0, 99), plan.RunRange(99, 100)]).Interval().Limits()
            .ShouldBeNear(ratio.Interval().Limits());
        Paired(Seeded(199)).Interval(IntervalMethod.Calibrated).Limits()
            .ShouldBeNear(ratio.Interval(IntervalMethod.Calibrated).Limits());
        Bootstrap.ComparePaired(After, Before, x => x.Average(), Contrast.Ratio, options: Seeded(199))
            .Interval().Limits().ShouldBeNear(ratio.Interval().Limits());
    }

    [Fact]
    public void Quantiles_and_other_functions_are_compared_on_the_same_rows()
    {
        static double Geometric(IEnumerable<double> x) => Math.Exp(x.Average(Math.Log));
        Bootstrap.ComparePaired(After, Before, x => Geometric(x), options: Seeded()).Interval().Limits().ShouldBeNear(
            Bootstrap.Run(After.Zip(Before), x =>
                Geometric(x.Select(row => row.First)) - Geometric(x.Select(row => row.Second)), options: Seeded())
                .Interval().Limits(),
            1e-8);
        Bootstrap.ComparePaired(After, Before, Statistic.Quantiles(0.25, 0.5), options: Seeded())[1].Interval().Limits()
            .ShouldBeNear(
            Bootstrap.ComparePaired(After, Before, Statistic.Median, options: Seeded()).Interval().Limits());
    }

    [Fact]
    public void Blocks_choose_their_length_from_the_paired_influence()
    {
        double[] actual = Normals(300), drift = [.. actual.Select((y, t) => y + 1 + Math.Sin(t / 10.0))];
        BootstrapResult result = Bootstrap.ComparePaired(
            actual.Zip(drift), actual.Zip(Normals(300, 2)), Statistic.Mae, Contrast.Difference, Resampler.Stationary(),
            Seeded());

        result.Run.Analysis.Samples[0].Scheme.BlockLength.Should().BeGreaterThan(3);
        result.Interval().Method.Should().Be(IntervalMethod.Studentized);
    }

    [Theory]
    [InlineData(0, false)]
    [InlineData(3, false)]
    [InlineData(7, true)]
    public void A_few_wins_and_no_losses_give_the_verdict_of_the_exact_sign_test(int wins, bool isSignificant)
    {
        (bool, bool)[] Model(int mistakes) =>
            [.. Enumerable.Range(0, 400).Select(row => (row % 2 == 0, row % 2 == 0 != row < mistakes))];
        ConfidenceInterval interval =
            Bootstrap.ComparePaired(Model(60), Model(60 + wins), Statistic.Accuracy, options: Seeded()).Interval();

        (interval.Lower > 0).Should().Be(isSignificant);
        interval.Upper.Should().BeInRange((wins + 3) / 400.0, (wins + 8) / 400.0);
        interval.Warnings.Should().BeEmpty();
    }

    [Fact]
    public void A_row_that_is_dropped_leaves_both_sides()
    {
        BootstrapResult result = Bootstrap.ComparePaired(
            [1, double.NaN, 3, 4, 9], [0, 100, double.NaN, 2, 3.0], Statistic.Mean,
                options: Seeded() with { DropNonFinite = true });

        result.Estimate.ShouldBeNear(3);
        result.Warnings.Should().Contain(warning => warning.Message.StartsWith("2 of the 5", StringComparison.Ordinal));
    }

    [Fact]
    public void Rows_that_are_not_paired_are_refused()
    {
        Refuses(() =>
            Bootstrap.ComparePaired(After, Before[1..], Statistic.Mean), "second has 35 values but first has 36*");
        Refuses(() =>
            Bootstrap.ComparePaired(After.Zip(Before), Before.Zip(After), Statistic.Rmse), "second[0] has the actual*");
        Refuses(() => Bootstrap.ComparePaired(Tally.Of(After), Tally.Of(Before), Statistic.Mean), "first is a tally*");
        Refuses(() =>
            Bootstrap.ComparePaired(After, Before, Statistic.Mean, resampler: Resampler.Sieve()), "*not be paired*");
    }
}
