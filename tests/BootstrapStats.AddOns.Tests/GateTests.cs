using System.Globalization;
using System.Text;

namespace BootstrapStats.Tests;

public sealed class GateTests : IDisposable
{
    private static readonly CultureInfo Invariant = CultureInfo.InvariantCulture;
    private static readonly double[] Steady = [100, 101, 99, 100.5, 99.5, 100.2];
    private static readonly string Main = At("benchmarks/main"), Branch = At("benchmarks/branch");

    private readonly MadeUpReports reports = new();

    public void Dispose() => reports.Dispose();

    [Fact]
    public void Real_reports_give_the_changes_and_bounds_that_SciPy_does()
    {
        GateResult gate = PerformanceGate.Compare(Main, Branch, 0.03);
        void Matches(IEnumerable<double> actual, string name, double tolerance) => actual.Should().Equal(
            File.ReadLines(At("gate.txt")).Select(line => line.Split(' ')).Single(words => words[0] == name).Skip(1)
                .Select(word => double.Parse(word, Invariant)),
            (own, expected) => Math.Abs(own / expected - 1) < tolerance);
        Matches(gate.Select(own => own.BaselineSeconds), "gate.baseline", 1e-12);
        Matches(gate.Select(own => own.Change), "gate.change", 1e-9);
        Matches([gate.GeometricMeanChange], "gate.mean", 1e-9);
        Matches(gate.Select(own => own.Lower), "gate.lower", 0.05);
        Matches(gate.Select(own => own.Upper), "gate.upper", 0.05);
        gate.Select(own => own.Verdict).Should().Equal(
            BenchmarkVerdict.Equivalent, BenchmarkVerdict.Equivalent, BenchmarkVerdict.Slower,
            BenchmarkVerdict.Inconclusive);
        gate[3].LaunchesNeeded.Should().BeGreaterThan(100);
        gate.ToMarkdown(null, Invariant).Should().StartWith("Performance gate failed: 1 slower")
            .And.Contain("Geometric mean").And.Be(PerformanceGate.Compare(Main, Branch, 0.03).ToMarkdown(null, Invariant));
        GateResult reversed = PerformanceGate.Compare(Branch, Main, 0.03);
        (reversed.Passed, reversed[2].Verdict).Should().Be((true, BenchmarkVerdict.Faster));
    }

    [Theory]
    [InlineData(1, 1, 3)]
    [InlineData(20, 4, 5)]
    [InlineData(52, 5, 6)]
    public void Too_few_launches_never_pass_and_the_gate_says_how_many_would_do(int benchmarks, int launches, int needed)
    {
        string Side(double factor, int count) => reports.Write(
            [.. Enumerable.Range(0, benchmarks).Select(own => ($"B{own}", Times(factor)[..count]))]);
        GateResult gate = PerformanceGate.Compare(Side(1, 6), Side(1.001, launches), 0.03);
        (gate.Passed, gate.LeastLaunches, gate[0].Verdict).Should().Be((false, needed, BenchmarkVerdict.TooFewLaunches));
        gate.ToMarkdown(null, Invariant).Should().Contain($"At least {needed} launches").And.Contain("--launchCount");
        PerformanceGate.Compare(Side(1, 6), Side(1.001, needed), 0.03, options: new() { Replicates = 99 })
            .Passed.Should().BeTrue();
    }

    [Fact]
    public void The_launches_of_several_files_are_put_together_and_a_run_exported_twice_counts_once()
    {
        string[] Files(double factor) => [.. Times(factor).Select(time => reports.Write(("B", [time])))];
        GateResult gate = PerformanceGate.Compare([.. Files(1), .. Files(1)], Files(2), 0.03);
        (gate[0].BaselineLaunches, gate[0].CandidateLaunches, gate[0].Verdict).Should().Be((6, 6, BenchmarkVerdict.Slower));
        gate[0].Should().Be(PerformanceGate.Compare(reports.Write(("B", Steady)), reports.Write(("B", Times(2))), 0.03)[0]);
    }

    [Fact]
    public void Real_failures_and_jobs_are_told_apart()
    {
        GateResult gate = PerformanceGate.Compare(At("Reports"), At("Reports"), 0.03);
        gate.Select(own => (own.Verdict == BenchmarkVerdict.FailedInCandidate, own.CandidateLaunches))
            .Should().Equal((true, 2), (true, 0), (false, 4), (false, 4));
        gate.Count(own => own.Name.Contains("Server=True", StringComparison.Ordinal)).Should().Be(1);
        gate.Passed.Should().BeFalse();
        gate.ToMarkdown(null, Invariant).Should().Contain("stopped after 2 of its 4 launches").And.Contain("has no results")
            .And.Contain("very same measurements").And.NotContain("<i>");
    }

