namespace BootstrapStats;

/// <summary>How much one mean loss exceeds another. The error is 0 where the losses differ by a constant.</summary>
internal readonly record struct LossGap(double Mean, double Error)
{
    public double T => Mean == 0 ? 0 : Mean / Error;

    /// <summary>What turns a resampled gap into a t statistic.</summary>
    public double Weight => Error > 0 ? 1 / Error : 0;
}

/// <summary>The mean losses of several models on shared resamples.</summary>
internal sealed class LossResamples
{
    /// <summary>The share of a loss that may be rounding.</summary>
    private const double Noise = 1e-15;

    private readonly double[] sizes;
    private readonly double[][] shifts;

    /// <param name="table">The losses.</param>
    /// <param name="resampler">The caller's, or null.</param>
    /// <param name="options">Resolved options.</param>
    public LossResamples(LossTable table, DataResampler? resampler, BootstrapOptions options)
    {
        (Table, Options, Seed, Count) = (table, options.WithoutHook(), options.Seed!.Value, options.Replicates);
        Descriptives[] columns = Array.ConvertAll(table.Columns, column => new Descriptives(column));
        Means = Array.ConvertAll(columns, column => column.Mean);
        sizes = Array.ConvertAll(columns, column => Math.Max(-column.Min, column.Max));
        Check.That(sizes.Max(), sizes.Max() < 1e290, "below 1e290; rescale the losses", "The largest loss");

        // What the models have in common cancels, so their differences decide the length of the blocks.
        int width = Means.Length;
        Scheme = Bind(resampler, width > table.Names.Length ? width - 1 : Array.IndexOf(Means, Means.Min()));
        ColumnMatrix rows = Centred();
        RunningTotals? totals = Scheme.Form == ResampleForm.Blocks ? new(rows) : null;
        var key = StreamKey.FromSeed(Seed);
        double[] values = Engine.Run(
            new(BootstrapStage.Replicates, Count, width, () => new MeanShifts(Scheme, key, rows, totals)), Options);
        shifts = Transposed(values, width);
    }

    public LossTable Table { get; }

    public BootstrapOptions Options { get; }

    public Scheme Scheme { get; }

    public long Seed { get; }

    public int Count { get; }

    public double[] Means { get; }

    /// <summary>The first model's loss less the second's, on each row.</summary>
    public double[] Differences(int first, int second) =>
        Subtract(Table.Columns[first], Table.Columns[second], new double[Scheme.RowCount]);

    /// <summary>Writes how far each resample moves the gap between two models.</summary>
    public double[] Shifts(int first, int second, double[] target) => Subtract(shifts[first], shifts[second], target);

    /// <summary>The gap between two models. It leaves their <see cref="Shifts"/> in the scratch.</summary>
    public LossGap Gap(int first, int second, double[] scratch)
    {
        Cancellation.Heed();
        double mean = Means[first] - Means[second], noise = Noise * (sizes[first] + sizes[second]),
            error = new Descriptives(Shifts(first, second, scratch)).Deviation(Count);
        return error > noise ? new(mean, error) : new(Math.Abs(mean) > 8 * noise ? mean : 0, 0);
    }

    /// <summary>(k + 1)/(B + 1), with ties counted as extreme.</summary>
    [MethodImpl(Simd.Hot)]
    public static double PValue(double[] replicates, double observed)
    {
        double least = observed * (observed > 0 ? 1 - 1e-10 : 1 + 1e-10);
        int extreme = 0;
        foreach (double value in replicates)
            extreme += value >= least ? 1 : 0;
        return (extreme + 1.0) / (replicates.Length + 1);
    }

    /// <summary>largest = max(largest, factor·value + offset).</summary>
    [MethodImpl(Simd.Hot)]
    public static void Raise(double[] largest, double[] values, double factor, double offset = 0)
    {
        for (int b = 0; b < largest.Length; b++)
            largest[b] = double.MaxNative(largest[b], factor * values[b] + offset);
    }

    [MethodImpl(Simd.Hot)]
    private static double[] Subtract(double[] first, double[] second, double[] target)
    {
        for (int i = 0; i < target.Length; i++)
            target[i] = first[i] - second[i];
        return target;
    }

    [MethodImpl(Simd.Hot)]
    private static double[][] Transposed(double[] values, int width)
    {
        const int Tile = 64;
        int count = values.Length / width;
        double[][] columns = [.. Enumerable.Range(0, width).Select(_ => GC.AllocateUninitializedArray<double>(count))];
        for (int start = 0; start < count; start += Tile)
        {
            for (int column = 0, end = Math.Min(count, start + Tile); column < width; column++)
            {
                double[] own = columns[column];
                for (int row = start; row < end; row++)
                    own[row] = values[row * width + column];
            }
        }

        return columns;
    }

    [MethodImpl(Simd.Hot)]
    private Scheme Bind(DataResampler? resampler, int reference)
    {
        resampler ??= Resampler.Stationary();
        double[][] columns = Table.Columns, rows = new double[Table.Origin.Count][];
        for (int row = 0; row < rows.Length; row++)
        {
            double[] own = rows[row] = new double[Table.Names.Length];
            for (int model = 0; model < own.Length; model++)
                own[model] = columns[reference][row] - columns[model][row];
        }

        Scheme? scheme =
            resampler.MakesValues ? null : resampler.Bind(new Dataset<double[]>(rows, Table.Origin), Count);
        return scheme is { MakesWholeSamples: true, Centre: SchemeCentre.Estimate, Enumeration: null }
            ? scheme
            : throw new ArgumentException(
                $"The resampler is {resampler.Name}, but models are compared on random resamples of as many rows as "
                + "the data, drawn with equal chances. Use blocks, Resampler.Iid or Resampler.Cluster.",
                nameof(resampler));
    }

    [MethodImpl(Simd.Hot)]
    private ColumnMatrix Centred()
    {
        (double[][] columns, double[] means) = (Table.Columns, Means);
        var rows = new ColumnMatrix(means.Length, Scheme.RowCount);
        for (int row = 0; row < rows.ColumnCount; row++)
        {
            Span<double> own = rows[row];
            for (int model = 0; model < own.Length; model++)
                own[model] = columns[model][row] - means[model];
        }

        return rows;
    }

    /// <summary>Writes each model's resampled mean less its mean.</summary>
    private sealed class MeanShifts(Scheme scheme, StreamKey key, ColumnMatrix rows, RunningTotals? totals) : Replicator
    {
        private readonly ReplicateRandom random = new(key);
        private readonly Draw draw = new();
        private readonly AlignedBuffer<double> sums = new(rows.Stride);
        private readonly double[] counts = new double[rows.ColumnCount];

        [MethodImpl(Simd.Hot)]
        public override void Compute(int replicate, Span<double> values)
        {
            scheme.Draw(random.Start(replicate), draw);

            // A block costs two rows of totals, so very short ones are better counted.
            if (totals is not null && 2 * draw.Blocks.Starts.Length < counts.Length)
            {
                totals.Sum(draw.Blocks.Starts.Span, draw.Blocks.Lengths.Span, sums.Span);
            }
            else
            {
                draw.CopyWeights(counts);
                rows.Combine(counts, sums.Span);
            }

            Elementwise.ShiftAndScale(sums.Span[..values.Length], 0, 1 / draw.Total, values);
        }
    }
}
