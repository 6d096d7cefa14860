namespace BootstrapStats.Tests;

public class PlannedCallTests
{
    private static readonly double[] A = [3, 5, 7, 18, 43, 85, 91, 98, 100, 130, 230, 487],
        B = [4, 9, 11, 12, 30, 41, 39, 77, 60, 150, 95, 201], OtherB = [.. B[..^1], 202],
        Long = [.. Enumerable.Range(0, 600).Select(i => Math.Exp(Math.Sin(i * i)))];

    private static readonly LinearModel Line = LinearModel.Fit(A, [("x", B)]);

    private static readonly Dictionary<string, Func<BootstrapOptions, object>> Calls = new()
    {
        ["difference"] = o => Bootstrap.Compare(A, B, Statistic.Mean, o),
        ["other first"] = o => Bootstrap.Compare(OtherB, B, Statistic.Mean, o),
        ["other second"] = o => Bootstrap.Compare(A, OtherB, Statistic.Mean, o),
        ["swapped"] = o => Bootstrap.Compare(B, A, Statistic.Mean, o),
        ["ratio"] = o => Bootstrap.Compare(A, B, Statistic.Mean, Contrast.Ratio, options: o),
        ["lift"] = o => Bootstrap.Compare(A, B, Statistic.Mean, Contrast.RelativeChange, options: o),
        ["medians"] = o => Bootstrap.Compare(A, B, Statistic.Median, o),
        ["function"] = o => Bootstrap.Compare(A, B, x => Math.Log(x.Average()), o),
        ["long"] = o => Bootstrap.Compare(Long, Long[50..], Statistic.Mean, o),
        ["long function"] = o => Bootstrap.Compare(Long, B, x => Math.Log(x.Average()), o),
        ["vector"] = o => Bootstrap.Compare(A, B, x => new[] { x.Average(), x.Max() }, o),
        ["vector ratio"] = o =>
            Bootstrap.Compare(A, B, x => new[] { x.Average(), x.Max() }, Contrast.Ratio, options: o),
        ["exact"] = o => Bootstrap.Compare(
            A[..3], B[..4], Statistic.Mean, Contrast.Difference, Resampler.Exact, Resampler.Exact, o),
        ["three"] = o => Bootstrap.Compare<double>([A, B, OtherB], x => x.Max(own => own.Average()), options: o),
        ["one sample"] = o => BootstrapTest.OneSample(A, Statistic.Mean, 50, options: o),
        ["one sample, other null"] = o => BootstrapTest.OneSample(A, Statistic.Mean, 60, options: o),
        ["paired"] = o => BootstrapTest.Paired(A, B, Statistic.Median, options: o),
        ["independent"] = o => BootstrapTest.Independent(A, B[1..], Statistic.Mean, options: o),
        ["under null"] = o => BootstrapTest.UnderNull(A, x => x.Average(), _ => B, options: o),
        ["under null, other data"] = o =>
            BootstrapTest.UnderNull(A.Reverse(), x => x.Average(), _ => B, options: o),
        ["coefficient"] = o => BootstrapTest.Coefficient(Line, "x", 1, options: o),
        ["coefficient, other null"] = o => BootstrapTest.Coefficient(Line, "x", 2, options: o),
        ["coefficient, all signs"] = o =>
            BootstrapTest.Coefficient(LinearModel.Fit(A[..6], [("x", B[..6])]), "x", options: o),
        ["rows"] = o => BootstrapTest.Coefficient(Line, "x", 1, Resampler.Pairs, o),
        ["rows, other null"] = o => BootstrapTest.Coefficient(Line, "x", 2, Resampler.Pairs, o),
        ["joint"] = o => BootstrapTest.Joint(Line, new double[,] { { 1, 0 }, { 0, 1 } }, [0, 1], options: o),
        ["joint, other null"] = o =>
            BootstrapTest.Joint(Line, new double[,] { { 1, 0 }, { 0, 1 } }, [0, 2], options: o),
        ["split"] = o => PermutationTest.Independent(A, B, Statistic.Mean, options: o),
        ["split, swapped"] = o => PermutationTest.Independent(B, A, Statistic.Mean, options: o),
        ["split elsewhere"] = o => PermutationTest.Independent(A[..^1], [A[^1], .. B], Statistic.Mean, options: o),
        ["split, medians"] = o => PermutationTest.Independent(A, B, Statistic.Median, options: o),
        ["split, function"] = o => PermutationTest.Independent(A, B, (x, y) => x.Max() - y.Min(), options: o),
        ["split, other function"] = o => PermutationTest.Independent(A, B, (x, y) => x.Sum() / y.Sum(), options: o),
        ["all splits"] = o => PermutationTest.Independent(A[..4], B[..4], Statistic.Mean, options: o),
        ["flips"] = o => PermutationTest.Paired(A, B, Statistic.Mean, options: o),
        ["all flips"] = o => PermutationTest.Paired(A[..6], B[..6], Statistic.Mean, options: o),
        ["shuffles"] = o => PermutationTest.Association(A, B, Statistic.Correlation, options: o),
        ["all shuffles"] = o => PermutationTest.Association(A[..4], B[..4], Statistic.Correlation, options: o),
    };

