// The tests compile this file too, and have annotations off.
#nullable enable

using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.Statistics;

namespace BootstrapStats.Samples;

/// <summary>
/// Huber's robust regression, as R's <c>MASS::rlm</c> fits it: least squares, but no residual pulls harder than one of
/// 1.345 robust standard deviations.
/// </summary>
internal sealed class HuberRegression(string[] names) : RegressionEstimator<double[]>("Huber regression", names)
{
    private const double Tuning = 1.345;

    public override bool HasScores => true;

    public override double Predict(double[] row, double[] coefficients) => row.Zip(coefficients, (x, b) => x * b).Sum();

    public override double[]? Fit(double[] response, double[][] rows, double[]? start)
    {
        Matrix<double> x = CreateMatrix.DenseOfRowArrays(rows);
        Vector<double> y = CreateVector.Dense(response);
        Vector<double> coefficients = start is null ? x.Solve(y) : CreateVector.Dense(start);
        for (int iteration = 0; iteration < 200; iteration++)
        {
            (double[] residuals, double limit) = Residuals(response, rows, [.. coefficients]);
            Matrix<double> weighted = x.MapIndexed((row, _, own) => own * Math.Min(1, limit / Math.Abs(residuals[row])));
            Vector<double> next = weighted.TransposeThisAndMultiply(x).Solve(weighted.TransposeThisAndMultiply(y));
            if ((x * (next - coefficients)).InfinityNorm() < 1e-9 * limit)
                return [.. next];
            coefficients = next;
        }

        return null;
    }

    // A row pulls with its residual, up to the limit.
    public override double[][] Scores(double[] response, double[][] rows, double[] coefficients)
    {
        (double[] residuals, double limit) = Residuals(response, rows, coefficients);
        return [.. rows.Select((row, i) => Array.ConvertAll(row, x => x * Math.Clamp(residuals[i], -limit, limit)))];
    }

    // Only the rows within the limit pull harder as the line moves away from them.
    public override double[,] Information(double[] response, double[][] rows, double[] coefficients)
    {
        (double[] residuals, double limit) = Residuals(response, rows, coefficients);
        Matrix<double> within = CreateMatrix.DenseOfRowArrays(rows.Where((_, i) => Math.Abs(residuals[i]) <= limit));
        return within.TransposeThisAndMultiply(within).ToArray();
    }

    private (double[] Residuals, double Limit) Residuals(double[] response, double[][] rows, double[] coefficients)
    {
        double[] residuals = [.. response.Zip(rows, (y, row) => y - Predict(row, coefficients))];
        return (residuals, Tuning * residuals.Select(Math.Abs).Median() / 0.6745);
    }
}
