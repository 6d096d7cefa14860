namespace BootstrapStats;

/// <summary>Over 5% of such resamples hold only two points, whose correlation is ±1 with no error.</summary>
internal sealed class TinyCorrelationRule : MethodRule
{
    private const int MostRows = 5;

    public override string When => "A correlation of up to 5 rows";

    public override string Sentence =>
        "A correlation of so few rows has no usable standard error, so the limits are percentiles of the "
        + "resamples.";

    public override IntervalProcedure? Choose(RunFacts facts) =>
        facts.Kind.Scale == PreferredScale.FisherZ && facts.Data.Rows <= MostRows
            ? new(facts.Bootstrap, IntervalMethod.ExpandedPercentile)
            : null;
}