    [Fact]
    public void A_merged_call_has_the_bits_of_a_local_one()
    {
        foreach ((string name, Func<BootstrapOptions, object> call) in Calls)
        {
            foreach (bool prepare in new[] { true, false })
                Facts(Plan(call).Merge(Shards(Plan(call), prepare))).Should().Equal(Facts(call(Seeded(99))), name);
        }
    }

    [Fact]
    public void The_shards_of_any_other_call_are_refused()
    {
        var plans = Calls.Values.Select(Plan).Select(plan => (Plan: plan, Shards: Shards(plan))).ToList();
        foreach (var own in plans)
        {
            foreach (var other in plans.Where(other => other.Plan != own.Plan))
                Refuses(() => own.Plan.Merge(other.Shards), "*same plan*");
        }
    }

    [Fact]
    public void Neither_planning_nor_merging_computes_the_replicates()
    {
        int calls = 0;
        BootstrapPlan<double> plan = Bootstrap.Plan(
            o => PermutationTest.Independent(
                A, B, (x, y) => x.Sum() + 0 * Interlocked.Increment(ref calls), options: o with { Replicates = 999 })
                .PValue);
        calls.Should().BeLessThan(100);
        BootstrapShard[] shards = Shards(plan);
        calls = 0;
        plan.Merge(shards).Should().Be(plan.Merge(shards));
        calls.Should().BeLessThan(200);
        plan.ReplicateCount.Should().Be(999);
    }

    [Fact]
    public void A_call_that_misuses_its_options_is_refused()
    {
        Func<BootstrapOptions, object> call = Calls["split"];
        Refuses(() => Plan(_ => call(Seeded(99))), "call made no run*");
        Refuses(() => Plan(o => Bootstrap.Stream(A, Statistic.Mean, o)), "call made no run*");
        Refuses(() => Plan(o => call(o with { Seed = 7 })), "*seed*from 42 to 7*");
        Refuses(() => Plan(o => Bootstrap.Compare(A, B[..1], Statistic.Mean, o)), "*second*");
        BootstrapPlan<object> twice = Plan(o => (call(o), call(o)));
        Refuses<InvalidOperationException>(() => twice.Merge(Shards(twice)), "*several runs*");

        double[] data = [.. A];
        BootstrapPlan<object> plan = Plan(o => Bootstrap.Compare(data, B, Statistic.Mean, o));
        data[0]++;
        Refuses<InvalidOperationException>(() => plan.Merge(Shards(plan)), "*made again*different data*");
    }

    [Fact]
    public void Later_passes_and_kept_options_are_ordinary()
    {
        BootstrapOptions kept = null;
        object Call(BootstrapOptions o) =>
            Bootstrap.Compare(A, B, Statistic.Median, kept = o).Extend(199).Interval(IntervalMethod.Studentized);
        BootstrapPlan<object> plan = Plan(Call);
        Facts(Calls["split"](kept)).Should().Equal(Facts(Calls["split"](Seeded(99))));
        plan.Merge(Shards(plan)).Should().Be(Call(Seeded(99)));
    }

    [Fact]
    public void A_planned_run_takes_stored_shards_and_those_of_an_ordinary_plan()
    {
        var stored = BootstrapShard.FromBytes(
            File.ReadAllBytes(Path.Combine(AppContext.BaseDirectory, "Shards", "format1.shard")));
        BootstrapShard rest = Bootstrap.Plan(A, Statistic.Mean, options: Seeded(99)).RunRange(10, 89);
        Bootstrap.Plan(o => Bootstrap.Run(A, Statistic.Mean, options: o), Seeded(99)).Merge([stored, rest])
            .Replicates.ShouldBeNear(Bootstrap.Run(A, Statistic.Mean, options: Seeded(99)).Replicates);
        Refuses(() => Plan(Calls["split"]).Merge([stored]), "*different data*");
    }

    private static BootstrapPlan<object> Plan(Func<BootstrapOptions, object> call) => Bootstrap.Plan(call, Seeded(99));

    private static BootstrapShard[] Shards(BootstrapPlan plan, bool prepare = true) =>
        [.. new[] { (13, plan.ReplicateCount - 13), (0, 1), (1, 12) }.Select(range =>
            BootstrapShard.FromBytes(plan.RunRange(range.Item1, range.Item2, prepare).ToBytes()))];

    private static object[] Facts(object result)
    {
        static object[] OfRun(BootstrapResult run) =>
            [.. run.Replicates, run.Interval(), run.Test().PValue, .. run.Warnings, run.ToString("R", null)];
        static object[] OfTest(TestResult test) =>
        [
            .. test.Replicates, test.PValue, .. test.Warnings, test.ToString("R", null),
            Record.Exception(() => test.Interval()) is { } refusal ? refusal.Message : test.Interval(),
        ];
        return result switch
        {
            TestResult test => [.. OfTest(test), .. OfTest(test.Extend(199))],
            BootstrapResult run => [.. OfRun(run), .. OfRun(run.Extend(199))],
            _ => [.. Facts(((VectorResult)result)[0]), .. Facts(((VectorResult)result)[1])],
        };
    }
}
