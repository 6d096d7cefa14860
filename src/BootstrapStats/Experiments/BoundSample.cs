namespace BootstrapStats;

/// <summary>One sample and the design that resamples it.</summary>
internal abstract class BoundSample(Design design, RowOrigin origin)
{
    public Design Design { get; } = design;

    public RowOrigin Origin { get; } = origin;

    public virtual IEnumerable<BootstrapWarning> Warnings => Origin.Warnings.Concat(Design.Warnings);

    /// <summary>Whatever identifies the data.</summary>
    public abstract Array Contents { get; }

    /// <summary>The rows of a resample.</summary>
    public abstract Array Rows(StreamKey key, int replicate);

    /// <summary>The positions in the caller's data of the rows of a resample.</summary>
    public int[] Indices(StreamKey key, int replicate) => Array.ConvertAll(RequireRows(Selection(key, replicate)).Rows.ToArray(), Origin.PositionOf);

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
        $"The {Design.Name} resampler weights the rows instead of choosing among them. Use ResampleWeights.");

    private Draw Selection(StreamKey key, int replicate)
    {
        var draw = new Draw();
        Design.Draw(new ReplicateRandom(key).Start(replicate), draw);
        return !draw.IsWhole ? draw : throw new InvalidOperationException(
            $"The {Design.Name} resampler makes new values, which have no positions in the data. Use Resample<T>.");
    }
}

/// <inheritdoc/>
internal sealed class BoundSample<T>(Dataset<T> data, Design design) : BoundSample(design, data.Origin)
{
    public Dataset<T> Data { get; } = data;

    public override Array Contents => Data.Rows;

    public override IEnumerable<BootstrapWarning> Warnings => Design is IidDesign ? base.Warnings.Concat(SerialCheck.Of(Data)) : base.Warnings;

    public static BoundSample<T> Bind(Dataset<T> data, DataResampler? resampler, int replicates) => new(data, (resampler ?? Resampler.Iid).Bind(data, replicates));

    public Sampler<T> CreateSampler(StreamKey key) => new(Data.Rows, Design, key);

    /// <summary>For one thread: gives a resample as a sample in its own right.</summary>
    public Func<int, BoundSample<T>> CreateNester(StreamKey key)
    {
        Sampler<T> sampler = CreateSampler(key);
        return replicate =>
        {
            T[] rows = sampler.MoveTo(replicate).CopyRows();
            return new(new(rows), Design.Nested(rows, sampler.Draw));
        };
    }

    public override Array Rows(StreamKey key, int replicate)
    {
        Sampler<T> sampler = CreateSampler(key).MoveTo(replicate);
        RequireRows(sampler.Draw);
        return sampler.CopyRows();
    }
}
