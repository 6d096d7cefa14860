namespace BootstrapStats;

/// <summary>The mean of each class's F1.</summary>
internal sealed class MacroF1Table((int, int)[] rows) : ConfusionTable(rows)
{
    private const int SmallClass = 10;

    public override double Evaluate(
        ReadOnlySpan<double> weights, Span<double> influences, bool wantsInfluences, Span<double> work)
    {
        Span<double> scores = work[..ClassCount], mentions = work[ClassCount..];
        int present = Tabulate(weights, scores, mentions);
        for (int cell = 0; wantsInfluences && cell < Cells.Length; cell++)
        {
            (int actual, int predicted) = Cells[cell];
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
        double[] mentions = new double[ClassCount];
        double present = Tabulate(weights, new double[ClassCount], mentions);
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
        for (int cell = 0; cell < Cells.Length; cell++)
        {
            (int actual, int predicted) = Cells[cell];
            mentions[actual] += weights[cell];
            mentions[predicted] += weights[cell];
            scores[actual] += actual == predicted ? 2 * weights[cell] : 0;
        }

        for (int label = 0; label < ClassCount; label++)
        {
            scores[label] = mentions[label] > 0 ? scores[label] / mentions[label] : 0;
        }

        return ClassCount - mentions.Count(0);
    }
}
