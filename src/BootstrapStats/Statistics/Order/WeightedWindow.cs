namespace BootstrapStats;

/// <summary>The <see cref="WeightedOrder"/> of some rows, under one set of weights after another.</summary>
internal sealed class WeightedWindow(double[] data)
{
    private readonly SortedSample sorted = new(data);
    private readonly double[] byRank = new double[data.Length];
    private readonly double[] work = new double[data.Length];

    public (double Mean, double Least, double Greatest) Over(ReadOnlySpan<double> weights, double from, double to)
    {
        Gather.Copy(weights, sorted.Rows, byRank);
        var order = new WeightedOrder(sorted.Values, byRank, work);
        return (order.Mean(from, to), sorted.Values[order.After(from)], sorted.Values[order.Before(to)]);
    }

    public void Quantiles(Draw draw, double[] probabilities, Span<double> quantiles)
    {
        Gather.Copy(draw.Weights, sorted.Rows, byRank);
        var order = new WeightedOrder(sorted.Values, byRank, work);
        for (int j = 0; j < probabilities.Length; j++)
        {
            (long rank, double share) = QuantileEstimator.Locate(probabilities[j], draw.Total);
            quantiles[j] = order.Mean(rank + share, rank + share + 1);
        }
    }
}
