using System.Collections.Immutable;
using System.Globalization;

namespace BootstrapStats.Tests;

/// <summary>Each convenient form of a call means what the plain one does.</summary>
public class EverydayCallTests
{
    private static readonly double[] Values = Lognormal(60);
    private static readonly Order[] Orders =
        [.. Values.Select((value, row) =>
            new Order(row % 20, row % 2 == 0 ? "north" : "south", value, row % 7 == 0 ? null : row))];

    private static ImmutableArray<double> Plain => Bootstrap.Run(Values, Statistic.Mean, options: Seeded()).Replicates;

    // All of 150 values lie below the 99% quantile with the probability 0.99^150 = 0.22.
    [Theory]
    [InlineData(150, true)]
    [InlineData(1500, false)]
    public void Joining_a_quantile_that_the_sample_hardly_reaches_is_warned_of(int count, bool warns)
    {
        VectorResult result = Bootstrap.Run(Lognormal(count), Statistic.Quantiles(0.25, 0.5, 0.99), Seeded());
        static bool Warns(ConfidenceInterval interval) => interval.Warnings.Codes().Contains(WarningCode.SmallSample);
        Warns(result.Derive(q => q[2] - q[1]).Interval()).Should().Be(warns);
        Warns(result.SimultaneousIntervals()[2]).Should().Be(warns);
        Warns(result.Derive(q => q[1] - q[0]).Interval()).Should().BeFalse();
    }

    [Fact]
    public void Paired_and_streamed_results_print_times_and_percentages()
    {
        // The means are 120 and 100 ms.
        TimeSpan[] before = [.. Enumerable.Range(80, 41).Select(count => TimeSpan.FromMilliseconds(count))];
        TimeSpan[] after = [.. before.Reverse().Select(time => time + TimeSpan.FromMilliseconds(20))];
        string Text(BootstrapResult result) => result.ToString(null, CultureInfo.InvariantCulture);
        BootstrapResult Paired(Contrast contrast) =>
            Bootstrap.ComparePaired(after, before, Statistic.Mean, contrast, options: Seeded());
        Text(Paired(Contrast.Difference)).Should().Contain(" 20.00 ms");
        Paired(Contrast.Difference).Interval().ToString().Should().Contain(" ms");
        Text(Paired(Contrast.RelativeChange)).Should().Contain(" 20.00%").And.Contain(" ms");
        Paired(Contrast.RelativeChange).IsRelativeChange.Should().BeTrue();
        Text(Bootstrap.Stream(before, Statistic.Mean, Seeded())).Should().Contain(" 100.00 ms");
    }

    [Fact]
    public void Options_may_follow_the_statistic()
    {
        BootstrapResult[] results =
        [
            Bootstrap.Run(Values, Statistic.Mean, new() { Seed = 42, Replicates = 999 }),
            Bootstrap.Run(Values, x => x.Average(), new() { Seed = 42, Replicates = 999 }),
            Bootstrap.Run(Values, x => (decimal)x.Average(), new() { Seed = 42, Replicates = 999 }),
            Bootstrap.Run(Values, x => new[] { x.Average() }, new() { Seed = 42, Replicates = 999 })[0],
            Bootstrap.Run(Values.AsSpan(), Statistic.Mean, new() { Seed = 42, Replicates = 999 }),
            Bootstrap.Run(Values.AsSpan(), x => x.Average(), options: Seeded()),
            Bootstrap.Run(Values.Select(x => Tuple.Create(x, 1)), Statistic.RatioOfSums, options: Seeded()),
            Bootstrap.Run(Orders, order => order.Revenue, Statistic.Mean, new() { Seed = 42, Replicates = 999 }),
            Bootstrap.Run(Orders, order => (order.Revenue, true), Statistic.RatioOfSums, Seeded()),
        ];
        foreach (BootstrapResult result in results)
            result.Replicates.ShouldBeNear(Plain);
        Bootstrap.Run(Values, Statistic.Mean, null).ReplicateCount.Should().Be(9999);
        results[0].Interval(level: 0.9).Should().Be(results[0].Interval(null, 0.9));
        Bootstrap.Compare(Values, Values, Statistic.Mean, new() { Seed = 1 }).Seed.Should().Be(1);
        PermutationTest.Independent(Values, Values, Statistic.Mean, new() { Seed = 1 }).Seed.Should().Be(1);
    }

