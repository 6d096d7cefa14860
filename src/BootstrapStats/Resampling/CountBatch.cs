namespace BootstrapStats;

/// <summary>How often each unit is drawn, in each of some consecutive replicates. For one thread.</summary>
internal sealed class CountBatch
{
    private const int MostReplicates = 64;
    private const int MostBytes = 1 << 25;

    private readonly Scheme scheme;
    private readonly WorkerState worker;
    private readonly ReplicateRandom random;
    private readonly Draw scratch = new();
    private readonly int units;
    private readonly int stride;
    private readonly AlignedBuffer<byte> counts;
    private readonly int?[] draws;
    private AlignedBuffer<double>? widened;
    private Action<int>? readers;
    private int count;

    private CountBatch(Scheme scheme, int units, StreamKey key, WorkerState worker)
    {
        (this.scheme, this.units, this.worker, random) = (scheme, units, worker, new(key));
        stride = ColumnMatrix.Padded(units);
        draws = new int?[Math.Clamp(MostBytes / stride & -2, 2, MostReplicates)];
        counts = new(checked(Capacity * stride));
        worker.Batch = Math.Max(worker.Batch, Capacity);
    }

    public int First { get; private set; }

    /// <summary>An even number.</summary>
    public int Capacity => draws.Length;

    public ReadOnlySpan<byte> this[int replicate] => counts.Span.Slice((replicate - First) * stride, units);

    /// <summary>How many replicates it holds, rounded up since the kernel takes them in pairs.</summary>
    public int PairedCount => (count + 1) & -2;

    /// <summary>The batch that a thread has for these draws, whichever statistics ask for it.</summary>
    public static CountBatch Of(Scheme scheme, int units, StreamKey key, WorkerState worker)
    {
        bool isUniform = scheme.DrawsUniformly || scheme is { DrawsUnits: true, Dependence.Units.StratumCount: 1 };
        return worker.Shared<CountBatch>(
            (key, units, isUniform ? null : scheme), () => new(scheme, units, key, worker));
    }

    /// <summary>Adds a reader, which is given the first unit of every tile of a new batch, in order.</summary>
    /// <param name="reader">Calls <see cref="Multiply"/>.</param>
    /// <param name="calls">How often, for each tile.</param>
    public void Subscribe(Action<int> reader, int calls)
    {
        // Counts that are read more than once are made real numbers first.
        if (readers is not null || calls > 1)
            widened ??= new(Capacity * CountProducts.Stride);
        readers += reader;
    }

    /// <summary>As <see cref="CountProducts.Add"/>, with the counts of the tile that is being read.</summary>
    [MethodImpl(Simd.Inline)]
    public void Multiply(int start, ReadOnlySpan<double> tile, int rows, Span<double> totals, int width)
    {
        const int Stride = CountProducts.Stride;
        if (widened is { } reals)
            CountProducts.Add<double>(reals.Span[..(PairedCount * Stride)], Stride, tile, rows, totals, width);
        else
            CountProducts.Add<byte>(counts.Span[start..(PairedCount * stride)], stride, tile, rows, totals, width);
    }

    /// <summary>Makes sure that it holds a replicate, and gives its draws; or null if a count does not fit.</summary>
    [MethodImpl(Simd.Inline)]
    public int? MoveTo(int replicate)
    {
        if ((uint)(replicate - First) >= (uint)count)
        {
            Fill(replicate);
            Publish();
        }

        return draws[replicate - First];
    }

    [MethodImpl(Simd.Hot)]
    private void Fill(int first)
    {
        (First, count) = (first, 0);
        try
        {
            for (int wanted = Math.Clamp(worker.End - first, 1, Capacity); count < wanted; count++)
            {
                Span<byte> own = counts.Span.Slice(count * stride, units);
                draws[count] = scheme.TryCountUnits(random.Start(first + count), scratch, own, out int all) ? all : null;
            }
        }
        catch (Exception exception) when (count > 0 && exception is not OutOfMemoryException)
        {
            // The batch ends here, so that a user's resampler throws again when its own replicate is asked for.
        }
    }

    [MethodImpl(Simd.Hot)]
    private void Publish()
    {
        for (int start = 0; start < units; start += CountProducts.TileRows)
        {
            Cancellation.Heed();
            int length = Math.Min(CountProducts.TileRows, stride - start);
            for (int slot = 0; slot < count && widened is { } reals; slot++)
            {
                CountProducts.Widen(
                    counts.Span.Slice(slot * stride + start, length), reals.Span[(slot * CountProducts.Stride)..]);
            }

            readers?.Invoke(start);
        }
    }
}
