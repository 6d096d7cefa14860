namespace BootstrapStats;

/// <summary>
/// A fit under the score bootstrap (Kline and Santos, 2012): a resample gives each unit's scores a multiplier, and a
/// refit is one Newton step with the information held as it is.
/// </summary>
internal sealed class ScoreStepModel(Model fit, double[] estimates, RowInfluences influences)
    : Model(fit.Names, estimates, fit.Response, fit.Errors.Values, fit.Origin)
{
    internal override string Description => $"{fit.Description} by its scores";

    internal override IEnumerable<Array> Contents => fit.Contents;

    internal override bool HasScores => true;

    internal override bool IsCentredByErrors => true;

    internal override ReadOnlySpan<double> ScoresOf(double[] target, Sandwich sandwich, Dependence? dependence) =>
        influences.Scores(target, sandwich, dependence);

    /// <summary>Residuals of 1 make the errors of a wild scheme its multipliers.</summary>
    internal override (Model Model, ErrorScheme Errors) BindErrors(
        ModelResampler resampler, ResidualSet residuals, int replicates) =>
        (this, resampler.Bind(residuals with { Values = Array.ConvertAll(residuals.Values, _ => 1.0) }, replicates));

    internal override double[] Simulate(ErrorSource source, ReplicateRandom random) =>
        throw new InvalidOperationException(
            "The score bootstrap multiplies scores, and makes no responses. Use Resampler.Pairs to see resamples.");

    internal override Model FitSimulated(ErrorSource source, ReplicateRandom random)
    {
        (double[] moved, RowInfluences own) = influences.Times(source.Next(random));
        Elementwise.AddScaled(Estimates, 1, moved);
        return new ScoreStepModel(fit, moved, own);
    }

    internal override Model? WithData(double[] simulated) => fit.WithData(simulated);

    internal override Model? WithRows(int[] rows) => fit.WithRows(rows);
}
