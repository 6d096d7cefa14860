namespace BootstrapStats;

/// <summary>The first two columns start as the two members of each pair.</summary>
internal abstract class PairedFormula(string name, int columns) : MomentFormula<(double, double)>(name, columns)
{
    [MethodImpl(Simd.Hot)]
    public sealed override Frame Fill((double, double)[] data, Draw draw, ColumnTable table)
    {
        Span<double> x = table[0], y = table[1];
        ReadOnlySpan<int> rows = draw.IsWhole ? default : draw.Rows;
        for (int i = 0; i < x.Length; i++)
            (x[i], y[i]) = data[rows.IsEmpty ? i : rows[i]];
        return Complete(table);
    }

    protected abstract Frame Complete(ColumnTable table);
}

/// <summary>Columns u, v, u², v² and uv.</summary>
internal sealed class CorrelationFormula() : PairedFormula("correlation", 5)
{
    public override Traits TraitsOn((double, double)[] data) => Traits.Correlation;

    public override double Value(ReadOnlySpan<double> totals, in Frame frame)
    {
        (double xx, double yy, double xy) = Centred(totals);
        return xx > 0 && yy > 0 ? Math.Clamp(xy / Math.Sqrt(xx * yy), -1, 1) : double.NaN;
    }

    public override double Gradient(ReadOnlySpan<double> totals, in Frame frame, Span<double> gradient)
    {
        (double xx, double yy, double xy) = Centred(totals);
        double meanX = totals[1] / totals[0], meanY = totals[2] / totals[0], byXx = -0.5 * xy / xx, byYy = -0.5 * xy / yy;
        gradient[0] = meanX * meanY + byXx * meanX * meanX + byYy * meanY * meanY;
        gradient[1] = -meanY - 2 * byXx * meanX;
        gradient[2] = -meanX - 2 * byYy * meanY;
        (gradient[3], gradient[4], gradient[5]) = (byXx, byYy, 1);
        return 1 / Math.Sqrt(xx * yy);
    }

    public override bool LosesDigits(ReadOnlySpan<double> totals) =>
        Cancels(totals[0], totals[1], totals[3]) || Cancels(totals[0], totals[2], totals[4]);

    public override void Reframe(Span<double> totals, Change x, Change y)
    {
        (double n, double u, double v) = (totals[0], totals[1], totals[2]);
        (totals[1], totals[2]) = (x.Sum(n, u), y.Sum(n, v));
        (totals[3], totals[4], totals[5]) = (x.Products(x, n, u, u, totals[3]), y.Products(y, n, v, v, totals[4]), x.Products(y, n, u, v, totals[5]));
    }

    protected override Frame Complete(ColumnTable table)
    {
        var frame = new Frame(Axis.CentreInplace(table[0]), Axis.CentreInplace(table[1]));
        Elementwise.Multiply(table[0], table[0], table[2]);
        Elementwise.Multiply(table[1], table[1], table[3]);
        Elementwise.Multiply(table[0], table[1], table[4]);
        return frame;
    }

    private static (double Xx, double Yy, double Xy) Centred(ReadOnlySpan<double> totals) => (
        CentredSquares(totals[0], totals[1], totals[3]),
        CentredSquares(totals[0], totals[2], totals[4]),
        totals[5] - totals[1] * totals[2] / totals[0]);
}

/// <summary>Columns u and v, not centred, so that a denominator of zeros sums to exactly zero.</summary>
internal sealed class RatioFormula() : PairedFormula("ratio of sums", 2)
{
    public override Traits TraitsOn((double, double)[] data) => data.All(row => row is ( >= 0, >= 0)) ? Traits.NonNegative : Traits.Unknown;

    public override double Value(ReadOnlySpan<double> totals, in Frame frame) => totals[1] / totals[2] * (frame.Y.Scale / frame.X.Scale);

    public override double Gradient(ReadOnlySpan<double> totals, in Frame frame, Span<double> gradient)
    {
        (gradient[0], gradient[1], gradient[2]) = (0, 1, -totals[1] / totals[2]);
        return frame.Y.Scale / frame.X.Scale / totals[2];
    }

    public override void Reframe(Span<double> totals, Change x, Change y) => (totals[1], totals[2]) = (x.Factor * totals[1], y.Factor * totals[2]);

    protected override Frame Complete(ColumnTable table) => new(Axis.ScaleInplace(table[0]), Axis.ScaleInplace(table[1]));
}

/// <summary>Columns uv and v, where v is the weight.</summary>
internal sealed class WeightedMeanFormula() : PairedFormula("weighted mean", 2)
{
    public override Traits TraitsOn((double, double)[] data) => Traits.OfLocation(data.Select(row => row.Item1));

    public override void Validate(Dataset<(double, double)> data)
    {
        if (Array.FindIndex(data.Rows, row => Fault(row) is not null) is var bad and >= 0)
            throw new ArgumentException(Invariant($"{data.Origin.Argument}[{data.Origin.PositionOf(bad)}] {Fault(data.Rows[bad])}"), data.Origin.Argument);
    }

    public override string? Fault((double, double) row) => row.Item2 < 0 ? Invariant($"has the weight {row.Item2}, but weights cannot be negative. Each pair is (value, weight).") : null;

    public override void Reframe(Span<double> totals, Change x, Change y) => (totals[1], totals[2]) = (y.Factor * x.Sum(totals[2], totals[1]), y.Factor * totals[2]);

    public override double Value(ReadOnlySpan<double> totals, in Frame frame) => frame.X.Mean(totals[1], totals[2]);

    public override double Gradient(ReadOnlySpan<double> totals, in Frame frame, Span<double> gradient)
    {
        (gradient[0], gradient[1], gradient[2]) = (0, 1, -totals[1] / totals[2]);
        return 1 / (frame.X.Scale * totals[2]);
    }

    protected override Frame Complete(ColumnTable table)
    {
        var frame = new Frame(Axis.CentreInplace(table[0]), Axis.ScaleInplace(table[1]));
        Elementwise.Multiply(table[0], table[1], table[0]);
        return frame;
    }
}
