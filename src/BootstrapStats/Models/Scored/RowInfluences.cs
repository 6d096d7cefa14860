namespace BootstrapStats;

/// <summary>How much each row moves each coefficient: its scores, times the inverse of the information.</summary>
internal sealed class RowInfluences(ColumnMatrix columns)
{
    /// <summary>Null if the information is singular, or a number is not finite.</summary>
    public static RowInfluences? Of(double[][] scores, double[,] information)
    {
        int k = information.GetLength(0), width = k + scores.Length;
        double[] system = new double[k * width];
        for (int i = 0; i < k; i++)
        {
            for (int j = 0; j < width; j++)
                system[i * width + j] = j < k ? information[i, j] : scores[j - k][i];
        }

        return Elimination.SolveInplace(system, k, width) && Elementwise.IndexOfNonFinite(system) < 0
            ? new(ColumnMatrix.Of(
                scores.Length, k, (i, column) => system.AsSpan(i * width + k, column.Length).CopyTo(column)))
            : null;
    }

    /// <summary>What each row adds to a combination of the coefficients.</summary>
    public double[] On(double[] target)
    {
        double[] terms = new double[columns.Length];
        columns.Combine(target, terms);
        return terms;
    }

    /// <summary>Rows that are not said to depend on one another are taken as independent.</summary>
    public ReadOnlySpan<double> Scores(double[] target, Sandwich sandwich, Dependence? dependence) =>
        sandwich.OfTerms(On(target), default, dependence ?? SamplingUnits.Independent(columns.Length));

    /// <summary>
    /// How far the coefficients move when each row's scores get a multiplier, and the influences there.
    /// </summary>
    public (double[] Move, RowInfluences Influences) Times(ReadOnlySpan<double> multipliers)
    {
        (double[] move, ColumnMatrix moved) = (new double[columns.ColumnCount], new(columns.Length, columns.ColumnCount));
        columns.Dots(multipliers, move);
        for (int j = 0; j < move.Length; j++)
        {
            Elementwise.Multiply(columns[j], multipliers, moved[j]);
            Elementwise.ShiftAndScale(moved[j], -move[j] / columns.Length, 1, moved[j]);
        }

        return (move, new(moved));
    }
}
