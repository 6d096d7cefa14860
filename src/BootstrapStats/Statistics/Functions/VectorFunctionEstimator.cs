namespace BootstrapStats;

internal sealed class VectorFunctionEstimator<T>(
    Func<T[], double[]> values, Func<T[], double[]>? standardErrors, string[]? names)
    : Estimator<T>("statistic")
{
    public override bool HasStandardError => standardErrors is not null;

    public override bool TakesNaN => true;

    public override bool MayBeBuiltIn => true;

    public override string[] Names(int width) => ComponentNames.OrNumbered(names, width);

    public override Evaluator<T> CreateEvaluator(Scheme scheme) => new RowEvaluator(values, standardErrors);

    private sealed class RowEvaluator(Func<T[], double[]> values, Func<T[], double[]>? standardErrors) : Evaluator<T>
    {
        private readonly Scratch<T> rows = new();

        public override ReadOnlySpan<double> Values(T[] data, Draw draw) => values(draw.CopyRows(data, rows));

        public override ReadOnlySpan<double> StandardErrors(T[] data, Draw draw) =>
            standardErrors!(draw.CopyRows(data, rows));
    }
}
