namespace BootstrapStats;

/// <summary>A user's function of any number of samples.</summary>
internal sealed class SamplesFunctionAnalysis<T> : MultiSampleAnalysis
{
    private readonly BoundSample<T>[] samples;
    private readonly Func<T[][], double[]> function;

    public SamplesFunctionAnalysis(BoundSample<T>[] samples, Func<T[][], double[]> function) : base(samples)
    {
        (this.samples, this.function) = (samples, function);
        if (Array.Find(samples, sample =>
            !sample.Scheme.MakesWholeSamples) is { } unsuited)
        {
            throw new ArgumentException(
                $"The resampler of {unsuited.Origin.Argument} is {unsuited.Scheme.Name}, which a function of several "
                + $"samples cannot use. Choose another, or compare two samples with a Contrast.");
        }

        Array.ForEach(samples, sample => sample.RequireRoom());
        Estimates = [.. function(Array.ConvertAll(samples, sample => Whole(sample, sample.Data.Rows))) ?? []];
        Names = Width == 1 ? ["statistic"] : ComponentNames.OrNumbered(null, Width);
    }

    public override string[] Names { get; }

    public override double[] Estimates { get; }

    public override double Slack(int component) => samples.Sum(moved => moved.AtEdges()
        .Select(rows => function(Array.ConvertAll(samples, own => Whole(own, own == moved ? rows : own.Data.Rows))))
        .Aggregate(new double[Width], Widest)[component]);

    public override Replicator CreateReplicator(StreamKey key, bool studentize = false)
    {
        Sampler<T>[] samplers = [.. samples.Select((sample, j) => sample.CreateSampler(KeyOf(j, key)))];
        return Calling((replicate, j, buffer) =>
            samplers[j].MoveTo(ReplicateOf(j, replicate)).Draw.CopyRows(samplers[j].Source, buffer));
    }

    public override Func<int, Pooling, Replicator>? Pooled(StreamKey key) =>
        !Design.IsFitted ? null : (parts, pooling) =>
        {
            PooledSampler<T>[] pools =
                [.. samples.Select((sample, j) => sample.CreatePooledSampler(KeyOf(j, key), parts))];
            return Calling(
                (first, j, buffer) => pools[j].MoveTo(first, pooling).Draw.CopyRows(pools[j].Source, buffer));
        };

    public override JackknifePlan PlanJackknife(int limit) => Concatenate([.. samples.Select((sample, reduced) =>
    {
        Deletions deletions = sample.Scheme.CreateDeletions(limit: limit);
        Replicator Create()
        {
            (Draw draw, Draw[] wholes) = (new(), Array.ConvertAll(samples, own => own.Scheme.Whole()));
                return Calling((deletion, j, buffer) =>
                    (j == reduced ? deletions.Draw(deletion, draw) : wholes[j]).CopyRows(samples[j].Data.Rows, buffer));
            }

        return new JackknifePlan(new(BootstrapStage.Jackknife, deletions.Count, Width, Create), deletions.Groups);
    })]);

    public override Func<int, Analysis?> CreateNester(StreamKey key)
    {
        Sampler<T>[] samplers = [.. samples.Select((sample, j) => sample.CreateSampler(KeyOf(j, key)))];
        return replicate => new SamplesFunctionAnalysis<T>(
            [.. samples.Select((sample, j) => sample.Nested(samplers[j].MoveTo(ReplicateOf(j, replicate))))], function);
    }

    private static T[] Whole(BoundSample<T> sample, T[] rows) => sample.Scheme.Whole().CopyRows(rows, new Scratch<T>());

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
