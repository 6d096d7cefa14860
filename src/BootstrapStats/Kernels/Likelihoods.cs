using System.Numerics;

namespace BootstrapStats;

/// <summary>
/// The first derivative of each row's log likelihood in its index, and minus the second, from the exponential of that
/// index, which the curvatures hold on entry. They are written last.
/// </summary>
internal static class Likelihoods
{
    /// <summary>Both tails keep their digits, since 1 − p is never found by subtraction.</summary>
    [MethodImpl(Simd.Hot)]
    public static void Logistic(ReadOnlySpan<double> response, Span<double> scores, Span<double> curvatures)
    {
        int i = 0, width = Vector<double>.Count;
        for (; Vector.IsHardwareAccelerated && i + width <= response.Length; i += width)
        {
            Vector<double> one = Vector<double>.One, odds = new(curvatures[i..]), y = new(response[i..]);
            Vector<double> q = one / (one + odds), p = odds * q;
            (y * q - (one - y) * p).CopyTo(scores[i..]);
            (p * q).CopyTo(curvatures[i..]);
        }

        for (; i < response.Length; i++)
        {
            double q = 1 / (1 + curvatures[i]), p = curvatures[i] * q;
            (scores[i], curvatures[i]) = (response[i] * q - (1 - response[i]) * p, p * q);
        }
    }
}
