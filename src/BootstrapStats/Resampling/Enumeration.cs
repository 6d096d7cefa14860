namespace BootstrapStats;

/// <summary>A complete list of resamples: replicate b stands for Weight(b) equally likely ones.</summary>
internal sealed record Enumeration(int Count, Func<int, double> Weight)
{
    public const int Limit = 10_000_000;

    /// <summary>The list of equally likely cases, if the replicates that were asked for cover it.</summary>
    public static Enumeration? IfCovered(double cases, int replicates) =>
        cases <= replicates ? new((int)cases, static _ => 1) : null;

    public double[] Weights() => [.. Enumerable.Range(0, Count).Select(Weight)];
}
