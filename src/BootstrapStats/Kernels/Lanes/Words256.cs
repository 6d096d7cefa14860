using System.Diagnostics.CodeAnalysis;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace BootstrapStats;

internal readonly unsafe struct Words256(Vector256<ulong> value) : IWords<Words256>
{
    private readonly Vector256<ulong> value = value;

    public static int Count => 4;

    [MethodImpl(Simd.Inline)] public static Words256 Create(ulong word) => new(Vector256.Create(word));
    [MethodImpl(Simd.Inline)] public static Words256 Load(ulong* source) => new(Vector256.Load(source));
    [MethodImpl(Simd.Inline)] public static void Store(Words256 a, ulong* target) => a.value.Store(target);
    [MethodImpl(Simd.Inline)] public static Words256 operator +(Words256 a, Words256 b) => new(a.value + b.value);
    [MethodImpl(Simd.Inline)] public static Words256 operator *(Words256 a, Words256 b) => new(a.value * b.value);
    [MethodImpl(Simd.Inline)] public static Words256 operator ^(Words256 a, Words256 b) => new(a.value ^ b.value);
    [MethodImpl(Simd.Inline)] public static Words256 operator |(Words256 a, Words256 b) => new(a.value | b.value);
    [MethodImpl(Simd.Inline)] public static Words256 operator <<(Words256 a, int bits) => new(a.value << bits);
    [MethodImpl(Simd.Inline)] public static Words256 operator >>(Words256 a, int bits) => new(a.value >> bits);
    [MethodImpl(Simd.Inline)]
    public static Words256 RotateLeft(Words256 a, [ConstantExpected] byte bits) =>
        new((a.value << bits) | (a.value >> (64 - bits)));
    [MethodImpl(Simd.Inline)]
    public static bool AnyHalfNegative(Words256 a) =>
        a.value.AsInt32().ExtractMostSignificantBits() != 0;

    [MethodImpl(Simd.Inline)]
    public static Words256 ToIndices(Words256 a, Words256 bound, Words256 threshold)
    {
        var low = MultiplyLowHalves(a.value, bound) >> 32;
        var high = MultiplyLowHalves(a.value >> 32, bound) & Vector256.Create(0xFFFFFFFF00000000);
        var biased = Vector256.LessThan(a.value.AsUInt32() * bound.value.AsUInt32(), threshold.value.AsUInt32());
        return new(low | high | biased.AsUInt64());
    }

    [MethodImpl(Simd.Inline)]
    private static Vector256<ulong> MultiplyLowHalves(Vector256<ulong> words, Words256 bound) =>
        Avx2.Multiply(words.AsUInt32(), bound.value.AsUInt32());
}
