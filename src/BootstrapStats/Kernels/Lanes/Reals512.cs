using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace BootstrapStats;

internal readonly unsafe struct Reals512(Vector512<double> value) : IReals<Reals512>
{
    private readonly Vector512<double> value = value;

    public static int Count => 8;

    [MethodImpl(Simd.Inline)] public static Reals512 Create(double number) => new(Vector512.Create(number));
    [MethodImpl(Simd.Inline)] public static Reals512 Load(double* source) => new(Vector512.Load(source));
    [MethodImpl(Simd.Inline)] public static void Store(Reals512 a, double* target) => a.value.Store(target);
    [MethodImpl(Simd.Inline)] public static Reals512 operator +(Reals512 a, Reals512 b) => new(a.value + b.value);
    [MethodImpl(Simd.Inline)] public static Reals512 operator -(Reals512 a, Reals512 b) => new(a.value - b.value);
    [MethodImpl(Simd.Inline)] public static Reals512 operator *(Reals512 a, Reals512 b) => new(a.value * b.value);

    [MethodImpl(Simd.Inline)]
    public static Reals512 Load(byte* source) =>
        new(Avx512F.ConvertToVector512Double(Avx2.ConvertToVector256Int32(source)));

    [MethodImpl(Simd.Inline)]
    public static Reals512 Add(Reals512 a, double* source, nint offset) =>
        new(a.value + Vector512.Load(source + offset));
}
