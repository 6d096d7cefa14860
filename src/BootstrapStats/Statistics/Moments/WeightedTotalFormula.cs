namespace BootstrapStats;

/// <summary>Columns uv and v, where v is the weight.</summary>
internal sealed class WeightedTotalFormula() : PairedFormula("weighted total", 2)
{
    private static readonly WeightedMeanFormula Mean = new();

    public override bool IsTotal => true;

    public override Predicate<(double, double)> HasWeight => Mean.HasWeight;

    public override string? Fault((double, double) row) => Mean.Fault(row);

    public override void Restandardize(Span<double> totals, ChangeOfUnits x, ChangeOfUnits y) =>
        Mean.Restandardize(totals, x, y);

    public override double Value(ReadOnlySpan<double> totals, in Standardization standardization) =>
        totals[1] / standardization.X.Scale / standardization.Y.Scale;

    public override double Gradient(
        ReadOnlySpan<double> totals, in Standardization standardization, Span<double> gradient)
    {
        (gradient[0], gradient[1], gradient[2]) = (0, 1, 0);
        return 1 / standardization.X.Scale / standardization.Y.Scale;
    }

    protected override Standardization Complete(ColumnTable table, ReadOnlySpan<double> counts)
    {
        var units = new Standardization(LocationScale.ScaleInplace(table[0]), LocationScale.ScaleInplace(table[1]));
        Elementwise.Multiply(table[0], table[1], table[0]);
        return units;
    }
}
