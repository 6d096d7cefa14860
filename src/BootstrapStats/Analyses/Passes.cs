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
        Analysis analysis, StreamKey key, int first, int count, BootstrapOptions options) => analysis.HasCheapErrors
        ? WithErrors([analysis], key, first, count, options)[0]
        : (Replicates(analysis, key, first, count, options), null);

    /// <summary>
    /// The replicates and standard errors of several analyses in one pass, in which they share their draws.
    /// </summary>
    public static (double[] Values, double[] Errors)[] WithErrors(
        Analysis[] analyses, StreamKey key, int first, int count, BootstrapOptions options)
    {
        int[] starts = [0, .. analyses.Select(analysis => 2 * analysis.Width)];
        for (int j = 1; j < starts.Length; j++)
            starts[j] += starts[j - 1];
        Replicator Create()
        {
            Replicator[] parts = Array.ConvertAll(analyses, analysis => analysis.CreateReplicator(key, studentize: true));
            return parts is [var only] ? only : Replicator.From((replicate, values) =>
            {
                for (int j = 0; j < parts.Length; j++)
                    parts[j].Compute(replicate, values[starts[j]..starts[j + 1]]);
            }, parts);
        }

        double[] all = Engine.Run(new(BootstrapStage.Replicates, count, starts[^1], Create) { First = first }, options);
        return [.. analyses.Select((analysis, j) => Split(all.AsSpan(starts[j]), starts[^1], analysis.Width, count))];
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

    [MethodImpl(Simd.Hot)]
    private static (double[] Values, double[] Errors) Split(ReadOnlySpan<double> all, int stride, int width, int count)
    {
        (double[] values, double[] errors) = (new double[count * width], new double[count * width]);
        for (int replicate = 0, next = 0; replicate < count; replicate++)
        {
            ReadOnlySpan<double> both = all.Slice(replicate * stride, 2 * width);
            for (int component = 0; component < width; component++, next++)
                (values[next], errors[next]) = (both[component], ErrorIn(both, component));
        }

        return (values, errors);
    }

    /// <summary>From values followed by their standard errors. A replicate that failed has none.</summary>
    [MethodImpl(Simd.Inline)]
    private static double ErrorIn(ReadOnlySpan<double> both, int component) =>
        double.IsFinite(both[component]) ? both[both.Length / 2 + component] : double.NaN;

    private sealed class ErrorsOnly(Replicator studentizing, int width) : Replicator
    {
        private readonly double[] both = new double[2 * width];

        public override void Join(WorkerState worker) => studentizing.Join(worker);

        [MethodImpl(Simd.Hot)]
        public override void Compute(int replicate, Span<double> values)
        {
            studentizing.Compute(replicate, both);
            for (int component = 0; component < values.Length; component++)
                values[component] = ErrorIn(both, component);
        }
    }
}
