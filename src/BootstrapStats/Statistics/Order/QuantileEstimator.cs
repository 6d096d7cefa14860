namespace BootstrapStats;

/// <summary>One quantile, or several from the same resamples.</summary>
internal sealed class QuantileEstimator(string name, params double[] probabilities) : Estimator<double>(name)
{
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

    public override Estimator<double>? Component(int component) =>
        probabilities.Length == 1 ? null : new QuantileEstimator(Name, probabilities[component]);

    public override InfluenceSeries[] Influence(double[] data, BootstrapOptions options) =>
        [.. new PlainEvaluator(probabilities).Values(data, Draw.Whole(data.Length)).ToArray()
            .Select(cut => new InfluenceSeries(Array.ConvertAll(data, value => value > cut ? 1.0 : 0)))];

    public override Evaluator<double> CreateEvaluator(Scheme scheme) => new PlainEvaluator(probabilities);

    public override FastPath? Prepare(double[] data, Scheme scheme) =>
        scheme.Form == ResampleForm.Values ? null : new QuantilePath(probabilities, new(data), scheme);

    public override FastPath PrepareCounted(double[] data, CountedScheme scheme) =>
        new TallyQuantiles(probabilities, data, scheme);

    private sealed class PlainEvaluator(double[] probabilities) : Evaluator<double>
    {
        private readonly Scratch<double> values = new();
        private readonly double[] quantiles = new double[probabilities.Length];
        private WeightedWindow? window;

        public override ReadOnlySpan<double> Values(double[] data, Draw draw)
        {
            if (draw.Weights.IsEmpty)
                draw.CopyRows<double>(data, values.Take(draw.Count));
            for (int j = 0; j < quantiles.Length; j++)
                quantiles[j] = Value(data, draw, probabilities[j]);
            return quantiles;
        }

        public override ReadOnlySpan<double> StandardErrors(double[] data, Draw draw) =>
            throw new NotSupportedException();

        private double Value(double[] data, Draw draw, double probability)
        {
            (long rank, double share) = Locate(probability, draw.Total);
            if (!draw.Weights.IsEmpty)
                return (window ??= new(data)).Over(draw.Weights, rank + share, rank + share + 1).Mean;
            if (double.IsNaN(Elementwise.Range(values.Span).Min))
                return double.NaN;
            (double below, double above) = Selection.SelectPairInplace(values.Span, (int)rank);
            return Selection.Between(below, above, share);
        }
    }
}
