using System.Runtime.Intrinsics;

namespace BootstrapStats.Benchmarks;

/// <summary>Prints the table of docs/evidence/speed.md: each headline job beside its first peer.</summary>
internal static class HeadlineTable
{
    private static readonly string[] Jobs =
    [
        "mean, default interval, n = 10,000",
        "median, percentile, n = 10,000",
        "x => x.Average(), percentile, n = 10,000",
        "permutation test of means, 2 x 5,000",
        "tally: 99% quantile of 1,000,000",
        "tally: mean of 1,000,000, 95% zeros",
        "AUC of 20,000",
        "regression, pairs, percentile, n = 1,289",
        GeneralizedWorkloads.Percentile,
        "quantile regression, pairs, n = 1,289",
        "SPA, 100 models, stationary blocks of 20, n = 2,500",
        "survival at a time, n = 10,000",
        "standard deviation, default interval, n = 10,000",
        "Gini, default interval, n = 10,000",
        "skewness through OfMeans, default interval, n = 500",
        "skewness through OfMeans, default interval, n = 10,000",
        "Gini through OfSorted, default interval, n = 500",
        "Gini through OfSorted, default interval, n = 10,000",
        "50 means through OfMeans, printed, n = 10,000, B = 999",
        "experiment: 10 metrics of 200,000 users by step-down, B = 999",
        "experiment: 10 metrics of 200,000 users with CUPED, B = 999",
    ];

    public static void Print(Func<string, bool> isWanted)
    {
        double share = Vector512.IsHardwareAccelerated ? 1 : 2 / 3.0;
        Console.WriteLine($"| Work | Our time | Peer | Its time over ours | Target{(share < 1 ? " for AVX2" : "")} |");
        Console.WriteLine("|---|--:|---|--:|--:|");
        foreach (string job in Jobs.Where(isWanted))
        {
            Peer peer = Workloads.Named(job).Peers[0];
            double time = Child.Self("--time", job), ratio = peer.Measure() / time;
            string target = peer.Target * share is { } least
                ? $"{PeerTable.Rounded(least)}x{(ratio >= least ? "" : ", missed")}"
                : "";
            Console.WriteLine(
                $"| {job} | {PeerTable.Rounded(time)} ms | {peer.Name} | {PeerTable.Rounded(ratio)}x | {target} |");
        }
    }
}
