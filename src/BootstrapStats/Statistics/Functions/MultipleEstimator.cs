namespace BootstrapStats;

/// <summary>
/// A built-in statistic times a positive number: a percentage, or a yearly volatility from daily returns.
/// </summary>
internal sealed class MultipleEstimator<T>(Estimator<T> inner, double factor)
    : Estimator<T>(Invariant($"{inner.Name} times {factor:G6}"))
{
    public override bool HasStandardError => inner.HasStandardError;

    public override bool TakesWeights => inner.TakesWeights;

    public override bool IsTotal => inner.IsTotal;

    public override StatisticKind KindOn(T[] data) => inner.KindOn(data).Times(factor);

    public override (double[] Top, double[] Bottom)? Fraction(T[] data) =>
        inner.Fraction(data) is var (top, bottom) ? (Array.ConvertAll(top, value => factor * value), bottom) : null;

    public override InfluenceSeries[] Influence(T[] data, BootstrapOptions options) => inner.Influence(data, options);

    public override Evaluator<T> CreateEvaluator(Scheme scheme) => new Multiplier(inner.CreateEvaluator(scheme), factor);

    public override FastPath? Prepare(T[] data, Scheme scheme) =>
        inner.Prepare(data, scheme) is { } path ? new Influences(path, factor) : null;

    /// <summary>It offers only what a paired comparison needs for a standard error.</summary>
    private sealed class Influences(FastPath inner, double factor) : FastPath
    {
        public override Replicator? CreateReplicator(StreamKey key, bool studentize, Lazy<Replicator> plain) => null;

        public override Scorer? CreateScorer() => inner.CreateScorer() is not { } own ? null : (weights, influences) =>
        {
            double value = own(weights, influences);
            Elementwise.ShiftAndScale(influences, 0, factor, influences);
            return factor * value;
        };
    }

    private sealed class Multiplier(Evaluator<T> inner, double factor) : ScalarEvaluator<T>
    {
        protected override double Value(T[] data, Draw draw) => factor * inner.Values(data, draw)[0];

        protected override double StandardError(T[] data, Draw draw) => factor * inner.StandardErrors(data, draw)[0];
    }
}
