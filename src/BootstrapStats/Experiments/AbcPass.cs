namespace BootstrapStats;

/// <summary>A statistic as a smooth function of weights on the rows, which add up to n. For one thread.</summary>
internal abstract class WeightedStatistic
{
    /// <summary>Whether a weight may go below zero in the course of taking derivatives.</summary>
    public virtual bool TakesNegativeWeights => false;

    public abstract ReadOnlySpan<double> At(Draw weights);

    /// <summary>At the weights that move a share of every row's to one row.</summary>
    public abstract ReadOnlySpan<double> Towards(int row, double share);
}

/// <summary>The numerical derivatives behind the ABC interval (DiCiccio and Efron, 1992).</summary>
internal static class AbcPass
{
    public static AbcCurve[] Run(Experiment experiment, double[] standardErrors, BootstrapOptions options)
    {
        int n = experiment.Samples is [var only] ? only.Design.RowCount : 0, width = experiment.Width;
        WeightedStatistic Create() => experiment.CreateWeighted() ?? throw new ArgumentException(
            "The ABC interval needs a smooth function of weights on independent rows: a built-in statistic of sums, or one from Statistic.OfWeights. Use IntervalMethod.BCa, which it approximates.");

        // Longer steps for a statistic that is large beside its spread, whose differences rounding would swamp.
        double noise = experiment.Estimates.Zip(standardErrors, (estimate, error) => error > 0 ? Spread.Rounding(estimate) / error : 0).Max();
        double step = Math.Clamp(Math.Sqrt(1e4 * noise), 1e-4, 0.05), share = Create().TakesNegativeWeights ? step : Math.Min(step, 0.5 / n);
        double[] moves = Engine.Run(new(BootstrapStage.Jackknife, 2 * n, width, () =>
        {
            WeightedStatistic statistic = Create();
            return Replicator.From((move, values) => statistic.Towards(move % n, move < n ? share : -share).CopyTo(values));
        }), options);
        return [.. Enumerable.Range(0, width).Select(component =>
        {
            double[] Side(int first) => [.. Enumerable.Range(first, n).Select(move => moves[move * width + component] - experiment.Estimates[component])];
            return Curve(Side(0), Side(n), share, 10 * step, weights => Create().At(weights)[component]);
        })];
    }

    private static AbcCurve Curve(double[] towards, double[] away, double share, double step, Func<Draw, double> valueAt)
    {
        int n = towards.Length;
        double[] direction = [.. towards.Zip(away, (up, down) => (up - down) / (2 * share))];
        double length = LeastSquares.Length(direction), error = length / n;
        Elementwise.ShiftAndScale(direction, -Sums.Of(direction) / n, length > 0 ? 1 / length : 0, direction);
        double Along(double distance)
        {
            var draw = new Draw();
            Span<double> weights = draw.SetWeights(n);
            weights.Fill(1);
            Elementwise.AddScaled(direction, distance, weights);
            return valueAt(draw);
        }

        double acceleration = Sums.Cubes(direction, 0, 1) / 6, bias = (Sums.Of(towards) + Sums.Of(away)) / (2.0 * n * n * share * share);
        double curvature = (Along(step) - Along(0) + (Along(-step) - Along(0))) / (2 * step * step);
        return new(acceleration, error > 0 ? acceleration - (bias - curvature) / error : 0, Along);
    }
}
