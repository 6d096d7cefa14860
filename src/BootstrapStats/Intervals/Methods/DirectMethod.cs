namespace BootstrapStats;

/// <summary>Names the <see cref="DirectLimits"/> of a distribution.</summary>
internal sealed class DirectMethod(string name) : IntervalMethod(name)
{
    public static DirectMethod Beta { get; } = new("beta");

    public static DirectMethod BetaProduct { get; } = new("beta product");

    public static DirectMethod OrderStatistics { get; } = new("order statistics");

    internal override bool UsesReplicates => false;

    internal override bool IsOnlyADefault => true;

    protected internal override double Limit(IntervalContext context, double probability) =>
        context.Distribution.Direct!(probability);
}
