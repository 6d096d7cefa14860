namespace BootstrapStats;

/// <summary>One quantile, or several from the same resamples.</summary>
internal sealed class QuantileEstimator(string name, params double[] probabilities) : Estimator<double>(name)
{
    /// <summary>With more quantiles than this, one sort is quicker than a selection for each.</summary>
    private const int MostSelections = 8;

    /// <summary>The data that it is <see cref="On"/>, which all its components share.</summary>
    private (double[] Data, Deferred<SortedSample> Sorted)? known;

    public override bool TakesWeights => true;

    public override bool RanksInfinity => true;

    public override bool IsSmooth => false;

    public static string NameOf(double probability) => Invariant($"quantile({probability})");

    /// <summary>The quantile of count values lies this share of the way from this rank (from 0) to the next.</summary>
    [MethodImpl(Simd.Inline)]
    public static (long Rank, double Share) Locate(double probability, double count)
    {
        double position = (count - 1) * probability;
        return ((long)position, position - (long)position);
    }

    public override string[] Names(int width) => width == 1 ? [Name] : Array.ConvertAll(probabilities, NameOf);

    public override StatisticKind KindOn(double[] data) => probabilities is [var only]
        ? new StatisticKind.Quantile(only)
        : new StatisticKind.RobustLocation(ValueRange.All);

    public override Estimator<double> On(Dataset<double> data)
    {
        if (known?.Data == data.Rows)
            return this;
        var copy = (QuantileEstimator)MemberwiseClone();
        copy.known = (data.Rows, new(() => new(data.Rows)));
        return copy;
    }

    public override Estimator<double>? Component(int component) =>
        probabilities.Length == 1 ? null : new QuantileEstimator(Name, probabilities[component]) { known = known };

    public override double[]? InOrder(double[] data) => Sorted(data).Values;

    public override InfluenceSeries[] Influence(double[] data, BootstrapOptions options) =>
        [.. new PlainEvaluator(probabilities).Values(data, Draw.Whole(data.Length)).ToArray()
            .Select(cut => new InfluenceSeries(() => Array.ConvertAll(data, value => value > cut ? 1.0 : 0)))];

    public override Evaluator<double> CreateEvaluator(Scheme scheme) => new PlainEvaluator(probabilities);

    public override FastPath? Prepare(double[] data, Scheme scheme) =>
        scheme.Form == ResampleForm.Values ? null : new QuantilePath(probabilities, Sorted(data), scheme);

    public override FastPath PrepareCounted(double[] data, CountedScheme scheme) =>
        new TallyQuantiles(probabilities, data, scheme);

    private SortedSample Sorted(double[] data) => known is var (own, sorted) && own == data ? sorted.Value : new(data);

    private sealed class PlainEvaluator(double[] probabilities) : Evaluator<double>
    {
        private readonly Scratch<double> values = new();
        private readonly double[] quantiles = new double[probabilities.Length];
        private WeightedWindow? window;

        public override ReadOnlySpan<double> Values(double[] data, Draw draw)
        {
            if (!draw.Weights.IsEmpty)
                (window ??= new(data)).Quantiles(draw, probabilities, quantiles);
            else
                OfRowsInplace(draw.CopyRows(data, values));
            return quantiles;
        }

        public override ReadOnlySpan<double> StandardErrors(double[] data, Draw draw) =>
            throw new NotSupportedException();

        private void OfRowsInplace(Span<double> rows)
        {
            Array.Fill(quantiles, double.NaN);
            if (double.IsNaN(Elementwise.Range(rows).Min))
                return;
            bool sorts = probabilities.Length > MostSelections;
            if (sorts)
                rows.Sort();
            for (int j = 0; j < quantiles.Length; j++)
            {
                (long rank, double share) = Locate(probabilities[j], rows.Length);
                (double below, double above) = sorts
                    ? (rows[(int)rank], rows[(int)Math.Min(rank + 1, rows.Length - 1)])
                    : Selection.SelectPairInplace(rows, (int)rank);
                quantiles[j] = Selection.Between(below, above, share);
            }
        }
    }
}
