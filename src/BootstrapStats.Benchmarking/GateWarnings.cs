namespace BootstrapStats;

/// <summary>What the reader of a gate's table must also know.</summary>
internal static class GateWarnings
{
    private const int MostNamed = 5;

    public static IEnumerable<BootstrapWarning> Of(BenchmarkPair[] pairs, LaunchComparison found) =>
    [
        .. FewLaunches(
            Array.FindAll(pairs, pair => pair.Launches > 0 && pair.Launches < found.LeastLaunches), found.LeastLaunches),
        .. Noisy(Array.FindAll(
            found.Changes, own => own.Verdict == BenchmarkVerdict.Inconclusive && own.Upper >= found.Margin)),
        .. pairs.Where(pair => pair.Obstacle is not null).GroupBy(Cause, pair => pair.Name)
            .Select(alike => new BootstrapWarning(WarningCode.NotCompared, $"{List(alike)}: {alike.Key}")),
        .. Differences(pairs, run => run.Machine, "machines or runtimes"),
        .. Differences(pairs, run => run.Job, "jobs"),
        .. SameRuns(Array.FindAll(pairs, pair => pair.SharesRuns)),
    ];

    private static BootstrapWarning[] FewLaunches(BenchmarkPair[] pairs, int least) => pairs.Length == 0 ? [] :
    [
        new(WarningCode.SmallSample, Invariant(
            $"There are too few launches of {List(pairs.Select(pair => pair.Name))}: as few as "
            + $"{pairs.Min(pair => pair.Launches)} on a side. One process can be slower than the next by chance, however "
            + $"many iterations it runs. At least {least} launches would do; run both sides with --launchCount "
            + $"{Math.Max(10, least)}.")),
    ];

    private static BootstrapWarning[] Noisy(BenchmarkChange[] changes) => changes.Length == 0 ? [] :
    [
        new(WarningCode.SmallSample, Invariant(
            $"The launches vary too much to rule out that {List(changes.Select(own => own.Name))} got slower, by up to "
            + $"{100 * changes.Max(own => own.Upper):F1}%. Run the launches that the table asks for, or use a quieter "
            + $"machine.")),
    ];

    private static BootstrapWarning[] SameRuns(BenchmarkPair[] pairs) => pairs.Length == 0 ? [] :
    [
        new(WarningCode.PairedSamples,
            $"The very same measurements of {List(pairs.Select(pair => pair.Name))} are on both sides, which would hide "
            + "a change. Check that the paths differ, and that neither folder is inside the other."),
    ];

    private static string Cause(BenchmarkPair pair) => pair.Obstacle switch
    {
        BenchmarkVerdict.OnlyInBaseline => "only in the baseline, so not compared. Check that it was removed on purpose.",
        BenchmarkVerdict.OnlyInCandidate => "only in the candidate, so not compared. If it is not new, check its name.",
        BenchmarkVerdict.FailedInCandidate => Failure(pair.Candidate, "candidate"),
        _ => Failure(pair.Baseline, "baseline"),
    };

    private static string Failure(BenchmarkRun[] runs, string side) =>
        $"failed in the {side}, where it {runs.First(run => run.Failure is not null).Failure}. See BenchmarkDotNet's log.";

    private static IEnumerable<BootstrapWarning> Differences(
        BenchmarkPair[] pairs, Func<BenchmarkRun, string> of, string what)
    {
        string Describe(BenchmarkRun[] side) => List(side.Select(of).Distinct().Order(StringComparer.Ordinal)
            .Select(text => text == "" ? "default" : text));
        return pairs.Where(pair => pair.Launches > 0 && pair.Baseline.Concat(pair.Candidate).DistinctBy(of).Count() > 1)
            .GroupBy(pair => (Before: Describe(pair.Baseline), After: Describe(pair.Candidate)), pair => pair.Name)
            .Select(alike => new BootstrapWarning(
                WarningCode.DifferentEnvironments,
                $"The reports of {List(alike)} come from different {what}: {alike.Key.Before} in the baseline, and "
                + $"{alike.Key.After} in the candidate. A change may be due to that, and not to the code. Unless that is "
                + "what you compare, run both sides alike."));
    }

    private static string List(IEnumerable<string> names) => names.ToArray() is var all && all.Length > MostNamed
        ? Invariant($"{List(all[..MostNamed])} and {all.Length - MostNamed:N0} more")
        : string.Join(", ", all.Select(name => $"'{name}'"));
}
