using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

[module: SkipLocalsInit]

namespace BootstrapStats;

/// <summary>
/// Chooses the instruction path. Every kernel works on eight logical lanes; a narrower path takes them a few at a
/// time, so each lane sees the same operations in the same order and the bits never depend on the path.
/// </summary>
internal static class Simd
{
    public const int Lanes = 8;

    /// <summary>Scripts call the library once, so a kernel cannot wait for tiered compilation.</summary>
    public const MethodImplOptions Hot = MethodImplOptions.AggressiveOptimization;

    public const MethodImplOptions Inline = MethodImplOptions.AggressiveInlining;

    public static bool Use512
    {
        [MethodImpl(Inline)]
        get => Vector512.IsHardwareAccelerated && Avx512F.IsSupported;
    }

    public static bool Use256
    {
        [MethodImpl(Inline)]
        get => Vector256.IsHardwareAccelerated && Avx2.IsSupported;
    }

    public static bool Use128
    {
        [MethodImpl(Inline)]
        get => Vector128.IsHardwareAccelerated;
    }

    /// <summary>The vector width in bits, or 64 for the scalar route.</summary>
    public static int Width => Use512 ? 512 : Use256 ? 256 : Use128 ? 128 : 64;
}
