namespace BootstrapStats;

/// <summary>The true positive rate of (actual, score) rows at each of some false positive rates.</summary>
internal sealed class RocEstimator(double[] grid, string[] names) : Estimator<(double, double)>("ROC curve")
{
    public override bool TakesWeights => true;

    public override bool RanksInfinity => true;

    public override bool IsSmooth => false;

    public override string[] Names(int width) => names;

    public override StatisticKind KindOn((double, double)[] data) => new StatisticKind.CurvePoint();

    public override void Validate(Dataset<(double, double)> data, Scheme scheme)
    {
        string name = data.Origin.Argument;
        int bad = Array.FindIndex(data.Rows, row => row.Item1 is not (0 or 1));
        if (bad >= 0)
        {
            throw new ArgumentException(
                Invariant(
                    $"{name}[{data.Origin.PositionOf(bad)}] has the class {data.Rows[bad].Item1}, but it must be true "
                    + $"or false, or 1 or 0. Give rows of (actual, score), in that order."), name);
        }

        if (data.Rows.All(row => row.Item1 == data.Rows[0].Item1))
        {
            throw new ArgumentException(
                $"{name} holds one class only, so it has no ROC curve. Give both positives and negatives.", name);
        }
    }

    public override Evaluator<(double, double)> CreateEvaluator(Scheme scheme) => new Sorting(grid);

    public override FastPath? Prepare((double, double)[] data, Scheme scheme) =>
        scheme.Form == ResampleForm.Values ? null : new SortedOnce(new(data), scheme, grid);

    private sealed class Sorting(double[] grid) : Evaluator<(double, double)>
    {
        private readonly Scratch<(double, double)> rows = new();
        private readonly double[] rates = new double[grid.Length];

        public override ReadOnlySpan<double> Values((double, double)[] data, Draw draw)
        {
            RocPath.Rates(
                draw.Weights.IsEmpty
                    ? new RocPath(draw.CopyRows(data, rows)).Count(Draw.Whole(draw.Count))
                    : new RocPath(data).Count(draw),
                grid, rates);
            return rates;
        }

        public override ReadOnlySpan<double> StandardErrors((double, double)[] data, Draw draw) =>
            throw new NotSupportedException();
    }

    private sealed class SortedOnce(RocPath path, Scheme scheme, double[] grid) : FastPath
    {
        public override Replicator CreateReplicator(StreamKey key, bool studentize, Lazy<Replicator> plain)
        {
            (ReplicateRandom random, Draw draw, double[] counts) = (new(key), new(), new double[path.CellCount]);
            return Replicator.From((replicate, rates) =>
            {
                scheme.Draw(random.Start(replicate), draw);
                path.Count(draw, counts);
                RocPath.Rates(counts, grid, rates);
            });
        }
    }
}
