namespace BootstrapStats;

internal sealed class TrimmedMeanEstimator(double proportion) : Estimator<double>(Invariant($"trimmed mean({proportion})"))
{
    public override bool HasStandardError => true;

    public override Evaluator<double> CreateEvaluator(Design design) => new PlainEvaluator(this, design);

    public override FastPath? Prepare(double[] data, Design design) =>
        design is SimulatedDesign<double> ? null : new TrimmedMeanPath(this, new(data), design);

    /// <summary>How many of count values are cut from each end.</summary>
    public int Cut(int count) => (int)(count * proportion);

    private sealed class PlainEvaluator(TrimmedMeanEstimator trimmed, Design design) : ScalarEvaluator<double>
    {
        private readonly Scratch<double> values = new();

        protected override double Value(double[] data, Draw draw)
        {
            Span<double> kept = Trim(data, draw);
            return kept.IsEmpty ? double.NaN : Axis.CentreInplace(kept).Mean(Sums.Of(kept), kept.Length);
        }

        protected override double StandardError(double[] data, Draw draw)
        {
            Span<double> kept = Trim(data, draw), winsorized = values.Span;
            if (kept.IsEmpty)
                return double.NaN;
            (double least, double greatest) = Elementwise.Range(kept);
            double scale = Elementwise.UnitScale(greatest - least);
            draw.CopyRows<double>(data, winsorized);
            foreach (ref double value in winsorized)
                value = (Math.Clamp(value, least, greatest) - least) * scale;
            return Math.Sqrt(design.LayoutOf(draw).VarianceOfTotal(winsorized)) / scale / kept.Length;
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
