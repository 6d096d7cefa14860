namespace BootstrapStats;

/// <summary>One sample and the scheme that resamples it.</summary>
internal abstract class BoundSample(Scheme scheme, RowOrigin origin)
{
    public Scheme Scheme { get; } = scheme;

    public RowOrigin Origin { get; } = origin;

    /// <summary>The resampler that the caller chose for it, if any.</summary>
    public DataResampler? Chosen { get; init; }

    public virtual IEnumerable<BootstrapWarning> Warnings =>
        Origin.Warnings.Concat(Scheme.Dependence.Warnings).Concat(Scheme.Warnings);

    /// <summary>Whatever identifies the data.</summary>
    public abstract IEnumerable<Array> Contents { get; }

    /// <summary>The data, where each row is one number, with stand-ins for infinite ones. It must not be changed.</summary>
    public virtual double[]? Column => null;

    /// <summary>The size of the largest number in the data, or 0 if that is not known.</summary>
    public virtual double Magnitude => Column?.Max(Math.Abs) ?? 0;

    /// <summary>The column with how often each occurs.</summary>
    public ValueCounts? Numbers => field ??= Column is { } column ? new(column, Scheme.Counted?.Tree.Counts) : null;

    public virtual Measure Measure => Measure.Plain;

    /// <summary>Whether some of the data is infinite, and counts by its rank.</summary>
    public virtual bool HasInfinity => false;

    /// <summary>The rows of a resample.</summary>
    public abstract Array Rows(StreamKey key, int replicate);

    /// <summary>The positions in the caller's data of the rows of a resample.</summary>
    public int[] Indices(StreamKey key, int replicate) =>
        Array.ConvertAll(RequireRows(Selection(key, replicate)).Rows.ToArray(), Origin.PositionOf);

    /// <summary>How much each of the caller's rows counts in a resample.</summary>
    public double[] Weights(StreamKey key, int replicate)
    {
        double[] kept = new double[Origin.Count], all = new double[Origin.OriginalCount];
        Selection(key, replicate).CopyWeights(kept);
        for (int row = 0; row < kept.Length; row++)
            all[Origin.PositionOf(row)] = kept[row];
        return all;
    }

    protected Draw RequireRows(Draw draw) => draw.Weights.IsEmpty ? draw : throw new InvalidOperationException(
        $"The {Scheme.Name} resampler weights the rows instead of choosing among them. Use ResampleWeights.");

    private Draw Selection(StreamKey key, int replicate)
    {
        var draw = new Draw();
        Scheme.Draw(new ReplicateRandom(key).Start(replicate), draw);
        return !draw.IsWhole ? draw : throw new InvalidOperationException(
            $"The {Scheme.Name} resampler makes new values, which have no positions in the data. Use Resample<T>.");
    }
}

internal sealed class BoundSample<T>(Dataset<T> data, Scheme scheme) : BoundSample(scheme, data.Origin)
{
    public Dataset<T> Data { get; } = data;

    public override IEnumerable<Array> Contents =>
        Data.Counts is null ? [Data.Rows] : [Data.Rows, Data.Counts, new[] { Data.RelativeError }];

    public override Measure Measure => (Data.Rows is bool[]) ? Measure.Events : Data.Measure;

    public override bool HasInfinity =>
        Data.HasNonFinite && Dataset<T>.FindRefused(Data.Rows, NonFiniteRows.NaNIsKept) is not null;

    public override double[]? Column => field ??= !Data.HasNonFinite ? BootstrapStats.Numbers.Of(Data.Rows)
        : HasInfinity && Data.Rows is double[] ranked ? BootstrapStats.Numbers.WithStandIns(ranked)
        : null;

    public override IEnumerable<BootstrapWarning> Warnings =>
        Scheme.DrawsUniformly ? base.Warnings.Concat(SerialCheck.Of(Data)) : base.Warnings;

    public static BoundSample<T> Bind(
        Dataset<T> data, DataResampler? resampler, int replicates, Func<InfluenceSeries[]>? influence = null)
    {
        DataResampler used = resampler ?? Resampler.Iid;
        Scheme scheme = data.Counts is { } counts
            ? used.BindCounts(counts, data.Origin.Argument)
            : used.Bind(data, replicates, influence ?? (() => []));
        return new(data, scheme) { Chosen = resampler };
    }

    /// <summary>Refuses a tally that is too large for a function of rows.</summary>
    public void RequireRoom() => Counting.RequireRoom(
        Scheme.Counted?.Size ?? 0, Origin.Argument,
        "Use a built-in statistic, or a function of values and counts from Statistic.OfWeights.");

    /// <summary>The data with its rows moved to the edges of their bins: up, down, apart and together.</summary>
    public IEnumerable<T[]> AtEdges()
    {
        if (Data.RelativeError == 0 || Data.Rows is not double[] values || Numbers is not { } numbers)
            return [];
        (double mean, double median) =
            (numbers.Describe().Mean, numbers.Sample(1001) is var some ? some[some.Length / 2] : 0);
        Func<double, int>[] sides = [_ => 1, x => x.CompareTo(mean), x => x.CompareTo(median)];
        return sides.SelectMany(side => new[] { Data.RelativeError, -Data.RelativeError }.Select(share =>
            (T[])(object)Array.ConvertAll(values, x => double.IsFinite(x) ? x + share * side(x) * Math.Abs(x) : x)));
    }

    public Sampler<T> CreateSampler(StreamKey key) => new(Data.Rows, Scheme, key);

    public PooledSampler<T> CreatePooledSampler(StreamKey key, int parts) => new(Data.Rows, Scheme, key, parts);

    /// <summary>A sampler's current resample as a sample in its own right.</summary>
    public BoundSample<T> Nested(Sampler<T> sampler)
    {
        if (Data.Counts is not null)
        {
            Counted<T> drawn = Counting.OfEntries(Data.Rows.Zip(sampler.Draw.Counts.ToArray()));
            return new(Dataset<T>.Of(drawn, Origin.Argument), new CountedScheme(drawn.Counts));
        }

        T[] rows = sampler.CopyRows();
        return new(new(rows) { HasNonFinite = Data.HasNonFinite }, Scheme.Nested(rows, sampler.Draw));
    }

    public override Array Rows(StreamKey key, int replicate)
    {
        Sampler<T> sampler = CreateSampler(key).MoveTo(replicate);
        if (Data.Counts is null)
        {
            RequireRows(sampler.Draw);
        }
        else
        {
            Counting.RequireRoom(
                Scheme.Total, Origin.Argument, "Use ResampleWeights, which gives the count of each value.");
        }

        return sampler.CopyRows();
    }
}
