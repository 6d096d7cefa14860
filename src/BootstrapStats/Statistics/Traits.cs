namespace BootstrapStats;

/// <summary>What is known of a statistic on some data, for the default interval to go by.</summary>
/// <param name="Least">The least value that it can have.</param>
/// <param name="Greatest">The greatest value that it can have.</param>
internal sealed record Traits(double Least = double.NegativeInfinity, double Greatest = double.PositiveInfinity)
{
    public static Traits Unknown { get; } = new();

    public static Traits NonNegative { get; } = new(Least: 0);

    public static Traits Correlation { get; } = new(-1, 1) { IsCorrelation = true };

    public bool IsCorrelation { get; init; }

    /// <summary>It averages or counts 0/1 data.</summary>
    public bool IsProportion { get; init; }

    /// <summary>A few wild values cannot move it far.</summary>
    public bool IsRobust { get; init; }

    /// <summary>The traits of a measure of location.</summary>
    public static Traits OfLocation(IEnumerable<double> values) => values.All(value => value is 0 or 1) ? new(0, 1) { IsProportion = true } : Unknown;
}
