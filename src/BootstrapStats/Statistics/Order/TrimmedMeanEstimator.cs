namespace BootstrapStats;

internal sealed class TrimmedMeanEstimator(double proportion) : Estimator<double>(Invariant($"trimmed mean({proportion})"))
{
    public override Traits TraitsOn(double[] data) => Traits.OfLocation(data) with { IsRobust = true };

    public override bool HasStandardError => true;

    public override bool TakesWeights => true;

    public override Evaluator<double> CreateEvaluator(Design design) => new PlainEvaluator(this, design);

    public override FastPath? Prepare(double[] data, Design design) =>
        design is SimulatedDesign<double> ? null : new TrimmedMeanPath(this, new(data), design);

    /// <summary>How many of count values are cut from each end.</summary>
    public int Cut(int count) => (int)(count * proportion);

    private sealed class PlainEvaluator(TrimmedMeanEstimator trimmed, Design design) : ScalarEvaluator<double>
    {
        private readonly Scratch<double> values = new();
        private WeightedWindow? window;

        protected override double Value(double[] data, Draw draw) => Middle(data, draw).Mean;

        protected override double StandardError(double[] data, Draw draw)
        {
            (double mean, double least, double greatest) = Middle(data, draw);
            if (double.IsNaN(mean))
                return mean;
            double scale = Elementwise.UnitScale(greatest - least);
            Span<double> winsorized = values.Take(draw.Count);
            draw.CopyRows<double>(data, winsorized);
            foreach (ref double value in winsorized)
                value = (Math.Clamp(value, least, greatest) - least) * scale;
            return Math.Sqrt(design.LayoutOf(draw).VarianceOfTotal(winsorized, draw.Weights)) / scale / (draw.Count - 2 * trimmed.Cut(draw.Count));
        }

        private (double Mean, double Least, double Greatest) Middle(double[] data, Draw draw)
        {
            if (!draw.Weights.IsEmpty)
                return (window ??= new(data)).Over(draw.Weights, trimmed.Cut(draw.Count), draw.Count - trimmed.Cut(draw.Count));
            Span<double> kept = Trim(data, draw);
            if (kept.IsEmpty)
                return (double.NaN, 0, 0);
            (double least, double greatest) = Elementwise.Range(kept);
            return (Axis.CentreInplace(kept).Mean(Sums.Of(kept), kept.Length), least, greatest);
        }

        private Span<double> Trim(double[] data, Draw draw)
        {
            Span<double> all = values.Take(draw.Count);
            draw.CopyRows<double>(data, all);
            if (Elementwise.IndexOfNonFinite(all) >= 0)
                return default;
            int cut = trimmed.Cut(all.Length);
            Selection.SelectInplace(all, cut);
            Selection.SelectInplace(all[cut..], all.Length - 2 * cut - 1);
            return all[cut..^cut];
        }
    }
}
