namespace BootstrapStats;

/// <summary>One benchmark of the candidate, against the baseline.</summary>
public sealed record BenchmarkChange
{
    internal BenchmarkChange(BenchmarkPair pair)
    {
        static double Typical(double[] times) => times.Length == 0 ? double.NaN : Statistic.GeometricMean.Evaluate(times);
        (Name, Verdict) = (pair.Name, pair.Obstacle ?? BenchmarkVerdict.TooFewLaunches);
        (BaselineSeconds, CandidateSeconds) = (Typical(pair.BaselineTimes), Typical(pair.CandidateTimes));
        (BaselineLaunches, CandidateLaunches) = (pair.BaselineTimes.Length, pair.CandidateTimes.Length);
    }

    /// <summary>The full name with its parameters, and with its job if it has several.</summary>
    public string Name { get; }

    /// <summary>What was found.</summary>
    public BenchmarkVerdict Verdict { get; internal init; }

    /// <summary>
    /// The time of an operation in the baseline: the geometric mean over its launches. NaN if it has none.
    /// </summary>
    public double BaselineSeconds { get; }

    /// <summary>The same in the candidate.</summary>
    public double CandidateSeconds { get; }

    /// <summary>The number of launches in the baseline, over all its reports.</summary>
    public int BaselineLaunches { get; }

    /// <summary>The same in the candidate.</summary>
    public int CandidateLaunches { get; }

    /// <summary>The relative change in time: 0.05 if the candidate takes 5% longer.</summary>
    public double Change => CandidateSeconds / BaselineSeconds - 1;

    /// <summary>
    /// The least that the true change may be, allowing for the other benchmarks. NaN if it was not compared.
    /// </summary>
    public double Lower { get; internal init; } = double.NaN;

    /// <summary>The most that it may be.</summary>
    public double Upper { get; internal init; } = double.NaN;

    /// <summary>
    /// Where the verdict is inconclusive, about how many launches on each side would tell no change from one as large as
    /// the margin. Where there are too few, the least that would do. Otherwise null.
    /// </summary>
    public int? LaunchesNeeded { get; internal init; }

    internal bool FailsGate =>
        Verdict is BenchmarkVerdict.Slower or BenchmarkVerdict.TooFewLaunches or BenchmarkVerdict.FailedInCandidate;
}
