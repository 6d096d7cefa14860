namespace BootstrapStats;

/// <summary>Two samples pooled, and split again at random.</summary>
internal sealed class PooledSamples<T>
{
    private readonly Dataset<T>[] observed;
    private readonly BoundSample<T>[] sides;

    public PooledSamples(IEnumerable<T> first, IEnumerable<T> second, NonFiniteRows nonFinite, BootstrapOptions options)
    {
        observed = [Dataset<T>.Read(first, nonFinite), Dataset<T>.Read(second, nonFinite)];
        Check.Same(observed[1].RelativeError, observed[0].RelativeError, "The relative error of the bins of second",
            nameof(second));
        (long size, long total) = (observed[0].Total, observed[0].Total + observed[1].Total);
        Check.That(total, total <= Counting.MaxTotal, "below 2^53", "The number of rows in both samples");

        // Splits that are few enough to be listed are those of rows.
        bool isListed = total <= int.MaxValue && Combinatorics.Choose((int)total, (int)size) <= options.Replicates;
        if (isListed || observed.All(data => data.Counts is null))
        {
            observed = Array.ConvertAll(observed, data => data.WrittenOut("Use fewer replicates."));
            Dataset<T> rows = new([.. observed[0].Rows, .. observed[1].Rows])
            {
                HasNonFinite = observed.Any(data => data.HasNonFinite),
            };
            BoundSample<T> Side(bool takesFirst) =>
                new(rows, new SplitScheme((int)size, (int)(total - size), takesFirst, options.Replicates));
            sides = [Side(true), Side(false)];
            return;
        }

        Counted<T> pooled =
            observed.Select(data => data.Counts is null ? Counting.Of(data.Rows) : new(data.Rows, data.Counts))
            .Aggregate(Counting.Merge);
        (Dataset<T> counted, CountTree tree) = (Dataset<T>.Of(pooled, "first and second"), new(pooled.Counts));
        sides =
        [
            new(counted, new CountedScheme("permutation", tree, TallyPart.First, size)),
            new(counted, new CountedScheme("permutation", tree, TallyPart.Second, total - size)),
        ];
    }

    /// <summary>
    /// Each side is an analysis of its own on the same streams, so a built-in statistic keeps its fast path.
    /// </summary>
    public NullRun Difference(Estimator<T> statistic)
    {
        double[] values =
            Array.ConvertAll(observed, data => SampleAnalysis<T>.Create(data, statistic, null).Estimates[0]);
        SampleAnalysis<T>[] analyses = Array.ConvertAll(sides, side => new SampleAnalysis<T>(side, statistic));
        MethodChecks.RequireFixedValue(analyses[0]);
        Replicator Create(StreamKey key)
        {
            Replicator first = analyses[0].CreateReplicator(key), second = analyses[1].CreateReplicator(key);
            return Replicator.From((replicate, difference) =>
            {
                double subtrahend = 0;
                first.Compute(replicate, difference);
                second.Compute(replicate, new(ref subtrahend));
                difference[0] -= subtrahend;
            }, first, second);
        }

        double ValueOf(int side, T[] rows) => SchemeOf(side) is var scheme
            ? statistic.CreateEvaluator(scheme).Values(rows, scheme.Whole())[0]
            : double.NaN;
        NullRun test = Describe(
            $"difference in {statistic.Name}", values[0] - values[1], Create,
            rows => ValueOf(0, rows[0]) - ValueOf(1, rows[1]));
        return test with { Resolution = Math.Max(test.Resolution, Rounding.Of(values.Max(Math.Abs)) / 2) };
    }

    public NullRun Function(Func<T[], T[], double> statistic)
    {
        Array.ForEach(sides, side => side.RequireRoom());
        T[] Whole(int side, T[] rows) => SchemeOf(side).Whole().CopyRows(rows, new Scratch<T>());
        double Apply(T[][] rows) => statistic(Whole(0, rows[0]), Whole(1, rows[1]));
        Replicator Create(StreamKey key)
        {
            Sampler<T>[] samplers = Array.ConvertAll(sides, side => side.CreateSampler(key));
            Scratch<T>[] buffers = [new(), new()];
            T[] Rows(int side, int replicate) =>
                samplers[side].MoveTo(replicate).Draw.CopyRows(samplers[side].Source, buffers[side]);
            return Replicator.From((replicate, values) => values[0] = statistic(Rows(0, replicate), Rows(1, replicate)));
        }

        return Describe("statistic", Apply([observed[0].Rows, observed[1].Rows]), Create, Apply);
    }

    private Scheme SchemeOf(int side) => BoundSample<T>.Bind(observed[side], null, 0).Scheme;

    private NullRun Describe(string name, double value, Func<StreamKey, Replicator> create,
        Func<T[][], double> statistic) =>
        new(Invariant($"Permutation test: n = {observed[0].Total} and {observed[1].Total}"), name, value,
            create)
        {
            Resolution = Sensitivity.Resolution([observed[0].Rows, observed[1].Rows], statistic, value),
            Samples = [.. sides],
            Enumeration = sides[0].Scheme.Enumeration,
            Cases = sides[0].Scheme.Cases,
            Warnings = observed.SelectMany(data => data.Origin.Warnings),
        };
}
