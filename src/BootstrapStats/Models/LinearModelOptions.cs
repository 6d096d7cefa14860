namespace BootstrapStats;

/// <summary>How a linear model is fitted.</summary>
public sealed record LinearModelOptions
{
    /// <summary>Whether to add a constant column, named "intercept", before the others. True by default.</summary>
    public bool Intercept { get; init; } = true;

    /// <summary>For weighted least squares: a positive weight for each row, in proportion to the inverse of its variance.</summary>
    public IEnumerable<double>? Weights { get; init; }

    /// <summary>Whether rows that hold NaN or infinity are dropped, with a warning. By default they are an error.</summary>
    public bool DropNonFinite { get; init; }
}
