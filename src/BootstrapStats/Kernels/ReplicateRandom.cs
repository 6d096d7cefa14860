using System.Runtime.InteropServices;

namespace BootstrapStats;

/// <summary>
/// The random numbers of one replicate, which depend only on the seed and the replicate's number. A resampler or
/// generator that draws from nothing else is reproducible on any number of threads. Use it only during the call
/// that it was passed to.
/// </summary>
public sealed class ReplicateRandom : Random
{
    /// <summary>
    /// How many indices to draw at a time so that they stay in the L1 cache. A whole number of steps.
    /// </summary>
    internal const int BatchSize = 1024;

    internal const int WordBatchSize = BatchSize / 2;

    private const ulong SeedWordsPerReplicate = 64;

    private readonly StreamKey key;
    private readonly AlignedBuffer<ulong> state = new(Xoshiro.StateWords);
    private readonly AlignedBuffer<int> batch;
    private readonly ulong[] step = new ulong[Simd.Lanes];
    private int usedFromStep;
    private ulong origin;
    private ulong sparesUsed;
    private uint lastBound;
    private uint lastThreshold;

    // The base class is given a seed only so that it does not fetch one: none of its numbers is used.
    internal ReplicateRandom(StreamKey key) : base(0)
    {
        this.key = key;
        batch = new(BatchSize);
    }

    internal StreamKey Key => key;

    internal int Replicate { get; private set; }

    /// <summary>
    /// Fills a span with independent, exactly uniform indices. Much faster than drawing them one by one.
    /// </summary>
    /// <param name="indices">Receives the indices.</param>
    /// <param name="count">The indices run from 0 to one less than this.</param>
    /// <exception cref="ArgumentOutOfRangeException"><paramref name="count"/> is not positive.</exception>
    public void NextIndices(Span<int> indices, int count)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(count);
        int whole = indices.Length - indices.Length % Xoshiro.IndicesPerStep;
        for (int done = 0; done < whole; done += Math.Min(BatchSize, whole - done))
        {
            Span<int> part = indices.Slice(done, Math.Min(BatchSize, whole - done));
            Fill(part, part.Length, (uint)count);
        }

