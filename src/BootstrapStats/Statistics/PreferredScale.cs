namespace BootstrapStats;

/// <summary>The transformation under which a statistic is best studentized.</summary>
internal enum PreferredScale
{
    Plain,
    Log,
    Logit,
    FisherZ,
}
