namespace BootstrapStats.Tests;

/// <summary>Ranges, missing values, vectors of clusters, and the progress of a function's default.</summary>
public class FunctionOptionTests
{
    private static readonly BootstrapOptions WithNaN = Seeded(199) with { AllowNaN = true };

    public static TheoryData<string> Schemes => [.. Catalogue.Schemes.Keys];

    [Fact]
    public void A_declared_range_cuts_the_default_and_nothing_else()
    {
        (double, double)[] law = [.. Reference("law.lsat").Zip(Reference("law.gpa"))];
        Statistic<(double, double)> squared =
            Statistic.Of<(double, double)>(rows => Math.Pow(Statistic.Correlation.Evaluate(rows), 2));
        BootstrapResult free = Bootstrap.Run(law, squared, Seeded());
        BootstrapResult held = Bootstrap.Run(law, squared.WithRange(0.3, 0.8), Seeded());
        ConfidenceInterval natural = Bootstrap.Run(law, squared.WithRange(0, 1), Seeded()).Interval();
        natural.Limits().Should().OnlyContain(limit => limit >= 0 && limit <= 1);
        natural.Warnings.Codes().Should().Equal(free.Interval().Warnings.Codes());
        held.Interval().Limits().Should().Equal(0.3, 0.8);
        held.Test(0.9).PValue.Should().BeLessThan(0.05);
        held.Interval(IntervalMethod.BCa).Limits().Should().Equal(free.Interval(IntervalMethod.BCa).Limits());
    }

    [Fact]
    public void Any_statistic_keeps_its_range_in_any_call()
    {
        int[] stars = [5, 5, 4, 5, 1, 5, 5, 5];
        double[] numbers = [.. stars.Select(own => (double)own)];
        NumericStatistic mean = Statistic.Mean.WithRange(4, 4.5);
        BootstrapResult[] results =
        [
            Bootstrap.Run(stars, mean, Seeded()), Bootstrap.Stream(stars, mean, Seeded()),
            Bootstrap.Run(numbers, Statistic.Of<double>(x => x.Average()).WithRange(4, 4.5), Seeded()),
            Bootstrap.Run(numbers, Statistic.OfMeans<double>([x => x], m => m).WithRange(4, 4.5), Seeded())[0],
            Bootstrap.Run(stars, Statistic.OfSorted(x => x.Average()).WithRange(0, 4.5).WithRange(4, 9), Seeded()),
            Bootstrap.Run(stars.Select(own => (own, 2)), Statistic.WeightedMean.WithRange(4, 4.5), Seeded()),
        ];
        results.Should().AllSatisfy(result => result.Interval().Limits().Should().Equal(4, 4.5));
        Bootstrap.Compare(stars, stars, mean, Seeded()).Interval().Limits().Should().Equal(-0.5, 0.5);
        Bootstrap.Compare(stars, stars, Statistic.CohensD.WithRange(-0.1, 0.1), Seeded()).Interval().Limits()
            .Should().Equal(-0.1, 0.1);
    }

    [Fact]
    public void A_range_does_not_change_the_method()
    {
        double[] data = Lognormal(40);
        Bootstrap.Run(data, Statistic.TrimmedMean(0.2).WithRange(0, 100), Seeded()).Interval().Limits().Should()
            .Equal(Bootstrap.Run(data, Statistic.TrimmedMean(0.2), Seeded()).Interval().Limits());
    }

    [Fact]
    public void A_range_says_whether_values_that_are_all_alike_are_events()
    {
        Bootstrap.Run(Enumerable.Repeat(1, 30), Statistic.Mean.WithRange(1, 5), Seeded()).Interval().Warnings.Codes()
            .Should().Contain(WarningCode.DegenerateDistribution);
        Bootstrap.Run(new double[30], Statistic.Mean.WithRange(0, 100), Seeded()).Interval().Upper
            .ShouldBeNear(100 * (1 - Math.Pow(0.025, 1 / 30.0)), 1e-6);
    }

    [Fact]
    public void A_range_that_leaves_out_the_estimate_is_refused()
    {
        double[] data = [1, 2, 6];
        Refuses(() => Bootstrap.Run(data, Statistic.Mean.WithRange(0, 1)), "*'mean' is 3 on data*from 0 to 1. Widen*");
        Refuses(() => Bootstrap.Stream(data, Statistic.Mean.WithRange(0, 1)), "*'mean' is 3 on the stream*");
        Refuses(() => Bootstrap.Run(data, Statistic.Quantiles(0, 1).WithRange(0, 5)), "*'quantile(1)' is 6*");
        Refuses(() => Statistic.Mean.WithRange(1, 0), "greatest is 0*above least*");
        Refuses(() => Statistic.Mean.WithRange(double.NaN, 0), "least is NaN*");
        Bootstrap.Run(data, Statistic.Of<double>(x => x.Average() / 3 + 1e-15).WithRange(0, 1))
            .Interval().Upper.Should().Be(1);
    }

