namespace BootstrapStats;

/// <summary>A function of sums over rows of (actual, predicted). A faulty row makes it NaN.</summary>
internal abstract class MetricFormula(string name, int columns) : MomentFormula<(double, double)>(name, columns)
{
    public override void Restandardize(Span<double> totals, ChangeOfUnits x, ChangeOfUnits y)
    {
    }

    public sealed override Standardization Fill((double, double)[] data, Draw draw, ColumnTable table)
    {
        ReadOnlySpan<int> rows = draw.IsWhole ? default : draw.Rows;
        Span<double> terms = stackalloc double[Columns];
        for (int i = 0; i < table.Length; i++)
        {
            (double Actual, double Predicted) row = data[rows.IsEmpty ? i : rows[i]];
            if (Fault(row) is null)
            {
                Write(row.Actual, row.Predicted, terms);
            }
            else
            {
                terms.Fill(double.NaN);
            }

            for (int column = 0; column < terms.Length; column++)
            {
                table[column][i] = terms[column];
            }
        }

        return Complete(table, draw.Counts);
    }

    protected abstract void Write(double actual, double predicted, Span<double> terms);

    protected virtual Standardization Complete(ColumnTable table, ReadOnlySpan<double> counts) =>
        Standardization.None;
}
