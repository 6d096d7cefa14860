namespace BootstrapStats;

/// <summary>Reports the rows that a stream has got through, out of a total that is 0 while it is not known.</summary>
internal sealed class StreamProgress(IProgress<BootstrapProgress>? progress)
{
    private const int Reports = 100;

    private long reported;

    public int Total { get; set; }

    /// <summary>Reports each hundredth of the total or, without one, each time the rows grow by a hundredth.</summary>
    public void Reach(long rows)
    {
        if ((rows - reported) * Reports < Math.Max(Total, reported) || (Total > 0 && rows >= Total))
            return;
        reported = rows;
        progress?.Report(new(BootstrapStage.Replicates, int.CreateSaturating(rows), Total));
    }

    public void Finish(long rows) =>
        progress?.Report(new(BootstrapStage.Replicates, int.CreateSaturating(rows), int.CreateSaturating(rows)));
}
