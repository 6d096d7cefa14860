namespace BootstrapStats;

/// <summary>The influence of a series on any function, from leaving out each row or short run of rows.</summary>
internal static class DeletedRuns
{
    /// <summary>Nothing if the function has no value without some of the rows.</summary>
    public static InfluenceSeries[] Influence<T>(Estimator<T> estimator, T[] data, BootstrapOptions options)
    {
        var scheme = new IidScheme("iid", data.Length);
        if (estimator.CreateEvaluator(scheme).TryValues(data, Draw.Whole(data.Length)) is not { Length: > 0 } estimates)
            return [];
        int size = (data.Length - 1) / Deletions.GroupedLimit + 1, count = data.Length / size;
        int[] positions = [.. Enumerable.Range(0, data.Length)];
        Replicator Create()
        {
            (Evaluator<T> evaluator, Draw draw) = (estimator.CreateEvaluator(scheme), new());
            return Replicator.From((run, values) =>
            {
                draw.SetRowsExcept(positions, run * size, size);
                evaluator.Values(data, draw)[..values.Length].CopyTo(values);
            });
        }

        var table = new ReplicateTable(
            Engine.Run(
                new(BootstrapStage.Jackknife, count, estimates.Length, Create),
                options with { CountExceptionsAsFailures = true }),
            estimates.Length);
        return [.. estimates.Select((_, j) => new InfluenceSeries(table.FailedIn(j).IsEmpty ? table[j] : [0], size))];
    }
}
