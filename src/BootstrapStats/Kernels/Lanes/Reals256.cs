using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace BootstrapStats;

internal readonly unsafe struct Reals256(Vector256<double> value) : IReals<Reals256>
{
    private readonly Vector256<double> value = value;

    public static int Count => 4;

    [MethodImpl(Simd.Inline)] public static Reals256 Create(double number) => new(Vector256.Create(number));
    [MethodImpl(Simd.Inline)] public static Reals256 Load(double* source) => new(Vector256.Load(source));
    [MethodImpl(Simd.Inline)] public static void Store(Reals256 a, double* target) => a.value.Store(target);
    [MethodImpl(Simd.Inline)] public static Reals256 operator +(Reals256 a, Reals256 b) => new(a.value + b.value);
    [MethodImpl(Simd.Inline)] public static Reals256 operator -(Reals256 a, Reals256 b) => new(a.value - b.value);
    [MethodImpl(Simd.Inline)] public static Reals256 operator *(Reals256 a, Reals256 b) => new(a.value * b.value);

    [MethodImpl(Simd.Inline)]
    public static Reals256 Load(byte* source) =>
        new(Avx.ConvertToVector256Double(Sse41.ConvertToVector128Int32(source)));

    [MethodImpl(Simd.Inline)]
    public static Reals256 Add(Reals256 a, double* source, nint offset) =>
        new(a.value + Vector256.Load(source + offset));
}
