namespace BootstrapStats;

/// <summary>
/// Finds the components that pooling would spoil. A simulator of groups gives each resample the same labels with new
/// effects, so in a pool the groups merge, and a statistic that goes by the labels sees their effects average out.
/// </summary>
internal static class MergedLabels
{
    /// <summary>In standard errors. Dependence that matters less leaves a bias that is too small to do harm.</summary>
    private const double Material = 0.25;

    /// <summary>
    /// A component goes by labels if it feels the dependence among the rows, but not their order. One that feels the
    /// order, as a lag does, survives pooling.
    /// </summary>
    public static bool[] Find(Analysis analysis, StreamKey key, BootstrapOptions options)
    {
        // Plain numbers have no labels, and a model is pooled by its own design.
        if (analysis.Model is not null || analysis.Pooled(key) is not { } pooled
            || !analysis.Samples.All(sample => sample is { Scheme.Form: ResampleForm.Values, Column: null }))
        {
            return new bool[analysis.Width];
        }

        const int Parts = SimulatedCentre.Parts;
        int count = Parts * Math.Min(SimulatedCentre.LongSamples(options), 64), width = analysis.Width;
        BootstrapOptions lenient = options with { CountExceptionsAsFailures = true, Progress = null };
        ReplicateTable Pass(int length, Func<Replicator> replicator) =>
            new(Engine.Run(new(BootstrapStage.Replicates, length, width, replicator), lenient), width);
        ReplicateTable plain = Pass(count, () => analysis.CreateReplicator(key)),
            mixed = Pass(count, () => pooled(Parts, Pooling.Mixed)),
            shuffled = Pass(count / Parts, () => pooled(Parts, Pooling.Shuffled));
        return [.. Enumerable.Range(0, width).Select(component =>
        {
            if (!plain.HasEnough(component) || !mixed.HasEnough(component))
                return false;
            var own = new Descriptives(plain[component]);
            double error = own.Deviation(own.Count - 1);
            double shift = Math.Abs(new Descriptives(mixed[component]).Mean - own.Mean);
            return shift > (Material + 2 / Math.Sqrt(count)) * error
                && shuffled[component].Zip(plain[component])
                    .All(pair => Math.Abs(pair.First - pair.Second) < 1e-6 * error);
        })];
    }
}
