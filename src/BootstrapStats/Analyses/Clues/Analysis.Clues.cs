namespace BootstrapStats;

/// <summary>How few units carry the weight of an estimate.</summary>
/// <param name="Units">How many equal ones they are worth.</param>
/// <param name="Error">The jackknife's standard error, where it is quicker to have than the jackknife.</param>
internal readonly record struct Leverage(double Units, Func<double>? Error = null);

// What the choice of a default and its warnings go by. Each is null or empty where an analysis cannot tell.
internal abstract partial class Analysis
{
    /// <summary>One component alone, as the built-in statistic that it is or turns out to be.</summary>
    public virtual Analysis? TwinOf(int component) => null;

    /// <summary>The same with standard errors from a jackknife of each resample.</summary>
    public virtual Analysis? Jackknifed => null;

    public virtual DirectLimits? Direct => null;

    /// <summary>
    /// Limits that an interval must reach, where a mean rests on a few values that are not zero. In one sample only wins
    /// and losses need them: amounts of many sizes lengthen a studentized interval enough.
    /// </summary>
    public virtual DirectLimits? Rare =>
        Averaged is { } data && RareLimits.AreNeeded(data) && RareLimits.Typical([data]) is var size and > 0
        && data.Values.All(value => value == 0 || Math.Abs(Math.Abs(value) / size - 1) < 1e-6)
            ? RareLimits.Of(data, Estimates[0], size)
            : null;

    /// <summary>The data, where the statistic is the mean of independent rows.</summary>
    public virtual ValueCounts? Averaged => null;

    /// <summary>The two columns, where the statistic is Pearson's correlation of independent rows.</summary>
    public virtual IEnumerable<ValueCounts> Correlated => [];

    public virtual Denominator? DenominatorOf(int component) => null;

    /// <summary>
    /// The limit at each probability that an interval must reach, where instruments barely identify a component.
    /// </summary>
    public virtual Func<double, double>? WeakLimitsOf(int component) => null;

    public virtual Leverage? LeverageOf(int component) => null;

    /// <summary>Under blocks. It may cost as much as a jackknife.</summary>
    public virtual Persistence? PersistenceOf(int component, BootstrapOptions options) => null;

    /// <summary>Doubts about one component that the data raises, whatever the replicates are.</summary>
    public virtual IEnumerable<BootstrapWarning> WarningsOf(int component) => [];

    /// <summary>For a figure from several components, which cannot take a far quantile's order statistics.</summary>
    public IEnumerable<BootstrapWarning> WarningsOfFarQuantile(int component) =>
        TwinOf(component) is { Properties: { Quantile: not null, IsCensored: false }, Direct.IsNeeded: true }
            ? [new(WarningCode.SmallSample,
                $"So few values lie beyond '{Names[component]}' that the resamples miss its tail, and a figure that "
                + "joins it with others may look too precise. Use its own interval, more data, or a nearer quantile.")]
            : [];

    /// <summary>
    /// Whether the data has very heavy tails, and its wildest value moves a component as it would move a mean.
    /// </summary>
    public virtual bool IsDrivenByOutlier(int component, double standardError) => false;

    /// <summary>A standard error that is good enough to tell whether a component may be zero.</summary>
    public double RoughError(int component)
    {
        if (HasStandardErrors)
            return StandardErrors()[component];
        var lenient = new BootstrapOptions { CountExceptionsAsFailures = true, MaxDegreeOfParallelism = 1 };
        double[] values = Passes.Replicates(this, StreamKey.FromSeed(0), 0, Enumeration?.Count ?? 99, lenient);
        return new EmpiricalDistribution(new ReplicateTable(values, Width)[component]).StandardDeviation;
    }
}
