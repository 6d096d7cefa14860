namespace BootstrapStats;

internal static class Concentration
{
    /// <summary>How many equal parts would be as concentrated as these sizes: (Σ s)² / Σ s².</summary>
    public static double Of(double[] sizes, double[]? counts = null)
    {
        (ValueCounts parts, double scale) = (new(sizes, counts), Elementwise.UnitScale(Elementwise.Range(sizes).Max));
        return Math.Pow(parts.SumOfPowers(1, 0, scale), 2) / parts.SumOfPowers(2, 0, scale);
    }
}
