namespace BootstrapStats;

/// <summary>
/// Fits a model to one resample after another, on one thread, and follows some combinations of its coefficients.
/// </summary>
internal abstract class Refit
{
    /// <inheritdoc cref="Dependence.SubtractedCount"/>
    public virtual int SubtractedCount => 0;

    /// <summary>
    /// Moves to a replicate, and writes how far each combination lies from its value in the model. False if the fit
    /// fails.
    /// </summary>
    public abstract bool TryMove(int replicate, Span<double> deviations);

    /// <summary>
    /// The <see cref="Sandwich"/> scores of a combination in the current replicate, valid until the next call.
    /// </summary>
    public abstract ReadOnlySpan<double> Scores(int target);

    public virtual double StandardError(int target) => SignedScores.StandardError(Scores(target), SubtractedCount);
}
