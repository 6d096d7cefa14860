namespace BootstrapStats;

public static partial class Statistic
{
    /// <summary>Σ value·weight over pairs of (value, weight): a survey's estimate of a population total.</summary>
    public static PairedStatistic WeightedTotal { get; } = Paired(new WeightedTotalFormula());

    /// <summary>Over pairs of (value, weight), the least value with this share of the weight at or below it.</summary>
    /// <param name="probability">The share, from 0 to 1.</param>
    public static PairedStatistic WeightedQuantile(double probability) => new BuiltInPaired(
        new WeightedQuantileEstimator(Check.That(probability, probability is >= 0 and <= 1, "from 0 to 1")));
}
