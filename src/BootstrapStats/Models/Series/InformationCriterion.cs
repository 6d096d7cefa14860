namespace BootstrapStats;

/// <summary>How the order of an autoregression is chosen.</summary>
public enum InformationCriterion
{
    /// <summary>Akaike's, which errs towards more lags. It suits forecasts and the sieve bootstrap.</summary>
    Aic,

    /// <summary>Schwarz's, which errs towards fewer lags.</summary>
    Bic,
}
