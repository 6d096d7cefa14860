using static BootstrapStats.Benchmarks.Simulation;

namespace BootstrapStats.Benchmarks;

/// <summary>The coverage and width of the default interval and of its rivals.</summary>
internal static class IntervalChoice
{
    /// <summary>SciPy's default is BCa under its own conventions, which the tests show to equal ours.</summary>
    public static void PrintDefaults()
    {
        foreach ((string title, Scenario[] scenarios) in new[]
        {
            ("The grid", Scenario.Grid),
            ("The wider grid", Scenario.Wider)
        })
        {
            Table($"{title}: coverage (median width over that of SciPy's default); 10,000 samples, B = 1,999",
                scenarios, 10_000, 1999, Form.BuiltIn,
                ["SciPy's default", "Percentile", "Expanded BCa", "Default"],
                result => [result.Interval(IntervalMethod.BCa, options: IntervalOptions.SciPy),
                    result.Interval(IntervalMethod.Percentile), result.Interval(IntervalMethod.ExpandedBCa),
                    result.Interval()]);
        }
    }

    public static void PrintFunctions()
    {
        foreach (Form form in new[] { Form.Function, Form.Disguised })
        {
            Table($"The grid as functions ({form}); 10,000 samples, B = 499", Scenario.Grid, 10_000, 499, form,
                ["SciPy's default", "Default"],
                result => [result.Interval(IntervalMethod.BCa, options: IntervalOptions.SciPy), result.Interval()]);
        }
    }

    public static void PrintCalibrated() =>
        Table("The grid as functions; 10,000 samples, B = 499", Scenario.Grid, 10_000, 499, Form.Function,
            ["SciPy's default", "Calibrated"],
            result => [result.Interval(IntervalMethod.BCa, options: IntervalOptions.SciPy),
                result.Interval(IntervalMethod.Calibrated)]);

    /// <summary>Counts the rows that a function is given, which is what it costs.</summary>
    public static void PrintCost()
    {
        Heading("The cost of a function's default interval, over that of its run", "n", "Mean", "Log of the mean");
        foreach (int n in new[] { 10, 30, 100, 300, 999, 1000, 10_000 })
        {
            var random = new Random(1);
            double[] data = Sample(n, () => Math.Exp(Scenario.Gauss(random)));
            Row($"{n}", new Func<double, double>[] { mean => mean, Math.Log }.Select(then =>
            {
                long rows = 0;
                double Counted(double[] x) => then(x.Average()) + 0 * Interlocked.Add(ref rows, x.Length);
                BootstrapResult result = Bootstrap.Run(data, Counted, options: new() { Seed = 1 });
                double run = rows;
                result.Interval();
                return $"{rows / run:0.0}";
            }));
        }
    }

    public static void PrintCandidates() =>
        Table("Candidates for the default; 4,000 samples, B = 1,999", [.. Scenario.Grid, .. Scenario.Wider], 4000, 1999,
            Form.BuiltIn,
            ["BCa", "Expanded BCa", "Expanded percentile", "Studentized", "Symmetric studentized",
                "Studentized on log or z"],
            result =>
            {
                bool hasError = !result.Name.Contains("median") && !result.Name.Contains("quantile");
                ConfidenceInterval With(IntervalMethod method, Transformation? scale = null) =>
                    result.Interval(
                        hasError ? method : IntervalMethod.ExpandedBCa, options: new() { Transformation = scale });
                return
                [
                    result.Interval(IntervalMethod.BCa), result.Interval(IntervalMethod.ExpandedBCa),
                    result.Interval(IntervalMethod.ExpandedPercentile),
                    With(IntervalMethod.Studentized), With(IntervalMethod.SymmetricStudentized),
                    With(IntervalMethod.Studentized,
                        result.Name == "correlation" ? Transformation.FisherZ
                        : result.Replicates.Min() >= 0 && result.Estimate > 0 ? Transformation.Log : null),
                ];
            });

    private static void Table(
        string title, Scenario[] scenarios, int samples, int replicates, Form form, string[] columns,
        Func<BootstrapResult, ConfidenceInterval[]> intervals)
    {
        Heading(title, ["Statistic, data, n", .. columns]);
        double[] distances = new double[columns.Length];
        foreach (Scenario scenario in scenarios)
        {
            var results = CoverageStudy.Compare(
                (random, options) => intervals(scenario.Trial(random, options, form)), scenario.Truth, samples,
                new() { Replicates = replicates, Seed = 1 });
            Row(scenario.Name,
                results.Select(result =>
                    $"{result.Coverage:.000} ({result.MedianWidth / results[0].MedianWidth:0.00})"));
            distances =
                [.. distances.Zip(results, (sum, result) => sum + Math.Abs(result.Coverage - 0.95) / scenarios.Length)];
        }

        Row("**mean distance from .95**", distances.Select(distance => $"**{distance:.0000}**"));
    }
}
