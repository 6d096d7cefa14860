using static BootstrapStats.Benchmarks.Simulation;

namespace BootstrapStats.Benchmarks.Audit;

/// <summary>Prints how often a default answer misses the truth without a warning.</summary>
internal static class AuditReport
{
    // Thinning stops here, so that a short run still says something of an expensive cell.
    private const int FewestSamples = 20;

    /// <summary>Takes a number of samples, then fragments of the names of cells; both are optional.</summary>
    public static int Print(string[] args)
    {
        (int samples, string[] fragments) =
            args.Length > 0 && int.TryParse(args[0], out int asked) ? (asked, args[1..]) : (2000, args);
        Cell[] cells = [.. Trades.Cells.Where(cell => fragments.Length == 0
            || fragments.Any(fragment => cell.Name.Contains(fragment, StringComparison.OrdinalIgnoreCase)))];
        if (samples < 1 || cells.Length == 0)
        {
            Console.Error.WriteLine("Use: audit [samples, 1 or more] [fragments of names that match a cell...]");
            return 1;
        }

        Heading(
            "The default 95% interval; B = 999; fn marks a statistic given as a function", "Cell", "Samples", "Covers",
            "Silent", "Warns", "Commonest warning", "Width", "Refused", "Disagrees");
        List<Measurement> measurements = [];
        foreach (Cell cell in cells)
        {
            var m = Measurement.Of(cell, Math.Max(samples / cell.Thinning, Math.Min(samples, FewestSamples)));
            measurements.Add(m);
            Row(cell.Name,
            [
                $"{m.Samples}", $"{m.Coverage:.000}", $"{m.Silent:.000}", $"{m.Warned:.000}", $"{m.CommonestWarning}",
                $"{m.MedianWidth:G3}", $"{m.Refused:.000}", $"{m.Disagreed:.0000}",
            ]);
        }

        Summarize(measurements);
        return 0;
    }

    private static void Summarize(List<Measurement> measurements)
    {
        Measurement worst = measurements.MaxBy(m => m.Silent)!;
        Console.WriteLine();
        Console.WriteLine($"{measurements.Count} cells. Most silent misses: {worst.Silent:.000} ({worst.Cell.Name}).");
        foreach (Target target in Target.All)
        {
            Measurement[] broken = [.. measurements.Where(target.IsBroken)];
            Console.WriteLine($"{Environment.NewLine}{target.Breach}: {broken.Length}");
            foreach (Measurement m in broken)
                Console.WriteLine($"- {m.Cell.Name}: {target.Figure(m):.000#}");
        }
    }
}
