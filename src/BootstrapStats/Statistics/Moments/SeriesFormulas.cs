namespace BootstrapStats;

/// <summary>The mean over the standard deviation.</summary>
internal sealed class SharpeFormula() : UnivariateFormula("Sharpe ratio", 2)
{
    public override double Value(ReadOnlySpan<double> totals, in Standardization standardization) =>
        standardization.X.Mean(totals[1], totals[0]) * standardization.X.Scale / Math.Sqrt(Variance(totals));

    public override double Gradient(
        ReadOnlySpan<double> totals, in Standardization standardization, Span<double> gradient)
    {
        VarianceGradient(totals, gradient);
        double deviation = Math.Sqrt(Variance(totals)), byVariance = -0.5 * Value(totals, standardization) / deviation;
        gradient[0] = byVariance * gradient[0] - totals[1] / totals[0] / totals[0];
        gradient[1] = byVariance * gradient[1] + 1 / totals[0];
        gradient[2] *= byVariance;
        return 1 / deviation;
    }
}

/// <summary>
/// Each row brings along the value v that follows it in the original series, so no product spans a join between blocks.
/// The columns are u and u²; and uv, u + v and 1, which are 0 in the last rows, where nothing follows.
/// </summary>
/// <param name="lag">How far the successor lies ahead.</param>
/// <param name="successors">Where the data is itself a resample, the original successor of each row, or NaN.</param>
internal sealed class AutocorrelationFormula(int lag, double[]? successors = null)
    : MomentFormula<double>(Invariant($"autocorrelation({lag})"), 5)
{
    public override StatisticKind KindOn(double[] data) =>
        new StatisticKind.FunctionOfSums(ValueRange.MinusOneToOne);

    public override bool CanStream => false;

    public override void Restandardize(Span<double> totals, ChangeOfUnits x, ChangeOfUnits y) =>
        throw new NotSupportedException();

    public override void Validate(Dataset<double> data) => Check.That(
        data.Counts is null ? lag : throw Counting.Unordered(data.Origin.Argument),
        lag < data.Rows.Length - 1,
        Invariant($"at most {data.Rows.Length - 2} for {data.Rows.Length} values, and well below that to be of use"));

    public override MomentFormula<double>? Nested(double[] data, Draw draw) => draw.IsWhole
        ? null
        : new AutocorrelationFormula(lag, Array.ConvertAll(draw.Rows.ToArray(), row => Successor(data, row)));

    [MethodImpl(Simd.Hot)]
    public override Standardization Fill(double[] data, Draw draw, ColumnTable table)
    {
        Span<double> u = table[0], products = table[2], sums = table[3], isPaired = table[4];
        draw.CopyRows<double>(data, u);
        LocationScale locationScale = LocationScale.CentreInplace(u);
        Elementwise.Multiply(u, u, table[1]);
        ReadOnlySpan<int> rows = draw.Rows;
        for (int i = 0; i < u.Length; i++)
        {
            double v = (Successor(data, rows[i]) - locationScale.Centre) * locationScale.Scale;
            (products[i], sums[i], isPaired[i]) = double.IsNaN(v) ? (0, 0, 0) : (u[i] * v, u[i] + v, 1);
        }

        return new(locationScale);
    }

    public override double Value(ReadOnlySpan<double> totals, in Standardization standardization)
    {
        double mean = totals[1] / totals[0];
        return (totals[3] - mean * (totals[4] - mean * totals[5])) / CentredSquares(totals[0], totals[1], totals[2]);
    }

    public override double Gradient(
        ReadOnlySpan<double> totals, in Standardization standardization, Span<double> gradient)
    {
        double mean = totals[1] / totals[0], value = Value(totals, standardization),
            byMean = (2 * mean * totals[5] - totals[4]) / totals[0];
        gradient[0] = -mean * (byMean + value * mean);
        gradient[1] = byMean + 2 * value * mean;
        (gradient[2], gradient[3], gradient[4], gradient[5]) = (-value, 1, -mean, mean * mean);
        return 1 / CentredSquares(totals[0], totals[1], totals[2]);
    }

    public override bool LosesDigits(ReadOnlySpan<double> totals) => Cancels(totals[0], totals[1], totals[2]);

    [MethodImpl(Simd.Inline)]
    private double Successor(double[] data, int row) =>
        successors?[row] ?? (row < data.Length - lag ? data[row + lag] : double.NaN);
}
