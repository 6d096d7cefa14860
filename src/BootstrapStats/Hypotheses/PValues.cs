namespace BootstrapStats;

/// <summary>Allows for having made several tests, whatever they were.</summary>
/// <example>
/// <code>
/// var adjusted = PValues.Adjust([0.001, 0.012, 0.03, 0.4], PValueAdjustment.FalseDiscoveryRate);
/// </code>
/// </example>
public static class PValues
{
    /// <summary>The adjusted p-values, in the order given. None is below the one that it came from.</summary>
    /// <param name="pValues">One for every test that you made, each from 0 to 1.</param>
    /// <param name="adjustment">
    /// What to bound. A plain list does not show which tests move together, so
    /// <see cref="PValueAdjustment.Stepdown"/> is here Holm's method, which holds whether they do or not.
    /// </param>
    public static ImmutableArray<double> Adjust(IEnumerable<double> pValues, PValueAdjustment adjustment)
    {
        double[] own = [.. Check.NotNull(pValues)];
        if (Array.FindIndex(own, p => p is not (>= 0 and <= 1)) is var bad and >= 0)
        {
            throw new ArgumentException(
                Invariant($"pValues[{bad}] is {own[bad]}, but a p-value is from 0 to 1. For a test that failed, pass 1."),
                nameof(pValues));
        }

        return Check.Defined(adjustment) switch
        {
            PValueAdjustment.Stepdown => [.. Holm(own)],
            PValueAdjustment.FalseDiscoveryRate => [.. BenjaminiHochberg(own)],
            _ => [.. own],
        };
    }

    internal static int[] Rising(double[] values) => [.. Enumerable.Range(0, values.Length).OrderBy(at => values[at])];

    private static double[] Holm(double[] own)
    {
        (int[] order, double[] adjusted, double greatest) = (Rising(own), new double[own.Length], 0);
        for (int step = 0; step < own.Length; step++)
            adjusted[order[step]] = greatest = Math.Clamp((own.Length - step) * own[order[step]], greatest, 1);
        return adjusted;
    }

    private static double[] BenjaminiHochberg(double[] own)
    {
        (int[] order, double[] adjusted, double least) = (Rising(own), new double[own.Length], 1);
        for (int rank = own.Length; rank > 0; rank--)
            adjusted[order[rank - 1]] = least = Math.Min(least, (double)own.Length / rank * own[order[rank - 1]]);
        return adjusted;
    }
}
