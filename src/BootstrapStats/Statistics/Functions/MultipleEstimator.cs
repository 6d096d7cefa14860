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

    private sealed class Multiplier(Evaluator<T> inner, double factor) : ScalarEvaluator<T>
    {
        protected override double Value(T[] data, Draw draw) => factor * inner.Values(data, draw)[0];

        protected override double StandardError(T[] data, Draw draw) => factor * inner.StandardErrors(data, draw)[0];
    }
}
