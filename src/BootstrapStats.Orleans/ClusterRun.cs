namespace BootstrapStats;

/// <summary>What the sessions of a run share.</summary>
internal sealed record ClusterRun(
    IClusterClient Client, RunSettings Settings, ReadOnlyMemory<byte> Rows, RangeLedger Ledger, TimeProvider Clock)
{
    /// <summary>How many silos are active. The coordinator keeps it up to date.</summary>
    public int SiloCount { get; set; }

    /// <summary>The most bytes of rows or of a shard in a message. The coordinator keeps it up to date.</summary>
    public int PieceBytes { get; set; }
}
