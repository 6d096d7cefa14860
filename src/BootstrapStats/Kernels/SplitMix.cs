namespace BootstrapStats;

/// <summary>SplitMix64 (Steele, Lea and Flood), which turns seeds into keys and keys into generator states.</summary>
internal static class SplitMix
{
    public const ulong Gamma = 0x9E3779B97F4A7C15;
    private const ulong FirstMultiplier = 0xBF58476D1CE4E5B9;
    private const ulong SecondMultiplier = 0x94D049BB133111EB;

    [MethodImpl(Simd.Inline)]
    public static ulong Mix(ulong z)
    {
        z = (z ^ (z >> 30)) * FirstMultiplier;
        z = (z ^ (z >> 27)) * SecondMultiplier;
        return z ^ (z >> 31);
    }

    [MethodImpl(Simd.Inline)]
    public static T Mix<T>(T z) where T : struct, IWords<T>
    {
        z = (z ^ (z >> 30)) * T.Create(FirstMultiplier);
        z = (z ^ (z >> 27)) * T.Create(SecondMultiplier);
        return z ^ (z >> 31);
    }

    /// <summary>Output number <paramref name="position"/>, from 0, of the sequence that starts at a key.</summary>
    [MethodImpl(Simd.Inline)]
    public static ulong Output(ulong key, ulong position) => Mix(key + (position + 1) * Gamma);
}
