namespace BootstrapStats;

/// <summary>The side, the scale and the conventions of an interval.</summary>
public sealed record IntervalOptions
{
    /// <summary>
    /// The conventions of R's <c>boot.ci</c>: interpolation on the normal scale, strict ties, and a bias-corrected
    /// normal interval.
    /// </summary>
    public static IntervalOptions RBoot { get; } =
        new() { QuantileRule = QuantileRule.NormalScale, StrictTies = true, SubtractBias = true };

    /// <summary>
    /// The conventions of SciPy's <c>bootstrap</c>: type 7 quantiles. For Python's arch, add <see cref="StrictTies"/>.
    /// </summary>
    public static IntervalOptions SciPy { get; } = new() { QuantileRule = QuantileRule.Type7 };

    /// <summary>Both limits (the default), or one with the other infinite.</summary>
    public IntervalSide Side { get; init; }

    /// <summary>A scale to build the interval on. The limits are reported on the original one.</summary>
    public Transformation? Transformation { get; init; }

    /// <summary>How quantiles of the replicates are taken.</summary>
    public QuantileRule QuantileRule { get; init; }

    /// <summary>
    /// Whether the bias correction of BC and BCa leaves out replicates that equal the estimate. By default they count
    /// as half.
    /// </summary>
    public bool StrictTies { get; init; }

    /// <summary>Whether the normal interval is centred on the bias-corrected estimate.</summary>
    public bool SubtractBias { get; init; }

    /// <summary>
    /// Whether the normal interval uses Student's t, with n − 1 degrees of freedom for one sample of n units.
    /// </summary>
    public bool StudentT { get; init; }

    internal static IntervalOptions Default { get; } = new();

    internal static IntervalOptions Resolve(IntervalOptions? options)
    {
        if (options is null)
            return Default;
        Check.Defined(options.Side);
        Check.Defined(options.QuantileRule);
        return options;
    }
}

/// <summary>Which limits an interval has.</summary>
public enum IntervalSide
{
    /// <summary>A lower and an upper limit.</summary>
    TwoSided,

    /// <summary>A lower limit; the upper is +∞.</summary>
    LowerBound,

    /// <summary>An upper limit; the lower is −∞.</summary>
    UpperBound,
}

/// <summary>How the quantile p of B replicates is taken.</summary>
public enum QuantileRule
{
    /// <summary>Rank (B + 1)p, linear between neighbours, as Stata's <c>centile</c>.</summary>
    Type6,

    /// <summary>Rank 1 + (B − 1)p, linear between neighbours, as SciPy and arch.</summary>
    Type7,

    /// <summary>Rank (B + 1)p, interpolated on the normal scale, as R's boot.</summary>
    NormalScale,
}
