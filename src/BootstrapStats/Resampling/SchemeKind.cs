namespace BootstrapStats;

/// <summary>What a scheme's replicates mean, which decides the intervals that they support. Later ones support fewer.</summary>
internal enum SchemeKind
{
    Ordinary,

    /// <summary>Centred on the statistic of a smoothed distribution.</summary>
    Smoothed,

    /// <summary>Weights in place of rows: draws from a posterior.</summary>
    Bayesian,

    /// <summary>Smaller resamples, shrunk towards the estimate.</summary>
    Rescaled,

    /// <summary>Centred on the statistic of a distribution that the caller chose.</summary>
    Tilted,
}

/// <summary>A complete list of resamples: replicate b stands for Weight(b) equally likely ones.</summary>
internal sealed record Enumeration(int Count, Func<int, double> Weight)
{
    public const int Limit = 10_000_000;

    /// <summary>The list of equally likely cases, if the replicates that were asked for cover it.</summary>
    public static Enumeration? IfCovered(double cases, int replicates) => cases <= replicates ? new((int)cases, static _ => 1) : null;

    public double[] Weights() => [.. Enumerable.Range(0, Count).Select(Weight)];
}
