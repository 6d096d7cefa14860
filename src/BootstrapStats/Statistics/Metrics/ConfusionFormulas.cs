namespace BootstrapStats;

/// <summary>
/// Precision, recall and F1: hits / (hits + cost·mistakes). The columns are the true positives, and the mistakes that
/// count against them.
/// </summary>
internal sealed class HitRateFormula(string name, bool countsFalseAlarms, bool countsMisses) : MetricFormula(name, 2)
{
    private readonly double cost = countsFalseAlarms && countsMisses ? 0.5 : 1;

    public override StatisticKind KindOn((double, double)[] data) => new StatisticKind.Score(ValueRange.ZeroToOne);

    public override string? Fault((double, double) row) => MetricRows.OfDecision(row);

    public override void Validate(Dataset<(double, double)> data)
    {
        base.Validate(data);
        MetricRows.RequireSome(
            data,
            Name,
            !countsMisses ? "predicted positives" : countsFalseAlarms ? "positives" : "actual positives",
            row => (countsMisses && row.Actual == 1) || (countsFalseAlarms && row.Predicted == 1));
    }

    public override double Value(ReadOnlySpan<double> totals, in Standardization standardization) =>
        totals[1] / (totals[1] + cost * totals[2]);

    public override double Gradient(
        ReadOnlySpan<double> totals, in Standardization standardization, Span<double> gradient)
    {
        double all = totals[1] + cost * totals[2];
        (gradient[0], gradient[1], gradient[2]) = (0, cost * totals[2] / all, -cost * totals[1] / all);
        return 1 / all;
    }

    /// <summary>The hits are binomial among the rows that count, and the score rises with their share.</summary>
    public override ShareForm ShareOf(ReadOnlySpan<double> totals) => new(totals[1] + totals[2])
    {
        IsExact = true,
        ToShare = score => cost * score / (1 - (1 - cost) * score),
        ToScore = share => share / (share + cost * (1 - share)),
    };

    protected override void Write(double actual, double predicted, Span<double> terms) => (terms[0], terms[1]) = (
        actual * predicted, (countsFalseAlarms && predicted > actual) || (countsMisses && predicted < actual) ? 1 : 0);
}

/// <summary>The columns are the true positives, false positives, false negatives and true negatives.</summary>
internal sealed class MatthewsFormula() : MetricFormula("Matthews correlation", 4)
{
    private const int SmallCell = 5;

    public override StatisticKind KindOn((double, double)[] data) =>
        new StatisticKind.Score(ValueRange.MinusOneToOne);

    public override string? Fault((double, double) row) => MetricRows.OfDecision(row);

    public override void Validate(Dataset<(double, double)> data)
    {
        base.Validate(data);
        MetricRows.RequireSome(data, Name, "actual positives", row => row.Actual == 1);
        MetricRows.RequireSome(data, Name, "actual negatives", row => row.Actual == 0);
        MetricRows.RequireSome(data, Name, "predicted positives", row => row.Predicted == 1);
        MetricRows.RequireSome(data, Name, "predicted negatives", row => row.Predicted == 0);
    }

    public override double Value(ReadOnlySpan<double> totals, in Standardization standardization) =>
        Math.Clamp((totals[1] * totals[4] - totals[2] * totals[3]) / Margins(totals), -1, 1);

    public override double Gradient(
        ReadOnlySpan<double> totals, in Standardization standardization, Span<double> gradient)
    {
        (double tp, double fp, double fn, double tn) = (totals[1], totals[2], totals[3], totals[4]);
        double half = (tp * tn - fp * fn) / 2;
        gradient[0] = 0;
        gradient[1] = tn - half / (tp + fp) - half / (tp + fn);
        gradient[2] = -fn - half / (tp + fp) - half / (tn + fp);
        gradient[3] = -fp - half / (tn + fn) - half / (tp + fn);
        gradient[4] = tp - half / (tn + fn) - half / (tn + fp);
        return 1 / Margins(totals);
    }

    /// <summary>With equal classes (1 + r)/2 is the accuracy. Unequal ones are worth fewer trials.</summary>
    public override ShareForm ShareOf(ReadOnlySpan<double> totals) => new(4 * Margins(totals) / totals[0])
    {
        IsSparse = Math.Min(totals[1], totals[4]) < SmallCell ? true : null,
        ToShare = static score => (1 + score) / 2,
        ToScore = static share => 2 * share - 1,
    };

    protected override void Write(double actual, double predicted, Span<double> terms)
    {
        terms.Clear();
        terms[3 - (int)(actual + 2 * predicted)] = 1;
    }

    private static double Margins(ReadOnlySpan<double> totals) => Math.Sqrt(
        (totals[1] + totals[2]) * (totals[3] + totals[4]) * ((totals[1] + totals[3]) * (totals[2] + totals[4])));
}
