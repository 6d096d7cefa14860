namespace BootstrapStats;

/// <summary>The distance between the type 7 quartiles.</summary>
internal sealed class InterquartileTable(double[] data) : SortedTable(data)
{
    public override double Evaluate(
        ReadOnlySpan<double> weights, Span<double> influences, bool wantsInfluences, Span<double> work)
    {
        var order = new WeightedOrder(Values, weights, work);
        return Unit * (order.Quantile(0.75) - order.Quantile(0.25));
    }
}
