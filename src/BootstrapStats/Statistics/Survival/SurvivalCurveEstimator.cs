namespace BootstrapStats;

/// <summary>The Kaplan-Meier curve of (time, event) rows at each of some times.</summary>
internal sealed class SurvivalCurveEstimator(double[] grid, string[] names)
    : Estimator<(double, double)>("survival curve")
{
    public override bool TakesWeights => true;

    public override bool RanksInfinity => true;

    public override string[] Names(int width) => names;

    public override StatisticKind KindOn((double, double)[] data) => new StatisticKind.CurvePoint();

    public override void Validate(Dataset<(double, double)> data, Scheme scheme) =>
        SurvivalRows.RequireFollowed(data, grid[^1]);

    public override Evaluator<(double, double)> CreateEvaluator(Scheme scheme) => new Sorting(grid, scheme);

    public override FastPath? Prepare((double, double)[] data, Scheme scheme) =>
        scheme.Form == ResampleForm.Values ? null : new SortedOnce(new(data, grid[^1]), scheme, grid);

    private static void Read(SurvivalTable table, ReadOnlySpan<double> curve, double[] grid, Span<double> shares)
    {
        for (int point = 0; point < grid.Length; point++)
        {
            int at = Array.BinarySearch(table.Times, grid[point]), level = at >= 0 ? at : ~at - 1;
            shares[point] = level < 0 ? 1 : curve[level];
        }
    }

    private sealed class Sorting(double[] grid, Scheme scheme) : Evaluator<(double, double)>
    {
        private readonly Scratch<(double, double)> rows = new();
        private readonly double[] shares = new double[grid.Length];

        public override ReadOnlySpan<double> Values((double, double)[] data, Draw draw)
        {
            bool hasWeights = !draw.Weights.IsEmpty;
            var table = new SurvivalTable(hasWeights ? data : draw.CopyRows(data, rows), grid[^1]);
            CellWeights cells = new CellWeights(table, scheme).Load(hasWeights ? draw : Draw.Whole(draw.Count));
            Read(table, table.Curve(cells.Weights, new double[table.Workspace]), grid, shares);
            return shares;
        }

        public override ReadOnlySpan<double> StandardErrors((double, double)[] data, Draw draw) =>
            throw new NotSupportedException();
    }

    private sealed class SortedOnce(SurvivalTable table, Scheme scheme, double[] grid) : FastPath
    {
        public override Replicator CreateReplicator(StreamKey key, bool studentize, Lazy<Replicator> plain)
        {
            (ReplicateRandom random, Draw draw, CellWeights cells) = (new(key), new(), new(table, scheme));
            double[] work = new double[table.Workspace];
            return Replicator.From((replicate, shares) =>
            {
                scheme.Draw(random.Start(replicate), draw);
                Read(table, table.Curve(cells.Load(draw).Weights, work), grid, shares);
            });
        }
    }
}
