namespace BootstrapStats;

/// <summary>
/// A user's statistic of rows. It gets a fresh copy for every call, so it may do as it likes with it.
/// </summary>
internal sealed class ScalarFunctionEstimator<T>(Statistic<T> statistic) : Estimator<T>(statistic.Name)
{
    public override bool HasStandardError => statistic.HasStandardError;

    public override bool TakesNaN => true;

    public override bool MayBeBuiltIn => true;

    public override bool IsTotal => statistic.IsTotal;

    public override Evaluator<T> CreateEvaluator(Scheme scheme) => new RowEvaluator(statistic);

    public override FastPath? Prepare(T[] data, Scheme scheme) =>
        scheme.DrawsUniformly ? new IidPath(statistic, data) : null;

    private sealed class RowEvaluator(Statistic<T> statistic) : ScalarEvaluator<T>
    {
        private readonly Scratch<T> rows = new();

        protected override double Value(T[] data, Draw draw) => statistic.Evaluate(draw.CopyRows(data, rows));

        protected override double StandardError(T[] data, Draw draw) =>
            statistic.StandardError(draw.CopyRows(data, rows));
    }

    /// <summary>Gathers each batch of indices while it is still in the L1 cache.</summary>
    private sealed class IidPath(Statistic<T> statistic, T[] data) : FastPath
    {
        public override Replicator? CreateReplicator(StreamKey key, bool studentize, Lazy<Replicator> plain)
        {
            if (studentize)
                return null;
            var random = new ReplicateRandom(key);
            var resample = new T[data.Length];
            return Replicator.From((replicate, values) =>
            {
                IidScheme.DrawRows<T>(random.Start(replicate), data, resample);
                values[0] = statistic.Evaluate(resample);
            });
        }
    }
}
