namespace BootstrapStats;

/// <summary>Evaluates a statistic at weights: from its totals in constant time where it has a fast path, and else in full.</summary>
internal sealed class EvaluatedWeights<T>(T[] rows, Evaluator<T> evaluator, MomentPath? moments) : WeightedStatistic
{
    private readonly Draw draw = new();
    private double value;

    public override bool TakesNegativeWeights => moments is not null;

    public override ReadOnlySpan<double> At(Draw weights) => evaluator.Values(rows, weights);

    public override ReadOnlySpan<double> Towards(int row, double share)
    {
        if (moments is not null)
        {
            value = moments.Towards(row, share);
            return new(in value);
        }

        Span<double> weights = draw.SetWeights(rows.Length);
        weights.Fill(1 - share);
        weights[row] += share * rows.Length;
        return At(draw);
    }
}
