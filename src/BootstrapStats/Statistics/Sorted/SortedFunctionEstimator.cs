namespace BootstrapStats;

/// <summary>
/// A user's function of sorted values. The data is sorted once, and each resample written out from counts.
/// </summary>
internal sealed class SortedFunctionEstimator(string name, Func<double[], double[]> function, Func<int, string[]> names)
    : Estimator<double>(name)
{
    private readonly Func<double[], double[]> function = function;
    private double[]? rows;
    private DistinctValues? distinct;

    public override bool MayBeBuiltIn => true;

    public override bool LimitsCalls => true;

    public override string[] Names(int width) => names(width);

    public override Estimator<double> On(Dataset<double> data) => data.Rows == rows ? this
        : new SortedFunctionEstimator(Name, function, names) { rows = data.Rows, distinct = new(data.Rows) }
            .Within(DeclaredRange);

    public override Evaluator<double> CreateEvaluator(Scheme scheme) => new Writer(this);

    public override FastPath? Prepare(double[] data, Scheme scheme) =>
        scheme.DrawsUniformly && data == rows ? new UniformPath(this) : null;

    public override InfluenceSeries[] Influence(double[] data, BootstrapOptions options) =>
        [.. PseudoValues(data, Draw.Whole(data.Length))?.Select(own => new InfluenceSeries(own)) ?? []];

    public override double[][]? PseudoValues(double[] data, Draw whole) =>
        SortedPseudoValues.Of(new Writer(this), data, data == rows ? distinct! : new(data), whole);

    private double[] Call(DistinctValues sorted, CellCounts counts, double[] resample)
    {
        Counts.WriteOut(sorted.Values, counts.Weights, resample);
        return function(resample);
    }

    private sealed class Writer(SortedFunctionEstimator owner) : Evaluator<double>
    {
        private readonly Scratch<double> resample = new();
        private CellCounts? counts;

        public override ReadOnlySpan<double> Values(double[] data, Draw draw)
        {
            if (data != owner.rows)
            {
                double[] values = draw.CopyRows(data, resample);
                Array.Sort(values);
                return owner.function(values);
            }

            (counts ??= new(owner.distinct!.RankOf, owner.distinct.Values.Length)).Load(draw);
            return owner.Call(owner.distinct!, counts, resample.TakeArray((int)draw.Total));
        }

        public override ReadOnlySpan<double> StandardErrors(double[] data, Draw draw) =>
            throw new NotSupportedException();
    }

    /// <summary>Counts each batch of indices while it is still in the L1 cache.</summary>
    private sealed class UniformPath(SortedFunctionEstimator owner) : FastPath
    {
        private readonly DistinctValues sorted = owner.distinct!;

        public override Replicator CreateReplicator(StreamKey key, bool studentize, Lazy<Replicator> plain)
        {
            (ReplicateRandom random, CellCounts counts) = (new(key), new(sorted.RankOf, sorted.Values.Length));
            double[] resample = new double[sorted.RankOf.Length];
            return Replicator.From((replicate, values) =>
            {
                counts.LoadUniform(random.Start(replicate));
                ComponentNames.RequireWidth(owner.Call(sorted, counts, resample), values.Length).CopyTo(values);
            });
        }
    }
}
