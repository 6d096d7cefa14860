using System.Diagnostics.CodeAnalysis;

namespace BootstrapStats;

internal readonly unsafe struct Words64(ulong value) : IWords<Words64>
{
    private readonly ulong value = value;

    public static int Count => 1;

    [MethodImpl(Simd.Inline)] public static Words64 Create(ulong word) => new(word);
    [MethodImpl(Simd.Inline)] public static Words64 Load(ulong* source) => new(*source);
    [MethodImpl(Simd.Inline)] public static void Store(Words64 a, ulong* target) => *target = a.value;
    [MethodImpl(Simd.Inline)] public static Words64 operator +(Words64 a, Words64 b) => new(a.value + b.value);
    [MethodImpl(Simd.Inline)] public static Words64 operator *(Words64 a, Words64 b) => new(a.value * b.value);
    [MethodImpl(Simd.Inline)] public static Words64 operator ^(Words64 a, Words64 b) => new(a.value ^ b.value);
    [MethodImpl(Simd.Inline)] public static Words64 operator |(Words64 a, Words64 b) => new(a.value | b.value);
    [MethodImpl(Simd.Inline)] public static Words64 operator <<(Words64 a, int bits) => new(a.value << bits);
    [MethodImpl(Simd.Inline)] public static Words64 operator >>(Words64 a, int bits) => new(a.value >> bits);
    [MethodImpl(Simd.Inline)]
    public static Words64 RotateLeft(Words64 a, [ConstantExpected] byte bits) =>
        new(ulong.RotateLeft(a.value, bits));
    [MethodImpl(Simd.Inline)] public static bool AnyHalfNegative(Words64 a) => (a.value & 0x8000000080000000) != 0;

    [MethodImpl(Simd.Inline)]
    public static Words64 ToIndices(Words64 a, Words64 bound, Words64 threshold) =>
        new(ToIndex((uint)a.value, bound, threshold) | (ToIndex((uint)(a.value >> 32), bound, threshold) << 32));

    [MethodImpl(Simd.Inline)]
    private static ulong ToIndex(uint half, Words64 bound, Words64 threshold)
    {
        ulong product = (ulong)half * (uint)bound.value;
        return (uint)product < (uint)threshold.value ? uint.MaxValue : product >> 32;
    }
}
