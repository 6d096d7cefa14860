using MathNet.Numerics.Distributions;
using MathNet.Numerics.Statistics;

namespace BootstrapStats;

/// <summary>Judges each benchmark from resamples of its launches, allowing for the number of benchmarks.</summary>
internal sealed class LaunchComparison
{
    private const double Power = 0.8;

    /// <summary>
    /// With many benchmarks a bound lies further out than ten launches can show, so it is Student's t times the
    /// bootstrap's standard error. On the log scale, a launch at half speed is no further out than one at double.
    /// </summary>
    private static readonly IntervalOptions InLogs = new() { StudentT = true, Transformation = Transformation.Log };

    public LaunchComparison(BenchmarkPair[] pairs, double margin, double level, BootstrapOptions options)
    {
        (Margin, Level, Seed) = (margin, level, options.Seed!.Value);

        // A benchmark with two speeds can show only the quick one on one side and the slow one on the other. With n
        // launches the chance of that is up to 1 in 4ⁿ, and no test could tell it from a real change.
        int count = Math.Max(1, pairs.Count(pair => pair.Launches > 0));
        LeastLaunches = Math.Max(2, (int)Math.Ceiling(Math.Log(count / (1 - level), 4)));
        Changes = Array.ConvertAll(pairs, pair => new BenchmarkChange(pair)
        {
            LaunchesNeeded = pair.Obstacle is null ? LeastLaunches : null,
        });
        int[] compared = [.. Enumerable.Range(0, pairs.Length)
            .Where(at => pairs[at].Launches >= LeastLaunches && pairs[at].Obstacle != BenchmarkVerdict.FailedInCandidate)];

        // Only a change beyond the margin can be called slower or faster, and one whose truth is at the margin gets there
        // half of the time. So Bonferroni's rule need count only those, twice each (Ellis, Pecanka and Goeman 2020).
        ILookup<int, int> bySide = compared.ToLookup(at => Side(Changes[at].Change));
        int[] sizes = [2 * bySide[-1].Count(), compared.Length, 2 * bySide[1].Count()];
        double[]? meanLogs = null;
        foreach (int at in compared)
        {
            BootstrapResult ratio = Ratio(pairs[at], options with { Seed = Seed + at });
            Changes[at] = Judge(Changes[at], ratio, 1 - (1 - level) / sizes[Side(Changes[at].Change) + 1]);
            meanLogs ??= new double[ratio.ReplicateCount];
            foreach ((int replicate, double value) in ratio.Replicates.Index())
                meanLogs[replicate] += Math.Log(value) / compared.Length;
        }

        if (meanLogs is null)
            return;
        Overall = Bootstrap.FromReplicates(
                Math.Exp(compared.Average(at => Math.Log(1 + Changes[at].Change))), meanLogs.Select(Math.Exp),
                new() { SampleSize = compared.Min(at => pairs[at].Launches) })
            .Verdict(margin, level, 1, IntervalMethod.Normal, InLogs);
    }

    public double Margin { get; }

    public double Level { get; }

    public long Seed { get; }

    public int LeastLaunches { get; }

    public BenchmarkChange[] Changes { get; }

    /// <summary>On the geometric mean of the ratios. Null if nothing was compared.</summary>
    public Verdict? Overall { get; }

    /// <summary>
    /// The side with fewer launches may happen to show only one of two speeds. So the standard error is at least that
    /// with the two variances pooled. With equal launches they are the same.
    /// </summary>
    private static BootstrapResult Ratio(BenchmarkPair pair, BootstrapOptions options)
    {
        BootstrapResult own =
            Bootstrap.Compare(pair.CandidateTimes, pair.BaselineTimes, Statistic.GeometricMean, Contrast.Ratio, options);
        static double Variance(double[] times) => times.Select(time => Math.Log(time)).PopulationVariance();
        (double first, double second) = (Variance(pair.CandidateTimes), Variance(pair.BaselineTimes));
        (int n, int m) = (pair.CandidateTimes.Length, pair.BaselineTimes.Length);
        double stretch = Math.Sqrt(double.MaxNumber(1, (first / m + second / n) / (first / n + second / m)));
        return Bootstrap.FromReplicates(
            own.Estimate, own.Replicates.Select(ratio => own.Estimate * Math.Pow(ratio / own.Estimate, stretch)),
            new() { SampleSize = pair.Launches });
    }

    private int Side(double change) => Math.Abs(change) > Margin ? Math.Sign(change) : 0;

    private BenchmarkChange Judge(BenchmarkChange change, BootstrapResult ratio, double level)
    {
        Verdict verdict = ratio.Verdict(Margin, level, 1, IntervalMethod.Normal, InLogs);
        int launches = Math.Min(change.BaselineLaunches, change.CandidateLaunches);
        double reach = (Normal.InvCDF(0, 1, level) + Normal.InvCDF(0, 1, Power)) * ratio.StandardError / ratio.Estimate;
        double needed = Math.Ceiling(launches * Math.Pow(reach / Math.Log(1 + Margin), 2));
        return change with
        {
            Lower = verdict.Lower - 1,
            Upper = verdict.Upper - 1,
            Verdict = verdict.Kind switch
            {
                VerdictKind.Higher => BenchmarkVerdict.Slower,
                VerdictKind.Lower => BenchmarkVerdict.Faster,
                VerdictKind.Equivalent => BenchmarkVerdict.Equivalent,
                _ => BenchmarkVerdict.Inconclusive,
            },
            LaunchesNeeded = verdict.Kind != VerdictKind.Inconclusive ? null
                : (int)Math.Clamp(needed, 2 * launches, int.MaxValue),
        };
    }
}
