namespace BootstrapStats;

/// <summary>Half the mean distance between two values, over their mean.</summary>
internal sealed class GiniTable(double[] data) : SortedTable(data)
{
    public override int Workspace => 0;

    public override double InfluenceUnit => 1;

    public static string? Fault(double value) => value >= 0 ? null : Invariant(
        $"is {value}, but a Gini coefficient needs amounts that are not negative. Set debts and losses to 0, or leave "
        + $"them out.");

    [MethodImpl(Simd.Hot)]
    public override double Evaluate(
        ReadOnlySpan<double> weights, Span<double> influences, bool wantsInfluences, Span<double> work)
    {
        ReadOnlySpan<double> x = Values;
        double count = 0, sum = 0, distances = 0;
        for (int rank = 0; rank < x.Length; rank++)
        {
            // How far the value lies above all those before it.
            double above = influences[rank] = count * x[rank] - sum, weight = weights[rank];
            (count, sum, distances) = (count + weight, sum + weight * x[rank], distances + weight * above);
        }

        double gini = distances / (count * sum);
        if (wantsInfluences)
        {
            // Its distance from all the others is 2·above + sum − count·x.
            Elementwise.ShiftAndScale(influences, sum * (1 - gini) / 2, 2 / (count * sum), influences);
            Elementwise.AddScaled(x, -(1 + gini) / sum, influences);
        }

        return Math.Max(0, gini);
    }
}
