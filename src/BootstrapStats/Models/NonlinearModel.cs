using MathNet.Numerics;
using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.Optimization;

namespace BootstrapStats;

/// <summary>Nonlinear least squares, by MathNet's Levenberg-Marquardt optimiser.</summary>
public static class NonlinearModel
{
    /// <summary>
    /// Fits a curve. A resample on which the fit does not converge costs one replicate, and is counted.
    /// </summary>
    /// <typeparam name="TRow">The predictors of one observation: a number, an array or a record.</typeparam>
    /// <param name="response">The variable to explain, with more rows than there are coefficients.</param>
    /// <param name="rows">The predictors of each row.</param>
    /// <param name="mean">
    /// The mean response for a row and the coefficients, which it must not change. It runs on several threads at once.
    /// </param>
    /// <param name="start">
    /// The name and the starting value of each coefficient, which should be of about the right size.
    /// </param>
    /// <exception cref="ArgumentException">
    /// The lengths differ, a value is not finite, or the fit does not converge.
    /// </exception>
    /// <example>
    /// <code>
    /// double[] dose = [0.02, 0.06, 0.11, 0.22, 0.56, 1.1], rate = [61, 102, 131, 156, 196, 204];
    /// var curve = NonlinearModel.Fit(rate, dose, (x, b) => b[0] * x / (b[1] + x), [("top", 200), ("half", 0.1)]);
    /// </code>
    /// </example>
    public static RegressionModel<TRow> Fit<TRow>(
        IEnumerable<double> response, IEnumerable<TRow> rows, Func<TRow, double[], double> mean,
        IEnumerable<(string Name, double Value)> start)
    {
        (string Name, double Value)[] given = [.. Check.NotNull(start)];
        double[] values = Check.AllFinite(given.Select(coefficient => coefficient.Value), nameof(start));
        return RegressionModel.Fit(
            response, rows,
            new CurveEstimator<TRow>(Check.NotNull(mean), given.Select(coefficient => coefficient.Name), values));
    }

    private sealed class CurveEstimator<TRow>(
        Func<TRow, double[], double> mean, IEnumerable<string> names, double[] first)
        : RegressionEstimator<TRow>("nonlinear least squares", names)
    {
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

                // Bates and Watts's criterion: at a minimum, no part of the residuals is left for a linear step to
                // explain.
                double[] residuals = Residuals(response, rows, coefficients), explained = new double[first.Length];
                if (Linearise([.. residuals], rows, coefficients) is not { } step)
                    return null;
                step.Q.Dots(residuals, explained);
                if (LeastSquares.Length(explained)
                    <= RelativeOffset * LeastSquares.Length(residuals) + 1e-11 * LeastSquares.Length(response))
                {
                    double[] polished = [.. coefficients.Zip(step.Coefficients, (value, change) => value + change)];
                    return IsFinite(Curve(rows, polished)) ? polished : coefficients;
                }
            }

