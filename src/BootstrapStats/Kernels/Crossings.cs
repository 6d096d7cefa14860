using System.Numerics;
using System.Runtime.Intrinsics;

namespace BootstrapStats;

/// <summary>Finds the residuals that a step would take through zero.</summary>
internal static unsafe class Crossings
{
    /// <summary>
    /// Lists, in order, the rows whose side has the sign of their rate, and whose residual is at most reach times it.
    /// Returns their number.
    /// </summary>
    [MethodImpl(Simd.Hot)]
    public static int Find(
        ReadOnlySpan<double> residuals, ReadOnlySpan<double> rates, ReadOnlySpan<double> sides, double reach,
        Span<int> rows)
    {
        int length = residuals.Length, i = 0, count = 0;
        fixed (double* r = residuals, a = rates[..length], s = sides[..length])
        fixed (int* found = rows[..length])
        {
            for (; Simd.Use256 && i + 4 <= length; i += 4)
            {
                var rate = Vector256.Load(a + i);
                uint hits = (Vector256.GreaterThan(Vector256.Load(s + i) * rate, Vector256<double>.Zero)
                    & Vector256.LessThanOrEqual(Vector256.Abs(Vector256.Load(r + i)), Vector256.Abs(rate) * reach))
                    .ExtractMostSignificantBits();
                for (; hits != 0; hits &= hits - 1)
                    found[count++] = i + BitOperations.TrailingZeroCount(hits);
            }

            for (; i < length; i++)
            {
                found[count] = i;
                count += (s[i] * a[i] > 0 ? 1 : 0) & (Math.Abs(r[i]) <= Math.Abs(a[i]) * reach ? 1 : 0);
            }
        }

        return count;
    }
}
