namespace BootstrapStats;

/// <summary>The columns are the powers u, u² and so on.</summary>
internal abstract class UnivariateFormula(string name, int columns) : MomentFormula<double>(name, columns)
{
    public override Standardization Fill(double[] data, Draw draw, ColumnTable table)
    {
        draw.CopyRows<double>(data, table[0]);
        var standardization = new Standardization(LocationScale.CentreInplace(table[0], draw.Counts));
        for (int column = 1; column < Columns; column++)
            Elementwise.Multiply(table[0], table[column - 1], table[column]);
        return standardization;
    }

    public override bool LosesDigits(ReadOnlySpan<double> totals) =>
        Columns > 1 && Cancels(totals[0], totals[1], totals[2]);

    public override void Restandardize(Span<double> totals, ChangeOfUnits x, ChangeOfUnits y)
    {
        // Each round multiplies by Factor·u + Offset once more, in all the powers that still lack it.
        for (int round = 1; round <= Columns; round++)
        {
            for (int power = Columns; power >= round; power--)
                totals[power] = x.Sum(totals[power - 1], totals[power]);
        }
    }

    /// <summary>The variance in the standardization's units.</summary>
    protected static double Variance(ReadOnlySpan<double> totals) =>
        totals[0] > 1 ? CentredSquares(totals[0], totals[1], totals[2]) / (totals[0] - 1) : double.NaN;

    protected static void VarianceGradient(ReadOnlySpan<double> totals, Span<double> gradient)
    {
        double mean = totals[1] / totals[0], divisor = totals[0] - 1;
        gradient[0] = (mean * mean - Variance(totals)) / divisor;
        gradient[1] = -2 * mean / divisor;
        gradient[2] = 1 / divisor;
    }
}

internal sealed class MeanFormula() : UnivariateFormula("mean", 1)
{
    public override StatisticKind KindOn(double[] data) => StatisticKind.OfMean(data);

    [MethodImpl(Simd.Hot)]
    public override double Value(ReadOnlySpan<double> totals, in Standardization standardization) =>
        standardization.X.Mean(totals[1], totals[0]);

    public override double Gradient(
        ReadOnlySpan<double> totals, in Standardization standardization, Span<double> gradient)
    {
        (gradient[0], gradient[1]) = (-totals[1] / totals[0], 1);
        return 1 / (standardization.X.Scale * totals[0]);
    }
}

internal sealed class SumFormula() : UnivariateFormula("sum", 1)
{
    public override bool IsTotal => true;
    public override StatisticKind KindOn(double[] data) => StatisticKind.OfMean(data);

    public override double Value(ReadOnlySpan<double> totals, in Standardization standardization) =>
        standardization.X.Total(totals[1], totals[0]);

    public override double Gradient(
        ReadOnlySpan<double> totals, in Standardization standardization, Span<double> gradient)
    {
        (gradient[0], gradient[1]) = (standardization.X.Centre * standardization.X.Scale, 1);
        return 1 / standardization.X.Scale;
    }
}

/// <param name="scale">A power of two that the data is multiplied by, to keep its squares in range.</param>
internal sealed class VarianceFormula(double scale = 1) : UnivariateFormula("variance", 2)
{
    public override StatisticKind KindOn(double[] data) => new StatisticKind.Spread();

    public override double Value(ReadOnlySpan<double> totals, in Standardization standardization) =>
        Variance(totals) * (scale / standardization.X.Scale) * (scale / standardization.X.Scale);

    public override double Gradient(
        ReadOnlySpan<double> totals, in Standardization standardization, Span<double> gradient)
    {
        VarianceGradient(totals, gradient);
        return scale / standardization.X.Scale * (scale / standardization.X.Scale);
    }
}

internal sealed class StandardDeviationFormula() : UnivariateFormula("standard deviation", 2)
{
    public override StatisticKind KindOn(double[] data) => new StatisticKind.StandardDeviation();

    public override double Value(ReadOnlySpan<double> totals, in Standardization standardization) =>
        Math.Sqrt(Variance(totals)) / standardization.X.Scale;

    public override double Gradient(
        ReadOnlySpan<double> totals, in Standardization standardization, Span<double> gradient)
    {
        VarianceGradient(totals, gradient);
        double variance = Variance(totals);
        return variance == 0 ? 0 : 0.5 / Math.Sqrt(variance) / standardization.X.Scale;
    }
}
