namespace BootstrapStats;

/// <summary>How persistent the influence on a statistic is, beside what its blocks take in.</summary>
/// <param name="Shortfall">The true standard error over the one that the blocks give.</param>
/// <param name="EffectiveRows">How many independent rows the series is worth.</param>
/// <param name="IsAutomatic">Whether the length of the blocks was ours to choose.</param>
/// <param name="Drift">The evidence of a slowly moving level, in standard errors.</param>
internal readonly record struct Persistence(double Shortfall, double EffectiveRows, bool IsAutomatic, double Drift)
{
    /// <summary>Where the series is one of returns, and their size moves the statistic.</summary>
    public Volatility? Volatility { get; init; }

    public static Persistence? Worst(IEnumerable<Persistence?> all) =>
        all.OfType<Persistence>().ToArray() is { Length: > 0 } some
            ? new(some.Max(own => own.Shortfall), some.Min(own => own.EffectiveRows), some.All(own => own.IsAutomatic),
                some.Max(own => own.Drift))
            {
                Volatility = some.Select(own => own.Volatility).MaxBy(volatility => volatility?.Exposure),
            }
            : null;
}

/// <summary>
/// How the calm and stormy periods of returns bear on a statistic such as a value at risk. Its own influence is too noisy
/// to show them, but the sizes of the returns do.
/// </summary>
/// <param name="Exposure">The share of the variance of the influence that goes with the size of a return.</param>
/// <param name="Sizes">The persistence of those sizes.</param>
internal sealed record Volatility(double Exposure, Persistence Sizes);
