namespace BootstrapStats;

/// <summary>The mean of a loss of each row.</summary>
internal abstract class MeanLossFormula(string name) : MetricFormula(name, 1)
{
    public override StatisticKind KindOn((double, double)[] data) => new StatisticKind.Loss();

    public override double Value(ReadOnlySpan<double> totals, in Standardization standardization) =>
        totals[1] / totals[0] / standardization.X.Scale;

    public override double Gradient(
        ReadOnlySpan<double> totals, in Standardization standardization, Span<double> gradient)
    {
        (gradient[0], gradient[1]) = (-totals[1] / totals[0], 1);
        return 1 / (standardization.X.Scale * totals[0]);
    }
}

internal sealed class AccuracyFormula() : MeanLossFormula("accuracy")
{
    public override StatisticKind KindOn((double, double)[] data) => new StatisticKind.Accuracy();

    public override string? Fault((double, double) row) => MetricRows.OfClasses(row);

    protected override void Write(double actual, double predicted, Span<double> terms) =>
        terms[0] = actual == predicted ? 1 : 0;
}

internal sealed class BrierFormula() : MeanLossFormula("Brier score")
{
    public override StatisticKind KindOn((double, double)[] data) =>
        new StatisticKind.Loss(LeastMistake: 0.25) { Range = ValueRange.ZeroToOne };

    public override string? Fault((double, double) row) => MetricRows.OfProbability(row);

    protected override void Write(double actual, double predicted, Span<double> terms) =>
        terms[0] = (actual - predicted) * (actual - predicted);
}

internal sealed class LogLossFormula() : MeanLossFormula("log loss")
{
    public override StatisticKind KindOn((double, double)[] data) => new StatisticKind.Loss(LeastMistake: Math.Log(2));

    public override string? Fault((double, double) row) => MetricRows.OfProbability(row) ?? (row is (0, 1) or (1, 0)
        ? "gives its actual class the probability 0, so the log loss is infinite. Keep probabilities away from 0 and "
            + "1, as with Math.Clamp(p, 1e-6, 1 - 1e-6), or use Statistic.BrierScore."
        : null);

    protected override void Write(double actual, double predicted, Span<double> terms) =>
        terms[0] = -Math.Log(actual == 1 ? predicted : 1 - predicted);
}

internal sealed class MaeFormula() : MeanLossFormula("MAE")
{
    public override void Restandardize(Span<double> totals, ChangeOfUnits x, ChangeOfUnits y) => totals[1] *= x.Factor;

    protected override void Write(double actual, double predicted, Span<double> terms) =>
        terms[0] = Math.Abs(actual - predicted);

    protected override Standardization Complete(ColumnTable table, ReadOnlySpan<double> counts) =>
        new(LocationScale.ScaleInplace(table[0]));
}

/// <summary>The column is the square of the error, which is scaled first.</summary>
internal sealed class RmseFormula() : MetricFormula("RMSE", 1)
{
    public override StatisticKind KindOn((double, double)[] data) => new StatisticKind.Loss();

    public override double Value(ReadOnlySpan<double> totals, in Standardization standardization) =>
        Math.Sqrt(Math.Max(0, totals[1]) / totals[0]) / standardization.X.Scale;

    public override double Gradient(
        ReadOnlySpan<double> totals, in Standardization standardization, Span<double> gradient)
    {
        (gradient[0], gradient[1]) = (-totals[1] / totals[0], 1);
        return totals[1] <= 0 ? 0 : 0.5 / Math.Sqrt(totals[0] * totals[1]) / standardization.X.Scale;
    }

    public override void Restandardize(Span<double> totals, ChangeOfUnits x, ChangeOfUnits y) =>
        totals[1] *= x.Factor * x.Factor;

    protected override void Write(double actual, double predicted, Span<double> terms) => terms[0] = actual - predicted;

    protected override Standardization Complete(ColumnTable table, ReadOnlySpan<double> counts)
    {
        LocationScale errors = LocationScale.ScaleInplace(table[0]);
        Elementwise.Multiply(table[0], table[0], table[0]);
        return new(errors);
    }
}

/// <summary>Columns u and u² of the actual value, and the square of the error in units of its own.</summary>
internal sealed class RSquaredFormula() : MetricFormula("R squared", 3)
{
    public override StatisticKind KindOn((double, double)[] data) => new StatisticKind.ExplainedVariance();

    public override double Value(ReadOnlySpan<double> totals, in Standardization standardization) =>
        CentredSquares(totals[0], totals[1], totals[2]) is var spread and > 0
            ? 1 - totals[3] / spread * Units(standardization)
            : double.NaN;

    public override double Gradient(
        ReadOnlySpan<double> totals, in Standardization standardization, Span<double> gradient)
    {
        double mean = totals[1] / totals[0], spread = CentredSquares(totals[0], totals[1], totals[2]);
        double left = totals[3] / spread;
        (gradient[0], gradient[1], gradient[2], gradient[3]) = (left * mean * mean, -2 * left * mean, left, -1);
        return Units(standardization) / spread;
    }

    public override bool LosesDigits(ReadOnlySpan<double> totals) => Cancels(totals[0], totals[1], totals[2]);

    public override void Restandardize(Span<double> totals, ChangeOfUnits x, ChangeOfUnits y) =>
        (totals[1], totals[2], totals[3]) = (
            x.Sum(totals[0], totals[1]),
            x.Products(x, totals[0], totals[1], totals[1], totals[2]),
            y.Factor * y.Factor * totals[3]);

    protected override void Write(double actual, double predicted, Span<double> terms) =>
        (terms[0], terms[1], terms[2]) = (actual, 0, actual - predicted);

    protected override Standardization Complete(ColumnTable table, ReadOnlySpan<double> counts)
    {
        var standardization = new Standardization(
            LocationScale.CentreInplace(table[0], counts), LocationScale.ScaleInplace(table[2]));
        Elementwise.Multiply(table[0], table[0], table[1]);
        Elementwise.Multiply(table[2], table[2], table[2]);
        return standardization;
    }

    private static double Units(in Standardization standardization) =>
        standardization.X.Scale / standardization.Y.Scale * (standardization.X.Scale / standardization.Y.Scale);
}
