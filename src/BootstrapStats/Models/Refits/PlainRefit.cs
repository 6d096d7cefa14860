namespace BootstrapStats;

/// <summary>Fits the whole model afresh. It suits any model, and is what the fast paths fall back on.</summary>
/// <param name="model">The original fit.</param>
/// <param name="targets">The combinations to follow.</param>
/// <param name="fitOf">Gives the fit to a replicate, and the layout to studentize by: null for the classical standard error.</param>
internal sealed class PlainRefit(Model model, double[][] targets, Func<int, (Model? Fit, Layout? Layout)> fitOf) : Refit
{
    private readonly Sandwich sandwich = new(model.Estimates.Length);
    private (Model? Fit, Layout? Layout) current;
    private double[]? ownErrors;

    public override bool TryMove(int replicate, Span<double> deviations)
    {
        (current, ownErrors) = (fitOf(replicate), null);
        if (current.Fit is null)
            return false;
        double[] moved = [.. current.Fit.Estimates.Zip(model.Estimates, (after, before) => after - before)];
        for (int target = 0; target < targets.Length; target++)
            deviations[target] = Cholesky.Dot(targets[target], moved);
        return true;
    }

    public override ReadOnlySpan<double> Scores(int target) =>
        current.Fit!.Linearisation is { } fit ? sandwich.Scores(fit, targets[target], fit.Residuals, current.Layout) : [];

    public override double StandardError(int target) =>
        model.Linearisation is null ? (ownErrors ??= current.Fit!.OwnStandardErrors())[target] : base.StandardError(target);
}
