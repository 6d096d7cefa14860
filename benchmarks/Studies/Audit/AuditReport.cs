using static BootstrapStats.Benchmarks.Simulation;

namespace BootstrapStats.Benchmarks.Audit;

/// <summary>Prints how often a default answer misses the truth without a warning, and how long it is.</summary>
internal static class AuditReport
{
    // Thinning stops here, so that a short run still says something of an expensive cell.
    private const int FewestSamples = 20;

    /// <summary>
    /// Takes a baseline, a number of samples, and fragments of the names of cells; all are optional. A baseline that
    /// does not exist is written, for a later run to be compared with.
    /// </summary>
    public static int Print(string[] args)
    {
        (Baseline? baseline, args) =
            args is ["--baseline", var path, .. var rest] ? (new Baseline(path), rest) : (null, args);
        (int samples, string[] fragments) =
            args.Length > 0 && int.TryParse(args[0], out int asked) ? (asked, args[1..]) : (2000, args);
        Cell[] cells = [.. Trades.Cells.Where(cell => fragments.Length == 0
            || fragments.Any(fragment => cell.Name.Contains(fragment, StringComparison.OrdinalIgnoreCase)))];
        if (samples < 1 || cells.Length == 0)
        {
            Console.Error.WriteLine("Use: audit [--baseline file] [samples, 1 or more] [parts of names of cells...]");
            return 1;
        }

        List<Measurement> all = [];
        foreach (IGrouping<bool, Cell> group in cells.GroupBy(cell => cell.IsAside).OrderBy(group => group.Key))
        {
            Heading(
                group.Key ? "The cells that were kept aside while the rules were tuned"
                    : "The default 95% interval; B = 999; fn marks a statistic given as a function",
                "Cell", "Samples", "Covers", "Silent", "Warns", "Commonest warning", "Width", "Score", "Absurd",
                "Refused");
            Measurement[] measurements = [.. group.Select(cell => Measure(cell, samples))];
            Summarize(measurements);
            all.AddRange(measurements);
        }

        if (baseline is { Exists: true })
            baseline.Compare(all);
        else
            baseline?.Save(all);
        return 0;
    }

    private static Measurement Measure(Cell cell, int samples)
    {
        var m = Measurement.Of(cell, Math.Max(samples / cell.Thinning, Math.Min(samples, FewestSamples)));
        Row(cell.Name,
        [
            $"{m.Outcomes.Length}", $"{m.Coverage:.000}", $"{m.Silent:.000}", $"{m.Warned:.000}",
            $"{m.CommonestWarning}", $"{m.MedianWidth:G3}", $"{m.Score:0.00}", $"{m.Absurd:.000}", $"{m.Refused:.000}",
        ]);
        return m;
    }

    private static void Summarize(Measurement[] measurements)
    {
        Console.WriteLine($"{Environment.NewLine}{measurements.Length} cells.");
        if (measurements.Where(m => m.Cell.Kind != CellKind.RareMode).MaxBy(m => m.Silent) is { } worst)
            Console.WriteLine($"Most silent misses: {worst.Silent:.000} ({worst.Cell.Name}).");
        if (Array.FindAll(measurements, m => m is { Cell.Units: <= Target.SmallCell, Score: not null }) is [_, ..] small)
        {
            Console.WriteLine(
                $"Geometric mean score of {small.Length} small cells with finite limits: "
                + $"{Math.Exp(small.Average(m => Math.Log(m.Score!.Value))):0.000}; the target is "
                + $"{Target.MostMeanScore}.");
        }

        List("Wide on purpose", measurements.Where(m => m.Cell.WhyWide is not null),
            m => $"{m.Score:0.00}, {m.Cell.WhyWide}");
        foreach (Target target in Target.All)
            List(target.Breach, measurements.Where(target.IsBroken), m => $"{target.Figure(m):0.000#}");
    }

    private static void List(string title, IEnumerable<Measurement> cells, Func<Measurement, string> figure)
    {
        string[] lines = [.. cells.Select(m => $"{Environment.NewLine}- {m.Cell.Name}: {figure(m)}")];
        Console.WriteLine($"{Environment.NewLine}{title}: {lines.Length}{string.Concat(lines)}");
    }
}
