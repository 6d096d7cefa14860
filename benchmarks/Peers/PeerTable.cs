namespace BootstrapStats.Benchmarks;

/// <summary>
/// Prints our times on each instruction path, and each peer's time as a multiple of them, as Markdown.
/// </summary>
internal static class PeerTable
{
    // On a processor without AVX-512, the first two columns are the same path.
    private static readonly string?[] DisabledForPath =
        [null, "DOTNET_EnableAVX512", "DOTNET_EnableAVX2", "DOTNET_EnableHWIntrinsic"];

    public static void Print(IEnumerable<Workload> workloads)
    {
        Console.WriteLine("| Work | Widest path | 256-bit | 128-bit | Scalar | Target |");
        Console.WriteLine("|---|--:|--:|--:|--:|--:|");
        foreach (Workload workload in workloads)
        {
            double[] times = OnEachPath(workload.IsLong ? "--first" : "--time", workload);
            Row($"**{workload.Name}**", times.Select(time => $"{Rounded(time)} ms"));
            foreach (Peer peer in workload.Peers)
                Compare(peer, "", times);
            if (workload.Baseline is var (name, most))
            {
                double[] ratios = [.. times.Zip(OnEachPath("--time", Workloads.Named(name)), (a, b) => a / b)];
                Row($"our time over that of {name}", ratios.Select(ratio => $"{Rounded(ratio)}x"),
                    $"at most {most}x{(ratios[0] <= most ? "" : " missed")}");
            }

            if (workload.Floor is not null && Child.Self("--floor", workload.Name) is var floor)
            {
                Row($"our time over that of the random numbers ({Rounded(floor)} ms)",
                    [$"{Rounded(times[0] / floor)}x", "", "", ""]);
            }

            if (workload.FirstCallPeer is not null)
            {
                Compare(
                    workload.FirstCallPeer, " against our first call",
                    [.. OnEachPath("--first", workload).Zip(OnEachPath("--first", workload), Math.Min)]);
            }

            if (workload.ReportsMemory)
            {
                Row("peak memory of the process",
                    OnEachPath("--memory", workload).Select(megabytes => $"{megabytes:N0} MB"));
            }
        }
    }

    private static double[] OnEachPath(string mode, Workload workload) =>
        Array.ConvertAll(DisabledForPath, disabled => Child.Self(mode, workload.Name, disabled));

    private static void Compare(Peer peer, string note, double[] times)
    {
        double time = peer.Measure();
        string target = peer.Target is { } least ? $"{least:#,0.#}x{(time / times[0] >= least ? "" : " missed")}" : "";
        Row($"{peer.Name} ({Rounded(time)} ms){note}", times.Select(ours => $"{Rounded(time / ours)}x"), target);
    }

    public static string Rounded(double value) => value >= 100 ? $"{value:N0}" : $"{value:G3}";

    private static void Row(string label, IEnumerable<string> cells, string target = "") =>
        Console.WriteLine($"| {label} | {string.Join(" | ", cells)} | {target} |");
}
