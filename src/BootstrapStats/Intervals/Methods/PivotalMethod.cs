namespace BootstrapStats;

/// <summary>
/// The intervals that take t* − c, studentized or not, to be distributed as the estimate's own error.
/// </summary>
internal sealed class PivotalMethod(string name, bool studentize, bool symmetric) : IntervalMethod(name)
{
    /// <summary>Studentized, where a jackknife of each resample gives a function its standard errors.</summary>
    public static PivotalMethod Jackknifed { get; } = new("jackknife studentized", studentize: true, symmetric: false);

    internal override bool IsOnlyADefault => this == Jackknifed;

    protected internal override double Limit(IntervalContext context, double probability)
    {
        Pivots pivots = studentize ? context.Studentized : Pivots.Plain(context.Distribution);
        double pivot = symmetric
            ? Math.Sign(0.5 - probability) * context.Quantile(pivots.Absolute().Values, Math.Abs(2 * probability - 1))
            : context.Quantile(pivots.Values, 1 - probability);
        return context.Estimate - pivot * pivots.Unit;
    }
}
