namespace BootstrapStats;

/// <summary>The column is the logarithm.</summary>
internal sealed class GeometricMeanFormula() : UnivariateFormula("geometric mean", 1)
{
    public override StatisticKind KindOn(double[] data) => new StatisticKind.GeometricMean();

    public override string? Fault(double row) => row > 0 ? null : Invariant(
        $"is {row}, but a geometric mean needs positive values. For returns pass 1 + r; otherwise leave such rows out, "
        + $"or use Statistic.Median.");

    [MethodImpl(Simd.Hot)]
    public override Standardization Fill(double[] data, Draw draw, ColumnTable table)
    {
        draw.CopyRows<double>(data, table[0]);
        foreach (ref double value in table[0])
            value = Log(value);
        return new(LocationScale.CentreInplace(table[0], draw.Counts));
    }

    public override double Value(ReadOnlySpan<double> totals, in Standardization standardization) =>
        standardization.X.Mean(totals[1], totals[0]) is var mean && Math.Abs(mean) < Antilogarithm.Limit
            ? Antilogarithm.Of(mean)
            : Math.Exp(mean);

    public override double Gradient(
        ReadOnlySpan<double> totals, in Standardization standardization, Span<double> gradient)
    {
        (gradient[0], gradient[1]) = (-totals[1] / totals[0], 1);
        return Value(totals, standardization) / (standardization.X.Scale * totals[0]);
    }

    [MethodImpl(Simd.Inline)]
    private static double Log(double value) => value > 0 ? Logarithm.OfAny(value) : double.NaN;
}
