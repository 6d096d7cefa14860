using System.Diagnostics.CodeAnalysis;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.Arm;
using System.Runtime.Intrinsics.X86;

namespace BootstrapStats;

internal readonly unsafe struct Words128(Vector128<ulong> value) : IWords<Words128>
{
    private readonly Vector128<ulong> value = value;

    public static int Count => 2;

    [MethodImpl(Simd.Inline)] public static Words128 Create(ulong word) => new(Vector128.Create(word));
    [MethodImpl(Simd.Inline)] public static Words128 Load(ulong* source) => new(Vector128.Load(source));
    [MethodImpl(Simd.Inline)] public static void Store(Words128 a, ulong* target) => a.value.Store(target);
    [MethodImpl(Simd.Inline)] public static Words128 operator +(Words128 a, Words128 b) => new(a.value + b.value);
    [MethodImpl(Simd.Inline)] public static Words128 operator *(Words128 a, Words128 b) => new(a.value * b.value);
    [MethodImpl(Simd.Inline)] public static Words128 operator ^(Words128 a, Words128 b) => new(a.value ^ b.value);
    [MethodImpl(Simd.Inline)] public static Words128 operator |(Words128 a, Words128 b) => new(a.value | b.value);
    [MethodImpl(Simd.Inline)] public static Words128 operator <<(Words128 a, int bits) => new(a.value << bits);
    [MethodImpl(Simd.Inline)] public static Words128 operator >>(Words128 a, int bits) => new(a.value >> bits);
    [MethodImpl(Simd.Inline)]
    public static Words128 RotateLeft(Words128 a, [ConstantExpected] byte bits) =>
        new((a.value << bits) | (a.value >> (64 - bits)));
    [MethodImpl(Simd.Inline)]
    public static bool AnyHalfNegative(Words128 a) =>
        a.value.AsInt32().ExtractMostSignificantBits() != 0;

    [MethodImpl(Simd.Inline)]
    public static Words128 ToIndices(Words128 a, Words128 bound, Words128 threshold)
    {
        Vector128<uint> index = Multiply(a.value.AsUInt32(), bound.value.AsUInt32(), out Vector128<uint> low);
        return new((index | Vector128.LessThan(low, threshold.value.AsUInt32())).AsUInt64());
    }

    /// <summary>The high halves of four 64-bit products. The lanes of n are all the same.</summary>
    [MethodImpl(Simd.Inline)]
    private static Vector128<uint> Multiply(Vector128<uint> x, Vector128<uint> n, out Vector128<uint> low)
    {
        if (Sse2.IsSupported)
        {
            Vector128<float> first = Sse2.Multiply(Sse2.Shuffle(x, 0b01_01_00_00), n).AsSingle(),
                second = Sse2.Multiply(Sse2.Shuffle(x, 0b11_11_10_10), n).AsSingle();
            low = Sse.Shuffle(first, second, 0b10_00_10_00).AsUInt32();
            return Sse.Shuffle(first, second, 0b11_01_11_01).AsUInt32();
        }

        if (AdvSimd.Arm64.IsSupported)
        {
            Vector128<uint> first = AdvSimd.MultiplyWideningLower(x.GetLower(), n.GetLower()).AsUInt32(),
                second = AdvSimd.MultiplyWideningUpper(x, n).AsUInt32();
            low = AdvSimd.Arm64.UnzipEven(first, second);
            return AdvSimd.Arm64.UnzipOdd(first, second);
        }

        low = x * n;
        Vector128<ulong> wide = Vector128.WidenLower(n);
        return Vector128.Narrow((Vector128.WidenLower(x) * wide) >> 32, (Vector128.WidenUpper(x) * wide) >> 32);
    }
}