    [Fact]
    public void Missing_values_reach_the_function_in_each_resample()
    {
        double[] data = Missing(60);
        BootstrapResult result = Bootstrap.Run(data, Imputed, WithNaN);
        result.Replicates.Should().Equal(
            Bootstrap.Run(Enumerable.Range(0, 60), rows => Imputed([.. rows.Select(row => data[row])]), Seeded(199))
                .Replicates);
        result.Interval().Contains(result.Estimate).Should().BeTrue();
        result.DroppedCount.Should().Be(0);
        Bootstrap.Compare(data, data[..40], Imputed, WithNaN).Interval().Width.Should().BePositive();
        Bootstrap.ComparePaired(data, Enumerable.Reverse(data), Statistic.Of<double>(Imputed), options: WithNaN)
            .Interval()
            .Contains(0).Should().BeTrue();
        Jackknife.Run(data, Imputed, options: WithNaN).StandardError.ShouldBeNear(result.StandardError, 0.3);
        Bootstrap.Run(
            data, Statistic.OfMeans<double>([x => x > 0 ? x : 0, x => x > 0 ? 1 : 0], m => m[0] / m[1]), WithNaN)
            .Interval().Contains(data.Where(double.IsFinite).Average()).Should().BeTrue();
    }

    [Theory]
    [MemberData(nameof(Schemes))]
    public void Under_any_scheme_missing_values_give_limits_or_a_refusal(string name)
    {
        DataResampler scheme = Catalogue.Schemes[name];
        try
        {
            Bootstrap.Run(Missing(scheme == Resampler.Exact ? 5 : Catalogue.Rows), Imputed, scheme, WithNaN)
                .Interval().Limits()
                .Should().OnlyContain(limit => double.IsFinite(limit));
        }
        catch (Exception refusal) when (refusal is ArgumentException or InvalidOperationException)
        {
            (scheme.MakesValues || refusal.Message.Contains("gives weights") || refusal.Message.Contains("NaN"))
                .Should().BeTrue(refusal.ToString());
        }
    }

    [Fact]
    public void NaN_is_refused_where_it_has_no_meaning()
    {
        double[] data = Missing(30);
        Refuses(() => Bootstrap.Run(data, Imputed), "data[3] is NaN*");
        Refuses(() => Bootstrap.Run(data, Statistic.Median, WithNaN), "data[3] holds NaN*'median' needs every value*");
        Refuses(() => Bootstrap.Run(data, Statistic.OfSorted(Imputed), WithNaN), "data[3] holds NaN*");
        Refuses(() => Bootstrap.Run(data, Imputed, Resampler.Smoothed(), WithNaN), "data[3] holds NaN*draws rows*");
        Refuses(() => Bootstrap.Run(data, Imputed, Resampler.Stationary(), WithNaN), "data[3] holds NaN*Give a length*");
        Refuses(() => Bootstrap.Run([.. data, double.PositiveInfinity], Imputed, WithNaN), "data[30] holds infinity*");
        Refuses(() => Bootstrap.Run(data, Imputed, WithNaN with { DropNonFinite = true }), "*AllowNaN*DropNonFinite*");
    }

    [Fact]
    public void A_vector_of_clusters_is_its_components()
    {
        (double[] data, DataResampler scheme) =
            (Lognormal(90), Resampler.Cluster(Enumerable.Range(0, 90).Select(row => row % 17)));
        static double[] Figures(double[][] clusters) =>
            [clusters.Average(own => own.Max()), clusters.Average(own => own.Min())];
        BootstrapResult least = Bootstrap.Run(data, Statistic.OfClusters<double>(Figures, names: ["most", "least"]),
            scheme, Seeded())["least"];
        BootstrapResult alone =
            Bootstrap.Run(data, Statistic.OfClusters<double>(clusters => Figures(clusters)[1]), scheme, Seeded());
        least.Replicates.Should().Equal(alone.Replicates);
        least.Interval().Limits().Should().Equal(alone.Interval().Limits());
    }

    [Fact]
    public void Progress_reports_all_the_work_of_a_functions_default()
    {
        (int calls, int unreported, List<BootstrapProgress> reports) = (0, 0, []);
        BootstrapOptions options = Seeded() with
        {
            MaxDegreeOfParallelism = 1,
            Progress = new Listener(report =>
            {
                reports.Add(report);
                (unreported, calls) = (Math.Max(unreported, calls), 0);
            }),
        };
        _ = Bootstrap.Run(Lognormal(60), x => x.Average(Math.Sqrt) + 0 * calls++, options).Interval();
        reports.Where(report => report.Fraction == 1).Select(report => report.Stage).Should()
            .Equal(BootstrapStage.Replicates, BootstrapStage.Jackknife, BootstrapStage.StandardErrors);
        Math.Max(unreported, calls).Should().BeLessThan(22 * 999 / 50);
    }

    private static double[] Missing(int count) => [.. Lognormal(count).Select((x, row) => row % 7 == 3 ? double.NaN : x)];

    private static double Imputed(double[] x) => Statistic.Median.Evaluate([.. x.Where(double.IsFinite)]) is var median
        ? x.Average(value => double.IsNaN(value) ? median : value)
        : 0;

    private sealed class Listener(Action<BootstrapProgress> report) : IProgress<BootstrapProgress>
    {
        public void Report(BootstrapProgress value) => report(value);
    }
}