    [Fact]
    public void Labels_may_be_selected_from_the_rows()
    {
        BootstrapOptions options = Seeded() with { DropNonFinite = true };
        DataResampler selected = Resampler.Cluster((Order order) => order.Customer, (Order order) => order.Region);
        DataResampler listed =
            Resampler.Cluster(Orders.Select(order => order.Customer), Orders.Select(order => order.Region));
        BootstrapResult result = Bootstrap.Run(Orders, order => order.Items, Statistic.Mean, selected, options);
        result.DroppedCount.Should().Be(9);
        result.Replicates.Should().Equal(
            Bootstrap.Run(Orders.Select(order => order.Items ?? double.NaN), Statistic.Mean, listed, options).Replicates);
        Refuses(() => Bootstrap.Run(Values, Statistic.Mean, selected), "clusterOf takes Order*");
        Refuses(() => Bootstrap.Run(Orders, Statistic.Mean), "data holds Order*Select a number*");
        Refuses(() => Bootstrap.Run(Orders, order => order.Items, Statistic.Mean), "data[0]*null*DropNonFinite*");
    }

    [Fact]
    public void Booleans_are_events_and_any_number_is_read()
    {
        ConfidenceInterval none = Bootstrap.Run(new bool[40], Statistic.Mean).Interval();
        none.Upper.ShouldBeNear(1 - Math.Pow(0.025, 1.0 / 40));
        none.Warnings.Should().BeEmpty();
        Bootstrap.Run(new Int128[] { 1, 2, 6 }, Statistic.Mean).Estimate.Should().Be(3);
    }

    [Fact]
    public void Times_are_seconds_and_print_as_times()
    {
        TimeSpan[] times = [.. Values.Select(x => TimeSpan.FromMilliseconds(20 * x))];
        BootstrapResult result = Bootstrap.Run(times, Statistic.Mean, Seeded());
        result.Estimate.ShouldBeNear(Values.Average() / 50, 1e-5);
        Cells(result)[0].Count(cell => cell.EndsWith(" ms", StringComparison.Ordinal)).Should().Be(5);
        result.Interval().ToString().Should().Contain(" ms]");
        Bootstrap.Run(Tally.Of(times), Statistic.Quantiles(0.5, 0.9), Seeded()).ToString().Should().Contain(" ms");
        Bootstrap.Run(times, Statistic.Variance, Seeded()).ToString().Should().NotContain(" ms");
    }

    [Fact]
    public void A_monotone_function_of_a_result_has_the_function_of_its_limits()
    {
        BootstrapResult sharpe = Bootstrap.Run(Values, Statistic.SharpeRatio, Seeded());
        BootstrapResult yearly = sharpe.Derive(daily => 16 * daily), inverse = sharpe.Derive(daily => 1 / daily);
        foreach (IntervalMethod method in new[] { null, IntervalMethod.Studentized, IntervalMethod.BCa })
        {
            yearly.Interval(method).Limits()
                .ShouldBeNear(sharpe.Interval(method).Limits().Select(limit => 16 * limit), 1e-6);
        }

        inverse.Interval().Limits().ShouldBeNear([1 / sharpe.Interval().Upper, 1 / sharpe.Interval().Lower]);
        inverse.Interval(options: new() { Side = IntervalSide.LowerBound })
            .Lower.ShouldBeNear(1 / sharpe.Interval(0.9).Upper);
        yearly.Test(16 * 0.7).PValue.ShouldBeNear(sharpe.Test(0.7).PValue);
        yearly.Extend(1999).Interval().Upper.ShouldBeNear(16 * sharpe.Extend(1999).Interval().Upper);
        Bootstrap.Run(new bool[40], Statistic.Mean).Derive(share => 100 * share).Interval()
            .Upper.ShouldBeNear(100 * (1 - Math.Pow(0.025, 1.0 / 40)));
        Bootstrap.Run(Normals(30), Statistic.Mean, Seeded()).Derive(mean => mean * mean).Interval().Lower.Should()
            .BeLessThan(0.02);
    }

