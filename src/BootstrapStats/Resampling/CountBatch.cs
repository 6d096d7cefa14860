namespace BootstrapStats;

/// <summary>Takes the counts of a batch for the units from start on, as <see cref="CountProducts.Add"/> does.</summary>
internal delegate void TileReader(int start, ReadOnlySpan<double> counts);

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
    private readonly AlignedBuffer<double> tile;
    private readonly int?[] draws;
    private int count;

    private CountBatch(Scheme scheme, int units, StreamKey key, WorkerState worker)
    {
        (this.scheme, this.units, this.worker, random) = (scheme, units, worker, new(key));
        stride = ColumnMatrix.Padded(units);
        draws = new int?[Math.Clamp(MostBytes / stride & -2, 2, MostReplicates)];
        (counts, tile) = (new(checked(Capacity * stride)), new(Capacity * CountProducts.Stride));
        worker.Batch = Math.Max(worker.Batch, Capacity);
    }

    /// <summary>Each is given every tile of a new batch, in order.</summary>
    public event TileReader? Counted;

    public int First { get; private set; }

    /// <summary>An even number.</summary>
    public int Capacity => draws.Length;

    public ReadOnlySpan<byte> this[int replicate] => counts.Span.Slice((replicate - First) * stride, units);

    /// <summary>The batch that a thread has for these draws, whichever statistics ask for it.</summary>
    public static CountBatch Of(Scheme scheme, int units, StreamKey key, WorkerState worker)
    {
        bool isUniform = scheme.DrawsUniformly || scheme is { DrawsUnits: true, Dependence.Units.StratumCount: 1 };
        return worker.Shared<CountBatch>(
            (key, units, isUniform ? null : scheme), () => new(scheme, units, key, worker));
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
        Span<double> target = tile.Span[..(((count + 1) & -2) * CountProducts.Stride)];
        for (int start = 0; start < units; start += CountProducts.TileRows)
        {
            for (int slot = 0, length = Math.Min(CountProducts.TileRows, stride - start); slot < count; slot++)
            {
                CountProducts.Widen(
                    counts.Span.Slice(slot * stride + start, length), target[(slot * CountProducts.Stride)..]);
            }

            Counted?.Invoke(start, target);
        }
    }
}
