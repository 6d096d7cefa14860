namespace BootstrapStats;

/// <summary>Fits the whole model afresh. It suits any model, and is what the fast paths fall back on.</summary>
/// <param name="model">The original fit.</param>
/// <param name="targets">The combinations to follow.</param>
/// <param name="fitOf">
/// Gives the fit to a replicate, and the dependence to studentize by: null for the classical standard error.
/// </param>
internal sealed class PlainRefit(Model model, double[][] targets, Func<int, (Model? Fit, Dependence? Dependence)> fitOf)
    : Refit
{
    private readonly Sandwich sandwich = new(model.ColumnCount);
    private (Model? Fit, Dependence? Dependence) current;
    private double[]? ownErrors;

    public override int SubtractedCount => current.Dependence?.SubtractedCount ?? 0;

    public override bool TryMove(int replicate, Span<double> deviations)
    {
        (current, ownErrors) = (fitOf(replicate), null);
        if (current.Fit is null)
            return false;
        double[] moved = [.. current.Fit.Estimates.Zip(model.Estimates, (after, before) =>
            double.IsNaN(after) ? 0 : after - before)];
        for (int target = 0; target < targets.Length; target++)
        {
            deviations[target] = current.Fit.Project(targets[target]) is null ? current.Fit.LimitOf(targets[target])
                : Cholesky.Dot(targets[target], moved);
        }

        return true;
    }

    public override ReadOnlySpan<double> Scores(int target) =>
        current.Fit!.ScoresOf(targets[target], sandwich, current.Dependence);

    public override double StandardError(int target) =>
        model.HasScores ? base.StandardError(target) : (ownErrors ??= current.Fit!.OwnStandardErrors())[target];
}