    [Fact]
    public void Each_arm_of_a_test_may_have_a_resampler()
    {
        static DataResampler Users(int first) =>
            Resampler.Cluster(Enumerable.Range(0, 60).Select(row => first + row / 3));
        double[] other = Lognormal(60, 2);
        BootstrapTest.Independent(Values, other, Statistic.Mean, Users(0), Users(20), options: Seeded()).PValue.Should()
            .Be(
            Bootstrap.Compare(Values, other, Statistic.Mean, Contrast.Difference, Users(0), Users(20), Seeded()).Test()
                .PValue);
    }

    [Fact]
    public void A_column_has_the_same_decimals_and_hides_no_small_number()
    {
        string[][] rows = Cells(Bootstrap.Run(Values, x => new[] { 1000 * x.Average(), x.Min(), -x.Max() }, Seeded()));
        for (int column = 1; column <= 5; column++)
            rows.Select(row => row[column].Split('.')[1].Length).Distinct().Should().ContainSingle();
        double[] hours = [3, 5, 7, 18, 43, 85, 91, 98, 100, 130, 230, 487];
        Cells(Bootstrap.Run(hours, Statistic.Mean, Seeded(9999)))[0][1..4].Should().Equal("108.1", "-0.25", "37.5");
    }

    [Fact]
    public void A_comparison_shows_its_arms_and_its_test()
    {
        BootstrapResult lift = Bootstrap.Compare(
            Tally.Binary(600, 10_000), Tally.Binary(1000, 20_000), Statistic.Mean, Contrast.RelativeChange,
                options: Seeded());
        Cells(lift)[0].Should().ContainInOrder(
            "0.06000", "0.05000", "20.00%", lift.Test().PValue.ToString("F4", CultureInfo.InvariantCulture));
        lift.ToString(null, CultureInfo.InvariantCulture).Should().Contain("First (n = 10,000)  Second (n = 20,000)");
    }

    [Fact]
    public void Lists_print_as_tables_and_are_still_arrays()
    {
        VectorResult result = Bootstrap.Run(Values, Statistic.Quantiles(0.2, 0.5), Seeded());
        ImmutableArray<double> adjusted = result.StepdownPValues();
        Cells(result.StepdownPValues())[1].Should()
            .Equal("quantile(0.5)", adjusted[1].ToString("F4", CultureInfo.InvariantCulture));
        result.SimultaneousIntervals().ToString("F3", CultureInfo.InvariantCulture).Should()
            .Contain(result.SimultaneousIntervals()["quantile(0.2)"].Upper.ToString("F3", CultureInfo.InvariantCulture));
        result.Summary()[0].ToString().Should().NotContain("`");
    }

    [Fact]
    public void Lists_keep_the_members_of_the_arrays_that_they_replaced()
    {
        VectorResult result = Bootstrap.Run(Values, Statistic.Quantiles(0.2, 0.5), Seeded());
        ResultList<double> list = result.StepdownPValues([0, result[1].Estimate]);
        double[] copy = new double[2];
        list.CopyTo(copy);
        IList<double> readOnly = list;
        readOnly.Should().Equal(copy).And.Equal(list.AsMemory().ToArray()).And.Equal(list.ToBuilder());
        (list.IsEmpty, list.IndexOf(copy[1]), list.Contains(2)).Should().Be((false, 1, false));
        list[1..].Should().Equal(copy[1]);
        list.Sort((a, b) => b.CompareTo(a)).Should().Equal(list.Sort().Reverse());
        list.Add(2).Should().Equal(list.AddRange([2])).And.Equal([.. copy, 2]);
        Refuses<NotSupportedException>(() => readOnly[0] = 1, "*ToList*");
    }

    private static string[][] Cells(Reportable table) =>
        [.. table.ToMarkdown(null, CultureInfo.InvariantCulture).Split(Environment.NewLine)
            .Where(line => line.StartsWith('|'))
            .Skip(2).Select(line => line.Trim('|', ' ').Split(" | "))];

    private sealed record Order(int Customer, string Region, double Revenue, int? Items);
}
