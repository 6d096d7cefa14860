namespace BootstrapStats;

/// <summary>A statistic as a smooth function of weights on the rows, which add up to n. For one thread.</summary>
internal abstract class WeightedStatistic
{
    /// <summary>Whether a weight may go below zero in the course of taking derivatives.</summary>
    public virtual bool TakesNegativeWeights => false;

    /// <summary>Gives a draw the weights of the sample itself, to be changed.</summary>
    public static Span<double> Weights(Scheme scheme, Draw draw)
    {
        Span<double> weights = scheme.Counted is null
            ? draw.SetWeights(scheme.RowCount)
            : draw.SetCounts(scheme.RowCount, scheme.Total);
        weights.Fill(1);
        scheme.Counted?.Tree.Counts.CopyTo(weights);
        return weights;
    }

    public abstract ReadOnlySpan<double> At(Draw weights);

    /// <summary>At the weights that move a share of every row's to one row.</summary>
    public abstract ReadOnlySpan<double> Towards(int row, double share);
}

/// <summary>The numerical derivatives behind the ABC interval (DiCiccio and Efron, 1992).</summary>
internal static class AbcPass
{
    public static AbcCurve[] Run(Analysis analysis, double[] standardErrors, BootstrapOptions options)
    {
        int n = analysis.Samples is [var only] ? only.Scheme.RowCount : 0, width = analysis.Width;
        WeightedStatistic Create() => analysis.CreateWeighted() ?? throw new ArgumentException(
            "The ABC interval needs a smooth function of weights on independent rows: a built-in statistic of sums, or "
            + "one from Statistic.OfWeights. Use IntervalMethod.BCa, which it approximates.");

        // Longer steps for a statistic that is large beside its spread, whose differences rounding would swamp.
        double noise = analysis.Estimates.Zip(
            standardErrors, (estimate, error) => error > 0 ? Rounding.Of(estimate) / error : 0).Max();
        double step = Math.Clamp(Math.Sqrt(1e4 * noise), 1e-4, 0.05),
            share = Create().TakesNegativeWeights ? step : Math.Min(step, 0.5 / analysis.Samples[0].Scheme.Total);
        double[] moves = Engine.Run(new(BootstrapStage.Jackknife, 2 * n, width, () =>
        {
            WeightedStatistic statistic = Create();
            return Replicator.From((move, values) =>
                statistic.Towards(move % n, move < n ? share : -share).CopyTo(values));
        }), options);
        return [.. Enumerable.Range(0, width).Select(component =>
        {
            double[] Side(int first) =>
                [.. Enumerable.Range(first, n)
                    .Select(move => moves[move * width + component] - analysis.Estimates[component])];
            return Curve(
                analysis.Samples[0].Scheme, Side(0), Side(n), share, 10 * step, weights =>
                    Create().At(weights)[component]);
        })];
    }

    private static AbcCurve Curve(
        Scheme scheme, double[] towards, double[] away, double share, double step, Func<Draw, double> valueAt)
    {
        (double n, double[]? counts) = (scheme.Total, scheme.Counted?.Tree.Counts);
        double[] direction = [.. towards.Zip(away, (up, down) => (up - down) / (2 * share))];
        Descriptives slopes = new(direction, counts);
        double length = slopes.Deviation(1), error = length / n;
        Elementwise.ShiftAndScale(direction, -slopes.Mean, length > 0 ? 1 / length : 0, direction);
        double Along(double distance)
        {
            var draw = new Draw();
            Span<double> weights = WeightedStatistic.Weights(scheme, draw);
            for (int row = 0; row < weights.Length; row++)
                weights[row] *= 1 + direction[row] * distance;
            return valueAt(draw);
        }

        double acceleration = new ValueCounts(direction, counts).SumOfPowers(3, 0, 1) / 6;
        double bias = (scheme.Dependence.Total(towards) + scheme.Dependence.Total(away)) / (2 * n * n * share * share);
        double curvature = (Along(step) - Along(0) + (Along(-step) - Along(0))) / (2 * step * step);
        return new(acceleration, error > 0 ? acceleration - (bias - curvature) / error : 0, Along);
    }
}
