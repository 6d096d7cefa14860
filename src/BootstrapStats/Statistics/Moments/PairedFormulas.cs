namespace BootstrapStats;

/// <summary>The first two columns start as the two members of each pair.</summary>
internal abstract class PairedFormula(string name, int columns) : MomentFormula<(double, double)>(name, columns)
{
    [MethodImpl(Simd.Hot)]
    public sealed override Standardization Fill((double, double)[] data, Draw draw, ColumnTable table)
    {
        Span<double> x = table[0], y = table[1];
        ReadOnlySpan<int> rows = draw.IsWhole ? default : draw.Rows;
        for (int i = 0; i < x.Length; i++)
            (x[i], y[i]) = data[rows.IsEmpty ? i : rows[i]];
        return Complete(table, draw.Counts);
    }

    protected abstract Standardization Complete(ColumnTable table, ReadOnlySpan<double> counts);
}

/// <summary>Columns u, v, u², v² and uv.</summary>
internal sealed class CorrelationFormula() : PairedFormula("correlation", 5)
{
    public override StatisticKind KindOn((double, double)[] data) => new StatisticKind.Correlation();

    public override double Value(ReadOnlySpan<double> totals, in Standardization standardization)
    {
        (double xx, double yy, double xy) = Centred(totals);
        return xx > 0 && yy > 0 ? Math.Clamp(xy / Math.Sqrt(xx * yy), -1, 1) : double.NaN;
    }

    public override double Gradient(
        ReadOnlySpan<double> totals, in Standardization standardization, Span<double> gradient)
    {
        (double xx, double yy, double xy) = Centred(totals);
        double meanX = totals[1] / totals[0], meanY = totals[2] / totals[0], byXx = -0.5 * xy / xx,
            byYy = -0.5 * xy / yy;
        gradient[0] = meanX * meanY + byXx * meanX * meanX + byYy * meanY * meanY;
        gradient[1] = -meanY - 2 * byXx * meanX;
        gradient[2] = -meanX - 2 * byYy * meanY;
        (gradient[3], gradient[4], gradient[5]) = (byXx, byYy, 1);
        return 1 / Math.Sqrt(xx * yy);
    }

    public override bool LosesDigits(ReadOnlySpan<double> totals) =>
        Cancels(totals[0], totals[1], totals[3]) || Cancels(totals[0], totals[2], totals[4]);

    public override void Restandardize(Span<double> totals, ChangeOfUnits x, ChangeOfUnits y)
    {
        (double n, double u, double v) = (totals[0], totals[1], totals[2]);
        (totals[1], totals[2]) = (x.Sum(n, u), y.Sum(n, v));
        (totals[3], totals[4], totals[5]) =
            (x.Products(x, n, u, u, totals[3]), y.Products(y, n, v, v, totals[4]), x.Products(y, n, u, v, totals[5]));
    }

    protected override Standardization Complete(ColumnTable table, ReadOnlySpan<double> counts)
    {
        Rounding.LevelInplace(table[0]);
        Rounding.LevelInplace(table[1]);
        var standardization =
            new Standardization(
                LocationScale.CentreInplace(table[0], counts), LocationScale.CentreInplace(table[1], counts));
        Elementwise.Multiply(table[0], table[0], table[2]);
        Elementwise.Multiply(table[1], table[1], table[3]);
        Elementwise.Multiply(table[0], table[1], table[4]);
        return standardization;
    }

    private static (double Xx, double Yy, double Xy) Centred(ReadOnlySpan<double> totals) => (
        CentredSquares(totals[0], totals[1], totals[3]),
        CentredSquares(totals[0], totals[2], totals[4]),
        totals[5] - totals[1] * totals[2] / totals[0]);
}

/// <summary>Columns u and v, not centred, so that a denominator of zeros sums to exactly zero.</summary>
internal sealed class RatioFormula() : PairedFormula("ratio of sums", 2)
{
    public override Predicate<(double, double)> HasWeight => static row => row is not (0, 0);

    public override StatisticKind KindOn((double, double)[] data) => new StatisticKind.FunctionOfSums(
        data.All(row => row is ( >= 0, >= 0)) ? ValueRange.NonNegative : ValueRange.All);

    public override (double[] Top, double[] Bottom)? Fraction((double, double)[] data) =>
        (Array.ConvertAll(data, row => row.Item1), Array.ConvertAll(data, row => row.Item2));

    public override double Value(ReadOnlySpan<double> totals, in Standardization standardization) =>
        totals[1] / totals[2] * (standardization.Y.Scale / standardization.X.Scale);

    public override double Gradient(
        ReadOnlySpan<double> totals, in Standardization standardization, Span<double> gradient)
    {
        (gradient[0], gradient[1], gradient[2]) = (0, 1, -totals[1] / totals[2]);
        return standardization.Y.Scale / standardization.X.Scale / totals[2];
    }

    public override void Restandardize(Span<double> totals, ChangeOfUnits x, ChangeOfUnits y) =>
        (totals[1], totals[2]) = (x.Factor * totals[1], y.Factor * totals[2]);

    protected override Standardization Complete(ColumnTable table, ReadOnlySpan<double> counts) =>
        new(LocationScale.ScaleInplace(table[0]), LocationScale.ScaleInplace(table[1]));
}

/// <summary>Columns uv and v, where v is the weight.</summary>
internal sealed class WeightedMeanFormula() : PairedFormula("weighted mean", 2)
{
    public override Predicate<(double, double)> HasWeight => static row => row.Item2 > 0;

    public override StatisticKind KindOn((double, double)[] data) =>
        StatisticKind.OfMean(data.Where(row => row.Item2 > 0).Select(row => row.Item1)) with
        {
            Weights = Array.ConvertAll(data, row => row.Item2),
        };

    public override string? Fault((double, double) row) =>
        row.Item2 is < 0 or double.PositiveInfinity
            ? Invariant($"has the weight {row.Item2}, but weights cannot be negative or infinite. ")
                + "Each pair is (value, weight)."
            : null;

    public override void Restandardize(Span<double> totals, ChangeOfUnits x, ChangeOfUnits y) =>
        (totals[1], totals[2]) = (y.Factor * x.Sum(totals[2], totals[1]), y.Factor * totals[2]);

    public override double Value(ReadOnlySpan<double> totals, in Standardization standardization) =>
        standardization.X.Mean(totals[1], totals[2]);

    public override double Gradient(
        ReadOnlySpan<double> totals, in Standardization standardization, Span<double> gradient)
    {
        (gradient[0], gradient[1], gradient[2]) = (0, 1, -totals[1] / totals[2]);
        return 1 / (standardization.X.Scale * totals[2]);
    }

    protected override Standardization Complete(ColumnTable table, ReadOnlySpan<double> counts)
    {
        // A row with no weight must not set the units, which could cost the others their digits.
        Span<double> values = table[0], weights = table[1];
        if (weights.Contains(0) && weights.IndexOfAnyExcept(0) is var first and >= 0)
        {
            for (int row = 0, last = first; row < values.Length; row++)
                values[row] = values[last = weights[row] == 0 ? last : row];
        }

        var standardization =
            new Standardization(LocationScale.CentreInplace(table[0], counts), LocationScale.ScaleInplace(table[1]));
        Elementwise.Multiply(table[0], table[1], table[0]);
        return standardization;
    }
}
