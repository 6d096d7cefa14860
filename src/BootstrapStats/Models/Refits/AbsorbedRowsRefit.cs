namespace BootstrapStats;

/// <summary>
/// Least squares with absorbed factors on resampled rows or weights. Those move the means of the levels, so the factors
/// are taken out afresh, unless there is one and its levels are drawn whole.
/// </summary>
internal sealed class AbsorbedRowsRefit : Refit
{
    private readonly LinearModel model;
    private readonly double[][] targets;
    private readonly Func<int, Draw> select;
    private readonly Func<Draw, Dependence> dependenceOf;
    private readonly Refit plain;
    private readonly Sandwich sandwich;
    private readonly double[] counts;
    private readonly (Refit Refit, FactorLevels Levels)? whole;
    private Draw draw;
    private Refit? current;
    private (LeastSquares Fit, int[] Rows)? weighted;

    public AbsorbedRowsRefit(
        LinearModel model, double[][] targets, Func<int, Draw> select, Func<Draw, Dependence> dependenceOf, Refit plain)
    {
        (this.model, this.targets, this.select, this.dependenceOf, this.plain) =
            (model, targets, select, dependenceOf, plain);
        LeastSquares fit = model.Linearisation;
        (sandwich, counts, draw) = (new(fit.ParameterCount), new double[fit.RowCount], Draw.Whole(fit.RowCount));
        if (fit.Factors!.All is [var only]
            && dependenceOf(draw) is { IsSerial: false, Units: { HasClusters: true } units }
            && only.Determines<int>(units.UnitOfEachRow))
        {
            whole = (new RowsPath(fit, targets).CreateRefit(_ => draw, dependenceOf, plain, sandwich), only);
        }
    }

    public override bool TryMove(int replicate, Span<double> deviations)
    {
        draw = select(replicate);
        if (!draw.Weights.IsEmpty)
            return TryWeigh(deviations);
        current = plain;
        if (whole is var (refit, levels))
        {
            draw.CopyWeights(counts);
            if (levels.Determines<double>(counts))
            {
                (current, sandwich.Parameters) = (refit, model.Estimates.Length);
                for (int level = 0; level < levels.Count; level++)
                    sandwich.Parameters += (int)counts[levels.RowsOf(level)[0]];
            }
        }

        return current.TryMove(replicate, deviations);
    }

    public override ReadOnlySpan<double> Scores(int target)
    {
        if (current is not null)
            return current.Scores(target);
        (LeastSquares fit, int[] rows) = weighted!.Value;
        double[] loadings = new double[rows.Length], terms = new double[counts.Length];
        fit.Q.Combine(fit.Rotate(targets[target]), loadings);
        for (int i = 0; i < rows.Length; i++)
            terms[rows[i]] = loadings[i] * fit.Residuals[i] / counts[rows[i]];
        sandwich.Parameters = fit.ParameterCount;
        return sandwich.OfTerms(terms, draw.Weights, dependenceOf(draw));
    }

    private bool TryWeigh(Span<double> deviations)
    {
        draw.CopyWeights(counts);
        int[] rows = [.. Enumerable.Range(0, counts.Length).Where(row => counts[row] > 0)];
        double[] roots = Array.ConvertAll(rows, row => Math.Sqrt(counts[row]) * (model.Data.RootWeights?[row] ?? 1));
        if ((model.Data.Select(rows) with { RootWeights = roots }).Solve(out _) is not { } fit)
            return false;
        (current, weighted) = (null, (fit, rows));
        double[] moved = [.. fit.Coefficients.Zip(model.Estimates, (after, before) => after - before)];
        for (int target = 0; target < targets.Length; target++)
            deviations[target] = Cholesky.Dot(targets[target], moved);
        return true;
    }
}