    [Fact]
    public void One_sided_benchmarks_and_other_machines_are_listed_but_do_not_fail_it()
    {
        string before = reports.Write(("kept", Steady), ("gone", Steady), ("mended", []));
        reports.Processor = "Processor B";
        GateResult gate = PerformanceGate.Compare(
            before, reports.Write(("kept", Times(1.001)), ("new", Steady), ("mended", Steady)), 0.03);
        gate.Select(own => own.Verdict).Should().Equal(
            BenchmarkVerdict.OnlyInBaseline, BenchmarkVerdict.Equivalent, BenchmarkVerdict.FailedInBaseline,
            BenchmarkVerdict.OnlyInCandidate);
        gate.Passed.Should().BeTrue();
        gate.Warnings.Should().HaveCount(4).And.ContainSingle(own => own.Code == WarningCode.DifferentEnvironments)
            .Which.Message.Should().Match("*Processor A*Processor B*");
        PerformanceGate.Compare(before, reports.Write(("other", Steady)), 0.03).Passed.Should().BeFalse();
    }

    [Fact]
    public void A_few_launches_that_all_have_one_of_two_speeds_are_no_proof() => PerformanceGate.Compare(
            reports.Write(("B", Steady[..4])),
            reports.Write(("B", [.. Steady, .. Steady, .. Times(1.5), .. Times(1.5)])), 0.03)
        [0].Verdict.Should().Be(BenchmarkVerdict.Inconclusive);

    [Fact]
    public void A_baseline_that_crashed_once_is_still_compared() => PerformanceGate
        .Compare([reports.Write(("B", Steady)), reports.Write(("B", []))], [reports.Write(("B", Times(2)))], 0.03)
        [0].Verdict.Should().Be(BenchmarkVerdict.Slower);

    [Fact]
    public void Times_below_a_cycle_are_noise_but_a_real_cost_after_them_is_caught()
    {
        BenchmarkVerdict Against(double[] candidate) => PerformanceGate
            .Compare(reports.Write(("B", [0, 0.01, 0, 0.02])), reports.Write(("B", candidate)), 0.03)[0].Verdict;
        Against([0.1, 0.2, 0.15, 0.1]).Should().Be(BenchmarkVerdict.Equivalent);
        Against(Steady).Should().Be(BenchmarkVerdict.Slower);
    }

    [Fact]
    public void A_report_is_read_as_Windows_tools_save_it()
    {
        string text = File.ReadAllText(Directory.GetFiles(Main)[0]);
        foreach (Encoding encoding in new[] { Encoding.UTF8, Encoding.Unicode })
        {
            PerformanceGate.Compare(reports.Save(text + "\r\n", encoding), Branch, 0.03)
                .Should().Equal(PerformanceGate.Compare(Main, Branch, 0.03));
        }
    }

    [Fact]
    public void Brief_and_broken_reports_get_an_error_that_names_the_exporter()
    {
        string whole = File.ReadAllText(reports.Write(("B", Steady)));
        string[] broken =
        [
            "", whole[..^40], "[1]", "{}", "Method,Mean", """{"Benchmarks":[]}""", """{"Benchmarks":[5]}""",
            whole.Replace("\"Operations\":16", "\"Operations\":0"), whole.Replace("Nanoseconds", "Ticks"),
            """{"Benchmarks":[{"FullName":"B","Measurements":3}]}""",
        ];
        string brief = At("Reports/Failures-report-brief-compressed.json");
        foreach (string path in broken.Select(text => reports.Save(text)).Append(brief))
        {
            FluentActions.Invoking(() => PerformanceGate.Compare(path, Branch, 0.03)).Should().Throw<InvalidDataException>()
                .Which.Message.Should().Contain(path).And.Contain("--exporters json")
                .And.Contain("JsonExporterAttribute.Full");
        }

        FluentActions.Invoking(() => PerformanceGate.Compare(Main, "nowhere", 0.03))
            .Should().Throw<FileNotFoundException>().WithMessage("candidate is 'nowhere'*");
    }

    [Theory]
    [InlineData(0)]
    [InlineData(-0.03)]
    [InlineData(3)]
    [InlineData(double.NaN)]
    public void A_margin_that_is_no_fraction_is_refused_before_any_file_is_read(double margin) =>
        FluentActions.Invoking(() => PerformanceGate.Compare("none", "none", margin))
            .Should().Throw<ArgumentOutOfRangeException>().WithMessage("margin is*pass 0.03*");

    [Fact]
    public void A_cancelled_gate_gives_no_verdict() => FluentActions
        .Invoking(() => PerformanceGate.Compare(
            Main, Branch, 0.03, options: new() { CancellationToken = new(canceled: true) }))
        .Should().Throw<OperationCanceledException>();

    private static string At(string path) => Path.Combine(AppContext.BaseDirectory, path);

    private static double[] Times(double factor) => Array.ConvertAll(Steady, time => factor * time);
}
