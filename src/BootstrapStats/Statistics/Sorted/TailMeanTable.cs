namespace BootstrapStats;

/// <summary>The mean of the quantile function over a tail (Acerbi and Tasche, 2002).</summary>
internal sealed class TailMeanTable(double[] data, double probability) : SortedTable(data)
{
    public static bool IsLower(double probability) => probability <= 0.5;

    [MethodImpl(Simd.Hot)]
    public override double Evaluate(
        ReadOnlySpan<double> weights, Span<double> influences, bool wantsInfluences, Span<double> work)
    {
        var order = new WeightedOrder(Values, weights, work);
        (double total, bool isLower) = (order.Total, IsLower(probability));
        double cut = WeightedOrder.Snapped(probability * total);
        if (wantsInfluences)
        {
            // A value counts by how far it lies beyond the quantile.
            int edge = isLower ? order.After(cut) : order.Before(cut);
            Range tail = isLower ? ..edge : edge..;
            influences.Clear();
            Elementwise.ShiftAndScale(
                Values.AsSpan(tail), -Values[edge], total / (isLower ? cut : total - cut), influences[tail]);
            CentreInplace(influences, weights, total);
        }

        return Unit * (isLower ? order.Mean(0, cut) : order.Mean(cut, total));
    }
}
