namespace BootstrapStats;

/// <summary>The runs of one benchmark on the two sides.</summary>
internal sealed record BenchmarkPair(string Name, BenchmarkRun[] Baseline, BenchmarkRun[] Candidate)
{
    /// <summary>About one cycle. BenchmarkDotNet subtracts its overhead, so less than this is only noise.</summary>
    private const double ShortestTime = 0.3e-9;

    public double[] BaselineTimes { get; } = TimesOf(Baseline);

    public double[] CandidateTimes { get; } = TimesOf(Candidate);

    public int Launches => Math.Min(BaselineTimes.Length, CandidateTimes.Length);

    /// <summary>Whether one and the same run is on both sides.</summary>
    public bool SharesRuns => Baseline.IntersectBy(Candidate.Select(run => run.Identity), run => run.Identity)
        .Any(run => run.Launches!.Any(time => time > 0));

    /// <summary>Why it cannot be compared, if that is so.</summary>
    public BenchmarkVerdict? Obstacle =>
        Candidate.Any(run => run.Failure is not null) ? BenchmarkVerdict.FailedInCandidate
        : Candidate.Length == 0 ? BenchmarkVerdict.OnlyInBaseline
        : Baseline.Length == 0 ? BenchmarkVerdict.OnlyInCandidate
        : Baseline.Any(run => run.Failure is not null) ? BenchmarkVerdict.FailedInBaseline
        : null;

    /// <summary>By name, so that two runtimes can be compared; and by job too, where a side has several.</summary>
    public static BenchmarkPair[] Match(BenchmarkRun[] baseline, BenchmarkRun[] candidate)
    {
        HashSet<string> withJobs = [.. new[] { baseline, candidate }.SelectMany(side => side.GroupBy(run => run.Name))
            .Where(runs => runs.DistinctBy(run => run.Job).Count() > 1).Select(runs => runs.Key)];
        string Key(BenchmarkRun run) => withJobs.Contains(run.Name) && run.Job != "" ? $"{run.Name} [{run.Job}]" : run.Name;
        (ILookup<string, BenchmarkRun> before, ILookup<string, BenchmarkRun> after) =
            (baseline.ToLookup(Key), candidate.ToLookup(Key));
        return [.. before.Concat(after).Select(runs => runs.Key).Distinct().Order(StringComparer.Ordinal)
            .Select(name => new BenchmarkPair(name, [.. before[name]], [.. after[name]]))];
    }

    private static double[] TimesOf(BenchmarkRun[] runs) =>
        [.. runs.SelectMany(run => run.Launches!).Select(time => Math.Max(time, ShortestTime)).Order()];
}
