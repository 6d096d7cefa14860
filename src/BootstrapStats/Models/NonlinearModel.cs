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
        private const double RelativeOffset = 1e-4;
        private const int MaxIterations = 200;
        private const int Restarts = 3;

        private readonly double[] typical = Array.ConvertAll(first, value => value == 0 ? 1 : Math.Abs(value));

        public override double Predict(TRow row, double[] coefficients) => mean(row, coefficients);

        public override double[]? Fit(double[] response, TRow[] rows, double[]? start)
        {
            double[] coefficients = start ?? first;
            for (int round = 0; round < Restarts; round++)
            {
                if (Minimise(response, rows, coefficients) is not { } better)
                    return null;
                coefficients = better;

                // Bates and Watts's criterion: at a minimum, no part of the residuals is left for a linear step to explain.
                double[] residuals = Residuals(response, rows, coefficients), explained = new double[first.Length];
                if (Linearise([.. residuals], rows, coefficients) is not { } step)
                    return null;
                step.Q.Dots(residuals, explained);
                if (LeastSquares.Length(explained) <= RelativeOffset * LeastSquares.Length(residuals) + 1e-11 * LeastSquares.Length(response))
                    return [.. coefficients.Zip(step.Coefficients, (value, correction) => value + correction)];
            }

            return null;
        }

        internal override LeastSquares? Linearise(double[] residuals, TRow[] rows, double[] coefficients) =>
            LeastSquares.FitInplace(Panel.Of(rows.Length, first.Length, (j, column) => Slope(rows, coefficients, j).CopyTo(column)), residuals, out _);

        /// <summary>The optimiser's damping and tolerances depend on units, so it is given moves from the start that each explain about the whole misfit.</summary>
        private double[]? Minimise(double[] response, TRow[] rows, double[] start)
        {
            double scale = Elementwise.UnitScale(LeastSquares.Length(Residuals(response, rows, start)));
            double[] units = [.. start.Select((_, j) => LeastSquares.Length(Slope(rows, start, j)) is var length and > 0 ? Elementwise.UnitScale(length) / scale : typical[j])];
            double[] At(Vector<double> move) => [.. start.Select((value, j) => value + move[j] * units[j])];
            Vector<double> Misfit(Vector<double> move) => CreateVector.Dense(Residuals(response, rows, At(move))) * -scale;
            Matrix<double> Slopes(Vector<double> move) =>
                CreateMatrix.DenseOfColumnVectors(units.Select((unit, j) => CreateVector.Dense(Slope(rows, At(move), j)) * (unit * scale)));

            Vector<double> zeros = CreateVector.Dense<double>(rows.Length);
            try
            {
                IObjectiveModel objective = ObjectiveFunction.NonlinearModel((move, _) => Misfit(move), (move, _) => Slopes(move), zeros, zeros);
                var optimiser = new LevenbergMarquardtMinimizer(gradientTolerance: 0, stepTolerance: 1e-9, functionTolerance: 0, maximumIterations: MaxIterations);
                return At(optimiser.FindMinimum(objective, CreateVector.Dense<double>(start.Length)).MinimizingPoint);
            }
            catch (Exception exception) when (exception is NonConvergenceException or OptimizationException or NotFiniteNumberException)
            {
                return null;
            }
        }

        private double[] Residuals(double[] response, TRow[] rows, double[] coefficients) => [.. response.Zip(rows, (y, row) => y - mean(row, coefficients))];

        /// <summary>Central differences, over a longer step where the curve is so large that its rounding would swamp them.</summary>
        private double[] Slope(TRow[] rows, double[] coefficients, int j)
        {
            double[] above = [.. coefficients], below = [.. coefficients];
            double size = Math.Max(Math.Abs(coefficients[j]), 1e-3 * typical[j]);
            for (double step = RelativeStep * size; ; step *= 30)
            {
                (above[j], below[j]) = (coefficients[j] + step, coefficients[j] - step);
                double[] high = Array.ConvertAll(rows, row => mean(row, above)), rises = [.. high.Zip(rows, (value, row) => value - mean(row, below))];
                if (step > 0.01 * size || !(LeastSquares.Length(rises) < 1e-8 * LeastSquares.Length(high)))
                    return Array.ConvertAll(rises, rise => rise / (above[j] - below[j]));
            }
        }
    }
}
