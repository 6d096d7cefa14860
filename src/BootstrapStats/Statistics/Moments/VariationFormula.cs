namespace BootstrapStats;

/// <summary>The standard deviation over the mean.</summary>
internal sealed class VariationFormula() : UnivariateFormula("coefficient of variation", 2)
{
    public override StatisticKind KindOn(double[] data) => new StatisticKind.Shape(ValueRange.NonNegative);

    public override string? Fault(double row) => row >= 0 ? null : Invariant(
        $"is {row}, but a coefficient of variation needs amounts that are not negative. For data of both signs, use "
        + $"Statistic.StandardDeviation.");

    public override double Value(ReadOnlySpan<double> totals, in Standardization standardization) =>
        Mean(totals, standardization) is var mean and > 0 ? Math.Sqrt(Variance(totals)) / mean : double.NaN;

    public override double Gradient(
        ReadOnlySpan<double> totals, in Standardization standardization, Span<double> gradient)
    {
        VarianceGradient(totals, gradient);
        double mean = Mean(totals, standardization), variance = Variance(totals);
        double byMean = -2 * variance / mean / totals[0];
        gradient[0] -= byMean * totals[1] / totals[0];
        gradient[1] += byMean;
        return variance == 0 ? 0 : 0.5 / (Math.Sqrt(variance) * mean);
    }

    private static double Mean(ReadOnlySpan<double> totals, in Standardization standardization) =>
        standardization.X.Mean(totals[1], totals[0]) * standardization.X.Scale;
}
