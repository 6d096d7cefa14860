namespace BootstrapStats;

/// <summary>The passes that can be made over an experiment. Each gives its values one replicate after another.</summary>
internal static class Passes
{
    public static double[] Replicates(Experiment experiment, StreamKey key, int first, int count, BootstrapOptions options) =>
        Engine.Run(new(BootstrapStage.Replicates, count, experiment.Width, () => experiment.CreateReplicator(key)) { First = first }, options);

    public static JackknifeSample[] Jackknife(Experiment experiment, int limit, BootstrapOptions options)
    {
        JackknifePlan plan = experiment.PlanJackknife(limit);
        return JackknifeSamples(plan, Engine.Run(plan.Job, options));
    }

    public static JackknifeSample[] JackknifeSamples(JackknifePlan plan, double[] values) =>
        [.. Enumerable.Range(0, plan.Job.Width).Select(component => new JackknifeSample(Column(values, plan.Job.Width, component), plan.Groups))];

    /// <summary>The standard errors of each replicate: the statistic's own, or else from a nested bootstrap.</summary>
    public static double[] StandardErrors(Experiment experiment, StreamKey key, int first, int count, BootstrapOptions options)
    {
        Replicator Own() => new ErrorsOnly(experiment.CreateReplicator(key, studentize: true), experiment.Width);
        Replicator Nested() => Nesting(experiment, key, options.NestedReplicates, options, static (inner, _, errors) =>
        {
            for (int component = 0; component < errors.Length; component++)
                errors[component] = new Spread(inner[component]).Deviation(inner.Count - 1);
        });

        return Engine.Run(new(BootstrapStage.StandardErrors, count, experiment.Width, experiment.HasStandardErrors ? Own : Nested) { First = first }, options);
    }

    /// <summary>For each replicate, the normal score of the share of its own replicates that lie below the original estimate.</summary>
    public static double[] NestedScores(Experiment experiment, StreamKey key, int count, BootstrapOptions options)
    {
        Replicator Create() => Nesting(experiment, key, options.NestedReplicates, options, (inner, _, scores) =>
        {
            for (int component = 0; component < scores.Length; component++)
                scores[component] = new Distribution(inner[component]).NormalScore(experiment.Estimates[component]);
        });

        return Engine.Run(new(BootstrapStage.Calibration, count, experiment.Width, Create), options);
    }

    /// <summary>Bootstraps each resample in turn, and writes a summary of the inner replicates and the resample's estimates.</summary>
    public static Replicator Nesting(Experiment experiment, StreamKey key, int innerCount, BootstrapOptions options, Action<ReplicateTable, double[], Span<double>> summarise)
    {
        Func<int, Experiment?> nest = experiment.CreateNester(key);
        BootstrapOptions innerOptions = options.ForInnerRun();
        return Replicator.From((replicate, values) =>
        {
            values.Fill(double.NaN);
            if (TryNest(nest, replicate) is not { } inner || Elementwise.IndexOfNonFinite(inner.Estimates) >= 0)
                return;
            var table = new ReplicateTable(Replicates(inner, key.ForNested(replicate), 0, innerCount, innerOptions), inner.Width);
            if (table.Count >= 2)
                summarise(table, inner.Estimates, values);
        });
    }

    private static Experiment? TryNest(Func<int, Experiment?> nest, int replicate)
    {
        try
        {
            return nest(replicate);
        }
        catch (UnresamplableException)
        {
            return null;
        }
    }

    private static double[] Column(double[] values, int width, int column) =>
        width == 1 ? values : [.. Enumerable.Range(0, values.Length / width).Select(row => values[row * width + column])];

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
