namespace BootstrapStats;

/// <summary>Two samples pooled, and split again at random.</summary>
internal sealed class PooledSamples<T>
{
    private readonly Dataset<T>[] observed;
    private readonly BoundSample<T>[] sides;

    public PooledSamples(IEnumerable<T> first, IEnumerable<T> second, BootstrapOptions options)
    {
        observed = [Dataset<T>.Read(first, options.DropNonFinite), Dataset<T>.Read(second, options.DropNonFinite)];
        Dataset<T> pooled = new([.. observed[0].Rows, .. observed[1].Rows]);
        BoundSample<T> Side(bool takesFirst) => new(pooled, new SplitDesign(observed[0].Rows.Length, observed[1].Rows.Length, takesFirst, options.Replicates));
        sides = [Side(true), Side(false)];
    }

    /// <summary>Each side is an experiment of its own on the same streams, so a built-in statistic keeps its fast path.</summary>
    public NullRun Difference(Estimator<T> statistic)
    {
        double[] values = Array.ConvertAll(observed, data => SampleExperiment<T>.Create(data, statistic, null, 0).Estimates[0]);
        SampleExperiment<T>[] experiments = Array.ConvertAll(sides, side => new SampleExperiment<T>(side, statistic));
        Replicator Create(StreamKey key)
        {
            Replicator first = experiments[0].CreateReplicator(key), second = experiments[1].CreateReplicator(key);
            return Replicator.From((replicate, difference) =>
            {
                double subtrahend = 0;
                first.Compute(replicate, difference);
                second.Compute(replicate, new(ref subtrahend));
                difference[0] -= subtrahend;
            });
        }

        return Describe($"difference in {statistic.Name}", values[0] - values[1], Create) with { Rounding = Spread.Rounding(values.Max(Math.Abs)) };
    }

    public NullRun Function(Func<T[], T[], double> statistic) => Describe("statistic", statistic([.. observed[0].Rows], [.. observed[1].Rows]), key =>
    {
        Sampler<T>[] samplers = Array.ConvertAll(sides, side => side.CreateSampler(key));
        Scratch<T>[] buffers = [new(), new()];
        T[] Rows(int side, int replicate) => samplers[side].MoveTo(replicate).Draw.CopyRows(samplers[side].Source, buffers[side]);
        return Replicator.From((replicate, values) => values[0] = statistic(Rows(0, replicate), Rows(1, replicate)));
    }) with
    {
        RelativeRounding = sides[0].Data.Rows is double[] numbers && new Spread(numbers) is { IsDegenerate: false } spread
            ? Spread.Rounding(Math.Max(-spread.Min, spread.Max)) / (spread.Max - spread.Min) : 0,
    };

    private NullRun Describe(string name, double value, Func<StreamKey, Replicator> create) =>
        new(Invariant($"Permutation test: n = {observed[0].Rows.Length} and {observed[1].Rows.Length}"), name, value, create)
        {
            Enumeration = sides[0].Design.Enumeration,
            Cases = sides[0].Design.Cases,
            Warnings = observed.SelectMany(data => data.Origin.Warnings),
        };
}