            return null;
        }

        internal override LeastSquares? Linearise(double[] residuals, TRow[] rows, double[] coefficients) =>
            LeastSquares.FitInplace(
                ColumnMatrix.Of(rows.Length, first.Length, (j, column) => Slope(rows, coefficients, j).CopyTo(column)),
                residuals, out _);

        /// <summary>
        /// The optimiser's damping and tolerances depend on units, so it is given moves from the start that each
        /// explain about the whole misfit.
        /// </summary>
        private double[]? Minimise(double[] response, TRow[] rows, double[] start)
        {
            double[] misfit = Residuals(response, rows, start);
            if (!IsFinite(misfit))
                return null;
            double scale = Elementwise.UnitScale(LeastSquares.Length(misfit));
            double[] units = [.. start.Select((_, j) =>
                LeastSquares.Length(Slope(rows, start, j)) is var length and > 0
                    ? Elementwise.UnitScale(length) / scale
                    : typical[j])];
            double[] At(Vector<double> move) => [.. start.Select((value, j) => value + move[j] * units[j])];

            // The optimiser gives up at a NaN, but shortens a step whose misfit is infinite.
            (double[] Point, double Length) best = (start, LeastSquares.Length(misfit));
            Vector<double> Misfit(Vector<double> move)
            {
                double[] point = At(move), residuals = Residuals(response, rows, point);
                if (!IsFinite(residuals))
                    return CreateVector.Dense(rows.Length, double.PositiveInfinity);
                if (LeastSquares.Length(residuals) is var length && length < best.Length)
                    best = (point, length);
                return CreateVector.Dense(residuals) * -scale;
            }

            Matrix<double> Slopes(Vector<double> move) =>
                CreateMatrix.DenseOfColumnVectors(
                    units.Select((unit, j) => Slope(rows, At(move), j) is var slope && IsFinite(slope)
                        ? CreateVector.Dense(slope) * (unit * scale)
                        : throw new NonConvergenceException()));

            Vector<double> zeros = CreateVector.Dense<double>(rows.Length);
            try
            {
                IObjectiveModel objective = ObjectiveFunction.NonlinearModel(
                    (move, _) => Misfit(move), (move, _) => Slopes(move), zeros, zeros);
                var optimiser = new LevenbergMarquardtMinimizer(
                    gradientTolerance: 0, stepTolerance: 1e-9, functionTolerance: 0, maximumIterations: MaxIterations);
                Vector<double> last =
                    optimiser.FindMinimum(objective, CreateVector.Dense<double>(start.Length)).MinimizingPoint;

                // What it reports is its last trial, even one that it rejected for being outside the domain.
                return IsFinite(Curve(rows, At(last))) ? At(last) : best.Point;
            }
            catch (Exception exception)
                when (exception is NonConvergenceException or OptimizationException or NotFiniteNumberException)
            {
                // The caller judges convergence, and may start again from here.
                return best.Point;
            }
        }

        private double[] Residuals(double[] response, TRow[] rows, double[] coefficients) =>
            [.. response.Zip(rows, (y, row) => y - mean(row, coefficients))];

        private double[] Curve(TRow[] rows, double[] coefficients) =>
            Array.ConvertAll(rows, row => mean(row, coefficients));

        private double[] Slope(TRow[] rows, double[] coefficients, int j)
        {
            double[] moved = [.. coefficients];
            double[] CurveAt(double value)
            {
                moved[j] = value;
                return Curve(rows, moved);
            }

            return CurveSlope.Of(CurveAt, coefficients[j], Math.Max(Math.Abs(coefficients[j]), 1e-3 * typical[j]));
        }
    }

    /// <summary>The slope of a curve's values in one coefficient, by differences.</summary>
    private static class CurveSlope
    {
        private const double RelativeStep = 6e-6;

        /// <summary>
        /// Central differences, over a longer step where the curve is so large that its rounding would swamp them.
        /// </summary>
        public static double[] Of(Func<double, double[]> curve, double at, double size)
        {
            for (double step = RelativeStep * size; ; step *= 30)
            {
                double[] high = curve(at + step), low = curve(at - step), rises = Minus(high, low);
                if (!IsFinite(rises))
                    return NearEdge(curve, at, step);
                if (step <= 0.01 * size && IsSwamped(rises, high))
                    continue;

                // A curve that bends within the step, with the edge close by, is running into a singularity.
                double[] middle = curve(at), bends = Minus(Minus(high, middle), Minus(middle, low));
                return LeastSquares.Length(bends) > 0.01 * LeastSquares.Length(rises) && !Fits(curve, at, 100 * step)
                    ? NearEdge(curve, at, step)
                    : Over(rises, (at + step) - (at - step));
            }
        }

        /// <summary>
        /// A step that is small beside the distance to the edge of the domain, or failing that, one away from the edge.
        /// </summary>
        private static double[] NearEdge(Func<double, double[]> curve, double at, double step)
        {
            double least = Math.Max(Math.BitIncrement(Math.Abs(at)) - Math.Abs(at), 1e-12 * step);
            for (double room = 64 * step; room >= least; room /= 2)
            {
                if (!Fits(curve, at, room))
                    continue;
                double shorter = Math.Max(room / 1000, least), above = at + shorter, below = at - shorter;
                double[] high = curve(above), rises = Minus(high, curve(below));
                if (!IsSwamped(rises, high))
                    return Over(rises, above - below);
                break;
            }

            double inside = IsFinite(curve(at + step)) ? at + step : at - step;
            return Over(Minus(curve(inside), curve(at)), inside - at);
        }

        private static bool Fits(Func<double, double[]> curve, double at, double step) =>
            IsFinite(curve(at + step)) && IsFinite(curve(at - step));

        private static bool IsSwamped(double[] rises, double[] values) =>
            LeastSquares.Length(rises) < 1e-8 * LeastSquares.Length(values);

        private static double[] Minus(double[] left, double[] right) => [.. left.Zip(right, (a, b) => a - b)];

        private static double[] Over(double[] rises, double run) => Array.ConvertAll(rises, rise => rise / run);
    }

    private static bool IsFinite(double[] values) => Array.TrueForAll(values, double.IsFinite);
}
