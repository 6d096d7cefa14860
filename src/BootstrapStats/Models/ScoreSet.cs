namespace BootstrapStats;

/// <summary>The <see cref="SignedScores"/> of each coefficient, and the errors and covariances that they give.</summary>
internal sealed class ScoreSet(double[][] scores, int subtracted)
{
    public double[][] Scores => scores;

    public int Subtracted => subtracted;

    public double[] StandardErrors() => Array.ConvertAll(scores, own => SignedScores.StandardError(own, subtracted));

    public double[,] Covariance(string argument)
    {
        int k = scores.Length;
        double[,] covariance = new double[k, k];
        for (int row = 0; row < k; row++)
        {
            Cancellation.Heed();
            for (int column = 0; column <= row; column++)
            {
                covariance[row, column] = covariance[column, row] =
                    Sums.Weighted<double>(scores[row].AsSpan(..^subtracted), scores[column].AsSpan(..^subtracted))
                    - Cholesky.Dot(scores[row].AsSpan(^subtracted..), scores[column].AsSpan(^subtracted..));
            }
        }

        return subtracted == 0 || IsCovariance([.. covariance.Cast<double>()]) ? covariance : throw new ArgumentException(
            "The two-way covariance matrix gives some combination of the coefficients no positive variance, as is "
            + "usual with few clusters or with dummies for them. Use StandardErrors, BootstrapTest.Joint with "
            + "Resampler.WildTwoWay, or one-way clusters.", argument);
    }

    /// <summary>Whether no eigenvalue is below 0 by more than rounding, and no standard error was repaired.</summary>
    private bool IsCovariance(double[] matrix)
    {
        for (int j = 0; j < scores.Length; j++)
        {
            double size = Cholesky.Dot(scores[j], scores[j]);
            matrix[j * scores.Length + j] += size > 0 ? SignedScores.SmallestShare * size : 1;
        }

        return Cholesky.FactorInplace(matrix, scores.Length, scores.Length, 0) < 0
            && !scores.Any(own => SignedScores.NeedsRepair(own, subtracted));
    }
}
