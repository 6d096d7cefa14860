namespace BootstrapStats;

/// <summary>A statistic of pairs of classes. The cells are those of the confusion matrix that hold rows.</summary>
internal abstract class ConfusionTable : CellTable
{
    /// <param name="rows">The classes, numbered from 0.</param>
    protected ConfusionTable((int, int)[] rows)
        : base(rows.Length)
    {
        Cells = [.. rows.Distinct().Order()];
        ClassCount = 1 + Cells.Max(cell => Math.Max(cell.Actual, cell.Predicted));
        for (int row = 0; row < rows.Length; row++)
        {
            CellOf[row] = Array.BinarySearch(Cells, rows[row]);
        }
    }

    public override int Count => Cells.Length;

    public override int Workspace => 2 * ClassCount;

    protected (int Actual, int Predicted)[] Cells { get; }

    protected int ClassCount { get; }

    public static (int, int)[] Numbered<TLabel>((TLabel, TLabel)[] rows)
        where TLabel : notnull
    {
        Dictionary<TLabel, int> numbers = [];
        int Number(TLabel label) => numbers.TryGetValue(label, out int known) ? known : numbers[label] = numbers.Count;
        return Array.ConvertAll(rows, row => (Number(row.Item1), Number(row.Item2)));
    }

    public static string? Fault<TLabel>((TLabel, TLabel) row) => row switch
    {
        (null, _) or (_, null) => "has a label that is null. Give it one, or remove the row.",
        (double actual, double predicted) => MetricRows.OfClasses((actual, predicted)),
        (float actual, float predicted) => MetricRows.OfClasses((actual, predicted)),
        _ => null,
    };
}
