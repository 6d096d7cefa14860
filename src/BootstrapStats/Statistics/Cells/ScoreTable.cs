namespace BootstrapStats;

/// <summary>
/// Rows of (actual, score) in levels of rising score. The cells are each level's negatives, then its positives.
/// </summary>
internal abstract class ScoreTable : CellTable
{
    /// <param name="rows">The rows, whose classes are 0 and 1.</param>
    /// <param name="joins">Whether a score shares a level with the one below it, from the classes at each.</param>
    protected ScoreTable((double Actual, double Score)[] rows, Func<Classes, Classes, bool> joins)
        : base(rows.Length)
    {
        (int[] ranks, int count) = DenseRanks(Array.ConvertAll(rows, row => row.Score));
        var classes = new Classes[count];
        for (int row = 0; row < rows.Length; row++)
        {
            classes[ranks[row]] |= rows[row].Actual == 1 ? Classes.Positive : Classes.Negative;
        }

        (int[] levelOf, List<Classes> lowest) = (new int[count], []);
        for (int rank = 0; rank < count; rank++)
        {
            if (rank == 0 || !joins(classes[rank - 1], classes[rank]))
            {
                lowest.Add(classes[rank]);
            }

            levelOf[rank] = lowest.Count - 1;
        }

        Ties = [.. lowest.Select(own => own == Classes.Both ? 0.5 : 0)];
        for (int row = 0; row < rows.Length; row++)
        {
            CellOf[row] = levelOf[ranks[row]] + (int)rows[row].Actual * Levels;
        }
    }

    [Flags]
    protected enum Classes
    {
        None = 0,
        Negative = 1,
        Positive = 2,
        Both = Negative | Positive,
    }

    public sealed override int Count => 2 * Levels;

    protected int Levels => Ties.Length;

    /// <summary>½ for a level that starts with a score that both classes have, and otherwise 0.</summary>
    protected double[] Ties { get; }
}
