using System.Globalization;
using System.Numerics;

namespace BootstrapStats;

/// <summary>
/// The one rule for which values of the data are the same, wherever they are ranked, grouped or fitted: 1.3 − 1.0 and
/// 0.7 − 0.4 are both 0.3. Neighbours tie if they agree to 13 digits, or to 8 where all other values are far away, as
/// they are when a subtraction has cost some digits. The data frame package compiles this file too.
/// </summary>
internal static class RoundingTies
{
    private const double Same = 1e-13;
    private const double SameIfAlone = 1e-10;
    private const double SameIfIsolated = 1e-8;

    /// <summary>How many times their own range the next value must lie from some that are isolated.</summary>
    private const double Isolation = 1e6;

    /// <summary>Numbers that differ by this much are identifiers or clock readings, whose last digits count.</summary>
    private const double AlwaysReal = 1e-3;

    /// <summary>Whether all the values in a range are one value.</summary>
    public static bool AreSame(double least, double greatest) => AreWithin(Same, least, greatest);

    /// <summary>Whether a whole column that lies in a range is one value, with nothing to fit.</summary>
    public static bool IsConstant(double least, double greatest) =>
        AreWithin(SameIfAlone, least, greatest) || (IsLeftOfZero(least) && IsLeftOfZero(greatest));

    /// <summary>
    /// Whether it is zero, or what a subtraction such as 0.3 − 0.1 − 0.2 leaves of that: tiny, and with only a few
    /// binary digits, where a small probability has all 53.
    /// </summary>
    public static bool IsLeftOfZero(double value) =>
        value == 0 || (Math.Abs(value) is > Same / Isolation and < Same && Math.Abs(value) < 256 * LastDigit(value));

    /// <summary>The furthest number from zero that is the same as this one, so that a bucket's edge parts no tie.</summary>
    public static double Outermost(double value) => value + Math.Clamp(Same * value, -AlwaysReal, AlwaysReal);

    /// <summary>A copy in which values that tie are equal.</summary>
    public static double[] Merged(double[] values)
    {
        (double[] sorted, int[] rows) = ([.. values], [.. Enumerable.Range(0, values.Length)]);
        Array.Sort(sorted, rows);
        MergeInplace(sorted);
        double[] merged = new double[values.Length];
        for (int place = 0; place < rows.Length; place++)
            merged[rows[place]] = sorted[place];
        return merged;
    }

    /// <summary>The one of some rising, merged values that a value ties with, or else that value.</summary>
    public static double AsIn(double[] sorted, double value)
    {
        int at = ~Array.BinarySearch(sorted, value);
        if (at < 0)
            return value;
        (int from, int to) = (Math.Max(0, at - 2), Math.Min(sorted.Length, at + 2));
        Span<double> near = [.. sorted.AsSpan(from..at), value, .. sorted.AsSpan(at..to)];
        MergeInplace(near);
        int own = at - from;
        return at < to && near[own + 1] == near[own] ? sorted[at]
            : at > from && near[own - 1] == near[own] ? sorted[at - 1]
            : value;
    }

    /// <summary>Gives each tie among rising values its shortest spelling.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void MergeInplace(Span<double> sorted)
    {
        for (int start = 0, end = 1; start < sorted.Length; start = end++)
        {
            while (end < sorted.Length && MayTie(sorted[end - 1], sorted[end]))
                end++;
            if (sorted[start] < sorted[end - 1] && IsOneValue(sorted, start, end))
                sorted[start..end].Fill(IsLeftOfZero(sorted[start]) ? 0 : Shortest(sorted[start..end]));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool AreWithin(double share, double least, double greatest) =>
        greatest - least is var width && width <= share * Math.Abs(least) && width < AlwaysReal;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool MayTie(double lower, double higher) =>
        AreWithin(SameIfIsolated, lower, higher) || (higher - lower < Same && IsLeftOfZero(lower) && IsLeftOfZero(higher));

    private static bool IsOneValue(ReadOnlySpan<double> sorted, int start, int end)
    {
        (double least, double greatest) = (sorted[start], sorted[end - 1]);
        double nearest = Math.Min(
            start > 0 ? least - sorted[start - 1] : double.PositiveInfinity,
            end < sorted.Length ? sorted[end] - greatest : double.PositiveInfinity);
        if (AreSame(least, greatest) || nearest < Isolation * (greatest - least))
            return AreSame(least, greatest);

        // Probabilities crowd just under 1, and use all their digits. A subtraction leaves the last ones empty.
        bool mayBeProbabilities = greatest <= 1 && least > 1 - SameIfIsolated && 16 * LastDigit(least) < 1 - least;
        return !mayBeProbabilities && (IsConstant(least, greatest)
            || (double.IsFinite(nearest) && AreWithin(SameIfIsolated, least, greatest)));
    }

    /// <summary>The place value of the last binary digit that is not zero.</summary>
    private static double LastDigit(double value) => Math.ScaleB(
        1, Math.ILogB(value) - 52 + Math.Min(52, BitOperations.TrailingZeroCount(BitConverter.DoubleToInt64Bits(value))));

    private static double Shortest(ReadOnlySpan<double> tied) =>
        tied.ToArray().Distinct().MinBy(value => value.ToString(CultureInfo.InvariantCulture).Length);
}
