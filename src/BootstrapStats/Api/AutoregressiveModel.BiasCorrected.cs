namespace BootstrapStats;

public sealed partial class AutoregressiveModel
{
    /// <summary>
    /// The model with the bootstrap's estimate of the bias taken off its lags, or as much of it as leaves the model
    /// stationary (Kilian, 1998). When this model is resampled, each refit is corrected in the same way.
    /// </summary>
    /// <param name="resampler"><see cref="Resampler.Residual"/> by default.</param>
    /// <param name="options">The number of replicates, the seed, threads and so on.</param>
    public AutoregressiveModel BiasCorrected(ModelResampler? resampler = null, BootstrapOptions? options = null) =>
        Corrected(
            Series, regression,
            [.. Bootstrap.Run(Corrected(Series, regression, null), resampler, options)
                .Components.Select(component => component.Bias)]);
}
