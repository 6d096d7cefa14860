namespace BootstrapStats;

/// <summary>The passes that can be made over an analysis. Each gives its values one replicate after another.</summary>
internal static class Passes
{
    public static double[] Replicates(
        Analysis analysis, StreamKey key, int first, int count, BootstrapOptions options) =>
        Engine.Run(
            new(BootstrapStage.Replicates, count, analysis.Width, () => analysis.CreateReplicator(key))
            {
                First = first
            }, options);

    /// <summary>The replicates, and their standard errors too where one visit to each resample gives both.</summary>
    public static (double[] Values, double[]? Errors) Run(
        Analysis analysis, StreamKey key, int first, int count, BootstrapOptions options)
    {
        if (!analysis.HasCheapErrors)
            return (Replicates(analysis, key, first, count, options), null);
        var job = new Job(BootstrapStage.Replicates, count, 2, () => analysis.CreateReplicator(key, studentize: true));
        double[] both = Engine.Run(job with { First = first }, options);
        return (ReplicateTable.Column(both, 2, 0), ReplicateTable.Column(both, 2, 1));
    }

    public static Influence[] Jackknife(Analysis analysis, int limit, BootstrapOptions options)
    {
        JackknifePlan plan = analysis.PlanJackknife(limit);
        return Influence.Of(analysis, plan, Engine.Run(plan.Job, options));
    }

    /// <summary>
    /// A pass that the caller did not ask for, over samples that lack some rows. Null if the statistic throws on one,
    /// as a function that was written for n rows may.
    /// </summary>
    public static TResult? OnOtherSizes<TResult>(Func<TResult> pass) where TResult : class
    {
        try
        {
            return pass();
        }
        catch (Exception exception) when (Engine.IsFromReplicate(exception))
        {
            return null;
        }
    }

    /// <summary>The standard errors of each replicate: the statistic's own, or else from a nested bootstrap.</summary>
    public static double[] StandardErrors(
        Analysis analysis, StreamKey key, int first, int count, BootstrapOptions options)
    {
        const BootstrapStage Stage = BootstrapStage.StandardErrors;
        int width = analysis.Width;
        Job job = analysis.HasStandardErrors
            ? new(Stage, count, width, () => new ErrorsOnly(analysis.CreateReplicator(key, studentize: true), width))
            : Nesting.Pass(Stage, analysis, key, count, width, options, static (run, errors) =>
            {
                for (int component = 0; component < errors.Length; component++)
                    errors[component] = new EmpiricalDistribution(run.Inner[component]).StandardDeviation;
            });
        return Engine.Run(job with { First = first }, options);
    }

    /// <summary>
    /// For each replicate, the normal score of the share of its own replicates that lie below the centre, once they
    /// are moved to lie around its estimate.
    /// </summary>
    public static double[] NestedScores(
        Analysis analysis, StreamKey key, int count, double[] centres, BootstrapOptions options)
    {
        void Score(NestedRun run, Span<double> scores)
        {
            double[] offsets = run.Offsets();
            for (int j = 0; j < scores.Length; j++)
            {
                if (run.Inner[j].Length >= 2 && double.IsFinite(offsets[j]))
                    scores[j] = new EmpiricalDistribution(run.Inner.Ranked(j)).NormalScore(centres[j] - offsets[j]);
            }
        }

        return Engine.Run(
            Nesting.Pass(BootstrapStage.Calibration, analysis, key, count, analysis.Width, options, Score), options);
    }

    private sealed class ErrorsOnly(Replicator studentizing, int width) : Replicator
    {
        private readonly double[] both = new double[2 * width];

        [MethodImpl(Simd.Hot)]
        public override void Compute(int replicate, Span<double> values)
        {
            studentizing.Compute(replicate, both);
            for (int component = 0; component < values.Length; component++)
                values[component] = double.IsFinite(both[component]) ? both[width + component] : double.NaN;
        }
    }
}
