namespace BootstrapStats;

/// <summary>
/// Evaluates a statistic at weights: from its totals in constant time where it has a fast path, and else in full.
/// </summary>
internal sealed class EvaluatedWeights<T>(
    T[] rows, Scheme scheme, Evaluator<T> evaluator, Func<int, double, double>? towards)
    : WeightedStatistic
{
    private readonly Draw draw = new();
    private double value;

    public override bool TakesNegativeWeights => towards is not null;

    public override ReadOnlySpan<double> At(Draw weights) => evaluator.Values(rows, weights);

    public override ReadOnlySpan<double> Towards(int row, double share)
    {
        if (towards is not null)
        {
            value = towards(row, share);
            return new(in value);
        }

        Span<double> weights = Weights(scheme, draw);
        Elementwise.ShiftAndScale(weights, 0, 1 - share, weights);
        weights[row] += share * scheme.Total;
        return At(draw);
    }
}
