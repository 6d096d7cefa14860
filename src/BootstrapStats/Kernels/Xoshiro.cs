namespace BootstrapStats;

/// <summary>
/// xoshiro256++ (Blackman and Vigna) in eight lanes. The state is 32 words: word 8i + lane is s[i] of that lane.
/// A step gives one word from each lane, or sixteen indices.
/// </summary>
internal static unsafe class Xoshiro
{
    public const int StateWords = 4 * Simd.Lanes;
    public const int IndicesPerStep = 2 * Simd.Lanes;

    private const ulong G = SplitMix.Gamma;

    private static ReadOnlySpan<ulong> LaneOffsets =>
        [
        G, unchecked(2 * G), unchecked(3 * G), unchecked(4 * G), unchecked(5 * G), unchecked(6 * G), unchecked(7 * G),
        unchecked(8 * G)
    ];

    /// <summary>Fills the state with the first 32 outputs of the SplitMix64 sequence that starts at origin.</summary>
    [MethodImpl(Simd.Hot)]
    public static void Seed(Span<ulong> state, ulong origin)
    {
        fixed (ulong* s = state[..StateWords], offsets = LaneOffsets)
        {
            if (Simd.Use512) Seed<Words512>(s, offsets, origin);
            else if (Simd.Use256) Seed<Words256>(s, offsets, origin);
            else Seed<Words64>(s, offsets, origin); // 128-bit vectors have no 64-bit multiply worth using.
        }
    }

    /// <summary>Writes as many whole steps as fit.</summary>
    [MethodImpl(Simd.Hot)]
    public static void Words(Span<ulong> state, Span<ulong> words)
    {
        fixed (ulong* s = state[..StateWords], target = words)
            Dispatch<KeepWords>(s, target, words.Length / Simd.Lanes, 0, 0);
    }

    /// <summary>Writes as many whole steps as fit, with −1 for each biased draw. Says whether there was one.</summary>
    [MethodImpl(Simd.Hot)]
    public static bool Indices(Span<ulong> state, Span<int> indices, uint bound, uint threshold)
    {
        fixed (ulong* s = state[..StateWords])
        fixed (int* target = indices)
        {
            return Dispatch<MapToIndices>(
                s, (ulong*)target, (int)((uint)indices.Length / IndicesPerStep), bound, threshold);
        }
    }

    [MethodImpl(Simd.Inline)]
    private static bool Dispatch<TOutput>(ulong* state, ulong* target, int steps, uint bound, uint threshold)
        where TOutput : IOutput =>
        Simd.Use512 ? Generate<Words512, TOutput>(state, target, steps, bound, threshold)
        : Simd.Use256 ? Generate<Words256, TOutput>(state, target, steps, bound, threshold)
        : Simd.Use128 ? Generate<Words128, TOutput>(state, target, steps, bound, threshold)
        : Generate<Words64, TOutput>(state, target, steps, bound, threshold);

    [MethodImpl(Simd.Inline)]
    private static void Seed<T>(ulong* state, ulong* offsets, ulong origin) where T : struct, IWords<T>
    {
        T stride = T.Create(unchecked(Simd.Lanes * SplitMix.Gamma));
        for (int lane = 0; lane < Simd.Lanes; lane += T.Count)
        {
            T position = T.Create(origin) + T.Load(offsets + lane);
            for (int word = lane; word < StateWords; word += Simd.Lanes)
            {
                T.Store(SplitMix.Mix(position), state + word);
                position += stride;
            }
        }
    }

    [MethodImpl(Simd.Hot)]
    private static bool Generate<T, TOutput>(ulong* state, ulong* target, int steps, uint bound, uint threshold)
        where T : struct, IWords<T>
        where TOutput : IOutput
    {
        const ulong BothHalves = 0x100000001;
        T bounds = T.Create(bound * BothHalves), thresholds = T.Create(threshold * BothHalves), seen = T.Create(0);
        ulong* end = target + (nint)steps * Simd.Lanes;
        for (int lane = 0; lane < Simd.Lanes; lane += T.Count)
        {
            ulong* s = state + lane;
            T s0 = T.Load(s), s1 = T.Load(s + 8), s2 = T.Load(s + 16), s3 = T.Load(s + 24);
            for (ulong* next = target + lane; next < end; next += Simd.Lanes)
            {
                T output = TOutput.Map(T.RotateLeft(s0 + s3, 23) + s0, bounds, thresholds);
                T.Store(output, next);
                seen |= output;
                T shifted = s1 << 17;
                s2 ^= s0;
                s3 ^= s1;
                s1 ^= s2;
                s0 ^= s3;
                s2 ^= shifted;
                s3 = T.RotateLeft(s3, 45);
            }

            T.Store(s0, s);
            T.Store(s1, s + 8);
            T.Store(s2, s + 16);
            T.Store(s3, s + 24);
        }

        return T.AnyHalfNegative(seen);
    }

    private interface IOutput
    {
        static abstract T Map<T>(T words, T bound, T threshold) where T : struct, IWords<T>;
    }

    private readonly struct KeepWords : IOutput
    {
        [MethodImpl(Simd.Inline)]
        public static T Map<T>(T words, T bound, T threshold) where T : struct, IWords<T> => words;
    }

    private readonly struct MapToIndices : IOutput
    {
        [MethodImpl(Simd.Inline)]
        public static T Map<T>(T words, T bound, T threshold) where T : struct, IWords<T> =>
            T.ToIndices(words, bound, threshold);
    }
}
