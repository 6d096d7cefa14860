namespace BootstrapStats;

/// <summary>Names the <see cref="AnalyticLimits"/> of a distribution.</summary>
internal sealed class AnalyticMethod(string name) : IntervalMethod(name)
{
    public static AnalyticMethod Beta { get; } = new("beta");

    public static AnalyticMethod BetaProduct { get; } = new("beta product");

    public static AnalyticMethod OrderStatistics { get; } = new("order statistics");

    internal override bool UsesReplicates => false;

    internal override bool IsOnlyADefault => true;

    protected internal override double Limit(IntervalContext context, double probability) =>
        context.Distribution.AnalyticLimit!(probability);
}
