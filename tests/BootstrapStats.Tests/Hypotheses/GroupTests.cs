namespace BootstrapStats.Tests;

public class GroupTests
{
    private static readonly double[] Values = [0.1, 0.3, 0.2, 0.3, 0.7, 0.4, 0.6, 0.2];
    private static readonly char[] Labels = [.. "aaabbccc"];
    private static readonly int[] Rows = [.. Enumerable.Range(0, 54)];

    [Fact]
    public void Exact_tests_equal_SciPy()
    {
        Figures(PermutationTest.Groups(Values, Labels)).ShouldBeNear(Reference("groups.exact"), 1e-9);
        Figures(PermutationTest.Groups(Values, Labels, RangeOfMedians)).ShouldBeNear(Reference("groups.range"), 1e-9);
        double[] table = [1.2, 1.9, 2.2, 3.4, 3.4, 4.1, 0.7, 0.3, 1.5, 2.0, 2.6, 2.2];
        TestResult blocked = PermutationTest.Groups(
            table, Rows[..12].Select(row => row % 3), Rows[..12].Select(row => row / 3), Seeded(1296));
        Figures(blocked).ShouldBeNear(Reference("groups.blocks"), 1e-9);
        (blocked.IsExact, blocked.ReplicateCount).Should().Be((true, 1296));
    }

    [Fact]
    public void Ties_survive_any_shift_scale_or_type()
    {
        double expected = Reference("groups.exact")[1];
        foreach ((double shift, double scale) in new[] { (1e6, 1), (0, 1e-200), (-273.15, 1e200) })
            PermutationTest.Groups(Values.Select(x => (x + shift) * scale), Labels).PValue.ShouldBeNear(expected);
        PermutationTest.Groups(Values.Select(x => (float)x), Labels).PValue.ShouldBeNear(expected);
        PermutationTest.Groups(Values.Select(x => TimeSpan.FromHours(x)), Labels).PValue.ShouldBeNear(expected);
        PermutationTest.Groups([0.1, 0.5, 0.2, 0.4, 0.3, 0.3], "aabbcc").PValue.Should().Be(1);
        Figures(PermutationTest.Groups([0.1, 0.1, 0.2, 0.2, 0.7, 0.7], "aabbcc"))
            .Should().Equal(double.PositiveInfinity, 6 / 90.0);
    }

    [Fact]
    public void The_statistic_is_that_of_anova_and_a_plan_gives_the_same_test()
    {
        TestResult Test(int blockSize, BootstrapOptions options) => PermutationTest.Groups(
            Reference("groups.breaks"), Rows.Select(row => row / 9 % 3), Rows.Select(row => row / blockSize), options);
        new[] { Test(54, Seeded()).Statistic, Test(27, Seeded()).Statistic }.ShouldBeNear(Reference("groups.f"));

        BootstrapPlan<TestResult> plan = Bootstrap.Plan(o => Test(27, o), Seeded());
        plan.Merge([plan.RunRange(0, 400), plan.RunRange(400, 599)])
            .Replicates.Should().Equal(Test(27, Seeded() with { MaxDegreeOfParallelism = 1 }).Replicates);
        Refuses(() => plan.Merge([Bootstrap.Plan(o => Test(54, o), Seeded()).RunRange(0, 999)]), "*different scheme*");
    }

    [Fact]
    public void The_stream_is_the_documented_one()
    {
        int[] rows = Rows[..18];
        double[] expected = Reference("stream.groups");
        PermutationTest.Groups(
                rows, rows.Select(row => row % 3), rows.Select(row => row % 2),
                groups => groups.SelectMany(group => group).Select(row => (double)row).SequenceEqual(expected) ? 1 : 0,
                options: Seeded(5))
            .Replicates.Should().Equal(0, 0, 0, 1, 0);
    }

    [Fact]
    public void Dropped_rows_take_their_labels_with_them() =>
        Figures(PermutationTest.Groups(
            [double.NaN, .. Values], ['z', .. Labels], options: new() { DropNonFinite = true }))
            .ShouldBeNear(Reference("groups.exact"), 1e-9);

    [Fact]
    public void Designs_with_nothing_to_test_are_refused()
    {
        Refuses(() => PermutationTest.Groups(Values, "aaaaaaaa"), "labels names 1 group*");
        Refuses(() => PermutationTest.Groups(Values, "aab"), "labels has 3 values but values has 8*");
        Refuses(() => PermutationTest.Groups(Values, "abcdefgh"), "*no variation within*");
        Refuses(() => PermutationTest.Groups(Values, Labels, Labels), "*single group*");
        Refuses(() => PermutationTest.Groups(Tally.Of(Values), Labels), "values is a tally*");
        Refuses(() => PermutationTest.Groups(Values.Select(_ => 0.1), Labels), "*constant*");
    }

    private static double[] Figures(TestResult test) => [test.Statistic, test.PValue];

    private static double RangeOfMedians(double[][] groups) =>
        groups.Max(Statistic.Median.Evaluate) - groups.Min(Statistic.Median.Evaluate);
}
