using System.Runtime.Intrinsics;

namespace BootstrapStats;

internal readonly unsafe struct Reals128(Vector128<double> value) : IReals<Reals128>
{
    private readonly Vector128<double> value = value;

    public static int Count => 2;

    // A small integer written into the mantissa of 2^52 is that much more than 2^52.
    private static Vector128<double> TwoToThe52 => Vector128.Create(4503599627370496.0);

    [MethodImpl(Simd.Inline)] public static Reals128 Create(double number) => new(Vector128.Create(number));
    [MethodImpl(Simd.Inline)] public static Reals128 Load(double* source) => new(Vector128.Load(source));
    [MethodImpl(Simd.Inline)] public static void Store(Reals128 a, double* target) => a.value.Store(target);
    [MethodImpl(Simd.Inline)] public static Reals128 operator +(Reals128 a, Reals128 b) => new(a.value + b.value);
    [MethodImpl(Simd.Inline)] public static Reals128 operator -(Reals128 a, Reals128 b) => new(a.value - b.value);
    [MethodImpl(Simd.Inline)] public static Reals128 operator *(Reals128 a, Reals128 b) => new(a.value * b.value);

    [MethodImpl(Simd.Inline)]
    public static Reals128 Load(byte* source) =>
        new((Vector128.Create((ulong)source[0], source[1]).AsDouble() | TwoToThe52) - TwoToThe52);

    [MethodImpl(Simd.Inline)]
    public static Reals128 Add(Reals128 a, double* source, nint offset) =>
        new(a.value + Vector128.Load(source + offset));
}
