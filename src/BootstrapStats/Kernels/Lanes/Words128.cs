using System.Diagnostics.CodeAnalysis;
using System.Runtime.Intrinsics;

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
    [MethodImpl(Simd.Inline)] public static Words128 RotateLeft(Words128 a, [ConstantExpected] byte bits) => new((a.value << bits) | (a.value >> (64 - bits)));
    [MethodImpl(Simd.Inline)] public static bool AnyHalfNegative(Words128 a) => a.value.AsInt32().ExtractMostSignificantBits() != 0;

    // Neither SSE nor Neon multiplies 64-bit lanes, so the high half of the product is built from 16-bit pieces.
    [MethodImpl(Simd.Inline)]
    public static Words128 ToIndices(Words128 a, Words128 bound, Words128 threshold)
    {
        Vector128<uint> x = a.value.AsUInt32(), n = bound.value.AsUInt32(), mask = Vector128.Create(0xFFFFu);
        Vector128<uint> xHigh = x >> 16, xLow = x & mask, nHigh = n >> 16, nLow = n & mask;
        Vector128<uint> middle = xHigh * nLow + ((xLow * nLow) >> 16);
        Vector128<uint> index = xHigh * nHigh + (middle >> 16) + ((xLow * nHigh + (middle & mask)) >> 16);
        return new((index | Vector128.LessThan(x * n, threshold.value.AsUInt32())).AsUInt64());
    }
}
