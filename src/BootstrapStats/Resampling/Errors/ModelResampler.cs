namespace BootstrapStats;

/// <summary>A resampler that makes new errors for a fitted model. It has no meaning for plain data.</summary>
public abstract class ModelResampler : Resampler
{
    private protected ModelResampler(string name) : base(name)
    {
    }

    internal virtual bool NeedsFixedPredictors => false;

    /// <summary>Whether it holds only for a least squares fit, at least to first order, on fixed predictors.</summary>
    internal virtual bool NeedsLeastSquares => false;

    /// <summary>
    /// Whether each error is its own row's residual times a number that does not depend on the residuals.
    /// </summary>
    internal virtual bool MultipliesResiduals => false;

    /// <summary>
    /// Whether it stands for the model's own distribution, which is normal unless the model has a family.
    /// </summary>
    internal bool AsksForFamily { get; init; }

    /// <inheritdoc cref="DataResampler.Inner"/>
    internal virtual ModelResampler Inner => this;

    internal sealed override ModelResampler ForErrors => this;

    internal sealed override DataResampler? ForRows => null;

    /// <summary>
    /// With whatever it chooses from the influence on the model's own fit, so that every null hypothesis gets the same.
    /// </summary>
    internal virtual ModelResampler Tuned(int rows, Func<InfluenceSeries[]> influence) => this;

    internal abstract ErrorScheme Bind(ResidualSet residuals, int replicates);
}

/// <summary>
/// How residuals are enlarged, since they are smaller than the errors behind them. A row with leverage 1 keeps the
/// residual 0.
/// </summary>
public enum ResidualScaling
{
    /// <summary>û as it is. The wild bootstrap then gives HC0.</summary>
    None,

    /// <summary>û·√(n/(n − k)). The wild bootstrap then gives HC1.</summary>
    DegreesOfFreedom,

    /// <summary>û/√(1 − h), where h is the leverage. The wild bootstrap then gives HC2.</summary>
    Leverage,

    /// <summary>û/(1 − h), the residual of the fit without that row. The wild bootstrap then gives HC3.</summary>
    LeaveOneOut,
}

/// <summary>The multipliers of the wild bootstrap. All have mean 0 and variance 1.</summary>
public enum WildWeights
{
    /// <summary>±1: the best choice unless there are very few clusters.</summary>
    Rademacher,

    /// <summary>Mammen's two points, which keep the skewness of the residuals.</summary>
    Mammen,

    /// <summary>Webb's six points, for fewer than about 12 clusters.</summary>
    Webb,

    /// <summary>Standard normal.</summary>
    Normal,
}
