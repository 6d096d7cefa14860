using System.Globalization;

namespace BootstrapStats;

/// <summary>
/// The rules that tell rounding from real differences, for every test and interval. A resolution is how far rounding
/// can move a number, given what it was computed from; 0 says that this is not known.
/// </summary>
internal static class Rounding
{
    public const double Epsilon = 2.220446049250313E-16;

    /// <summary>Sizes that differ by this factor, with nothing in between, are rounding beside real numbers.</summary>
    public const double Chasm = 1e8;

    private const int ScaleSample = 64;

    /// <summary>What a few roundings can do to a number of this size.</summary>
    public static double Of(double magnitude) => double.IsFinite(magnitude) ? 4 * Epsilon * Math.Abs(magnitude) : 0;

    /// <summary>Whether values in a range differ by no more than rounding.</summary>
    public static bool IsNoSpread(double min, double max, double resolution = 0) =>
        max - min <= 4 * Math.Max(resolution, Of(Math.Max(-min, max)));

    /// <summary>Whether a standard error is finite, and more than rounding leaves of zero beside a spread.</summary>
    [MethodImpl(Simd.Inline)]
    public static bool IsUsableError(double error, double spread, double resolution) =>
        error > Math.Max(1e-12 * spread, Math.Min(resolution, 1e-3 * spread)) && error < double.PositiveInfinity;

    /// <summary>
    /// How far from a value those finite numbers may lie that equal it. A value near zero can be the difference of
    /// large ones, so where the resolution is not known their spread stands in for it.
    /// </summary>
    public static double TieTolerance(double value, ReadOnlySpan<double> among, double resolution) =>
        Math.Max(resolution, Of(value) + (resolution > 0 ? 1e-14 : 1e-10) * Spread(among));

    /// <summary>The difference of two numbers of a type, or 0 if only that type's rounding parts them.</summary>
    public static double Difference<T>(double first, double second) =>
        Math.Abs(first - second) <= Math.Max(Math.Abs(first), Math.Abs(second))
            * (typeof(T) == typeof(float) ? Math.ScaleB(1.0, -23) : 2 * Epsilon)
        && double.IsFinite(first - second) ? 0 : first - second;

    /// <summary>Makes a column constant if all its values <see cref="RoundingTies">tie</see>. It costs no sort.</summary>
    public static void LevelInplace(Span<double> column)
    {
        (double least, double greatest) = column.IsEmpty ? default : Elementwise.Range(column);
        if (least < greatest && RoundingTies.IsConstant(least, greatest))
            column.Fill(RoundingTies.IsLeftOfZero(least) ? 0 : column[0]);
    }

    /// <summary>The decimal number that a float stands for, so that 0.1f + 0.2f ties with 0.3f.</summary>
    public static double AsWritten(float value) =>
        double.Parse(value.ToString(CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);

    /// <summary>
    /// Dividing by a spread that is only rounding is dividing by zero. So values that lie beyond a chasm from the
    /// estimate, and are far larger than the data, become infinite.
    /// </summary>
    public static void PromoteInplace(Span<double> values, double estimate, Func<double> dataMagnitude)
    {
        Span<double> distances = stackalloc double[ScaleSample];
        int count = 0;
        for (int i = 0; i < values.Length && count < ScaleSample; i++)
        {
            if (Math.Abs(values[i] - estimate) is var distance && distance > Of(estimate) && double.IsFinite(distance))
                distances[count++] = distance;
        }

        if (count == 0)
            return;
        double usual = Math.Max(Math.Abs(estimate), Selection.SelectInplace(distances[..count], (count - 1) / 2));
        int near = Elementwise.CountBelow(values, Chasm * usual) - Elementwise.CountBelow(values, -Chasm * usual);
        if (near == values.Length)
            return;
        double edge = usual, beyond = double.PositiveInfinity;
        foreach (double value in values)
        {
            if (Math.Abs(value) < Chasm * usual)
                edge = Math.Max(edge, Math.Abs(value));
            else if (Math.Abs(value) < beyond)
                beyond = Math.Abs(value);
        }

        if (beyond < Chasm * edge || double.IsInfinity(beyond) || beyond < 1e3 * dataMagnitude())
            return;
        foreach (ref double value in values)
            value = Math.Abs(value) >= beyond ? value * double.PositiveInfinity : value;
    }

    /// <summary>A spread that a few wild values do not move: seven eighths of a sample lie within it.</summary>
    private static double Spread(ReadOnlySpan<double> values)
    {
        Span<double> distances = stackalloc double[Math.Min(ScaleSample, values.Length)];
        for (int i = 0; i < distances.Length; i++)
            distances[i] = Math.Abs(values[(int)((long)i * values.Length / distances.Length)] - values[0]);
        return distances.IsEmpty ? 0 : Selection.SelectInplace(distances, distances.Length * 7 / 8);
    }
}
