namespace BootstrapStats;

/// <summary>A user's function of the original rows and how much each counts.</summary>
internal sealed class WeightFunctionEstimator<T>(
    string name, Func<T[], double[], double[]> values, Func<T[], double[], double[]>? standardErrors,
    Func<int, string[]> names)
    : Estimator<T>(name)
{
    public override Predicate<T> HasWeight => static _ => true;

    public override bool HasStandardError => standardErrors is not null;

    public override bool TakesWeights => true;

    public override bool TakesNaN => true;

    public override bool MayBeBuiltIn => true;

    public override string[] Names(int width) => names(width);

    public override Evaluator<T> CreateEvaluator(Scheme scheme) => new WeightEvaluator(values, standardErrors);

    private sealed class WeightEvaluator(
        Func<T[], double[], double[]> values, Func<T[], double[], double[]>? standardErrors)
        : Evaluator<T>
    {
        private readonly Scratch<T> rows = new();
        private readonly Scratch<double> weights = new();

        public override ReadOnlySpan<double> Values(T[] data, Draw draw) => Call(values, data, draw);

        public override ReadOnlySpan<double> StandardErrors(T[] data, Draw draw) => Call(standardErrors!, data, draw);

        private double[] Call(Func<T[], double[], double[]> function, T[] data, Draw draw)
        {
            T[] copy = rows.TakeArray(data.Length);
            double[] counts = weights.TakeArray(data.Length);
            data.CopyTo(copy, 0);
            draw.CopyWeights(counts);
            return function(copy, counts);
        }
    }
}

/// <summary>A user's function of the drawn clusters, each an array of its own.</summary>
internal sealed class ClusterFunctionEstimator<T>(
    string name, Func<T[][], double[]> values, Func<T[][], double[]>? standardErrors, Func<int, string[]> names)
    : Estimator<T>(name)
{
    public override bool HasStandardError => standardErrors is not null;

    public override bool TakesNaN => true;

    public override string[] Names(int width) => names(width);

    public override void Validate(Dataset<T> data, Scheme scheme)
    {
        if (!scheme.DrawsUnits || !scheme.Dependence.Units.HasClusters)
        {
            throw new ArgumentException(
                $"The statistic '{Name}' takes clusters, but the resampler is {scheme.Name}. Use Resampler.Cluster.");
        }
    }

    public override Evaluator<T> CreateEvaluator(Scheme scheme) =>
        new ClusterEvaluator(scheme.Dependence.Units, values, standardErrors);

    private sealed class ClusterEvaluator(
        SamplingUnits sampling, Func<T[][], double[]> values, Func<T[][], double[]>? standardErrors)
        : Evaluator<T>
    {
        public override ReadOnlySpan<double> Values(T[] data, Draw draw) => values(Clusters(data, draw));

        public override ReadOnlySpan<double> StandardErrors(T[] data, Draw draw) => standardErrors!(Clusters(data, draw));

        private T[][] Clusters(T[] data, Draw draw)
        {
            var clusters = new T[draw.IsWhole ? sampling.UnitCount : draw.Units.Length][];
            for (int slot = 0; slot < clusters.Length; slot++)
            {
                int unit = draw.IsWhole ? slot : draw.Units[slot];
                T[] cluster = clusters[slot] = new T[sampling.UnitSize(unit)];
                for (int member = 0; member < cluster.Length; member++)
                    cluster[member] = data[sampling.RowOf(unit, member)];
            }

            return clusters;
        }
    }
}
