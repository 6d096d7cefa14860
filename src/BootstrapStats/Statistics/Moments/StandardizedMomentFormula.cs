namespace BootstrapStats;

/// <summary>A central moment over that power of the standard deviation, both with divisor n, less a constant.</summary>
internal sealed class StandardizedMomentFormula(string name, int power, double ofNormal, double least)
    : UnivariateFormula(name, power)
{
    public override StatisticKind KindOn(double[] data) =>
        new StatisticKind.StandardizedMoment(Columns, ValueRange.All with { Least = least });

    [MethodImpl(Simd.Hot)]
    public override double Value(ReadOnlySpan<double> totals, in Standardization standardization) =>
        Central(totals, 2) is var variance and > 0
            ? Math.Max(least, Central(totals, Columns) / Divisor(variance) - ofNormal)
            : double.NaN;

    [MethodImpl(Simd.Hot)]
    public override double Gradient(
        ReadOnlySpan<double> totals, in Standardization standardization, Span<double> gradient)
    {
        // A row's influence is a polynomial in its distance from the mean, which is then written out in powers of u.
        (double mean, double variance, double moment) =
            (totals[1] / totals[0], Central(totals, 2), Central(totals, Columns));
        gradient.Clear();
        (gradient[0], gradient[1], gradient[2], gradient[Columns]) = (
            (Columns / 2.0 - 1) * moment, -Columns * Central(totals, Columns - 1), -Columns / 2.0 * moment / variance, 1);
        for (int round = 0; round < Columns; round++)
        {
            for (int degree = Columns - 1; degree >= round; degree--)
                gradient[degree] -= mean * gradient[degree + 1];
        }

        return 1 / (totals[0] * Divisor(variance));
    }

    // The higher the power, the sooner a mean that lies far from the centre costs it its digits.
    public override bool LosesDigits(ReadOnlySpan<double> totals) => Central(totals, 2) < 0.01 * totals[2] / totals[0];

    [MethodImpl(Simd.Inline)]
    private static double Central(ReadOnlySpan<double> totals, int degree)
    {
        (double mean, double sum, double choices) = (totals[1] / totals[0], totals[0], 1);
        for (int k = 1; k <= degree; k++)
            sum = -mean * sum + (choices = choices * (degree - k + 1) / k) * totals[k];
        return sum / totals[0];
    }

    private double Divisor(double variance) => variance * (Columns == 3 ? Math.Sqrt(variance) : variance);
}
