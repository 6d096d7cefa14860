namespace BootstrapStats;

/// <summary>The table of a gate, with what fails it first. Each row has its own unit of time.</summary>
internal static class GateReport
{
    public static Report Of(GateResult gate, LaunchComparison found, NumberStyle style)
    {
        var percent = new ColumnStyle(style, [], [10 * found.Margin], Unit.Percent);
        static TableCell Known(ColumnStyle column, double value) => double.IsNaN(value) ? "" : column.Cell(value);
        bool needsLaunches = gate.Any(own => own.LaunchesNeeded is not null);
        TableCell[] Needed(int? launches) =>
            !needsLaunches ? [] : [launches is { } count ? TableCell.Count(style, count) : ""];
        ReportRow Row(BenchmarkChange own)
        {
            double quicker = double.MinNumber(own.BaselineSeconds, own.CandidateSeconds);
            var times = new ColumnStyle(style, [quicker], [quicker], Unit.Seconds);
            return new(
            [
                own.Name, Words(own.Verdict), Known(times, own.BaselineSeconds), Known(times, own.CandidateSeconds),
                Known(percent, own.Change), Known(percent, own.Lower), Known(percent, own.Upper),
                TableCell.Count(style, Math.Min(own.BaselineLaunches, own.CandidateLaunches)), .. Needed(own.LaunchesNeeded),
            ]);
        }

        BenchmarkChange[] sorted = [.. gate.OrderBy(own => !own.FailsGate).ThenByDescending(own => own.Change)];
        ReportRow[] overall = found.Overall is not { } mean ? [] :
        [
            new([
                "Geometric mean", "", "", "",
                .. new[] { mean.Estimate, mean.Lower, mean.Upper }.Select(own => percent.Cell(own - 1)), "",
                .. Needed(null)]),
        ];
        string counts = string.Join(
            ", ", sorted.CountBy(own => own.Verdict).Select(own => $"{style.Count(own.Value)} {Words(own.Key)}"));
        return new(
            $"Performance gate {(gate.Passed ? "passed" : "failed")}: {counts}. Margin {style.Percent(found.Margin)}, "
            + $"confidence {style.Percent(found.Level)} over all benchmarks.",
            [
                "Benchmark", "Verdict", "Baseline", "Candidate", "Change", "At least", "At most", "Launches",
                .. needsLaunches ? ["Needed"] : Array.Empty<string>(),
            ],
            [.. sorted.Select(Row), .. overall], gate.Warnings)
        { Seed = found.Seed, Values = [("Passed", gate.Passed ? 1 : 0), ("Margin", found.Margin), ("Level", found.Level)] };
    }

    /// <summary>"OnlyInBaseline" as "only in baseline".</summary>
    private static string Words(BenchmarkVerdict verdict) => string.Concat(verdict.ToString()
        .Select(letter => char.IsUpper(letter) ? $" {char.ToLowerInvariant(letter)}" : $"{letter}")).TrimStart();
}
