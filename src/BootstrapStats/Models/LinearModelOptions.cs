namespace BootstrapStats;

/// <summary>How a regression on named predictors is fitted.</summary>
public sealed record LinearModelOptions
{
    /// <summary>Whether to add a constant column, named "intercept", before the others. True by default.</summary>
    public bool Intercept { get; init; } = true;

    /// <summary>
    /// For weighted least squares: a positive weight for each row, in proportion to the inverse of its variance.
    /// </summary>
    public IEnumerable<double>? Weights { get; init; }

    /// <summary>
    /// Whether rows that hold NaN or infinity are dropped, with a warning. By default they are an error.
    /// </summary>
    public bool DropNonFinite { get; init; }

    /// <summary>
    /// Factors whose levels are fixed effects, such as stores and weeks. They stand for the intercept, and are taken out
    /// without being written as columns. For <see cref="LinearModel"/>.
    /// </summary>
    public IEnumerable<Factor>? Absorb { get; init; }

    /// <summary>
    /// A known term of each row's linear combination, such as the logarithm of its exposure. For generalized linear
    /// models.
    /// </summary>
    public IEnumerable<double>? Offset { get; init; }

    /// <summary>Stops the fit. The model does not keep it: a run has the token of its own options.</summary>
    public CancellationToken CancellationToken { get; init; }

    internal static Cancellation.Scope Watch(LinearModelOptions? options) =>
        Cancellation.Watch(options?.CancellationToken ?? default);
}
