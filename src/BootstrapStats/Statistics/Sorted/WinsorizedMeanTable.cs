namespace BootstrapStats;

/// <summary>The mean once the values at each end have been replaced by the nearest of the others.</summary>
internal sealed class WinsorizedMeanTable(double[] data, double proportion) : SortedTable(data)
{
    [MethodImpl(Simd.Hot)]
    public override double Evaluate(
        ReadOnlySpan<double> weights, Span<double> influences, bool wantsInfluences, Span<double> work)
    {
        var order = new WeightedOrder(Values, weights, work);
        double total = order.Total, cut = Math.Floor(total * proportion), middle = order.Mean(cut, total - cut);
        (double least, double greatest) = (order.Mean(cut, cut + 1), order.Mean(total - cut - 1, total - cut));
        if (wantsInfluences)
        {
            // A value beyond a cut also moves the quantile that replaces it, by more where values are sparse.
            (int first, int last) = (order.After(cut), order.Before(total - cut));
            double reach = Math.Min(Math.Ceiling(Math.Sqrt(cut)), Math.Floor(total / 2 - cut));
            Values.CopyTo(influences);
            influences[..first].Fill(Values[first] - Pull(order, cut + 0.5, cut, reach));
            influences[(last + 1)..].Fill(Values[last] + Pull(order, total - cut - 0.5, cut, reach));
            Elementwise.ShiftAndScale(influences, -middle, 1, influences);
            CentreInplace(influences, weights, total);
        }

        return double.IsInfinity(middle) ? middle
            : Unit * (middle + cut * (least - middle + (greatest - middle)) / total);
    }

    /// <summary>The cut times the mean gap between the values within some reach of a position.</summary>
    private static double Pull(in WeightedOrder order, double position, double cut, double reach) => reach == 0 ? 0
        : cut * (order.Mean(position + reach - 0.5, position + reach + 0.5)
            - order.Mean(position - reach - 0.5, position - reach + 0.5)) / (2 * reach);
}