        NextBatch(indices.Length - whole, count).CopyTo(indices[whole..]);
    }

    /// <summary>A uniform integer from 0 to below <see cref="int.MaxValue"/>.</summary>
    public override int Next() => Next(int.MaxValue);

    /// <summary>A uniform integer from 0 to below <paramref name="maxValue"/>.</summary>
    public override int Next(int maxValue) => (int)NextInt64(maxValue);

    /// <summary>A uniform integer from <paramref name="minValue"/> to below <paramref name="maxValue"/>.</summary>
    public override int Next(int minValue, int maxValue) => (int)NextInt64(minValue, maxValue);

    /// <summary>A uniform integer from 0 to below <see cref="long.MaxValue"/>.</summary>
    public override long NextInt64() => NextInt64(long.MaxValue);

    /// <summary>A uniform integer from 0 to below <paramref name="maxValue"/>.</summary>
    public override long NextInt64(long maxValue)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(maxValue);
        return NextInt64(0, maxValue);
    }

    /// <summary>A uniform integer from <paramref name="minValue"/> to below <paramref name="maxValue"/>.</summary>
    [MethodImpl(Simd.Inline)]
    public override long NextInt64(long minValue, long maxValue)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThan(minValue, maxValue);
        ulong range = (ulong)(maxValue - minValue);
        ulong high = Math.BigMul(NextWord(), range, out ulong low);
        while (low < range && low < (0 - range) % range)
            high = Math.BigMul(NextWord(), range, out low);
        return minValue + (long)high;
    }

    /// <summary>A uniform number in [0, 1), with 53 random bits.</summary>
    public override double NextDouble() => (NextWord() >> 11) * (1.0 / (1L << 53));

    /// <summary>A uniform number in [0, 1), with 24 random bits.</summary>
    public override float NextSingle() => (NextWord() >> 40) * (1f / (1 << 24));

    /// <summary>Fills the array with random bytes.</summary>
    public override void NextBytes(byte[] buffer)
    {
        ArgumentNullException.ThrowIfNull(buffer);
        NextBytes(buffer.AsSpan());
    }

    /// <summary>Fills the span with random bytes.</summary>
    public override void NextBytes(Span<byte> buffer)
    {
        ulong word = 0;
        for (int i = 0; i < buffer.Length; i++)
        {
            word = i % 8 == 0 ? NextWord() : word >> 8;
            buffer[i] = (byte)word;
        }
    }

    /// <summary>Moves to the start of a replicate's stream.</summary>
    [MethodImpl(Simd.Inline)]
    internal ReplicateRandom Start(int replicate)
    {
        Replicate = replicate;
        return StartAt(key.Value + (ulong)replicate * SeedWordsPerReplicate * SplitMix.Gamma);
    }

    /// <summary>Moves to the start of a stream that a replicate has for one of its parts.</summary>
    [MethodImpl(Simd.Hot)]
    internal ReplicateRandom StartAt(ulong start)
    {
        origin = start;
        usedFromStep = Simd.Lanes;
        sparesUsed = 0;
        Xoshiro.Seed(state.Span, origin);
        return this;
    }

    /// <summary>Up to <see cref="BatchSize"/> indices below a bound, valid until the next call.</summary>
    [MethodImpl(Simd.Inline)]
    internal Span<int> NextBatch(int length, int bound)
    {
        Span<int> indices = batch.Span;
        Fill(indices[..((length + Xoshiro.IndicesPerStep - 1) & -Xoshiro.IndicesPerStep)], length, (uint)bound);
        return indices[..length];
    }

    /// <summary>Up to <see cref="WordBatchSize"/> words from whole steps, valid until the next call.</summary>
    [MethodImpl(Simd.Inline)]
    internal Span<ulong> NextWords(int length)
    {
        Span<ulong> words = MemoryMarshal.Cast<int, ulong>(batch.Span);
        Xoshiro.Words(state.Span, words[..((length + Simd.Lanes - 1) & -Simd.Lanes)]);
        return words[..length];
    }

    [MethodImpl(Simd.Inline)]
    internal Span<int> LastBatch(int length) => batch.Span[..length];

    [MethodImpl(Simd.Inline)]
    internal ulong NextWord()
    {
        if (usedFromStep == Simd.Lanes)
        {
            Xoshiro.Words(state.Span, step);
            usedFromStep = 0;
        }

        return step[usedFromStep++];
    }

    /// <summary>The same as <see cref="NextDouble"/>.</summary>
    protected override double Sample() => NextDouble();

    [MethodImpl(Simd.Inline)]
    private void Fill(Span<int> steps, int wanted, uint bound)
    {
        if (bound != lastBound)
            (lastBound, lastThreshold) = (bound, (0 - bound) % bound);
        if (Xoshiro.Indices(state.Span, steps, bound, lastThreshold))
            RedrawBiased(steps[..wanted]);
    }

    // Redraws come from a sequence of their own, so the lanes stay in step whatever is rejected.
    [MethodImpl(Simd.Hot)]
    private void RedrawBiased(Span<int> indices)
    {
        for (int at = indices.IndexOf(-1); at >= 0; at = indices.IndexOf(-1))
        {
            indices[at] = NextSpareIndex(lastBound, lastThreshold);
            indices = indices[(at + 1)..];
        }
    }

    private int NextSpareIndex(uint bound, uint threshold)
    {
        ulong spareKey = SplitMix.Output(origin, Xoshiro.StateWords), product;
        do
            product = (SplitMix.Output(spareKey, sparesUsed++) >> 32) * bound;
        while ((uint)product < threshold);
        return (int)(product >> 32);
    }
}
