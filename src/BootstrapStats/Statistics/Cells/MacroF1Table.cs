namespace BootstrapStats;

/// <summary>The mean of each class's F1. The cells are those of the confusion matrix that hold rows.</summary>
internal sealed class MacroF1Table : CellTable
{
    private const int SmallClass = 10;

    private readonly (int Actual, int Predicted)[] cells;
    private readonly int classCount;

    private MacroF1Table((int, int)[] rows, int classCount)
        : base(rows.Length)
    {
        (cells, this.classCount) = ([.. rows.Distinct().Order()], classCount);
        for (int row = 0; row < rows.Length; row++)
        {
            CellOf[row] = Array.BinarySearch(cells, rows[row]);
        }
    }

    public override int Count => cells.Length;

    public override int Workspace => 2 * classCount;

    public static MacroF1Table Of<TLabel>((TLabel, TLabel)[] rows)
        where TLabel : notnull
    {
        Dictionary<TLabel, int> numbers = [];
        int Number(TLabel label) => numbers.TryGetValue(label, out int known) ? known : numbers[label] = numbers.Count;
        return new(Array.ConvertAll(rows, row => (Number(row.Item1), Number(row.Item2))), numbers.Count);
    }

    public static string? Fault<TLabel>((TLabel, TLabel) row) => row switch
    {
        (null, _) or (_, null) => "has a label that is null. Give it one, or remove the row.",
        (double actual, double predicted) => MetricRows.OfClasses((actual, predicted)),
        (float actual, float predicted) => MetricRows.OfClasses((actual, predicted)),
        _ => null,
    };

    public override double Evaluate(
        ReadOnlySpan<double> weights, Span<double> influences, bool wantsInfluences, Span<double> work)
    {
        Span<double> scores = work[..classCount], mentions = work[classCount..];
        int present = Tabulate(weights, scores, mentions);
        for (int cell = 0; wantsInfluences && cell < cells.Length; cell++)
        {
            (int actual, int predicted) = cells[cell];
            influences[cell] = mentions[actual] == 0 || mentions[predicted] == 0 ? 0
                : actual == predicted ? 2 * (1 - scores[actual]) / mentions[actual] / present
                : -(scores[actual] / mentions[actual] + scores[predicted] / mentions[predicted]) / present;
        }

        return Sums.Of(scores) / present;
    }

    /// <summary>
    /// Each class counts alike, so the rows are worth as many as classes of their harmonic mean size.
    /// </summary>
    public override ShareForm ShareOf(ReadOnlySpan<double> weights)
    {
        double[] mentions = new double[classCount];
        double present = Tabulate(weights, new double[classCount], mentions);
        return new(present * present / mentions.Sum(own => 2 / own))
        {
            IsSparse = mentions.Min() < 2 * SmallClass ? true : null,
        };
    }

    /// <summary>
    /// Writes each class's F1 and how often it is actual or predicted, and counts those that ever are.
    /// </summary>
    private int Tabulate(ReadOnlySpan<double> weights, Span<double> scores, Span<double> mentions)
    {
        scores.Clear();
        mentions.Clear();
        for (int cell = 0; cell < cells.Length; cell++)
        {
            (int actual, int predicted) = cells[cell];
            mentions[actual] += weights[cell];
            mentions[predicted] += weights[cell];
            scores[actual] += actual == predicted ? 2 * weights[cell] : 0;
        }

        for (int label = 0; label < classCount; label++)
        {
            scores[label] = mentions[label] > 0 ? scores[label] / mentions[label] : 0;
        }

        return classCount - mentions.Count(0);
    }
}
