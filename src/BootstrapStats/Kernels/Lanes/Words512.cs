using System.Diagnostics.CodeAnalysis;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace BootstrapStats;

internal readonly unsafe struct Words512(Vector512<ulong> value) : IWords<Words512>
{
    private readonly Vector512<ulong> value = value;

    public static int Count => 8;

    [MethodImpl(Simd.Inline)] public static Words512 Create(ulong word) => new(Vector512.Create(word));
    [MethodImpl(Simd.Inline)] public static Words512 Load(ulong* source) => new(Vector512.Load(source));
    [MethodImpl(Simd.Inline)] public static void Store(Words512 a, ulong* target) => a.value.Store(target);
    [MethodImpl(Simd.Inline)] public static Words512 operator +(Words512 a, Words512 b) => new(a.value + b.value);
    [MethodImpl(Simd.Inline)] public static Words512 operator *(Words512 a, Words512 b) => new(a.value * b.value);
    [MethodImpl(Simd.Inline)] public static Words512 operator ^(Words512 a, Words512 b) => new(a.value ^ b.value);
    [MethodImpl(Simd.Inline)] public static Words512 operator |(Words512 a, Words512 b) => new(a.value | b.value);
    [MethodImpl(Simd.Inline)] public static Words512 operator <<(Words512 a, int bits) => new(a.value << bits);
    [MethodImpl(Simd.Inline)] public static Words512 operator >>(Words512 a, int bits) => new(a.value >> bits);
    [MethodImpl(Simd.Inline)]
    public static Words512 RotateLeft(Words512 a, [ConstantExpected] byte bits) =>
        new(Avx512F.RotateLeft(a.value, bits));
    [MethodImpl(Simd.Inline)]
    public static bool AnyHalfNegative(Words512 a) =>
        a.value.AsInt32().ExtractMostSignificantBits() != 0;

    [MethodImpl(Simd.Inline)]
    public static Words512 ToIndices(Words512 a, Words512 bound, Words512 threshold)
    {
        var low = MultiplyLowHalves(a.value, bound) >> 32;
        var high = MultiplyLowHalves(a.value >> 32, bound) & Vector512.Create(0xFFFFFFFF00000000);
        var biased = Vector512.LessThan(a.value.AsUInt32() * bound.value.AsUInt32(), threshold.value.AsUInt32());
        return new(low | high | biased.AsUInt64());
    }

    [MethodImpl(Simd.Inline)]
    private static Vector512<ulong> MultiplyLowHalves(Vector512<ulong> words, Words512 bound) =>
        Avx512F.Multiply(words.AsUInt32(), bound.value.AsUInt32());
}
