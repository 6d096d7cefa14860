using System.Numerics;

namespace BootstrapStats;

/// <summary>
/// The natural logarithm in plain arithmetic: the platform's own differs in its last bit between systems.
/// </summary>
internal static class Logarithm
{
    private const long RootHalfBits = 0x3FE6A09E667F3BCD;
    private const double Ln2 = 0.6931471805599453;

    /// <summary>The values must be positive and normal. The target may be the source.</summary>
    [MethodImpl(Simd.Hot)]
    public static void Of(ReadOnlySpan<double> values, Span<double> target)
    {
        int i = 0, width = Vector<double>.Count;
        for (; Vector.IsHardwareAccelerated && i + width <= values.Length; i += width)
            Of(new Vector<double>(values[i..])).CopyTo(target[i..]);
        for (; i < values.Length; i++)
            target[i] = Of(values[i]);
    }

    /// <summary>What is not positive and normal is left to the platform.</summary>
    [MethodImpl(Simd.Inline)]
    public static double OfAny(double value) => value > 0 && double.IsNormal(value) ? Of(value) : Math.Log(value);

    /// <summary>The same steps as for a vector, whose emulation is far slower without SIMD.</summary>
    [MethodImpl(Simd.Hot)]
    public static double Of(double value)
    {
        long bits = BitConverter.DoubleToInt64Bits(value), exponent = (bits - RootHalfBits) >> 52;
        double m = BitConverter.Int64BitsToDouble(bits - (exponent << 52)), s = (m - 1) / (m + 1), q = s * s,
            q2 = q * q, q4 = q2 * q2;
        return exponent * Ln2
            + s * (Pair(q, 1) + Pair(q, 5) * q2 + (Pair(q, 9) + Pair(q, 13) * q2 + Pair(q, 17) * q4) * q4);
    }

    // x = m·2^e with m between √½ and √2, and ln m = 2·atanh(s) for s = (m − 1)/(m + 1).
    [MethodImpl(Simd.Inline)]
    private static Vector<double> Of(Vector<double> x)
    {
        Vector<long> bits = Vector.AsVectorInt64(x), exponent = (bits - new Vector<long>(RootHalfBits)) >> 52;
        Vector<double> m = Vector.AsVectorDouble(bits - (exponent << 52)), one = Vector<double>.One;
        Vector<double> s = (m - one) / (m + one), q = s * s, q2 = q * q, q4 = q2 * q2;
        Vector<double> series = Pair(q, 1) + Pair(q, 5) * q2 + (Pair(q, 9) + Pair(q, 13) * q2 + Pair(q, 17) * q4) * q4;
        return Vector.ConvertToDouble(exponent) * Ln2 + s * series;
    }

    [MethodImpl(Simd.Inline)]
    private static Vector<double> Pair(Vector<double> q, double power) =>
        new Vector<double>(2 / power) + q * (2 / (power + 2));

    [MethodImpl(Simd.Inline)]
    private static double Pair(double q, double power) => 2 / power + q * (2 / (power + 2));
}
