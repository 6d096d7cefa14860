namespace BootstrapStats;

/// <summary>
/// Scores of which the last few are subtracted, as with two-way clusters. Where that leaves a variance that is not
/// positive, or a matrix that is not positive definite, nothing is subtracted.
/// </summary>
internal static class SignedScores
{
    /// <summary>What is left must be more than this share of what was added, or it may be rounding.</summary>
    public const double SmallestShare = 1e-10;

    [MethodImpl(Simd.Inline)]
    public static double Variance(double added, double subtracted) =>
        added - subtracted > SmallestShare * added ? added - subtracted : added;

    public static double StandardError(ReadOnlySpan<double> scores, int subtracted)
    {
        double added = LeastSquares.Length(scores[..^subtracted]);
        return subtracted == 0 || added == 0 ? added
            : added * Math.Sqrt(Variance(1, Square(LeastSquares.Length(scores[^subtracted..]) / added)));
    }

    public static bool NeedsRepair(ReadOnlySpan<double> scores, int subtracted) =>
        Square(LeastSquares.Length(scores[^subtracted..]) / LeastSquares.Length(scores[..^subtracted]))
        >= 1 - SmallestShare;

    /// <summary>The two parts of a covariance.</summary>
    [MethodImpl(Simd.Inline)]
    public static (double Added, double Subtracted) Products(
        ReadOnlySpan<double> first, ReadOnlySpan<double> second, int subtracted) =>
        (Cholesky.Dot(first[..^subtracted], second[..^subtracted]),
            Cholesky.Dot(first[^subtracted..], second[^subtracted..]));

    private static double Square(double value) => value * value;
}
