namespace BootstrapStats;

/// <summary>
/// Names an interval that does not come from one set of replicates, and so cannot be asked of a result.
/// </summary>
internal sealed class LabelMethod(string name, string source) : IntervalMethod(name)
{
    public static LabelMethod MaxT { get; } = new("simultaneous", "VectorResult.SimultaneousIntervals");

    public static LabelMethod InvertedTest { get; } = new("inverted test", "TestResult.Interval");

    protected internal override double Limit(IntervalContext context, double probability) =>
        throw new InvalidOperationException(
            $"The {Name} interval cannot be built from a result's replicates. Use {source}.");
}
