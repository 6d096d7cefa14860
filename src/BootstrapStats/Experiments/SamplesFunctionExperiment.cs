namespace BootstrapStats;

/// <summary>A user's function of any number of samples.</summary>
internal sealed class SamplesFunctionExperiment<T> : MultiSampleExperiment
{
    private readonly BoundSample<T>[] samples;
    private readonly Func<T[][], double[]> function;

    public SamplesFunctionExperiment(BoundSample<T>[] samples, Func<T[][], double[]> function) : base(samples)
    {
        (this.samples, this.function) = (samples, function);
        if (Array.Find(samples, sample => sample.Design.Kind is SchemeKind.Bayesian or SchemeKind.Rescaled) is { } unsuited)
        {
            throw new ArgumentException(
                $"The resampler of {unsuited.Origin.Argument} is {unsuited.Design.Name}, which a function of several samples cannot use. Choose another, or compare two samples with a Contrast.");
        }

        Estimates = [.. function(Array.ConvertAll(samples, sample => sample.Data.Rows.ToArray())) ?? []];
        Names = Width == 1 ? ["statistic"] : ComponentNames.OrNumbered(null, Width);
    }

    public override string[] Names { get; }

    public override double[] Estimates { get; }

    public override Replicator CreateReplicator(StreamKey key, bool studentize = false)
    {
        Sampler<T>[] samplers = [.. samples.Select((sample, j) => sample.CreateSampler(KeyOf(j, key)))];
        return Calling((replicate, j, buffer) => samplers[j].MoveTo(ReplicateOf(j, replicate)).Draw.CopyRows(samplers[j].Source, buffer));
    }

    public override JackknifePlan PlanJackknife(int limit) => Concatenate([.. samples.Select((sample, reduced) =>
    {
        var deletions = new Deletions(sample.Design.Layout.Units, limit);
        Replicator Create()
        {
            var draw = new Draw();
            return Calling((deletion, j, buffer) =>
            {
                if (j == reduced)
                    deletions.Draw(deletion, draw);
                else
                    draw.SetWhole(samples[j].Design.RowCount);
                return draw.CopyRows(samples[j].Data.Rows, buffer);
            });
        }

        return new JackknifePlan(new(BootstrapStage.Jackknife, deletions.Count, Width, Create), deletions.Groups);
    })]);

    public override Func<int, Experiment?> CreateNester(StreamKey key)
    {
        Func<int, BoundSample<T>>[] nesters = [.. samples.Select((sample, j) => sample.CreateNester(KeyOf(j, key)))];
        return replicate => new SamplesFunctionExperiment<T>([.. nesters.Select((nest, j) => nest(ReplicateOf(j, replicate)))], function);
    }

    private Replicator Calling(Func<int, int, Scratch<T>, T[]> rowsOf)
    {
        var buffers = new Scratch<T>?[samples.Length];
        var arguments = new T[samples.Length][];
        return Replicator.From((replicate, values) =>
        {
            for (int j = 0; j < arguments.Length; j++)
                arguments[j] = rowsOf(replicate, j, buffers[j] ??= new());
            Write(function(arguments), values);
        });
    }
}
