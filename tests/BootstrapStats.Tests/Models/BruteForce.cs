using MathNet.Numerics.LinearAlgebra;

namespace BootstrapStats.Tests;

/// <summary>Textbook regression formulas on MathNet's QR, sharing nothing with the library.</summary>
internal static class BruteForce
{
    public static Matrix<double> WithIntercept(Matrix<double> x) =>
        x.InsertColumn(0, CreateVector.Dense(x.RowCount, 1.0));

    /// <summary>
    /// With no clusters the classical covariance; else CR1, which is HC1 when every row is a cluster.
    /// </summary>
    public static (Vector<double> Coefficients, Matrix<double> Covariance) Fit(
        Matrix<double> x, double[] response, int[] clusters)
    {
        var qr = x.QR();
        Matrix<double> loadings = qr.R.Inverse() * qr.Q.Transpose();
        Vector<double> y = CreateVector.Dense(response), coefficients = qr.Solve(y),
            residuals = y - qr.Q * qr.Q.TransposeThisAndMultiply(y);
        int n = x.RowCount, k = x.ColumnCount;
        if (clusters is null)
        {
            return (coefficients,
                loadings.TransposeAndMultiply(loadings) * (residuals.DotProduct(residuals) / (n - k)));
        }

        Matrix<double> scores = CreateMatrix.DenseOfColumnVectors(Enumerable.Range(0, n).GroupBy(row => clusters[row])
            .Select(rows => rows.Select(row => loadings.Column(row) * residuals[row]).Aggregate((a, b) => a + b)));
        return (coefficients,
            scores.TransposeAndMultiply(scores)
            * (scores.ColumnCount / (scores.ColumnCount - 1.0) * (n - 1) / (n - k)));
    }
}
