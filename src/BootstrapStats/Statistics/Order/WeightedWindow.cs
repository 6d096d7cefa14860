namespace BootstrapStats;

/// <summary>
/// Lays the sorted values end to end, each as long as its weight, and averages a stretch of them. With whole weights
/// that is a trimmed mean, or for a stretch of length 1 a type 7 quantile; so it extends both to any weights.
/// </summary>
internal sealed class WeightedWindow(double[] data)
{
    private readonly SortedSample sorted = new(data);

    [MethodImpl(Simd.Hot)]
    public (double Mean, double Least, double Greatest) Over(ReadOnlySpan<double> weights, double from, double to)
    {
        int rank = 0, last = weights.Length - 1;
        double end = weights[sorted.Rows[0]];
        while (end <= from && rank < last)
            end += weights[sorted.Rows[++rank]];
        double least = sorted.Values[rank], sum = 0;
        while (end < to && rank < last)
        {
            double start = end;
            end += weights[sorted.Rows[++rank]];
            sum += (Math.Min(end, to) - start) * (sorted.Values[rank] - least);
        }

        return (least + sum / (to - from), least, sorted.Values[rank]);
    }
}
