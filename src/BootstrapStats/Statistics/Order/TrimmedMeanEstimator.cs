namespace BootstrapStats;

internal sealed class TrimmedMeanEstimator(double proportion)
    : Estimator<double>(Invariant($"trimmed mean({proportion})"))
{
    public override StatisticKind KindOn(double[] data) =>
        StatisticKind.OfMean(data) is var mean && proportion == 0 ? mean : new StatisticKind.RobustLocation(
            mean is StatisticKind.Share { EventSize: not null } ? mean.Range : ValueRange.All);

    public override bool HasStandardError => true;

    public override bool TakesWeights => true;

    public override bool RanksInfinity => proportion > 0;

    public override bool IsSmooth => false;

    public override InfluenceSeries[] Influence(double[] data, BootstrapOptions options)
    {
        double[] copy = [.. data];
        (double least, double greatest) =
            (Selection.SelectInplace(copy, Cut(data.Length)),
                Selection.SelectInplace(copy, data.Length - 1 - Cut(data.Length)));
        return [new(Array.ConvertAll(data, value => Math.Clamp(value, least, greatest)))];
    }

    public override Evaluator<double> CreateEvaluator(Scheme scheme) => new PlainEvaluator(this, scheme);

    public override FastPath? Prepare(double[] data, Scheme scheme) =>
        scheme.Form == ResampleForm.Values || Elementwise.IndexOfNonFinite(data) >= 0
            ? null
            : new TrimmedMeanPath(this, new(data), scheme);

    /// <summary>How many of count values are cut from each end.</summary>
    public int Cut(int count) => (int)(count * proportion);

    private double Cut(double count) => Math.Floor(count * proportion);

    private sealed class PlainEvaluator(TrimmedMeanEstimator trimmed, Scheme scheme) : ScalarEvaluator<double>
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

            // Influence values add up to zero. Otherwise the sizes of the clusters would count as variation.
            Elementwise.ShiftAndScale(winsorized, -Sums.Of(winsorized) / winsorized.Length, 1, winsorized);
            return Math.Sqrt(scheme.DependenceOf(draw).VarianceOfTotal(winsorized, draw.Weights)) / scale
                / (draw.Total - 2 * trimmed.Cut(draw.Total));
        }

        private (double Mean, double Least, double Greatest) Middle(double[] data, Draw draw)
        {
            if (!draw.Weights.IsEmpty)
            {
                return (window ??= new(data)).Over(
                    draw.Weights, trimmed.Cut(draw.Total), draw.Total - trimmed.Cut(draw.Total));
            }

            Span<double> kept = Trim(data, draw);
            if (kept.IsEmpty)
                return (double.NaN, 0, 0);
            (double least, double greatest) = Elementwise.Range(kept);
            return double.IsInfinity(least) || double.IsInfinity(greatest)
                ? (least + greatest, least, greatest)
                : (LocationScale.CentreInplace(kept).Mean(Sums.Of(kept), kept.Length), least, greatest);
        }

        private Span<double> Trim(double[] data, Draw draw)
        {
            Span<double> all = values.Take(draw.Count);
            draw.CopyRows<double>(data, all);
            if (double.IsNaN(Elementwise.Range(all).Min))
                return default;
            int cut = trimmed.Cut(all.Length);
            Selection.SelectInplace(all, cut);
            Selection.SelectInplace(all[cut..], all.Length - 2 * cut - 1);
            return all[cut..^cut];
        }
    }
}
