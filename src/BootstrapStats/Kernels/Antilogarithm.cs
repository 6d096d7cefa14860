using System.Numerics;

namespace BootstrapStats;

/// <summary>
/// The exponential in plain arithmetic: the platform's own differs in its last bit between systems. Arguments are held
/// within ±700, so a result is never zero or infinite.
/// </summary>
internal static class Antilogarithm
{
    public const double Limit = 700;

    // Adding it rounds to a whole number, and leaves that number plus the exponent's bias in the low bits.
    private const double Rounder = 6755399441055744.0 + 1023;
    private const double Log2E = 1.4426950408889634;

    // ln 2 in two parts, of which the first has so few bits that its multiples are exact.
    private const double Ln2High = 0.693145751953125;
    private const double Ln2Low = 1.4286068203094173e-6;

    /// <summary>The target may be the source.</summary>
    [MethodImpl(Simd.Hot)]
    public static void Of(ReadOnlySpan<double> values, Span<double> target)
    {
        int i = 0, width = Vector<double>.Count;
        for (; Vector.IsHardwareAccelerated && i + width <= values.Length; i += width)
            Of(new Vector<double>(values[i..])).CopyTo(target[i..]);
        for (; i < values.Length; i++)
            target[i] = Of(values[i]);
    }

    /// <summary>The same steps as for a vector, whose emulation is far slower without SIMD.</summary>
    [MethodImpl(Simd.Hot)]
    public static double Of(double x)
    {
        x = Math.Clamp(x, -Limit, Limit);
        double shifted = x * Log2E + Rounder, n = shifted - Rounder, r = x - n * Ln2High - n * Ln2Low;
        double r2 = r * r, r4 = r2 * r2;
        double tail = Pair(r, 2, 6) + Pair(r, 24, 120) * r2
            + (Pair(r, 720, 5040) + Pair(r, 40320, 362880) * r2
                + (Pair(r, 3628800, 39916800) + r2 * (1.0 / 479001600)) * r4) * r4;
        return (1 + (r + tail * r2)) * BitConverter.Int64BitsToDouble(BitConverter.DoubleToInt64Bits(shifted) << 52);
    }

    // e^x = 2^n·e^r with |r| at most ½·ln 2, and Taylor's series for e^r.
    [MethodImpl(Simd.Inline)]
    private static Vector<double> Of(Vector<double> x)
    {
        Vector<double> limit = new(Limit), rounder = new(Rounder);
        Vector<double> sign = x & new Vector<double>(-0.0);
        x = Vector.ConditionalSelect(Vector.GreaterThan(Vector.Abs(x), limit), sign | limit, x);
        Vector<double> shifted = x * Log2E + rounder, n = shifted - rounder, r = x - n * Ln2High - n * Ln2Low;
        Vector<double> r2 = r * r, r4 = r2 * r2;
        Vector<double> tail = Pair(r, 2, 6) + Pair(r, 24, 120) * r2
            + (Pair(r, 720, 5040) + Pair(r, 40320, 362880) * r2
                + (Pair(r, 3628800, 39916800) + r2 * (1.0 / 479001600)) * r4) * r4;
        return (Vector<double>.One + (r + tail * r2)) * Vector.AsVectorDouble(Vector.AsVectorInt64(shifted) << 52);
    }

    [MethodImpl(Simd.Inline)]
    private static Vector<double> Pair(Vector<double> r, double first, double second) =>
        new Vector<double>(1 / first) + r * (1 / second);

    [MethodImpl(Simd.Inline)]
    private static double Pair(double r, double first, double second) => 1 / first + r * (1 / second);
}
