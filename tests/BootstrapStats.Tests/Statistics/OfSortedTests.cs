namespace BootstrapStats.Tests;

public class OfSortedTests
{
    public static TheoryData<string> Schemes => [.. Catalogue.Schemes
        .Where(own => own.Value.Bind(new Dataset<double>(Data(own.Value)), 99).Form != ResampleForm.Weights)
        .Select(own => own.Key)];

    [Theory]
    [MemberData(nameof(Schemes))]
    public void It_equals_the_plain_function_under_every_scheme_of_rows(string name)
    {
        DataResampler scheme = Catalogue.Schemes[name];
        double[] data = Data(scheme);
        BootstrapResult sorted = Bootstrap.Run(data, Statistic.OfSorted(Spoiling), scheme, Seeded(79)),
            plain = Bootstrap.Run(data, x => Gini([.. x.Order()]), scheme, Seeded(79));
        sorted.Replicates.Should().Equal(plain.Replicates);
        Jackknife.Run(data, Statistic.OfSorted(Spoiling)).Values.Should()
            .Equal(Jackknife.Run(data, x => Gini([.. x.Order()])).Values);
    }

    [Fact]
    public void Vectors_tallies_and_whole_numbers_come_in_order()
    {
        int[] data = [.. Lognormal(3000).Select(x => (int)(2 * x))];
        NumericVectorStatistic ends = Statistic.OfSorted(x => [x[x.Length / 100], x[^(x.Length / 100)]], ["low", "high"]);
        Bootstrap.Run(data, ends, Seeded(99))["high"].Replicates.Should()
            .Equal(Bootstrap.Run(data, x => x.Order().ElementAt(^30), Seeded(99)).Replicates);
        Bootstrap.Run(Tally.Of(data), Statistic.OfSorted(Gini), Seeded(99)).Replicates
            .ShouldBeNear(Bootstrap.Run(Tally.Of(data), Statistic.Gini, Seeded(99)).Replicates);
    }

    [Theory]
    [InlineData(30, 99)]
    [InlineData(110, 99)]
    [InlineData(900, 199)]
    [InlineData(5000, 99)]
    public void The_default_calls_it_at_most_four_times_as_often_as_the_run(int n, int replicates)
    {
        (int calls, double[] x, double[] y, BootstrapOptions options) =
            (0, Lognormal(n), Lognormal(n, 2), Seeded(replicates));
        NumericStatistic counted = Statistic.OfSorted(sorted => Gini(sorted) + 0 * Interlocked.Increment(ref calls));
        Func<BootstrapResult>[] runs =
        [
            () => Bootstrap.Run(x, counted, options),
            () => Bootstrap.Run(x, counted, Resampler.Stationary(3), options),
            () => Bootstrap.Run(x, counted, Resampler.Stratified(Enumerable.Range(0, n).Select(row => row % 2)), options),
            () => Bootstrap.Compare(x, y, counted, Contrast.Ratio, options: options),
            () => Bootstrap.ComparePaired(x, y, counted, options: options),
        ];
        foreach ((int job, Func<BootstrapResult> run) in runs.Index())
        {
            calls = 0;
            (BootstrapResult result, int ofRun) = (run(), calls);
            _ = result.ToString();
            calls.Should().BeInRange(ofRun + 1, 4 * ofRun, $"job {job}");
        }
    }

    [Fact]
    public void A_small_sample_is_studentized_by_its_pseudo_values()
    {
        // Those of a mean are its values, so twice the mean less one has the limits that follow from the mean's.
        double[] data = Lognormal(80);
        ConfidenceInterval own = Bootstrap.Run(data, Statistic.OfSorted(x => 2 * x.Average() - 1), Seeded()).Interval();
        own.Reasons.Select(reason => reason.Rule).Should().Contain("JackknifeError");
        own.Limits().ShouldBeNear(
            Bootstrap.Run(data, Statistic.Mean, Seeded()).Interval().Limits().Select(limit => 2 * limit - 1), 1e-9);
    }

    [Fact]
    public void A_function_of_one_size_gets_an_interval_from_the_resamples_alone() =>
        Bootstrap.Run(Lognormal(60), Statistic.OfSorted(x => x[59] - x[30]), Seeded()).Interval().Reasons
            .Select(reason => reason.Rule).Should().Contain("FixedSize");

    private static double[] Data(DataResampler scheme) =>
        [.. Lognormal(scheme == Resampler.Exact ? 4 : Catalogue.Rows).Select(x => Math.Round(1 + x, 1))];

    private static double Gini(double[] x) =>
        x.Select((value, rank) => (2 * rank + 1 - x.Length) * value).Sum() / (x.Length * x.Sum());

    private static double Spoiling(double[] x)
    {
        double gini = Gini(x);
        Array.Clear(x);
        return gini;
    }
}
