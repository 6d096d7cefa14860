namespace BootstrapStats;

internal sealed class MomentEstimator<T>(MomentFormula<T> formula) : Estimator<T>(formula.Name)
{
    public override MomentFormula<T> Formula => formula;

    public override bool IsTotal => formula.IsTotal;

    public override bool HasStandardError => formula.HasStandardErrors;

    public override bool TakesNaN => formula.IsUsers;

    public override bool MayBeBuiltIn => formula.IsUsers;

    public override bool TakesWeights => true;

    public override Estimator<T> On(Dataset<T> data) =>
        formula.On(data) is var own && own != formula ? new MomentEstimator<T>(own).Within(DeclaredRange) : this;

    public override string[] Names(int width) => formula.Names(width);

    public override StatisticKind KindOn(T[] data) => formula.KindOn(data);

    public override Estimator<T> Nested(T[] data, Draw draw) =>
        formula.Nested(data, draw) is { } inner ? new MomentEstimator<T>(inner) : this;

    public override InfluenceSeries[] Influence(T[] data, BootstrapOptions options)
    {
        PlainEvaluator own = new PlainEvaluator(formula, new IidScheme("iid", data.Length))
            .Differentiate(data, Draw.Whole(data.Length));
        return [.. Enumerable.Range(0, formula.Width).Select(j => new InfluenceSeries(own.Influences(j).ToArray()))];
    }

    public override ShareForm? ShareOf(T[] data, Draw whole)
    {
        ColumnTable table = formula.Tabulate(data, whole).Columns;
        Span<double> totals = stackalloc double[formula.Columns + 1];
        totals[0] = whole.Total;
        table.Total(whole.Weights, totals[1..]);
        return formula.ShareOf(totals);
    }

    public override Evaluator<T> CreateEvaluator(Scheme scheme) => new PlainEvaluator(formula, scheme);

    public override FastPath? Prepare(T[] data, Scheme scheme) =>
        scheme.Form != ResampleForm.Values && formula.Tabulate(data, Draw.Whole(data.Length)) is var (table, units)
            ? new MomentPath(formula, units, table, scheme)
            : null;

    public override FastPath PrepareCounted(T[] data, CountedScheme scheme)
    {
        (ColumnTable table, Standardization units) = formula.Tabulate(data, scheme.Whole());
        return new TallyMoments(formula, units, table, scheme);
    }

    /// <summary>Builds the columns afresh for each sample, in a standardization of its own.</summary>
    private sealed class PlainEvaluator(MomentFormula<T> formula, Scheme scheme) : Evaluator<T>
    {
        private readonly ColumnTable table = new(formula.Columns);
        private readonly double[] totals = new double[formula.Columns + 1];
        private readonly double[] results = new double[formula.Width];
        private readonly Jacobian jacobian = new(formula.Reads);
        private readonly Scratch<double> influences = new();

        public override ReadOnlySpan<double> Values(T[] data, Draw draw)
        {
            formula.Values(totals, Load(data, draw), results);
            return results;
        }

        public override ReadOnlySpan<double> StandardErrors(T[] data, Draw draw)
        {
            Differentiate(data, draw);
            Dependence dependence = scheme.DependenceOf(draw);
            for (int component = 0; component < results.Length; component++)
            {
                results[component] = Math.Abs(jacobian.Factors[component])
                    * Math.Sqrt(dependence.VarianceOfTotal(Influences(component), draw.Weights));
            }

            return results;
        }

        public PlainEvaluator Differentiate(T[] data, Draw draw)
        {
            formula.Differentiate(totals, Load(data, draw), jacobian);
            return this;
        }

        /// <summary>What each of the rows last differentiated adds to a component, up to its factor.</summary>
        public Span<double> Influences(int component)
        {
            table.Combine(formula.Reads[component], jacobian.Slopes[component], 1, influences.Take(table.Length));
            return influences.Span;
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
