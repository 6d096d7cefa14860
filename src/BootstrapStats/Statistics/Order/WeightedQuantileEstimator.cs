namespace BootstrapStats;

/// <summary>The least value with at least a given share of the weight at or below it.</summary>
internal sealed class WeightedQuantileEstimator(double probability)
    : Estimator<(double, double)>(Invariant($"weighted quantile({probability})"))
{
    public override Predicate<(double, double)> HasWeight => static row => row.Item2 > 0;

    public override bool TakesWeights => true;

    public override bool RanksInfinity => true;

    public override bool IsSmooth => false;

    public override StatisticKind KindOn((double, double)[] data) =>
        new StatisticKind.Quantile(probability, Array.ConvertAll(data, row => row.Item2));

    public override void Validate(Dataset<(double, double)> data, Scheme scheme) =>
        new WeightedMeanFormula().Validate(data);

    public override Evaluator<(double, double)> CreateEvaluator(Scheme scheme) =>
        new SortedEvaluator(probability, scheme.Form == ResampleForm.Values);

    private sealed class SortedEvaluator(double probability, bool dataChanges) : ScalarEvaluator<(double, double)>
    {
        private readonly Scratch<double> scratch = new();
        private (double, double)[]? sorted;
        private int[] order = [];

        protected override double Value((double, double)[] data, Draw draw)
        {
            if (dataChanges || sorted != data)
                (sorted, order) = (data, [.. Enumerable.Range(0, data.Length).OrderBy(row => data[row].Item1)]);
            Span<double> weights = scratch.Take(data.Length);
            draw.CopyWeights(weights);
            for (int row = 0; row < data.Length; row++)
                weights[row] *= data[row].Item2;

            // Rounding must not carry an exact tie on to the next value.
            double wanted = probability * Sums.Of(weights) * (1 - 1e-12), passed = 0, value = double.NaN;
            foreach (int row in order)
            {
                if (weights[row] == 0)
                    continue;
                (value, passed) = (data[row].Item1, passed + weights[row]);
                if (passed >= wanted)
                    break;
            }

            return value;
        }
    }
}
