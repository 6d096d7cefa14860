using MathNet.Numerics;
using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.Optimization;

namespace BootstrapStats;

/// <summary>Nonlinear least squares, by MathNet's Levenberg-Marquardt optimiser.</summary>
public static class NonlinearModel
{
    /// <summary>Fits a curve. A resample on which the fit does not converge costs one replicate, and is counted.</summary>
    /// <typeparam name="TRow">The predictors of one observation: a number, an array or a record.</typeparam>
    /// <param name="response">The variable to explain, with more rows than there are coefficients.</param>
    /// <param name="rows">The predictors of each row.</param>
    /// <param name="mean">The mean response for a row and the coefficients, which it must not change. It runs on several threads at once.</param>
    /// <param name="start">The name and the starting value of each coefficient, which should be of about the right size.</param>
    /// <exception cref="ArgumentException">The lengths differ, a value is not finite, or the fit does not converge.</exception>
    /// <example><c>NonlinearModel.Fit(rate, dose, (x, b) => b[0] * x / (b[1] + x), [("top", 200), ("half", 0.1)])</c></example>
    public static RegressionModel<TRow> Fit<TRow>(
        IEnumerable<double> response, IEnumerable<TRow> rows, Func<TRow, double[], double> mean, IEnumerable<(string Name, double Value)> start)
    {
        (string Name, double Value)[] given = [.. Check.NotNull(start)];
        double[] values = Check.AllFinite(given.Select(coefficient => coefficient.Value), nameof(start));
        return RegressionModel.Fit(response, rows, new CurveEstimator<TRow>(Check.NotNull(mean), given.Select(coefficient => coefficient.Name), values));
    }

    private sealed class CurveEstimator<TRow>(Func<TRow, double[], double> mean, IEnumerable<string> names, double[] first)
        : RegressionEstimator<TRow>("nonlinear least squares", names)
    {
        private const double RelativeStep = 6e-6;
        private const double RelativeOffset = 1e-5;
        private const int MaxIterations = 500;

        // The optimiser's tolerances are absolute, so it works in these units and those of the response.
        private readonly double[] units = Array.ConvertAll(first, value => 1 / Elementwise.UnitScale(Math.Abs(value)));

        public override double Predict(TRow row, double[] coefficients) => mean(row, coefficients);

        public override double[]? Fit(double[] response, TRow[] rows, double[]? start)
        {
            if (Minimise(response, rows, start ?? first) is not { } coefficients)
                return null;

            // Bates and Watts's criterion: at a minimum, no part of the residuals is left for a linear step to explain.
            double[] residuals = [.. response.Zip(Curve(rows, coefficients), (y, fitted) => y - fitted)], explained = new double[first.Length];
            if (Linearise([.. residuals], rows, coefficients) is not { } step)
                return null;
            step.Q.Dots(residuals, explained);
            return LeastSquares.Length(explained) <= RelativeOffset * LeastSquares.Length(residuals) + 1e-10 * LeastSquares.Length(response)
                ? [.. coefficients.Zip(step.Coefficients, (value, correction) => value + correction)]
                : null;
        }

        internal override LeastSquares? Linearise(double[] residuals, TRow[] rows, double[] coefficients) =>
            LeastSquares.FitInplace(Panel.Of(rows.Length, first.Length, (j, column) => Slope(rows, coefficients, j).CopyTo(column)), residuals, out _);

        private double[]? Minimise(double[] response, TRow[] rows, double[] start)
        {
            double scale = Elementwise.UnitScale(response.Max(Math.Abs));
            double[] Unscaled(Vector<double> point) => [.. point.Zip(units, (value, unit) => value * unit)];
            Vector<double> Values(Vector<double> point) => CreateVector.Dense(Curve(rows, Unscaled(point))) * scale;
            Matrix<double> Slopes(Vector<double> point) =>
                CreateMatrix.DenseOfColumnVectors(units.Select((unit, j) => CreateVector.Dense(Slope(rows, Unscaled(point), j)) * (unit * scale)));

            Vector<double> observed = CreateVector.DenseOfArray(response) * scale;
            try
            {
                IObjectiveModel objective = ObjectiveFunction.NonlinearModel((point, _) => Values(point), (point, _) => Slopes(point), observed, observed);
                var optimiser = new LevenbergMarquardtMinimizer(gradientTolerance: 0, stepTolerance: 1e-10, functionTolerance: 0, maximumIterations: MaxIterations);
                return Unscaled(optimiser.FindMinimum(objective, CreateVector.DenseOfEnumerable(start.Zip(units, (value, unit) => value / unit))).MinimizingPoint);
            }
            catch (Exception exception) when (exception is NonConvergenceException or OptimizationException or NotFiniteNumberException)
            {
                return null;
            }
        }

        private double[] Curve(TRow[] rows, double[] coefficients) => Array.ConvertAll(rows, row => mean(row, coefficients));

        private double[] Slope(TRow[] rows, double[] coefficients, int j)
        {
            double[] above = [.. coefficients], below = [.. coefficients];
            double step = RelativeStep * Math.Max(Math.Abs(coefficients[j]), 1e-3 * units[j]);
            (above[j], below[j]) = (above[j] + step, below[j] - step);
            return Array.ConvertAll(rows, row => (mean(row, above) - mean(row, below)) / (above[j] - below[j]));
        }
    }
}
