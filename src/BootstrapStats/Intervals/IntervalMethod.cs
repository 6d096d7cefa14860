namespace BootstrapStats;

/// <summary>
/// A way of turning replicates into confidence limits. The static members give the built-in ones; derive from it for
/// your own.
/// </summary>
public abstract class IntervalMethod
{
    /// <summary>Creates a method.</summary>
    /// <param name="name">The name that results print.</param>
    protected IntervalMethod(string name) => Name = Check.Name(name);

    /// <summary>The estimate ± z times the bootstrap standard error.</summary>
    public static IntervalMethod Normal { get; } = new NormalMethod();

    /// <summary>The percentile limits, reflected about the estimate.</summary>
    public static IntervalMethod Basic { get; } = new PivotalMethod("basic", studentize: false, symmetric: false);

    /// <summary>The estimate ± a quantile of the replicates' distances from it.</summary>
    public static IntervalMethod Symmetric { get; } =
        new PivotalMethod("symmetric", studentize: false, symmetric: true);

    /// <summary>Quantiles of the replicates.</summary>
    public static IntervalMethod Percentile { get; } = new PercentileMethod("percentile", Adjustment.None);

    /// <summary>Quantiles of the replicates, corrected for median bias.</summary>
    public static IntervalMethod BC { get; } = new PercentileMethod("BC", Adjustment.Bias);

    /// <summary>
    /// Quantiles of the replicates, corrected for median bias and, through a jackknife, for skewness.
    /// </summary>
    public static IntervalMethod BCa { get; } = new PercentileMethod("BCa", Adjustment.Bias | Adjustment.Acceleration);

    /// <summary>
    /// <see cref="Percentile"/>, widened for small samples as a t interval widens a normal one (Hesterberg, 2015).
    /// </summary>
    public static IntervalMethod ExpandedPercentile { get; } =
        new PercentileMethod("expanded percentile", Adjustment.Expansion);

    /// <summary><see cref="BCa"/>, widened for small samples as a t interval widens a normal one.</summary>
    public static IntervalMethod ExpandedBCa { get; } =
        new PercentileMethod("expanded BCa", Adjustment.Bias | Adjustment.Acceleration | Adjustment.Expansion);

    /// <summary>
    /// The equal-tailed bootstrap-t interval. It uses the statistic's own standard error, or else a nested bootstrap,
    /// which costs <see cref="BootstrapOptions.NestedReplicates"/> times the run.
    /// </summary>
    public static IntervalMethod Studentized { get; } =
        new PivotalMethod("studentized", studentize: true, symmetric: false);

    /// <summary>The bootstrap-t interval that reaches equally far on both sides of the estimate.</summary>
    public static IntervalMethod SymmetricStudentized { get; } =
        new PivotalMethod("symmetric studentized", studentize: true, symmetric: true);

    /// <summary>
    /// The percentile interval with its levels tuned by a nested bootstrap (the double bootstrap). It covers best for a
    /// function with no standard error, and costs <see cref="BootstrapOptions.NestedReplicates"/> times the run.
    /// </summary>
    public static IntervalMethod Calibrated { get; } = new CalibratedMethod();

    /// <summary>
    /// An analytic approximation to <see cref="BCa"/> that uses no replicates. It needs independent rows, and a
    /// built-in statistic of sums or a smooth one from
    /// <see cref="Statistic.OfWeights{T}(Func{T[], double[], double}, Func{T[], double[], double}, string)"/>.
    /// </summary>
    public static IntervalMethod ABC { get; } = new AbcMethod();

    /// <summary>The name that results print.</summary>
    public string Name { get; }

    internal bool IsBuiltIn => GetType().Assembly == typeof(IntervalMethod).Assembly;

    internal virtual bool CorrectsMedianBias => false;

    internal virtual bool UsesReplicates => true;

    /// <summary>Whether it needs what only the choice of a default prepares.</summary>
    internal virtual bool IsOnlyADefault => false;

    /// <summary>The name.</summary>
    public override string ToString() => Name;

    /// <summary>
    /// The limit that the true value lies below with a given probability. A 95% interval asks for 0.025 and 0.975.
    /// </summary>
    /// <param name="context">The estimate and the replicates.</param>
    /// <param name="probability">Strictly between 0 and 1.</param>
    protected internal abstract double Limit(IntervalContext context, double probability);
}
