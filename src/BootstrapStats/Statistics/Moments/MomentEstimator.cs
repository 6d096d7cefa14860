namespace BootstrapStats;

internal sealed class MomentEstimator<T>(MomentFormula<T> formula) : Estimator<T>(formula.Name)
{
    public override MomentFormula<T> Formula => formula;

    public override bool IsTotal => formula.IsTotal;

    public override bool HasStandardError => true;

    public override bool TakesWeights => true;

    public override StatisticKind KindOn(T[] data) => formula.KindOn(data);

    public override void Validate(Dataset<T> data, Scheme scheme) => formula.Validate(data);

    public override Estimator<T> Nested(T[] data, Draw draw) =>
        formula.Nested(data, draw) is { } inner ? new MomentEstimator<T>(inner) : this;

    public override InfluenceSeries[] Influence(T[] data, BootstrapOptions options) =>
        [new(new PlainEvaluator(formula, new IidScheme("iid", data.Length))
            .Influences(data, Draw.Whole(data.Length), out _).ToArray())];

    public override ShareForm? ShareOf(T[] data, Draw whole)
    {
        ColumnTable table = new ColumnTable(formula.Columns).Resize(data.Length);
        formula.Fill(data, whole, table);
        Span<double> totals = stackalloc double[formula.Columns + 1];
        totals[0] = whole.Total;
        table.Total(whole.Weights, totals[1..]);
        return formula.ShareOf(totals);
    }

    public override Evaluator<T> CreateEvaluator(Scheme scheme) => new PlainEvaluator(formula, scheme);

    public override FastPath? Prepare(T[] data, Scheme scheme)
    {
        if (scheme.Form == ResampleForm.Values)
            return null;
        ColumnTable table = new ColumnTable(formula.Columns).Resize(data.Length);
        return new MomentPath(formula, formula.Fill(data, Draw.Whole(data.Length), table), table, scheme);
    }

    public override FastPath PrepareCounted(T[] data, CountedScheme scheme)
    {
        ColumnTable table = new ColumnTable(formula.Columns).Resize(data.Length);
        return new TallyMoments(formula, formula.Fill(data, scheme.Whole(), table), table, scheme);
    }

    /// <summary>Builds the columns afresh for each sample, in a standardization of its own.</summary>
    private sealed class PlainEvaluator(MomentFormula<T> formula, Scheme scheme) : ScalarEvaluator<T>
    {
        private readonly ColumnTable table = new(formula.Columns);
        private readonly double[] totals = new double[formula.Columns + 1];
        private readonly Scratch<double> influences = new();

        protected override double Value(T[] data, Draw draw) => formula.Value(totals, Load(data, draw));

        /// <summary>What each drawn row adds to the statistic, once multiplied by the factor.</summary>
        public Span<double> Influences(T[] data, Draw draw, out double factor)
        {
            Span<double> gradient = stackalloc double[MomentFormula.MaxTotals];
            factor = Math.Abs(formula.Gradient(totals, Load(data, draw), gradient));
            table.Combine(gradient[0], gradient[1..], 0, influences.Take(draw.Count));
            return influences.Span;
        }

        protected override double StandardError(T[] data, Draw draw)
        {
            Span<double> terms = Influences(data, draw, out double factor);
            return factor * Math.Sqrt(scheme.DependenceOf(draw).VarianceOfTotal(terms, draw.Weights));
        }

        private Standardization Load(T[] data, Draw draw)
        {
            Standardization standardization = formula.Fill(data, draw, table.Resize(draw.Count));
            totals[0] = draw.Total;
            table.Total(draw.Weights, totals.AsSpan(1));
            return standardization;
        }
    }
}
