namespace BootstrapStats;

/// <summary>A model resampler bound to a fit. The predictors stay as they are.</summary>
internal abstract class ErrorScheme(string name, Dependence dependence) : Scheme(name, dependence)
{
    /// <summary>
    /// Whether the errors are alike and independent, so that the classical standard error is the one to studentize by.
    /// </summary>
    public abstract bool IsClassical { get; }

    /// <summary>Whether the errors are a linear function of the residuals, for given random numbers.</summary>
    public virtual bool IsLinear => false;

    /// <summary>Whether the responses have the model's own distribution, whatever estimator was fitted.</summary>
    public virtual bool FollowsTheModel => false;

    /// <summary>The errors as each unit's residuals times one multiplier, where they are that.</summary>
    public virtual WildScheme? ByMultipliers => null;

    /// <summary>The same, where the units of the multipliers are not what standard errors go by.</summary>
    public virtual WildScheme? ByOtherMultipliers => null;

    /// <summary>Whether the errors are those of a fit under a null hypothesis, where that changes a refit.</summary>
    public virtual bool IsRestricted => false;

    public sealed override ResampleForm Form => ResampleForm.Values;

    public abstract ErrorSource CreateSource();

    /// <summary>
    /// For one thread: draws the errors of new observations. Null where the scheme has no model for them.
    /// </summary>
    public virtual NewErrors? CreateNewErrors() => null;

    public sealed override void Draw(ReplicateRandom random, Draw draw) => draw.SetWhole(RowCount);
}

/// <summary>Fills a span with the errors of new observations that have a given mean.</summary>
internal delegate void NewErrors(ReplicateRandom random, double mean, Span<double> errors);

/// <summary>Makes errors on one thread.</summary>
internal abstract class ErrorSource
{
    /// <summary>Which of the last errors are independent of which.</summary>
    public abstract Dependence Dependence { get; }

    /// <summary>An error for each row, valid until the next call. The caller may overwrite them.</summary>
    public abstract Span<double> Next(ReplicateRandom random);

    public virtual double[] NextResponse(ReplicateRandom random, ResidualSet fit)
    {
        double[] response = [.. Next(random)];
        for (int row = 0; row < response.Length; row++)
            response[row] = fit.Fitted[row] + response[row] / (fit.RootWeights?[row] ?? 1);
        return response;
    }
}
