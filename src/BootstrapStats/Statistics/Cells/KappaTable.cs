namespace BootstrapStats;

/// <summary>Cohen's kappa: one less the disagreement over that which chance would give.</summary>
internal sealed class KappaTable((int, int)[] rows) : ConfusionTable(rows)
{
    private const int FewAgreements = 5;

    public override double Evaluate(
        ReadOnlySpan<double> weights, Span<double> influences, bool wantsInfluences, Span<double> work)
    {
        Span<double> first = work[..ClassCount], second = work[ClassCount..];
        (double total, double observed, double chance) = Disagreement(weights, first, second);
        for (int cell = 0; wantsInfluences && cell < Cells.Length; cell++)
        {
            (int one, int other) = Cells[cell];
            double byChance = 2 * (1 - chance) - second[one] - first[other];
            influences[cell] = (observed * (1 + byChance / chance) - (one == other ? 0 : 1)) / (chance * total);
        }

        return chance > 0 ? 1 - observed / chance : double.NaN;
    }

    /// <summary>
    /// With two equal classes (1 + kappa)/2 is the share that agree. Unequal ones are worth fewer trials.
    /// </summary>
    public override ShareForm ShareOf(ReadOnlySpan<double> weights)
    {
        (double total, _, double chance) = Disagreement(weights, new double[ClassCount], new double[ClassCount]);
        double[] agreed = new double[ClassCount];
        for (int cell = 0; cell < Cells.Length; cell++)
            agreed[Cells[cell].Actual] += Cells[cell].Actual == Cells[cell].Predicted ? weights[cell] : 0;
        return new(2 * chance * total)
        {
            IsSparse = agreed.Sum() - agreed.Max() < FewAgreements ? true : null,
            ToShare = static kappa => (1 + kappa) / 2,
            ToScore = static share => 2 * share - 1,
        };
    }

    /// <summary>Writes the share of each class for each rater.</summary>
    private (double Total, double Observed, double Chance) Disagreement(
        ReadOnlySpan<double> weights, Span<double> first, Span<double> second)
    {
        first.Clear();
        second.Clear();
        (double total, double differing, double chance) = (Sums.Of(weights), 0, 0);
        for (int cell = 0; cell < Cells.Length; cell++)
        {
            (int one, int other) = Cells[cell];
            first[one] += weights[cell];
            second[other] += weights[cell];
            differing += one == other ? 0 : weights[cell];
        }

        for (int label = 0; label < ClassCount; label++)
            chance += (first[label] /= total) * (1 - (second[label] /= total));
        return (total, differing / total, chance);
    }
}
