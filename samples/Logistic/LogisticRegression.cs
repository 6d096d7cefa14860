using MathNet.Numerics;
using MathNet.Numerics.LinearAlgebra;

namespace BootstrapStats.Samples;

/// <summary>Maximum likelihood by Newton's method.</summary>
internal sealed class LogisticRegression(string[] names) : RegressionEstimator<double[]>("logistic regression", names)
{
    public override bool HasStandardErrors => true;

    public override double Predict(double[] row, double[] coefficients) =>
        SpecialFunctions.Logistic(row.Zip(coefficients, (x, b) => x * b).Sum());

    public override double[]? Fit(double[] response, double[][] rows, double[]? start)
    {
        Matrix<double> x = CreateMatrix.DenseOfRowArrays(rows);
        Vector<double> y = CreateVector.Dense(response),
            coefficients = CreateVector.Dense(start ?? new double[x.ColumnCount]);
        for (int iteration = 0; iteration < 25; iteration++)
        {
            Vector<double> p = (x * coefficients).Map(SpecialFunctions.Logistic, Zeros.Include);
            Vector<double> step = Information(x, p).Solve(x.TransposeThisAndMultiply(y - p));
            coefficients += step;
            if (step.L2Norm() < 1e-8)
                return [.. coefficients];
        }

        // The outcomes are separated, so there is no maximum. The bootstrap counts this resample as failed.
        return null;
    }

    public override double[] StandardErrors(double[] response, double[][] rows, double[] coefficients) =>
        [.. Information(
            CreateMatrix.DenseOfRowArrays(rows),
            CreateVector.DenseOfEnumerable(rows.Select(row => Predict(row, coefficients)))).Inverse().Diagonal()
            .PointwiseSqrt()];

    private static Matrix<double> Information(Matrix<double> x, Vector<double> p) =>
        x.TransposeThisAndMultiply(x.MapIndexed((row, _, value) => value * p[row] * (1 - p[row])));
}
