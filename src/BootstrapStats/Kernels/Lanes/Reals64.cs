namespace BootstrapStats;

internal readonly unsafe struct Reals64(double value) : IReals<Reals64>
{
    private readonly double value = value;

    public static int Count => 1;

    [MethodImpl(Simd.Inline)] public static Reals64 Create(double number) => new(number);
    [MethodImpl(Simd.Inline)] public static Reals64 Load(double* source) => new(*source);
    [MethodImpl(Simd.Inline)] public static Reals64 Load(byte* source) => new(*source);
    [MethodImpl(Simd.Inline)] public static void Store(Reals64 a, double* target) => *target = a.value;
    [MethodImpl(Simd.Inline)] public static Reals64 operator +(Reals64 a, Reals64 b) => new(a.value + b.value);
    [MethodImpl(Simd.Inline)] public static Reals64 operator -(Reals64 a, Reals64 b) => new(a.value - b.value);
    [MethodImpl(Simd.Inline)] public static Reals64 operator *(Reals64 a, Reals64 b) => new(a.value * b.value);

    [MethodImpl(Simd.Inline)]
    public static Reals64 Add(Reals64 a, double* source, nint offset) =>
        new(a.value + source[offset]);
}
