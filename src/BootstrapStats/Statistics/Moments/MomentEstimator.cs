namespace BootstrapStats;

internal sealed class MomentEstimator<T>(MomentFormula<T> formula) : Estimator<T>(formula.Name)
{
    public MomentFormula<T> Formula => formula;

    public override bool HasStandardError => true;

    public override bool TakesWeights => true;

    public override Traits TraitsOn(T[] data) => formula.TraitsOn(data);

    public override void Validate(Dataset<T> data, Design design)
    {
        if (formula is SumFormula && design.Kind == SchemeKind.Rescaled)
            throw new ArgumentException($"A sum grows with the number of rows, so it has no meaning under the resampler {design.Name}. Use Statistic.Mean, and multiply by n.");
        formula.Validate(data);
    }

    public override Evaluator<T> CreateEvaluator(Design design) => new PlainEvaluator(formula, design);

    public override FastPath? Prepare(T[] data, Design design)
    {
        if (design is SimulatedDesign<T>)
            return null;
        ColumnTable table = new ColumnTable(formula.Columns).Resize(data.Length);
        return new MomentPath(formula, formula.Fill(data, Draw.Whole(data.Length), table), table, design);
    }

    /// <summary>Builds the columns afresh for each sample, in a frame of its own.</summary>
    private sealed class PlainEvaluator(MomentFormula<T> formula, Design design) : ScalarEvaluator<T>
    {
        private readonly ColumnTable table = new(formula.Columns);
        private readonly double[] totals = new double[formula.Columns + 1];
        private readonly Scratch<double> influences = new();

        protected override double Value(T[] data, Draw draw) => formula.Value(totals, Load(data, draw));

        protected override double StandardError(T[] data, Draw draw)
        {
            Span<double> gradient = stackalloc double[MomentFormula.MaxTotals];
            double factor = formula.Gradient(totals, Load(data, draw), gradient);
            table.Combine(gradient[0], gradient[1..], 0, influences.Take(draw.Count));
            return Math.Abs(factor) * Math.Sqrt(design.LayoutOf(draw).VarianceOfTotal(influences.Span, draw.Weights));
        }

        private Frame Load(T[] data, Draw draw)
        {
            Frame frame = formula.Fill(data, draw, table.Resize(draw.Count));
            totals[0] = draw.Count;
            table.Total(draw.Weights, totals.AsSpan(1));
            return frame;
        }
    }
}
