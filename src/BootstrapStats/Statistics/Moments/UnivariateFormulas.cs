namespace BootstrapStats;

/// <summary>Columns u and, if there are two, u².</summary>
internal abstract class UnivariateFormula(string name, int columns) : MomentFormula<double>(name, columns)
{
    public override Frame Fill(double[] data, Draw draw, ColumnTable table)
    {
        draw.CopyRows<double>(data, table[0]);
        var frame = new Frame(Axis.CentreInplace(table[0]));
        if (Columns == 2)
            Elementwise.Multiply(table[0], table[0], table[1]);
        return frame;
    }

    public override bool LosesDigits(ReadOnlySpan<double> totals) => Columns == 2 && Cancels(totals[0], totals[1], totals[2]);

    public override void Reframe(Span<double> totals, Change x, Change y)
    {
        if (Columns == 2)
            totals[2] = x.Products(x, totals[0], totals[1], totals[1], totals[2]);
        totals[1] = x.Sum(totals[0], totals[1]);
    }

    /// <summary>The variance in the frame's units.</summary>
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
    public override Traits TraitsOn(double[] data) => Traits.OfLocation(data);

    [MethodImpl(Simd.Hot)]
    public override double Value(ReadOnlySpan<double> totals, in Frame frame) => frame.X.Mean(totals[1], totals[0]);

    public override double Gradient(ReadOnlySpan<double> totals, in Frame frame, Span<double> gradient)
    {
        (gradient[0], gradient[1]) = (-totals[1] / totals[0], 1);
        return 1 / (frame.X.Scale * totals[0]);
    }
}

internal sealed class SumFormula() : UnivariateFormula("sum", 1)
{
    public override Traits TraitsOn(double[] data) => Traits.OfLocation(data) with { Greatest = double.PositiveInfinity };

    public override double Value(ReadOnlySpan<double> totals, in Frame frame) => frame.X.Total(totals[1], totals[0]);

    public override double Gradient(ReadOnlySpan<double> totals, in Frame frame, Span<double> gradient)
    {
        (gradient[0], gradient[1]) = (frame.X.Centre * frame.X.Scale, 1);
        return 1 / frame.X.Scale;
    }
}

internal sealed class VarianceFormula() : UnivariateFormula("variance", 2)
{
    public override Traits TraitsOn(double[] data) => Traits.NonNegative;

    public override double Value(ReadOnlySpan<double> totals, in Frame frame) => Variance(totals) / frame.X.Scale / frame.X.Scale;

    public override double Gradient(ReadOnlySpan<double> totals, in Frame frame, Span<double> gradient)
    {
        VarianceGradient(totals, gradient);
        return 1 / frame.X.Scale / frame.X.Scale;
    }
}

internal sealed class StandardDeviationFormula() : UnivariateFormula("standard deviation", 2)
{
    public override Traits TraitsOn(double[] data) => Traits.NonNegative;

    public override double Value(ReadOnlySpan<double> totals, in Frame frame) => Math.Sqrt(Variance(totals)) / frame.X.Scale;

    public override double Gradient(ReadOnlySpan<double> totals, in Frame frame, Span<double> gradient)
    {
        VarianceGradient(totals, gradient);
        double variance = Variance(totals);
        return variance == 0 ? 0 : 0.5 / Math.Sqrt(variance) / frame.X.Scale;
    }
}
