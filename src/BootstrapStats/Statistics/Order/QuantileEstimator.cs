namespace BootstrapStats;

internal sealed class QuantileEstimator(string name, double probability) : Estimator<double>(name)
{
    public override Traits TraitsOn(double[] data) => new() { IsRobust = true };

    public override bool TakesWeights => true;

    public override Evaluator<double> CreateEvaluator(Design design) => new PlainEvaluator(this);

    public override FastPath? Prepare(double[] data, Design design) =>
        design is SimulatedDesign<double> ? null : new QuantilePath(this, new(data), design);

    /// <summary>The quantile of count values lies this share of the way from this rank (from 0) to the next.</summary>
    [MethodImpl(Simd.Inline)]
    public (int Rank, double Share) Locate(int count)
    {
        double position = (count - 1) * probability;
        return ((int)position, position - (int)position);
    }

    private sealed class PlainEvaluator(QuantileEstimator quantile) : ScalarEvaluator<double>
    {
        private readonly Scratch<double> values = new();
        private WeightedWindow? window;

        protected override double Value(double[] data, Draw draw)
        {
            (int rank, double share) = quantile.Locate(draw.Count);
            if (!draw.Weights.IsEmpty)
                return (window ??= new(data)).Over(draw.Weights, rank + share, rank + share + 1).Mean;
            draw.CopyRows<double>(data, values.Take(draw.Count));
            if (Elementwise.IndexOfNonFinite(values.Span) >= 0)
                return double.NaN;
            (double below, double above) = Selection.SelectPairInplace(values.Span, rank);
            return Selection.Between(below, above, share);
        }
    }
}
