namespace BootstrapStats;

/// <summary>The estimate ± t standard errors, on the degrees of freedom of a survey's design.</summary>
internal sealed class DesignMethod() : IntervalMethod("design t")
{
    public static DesignMethod Instance { get; } = new();

    protected internal override double Limit(IntervalContext context, double probability) =>
        context.Estimate + StudentT.Quantile(probability, context.Size.DegreesOfFreedom) * context.StandardError;
}
