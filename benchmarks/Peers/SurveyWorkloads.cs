using static BootstrapStats.Benchmarks.Workloads;

namespace BootstrapStats.Benchmarks;

/// <summary>A weighted mean in 50 strata of four clusters, with the default interval.</summary>
internal static class SurveyWorkloads
{
    public static IEnumerable<Workload> All =>
    [
        new("survey mean, n = 10,000 in 200 clusters",
            On(Answers, rows => Bootstrap.Run(rows, Statistic.WeightedMean, Design(rows.Length), Options).Interval()),
            Peer.R("R survey, scaled up from B = 199", "subbootstrap")),
    ];

    private static (double, double)[] Answers() => [.. Lognormal(10_000).Select((y, row) => (y, 1.0 + row % 3))];

    private static SurveyResampler Design(int count) => Resampler.Survey(
        Enumerable.Range(0, count).Select(row => row / 200), Enumerable.Range(0, count).Select(row => row / 50));
}
