using System.Diagnostics;
using System.Runtime.InteropServices;

namespace BootstrapStats;

/// <summary>The bootstrap distribution of one number. Every interval comes from this one run.</summary>
[DebuggerDisplay("{Name,nq} = {Estimate}, standard error {StandardError}")]
public sealed class BootstrapResult : ResamplingResult
{
    private readonly int component;
    private readonly Lazy<ImmutableArray<BootstrapWarning>> ownWarnings;

    internal BootstrapResult(BootstrapRun run, int component = 0) : base(run)
    {
        this.component = component;
        Evidence = run.EvidenceFor(component);
        ownWarnings = new(() => FailureChecks.Of(run.Experiment, component, Evidence), LazyThreadSafetyMode.PublicationOnly);
    }

    /// <summary>The name of the statistic or component.</summary>
    public string Name => Run.Experiment.Names[component];

    /// <summary>The statistic on the original data.</summary>
    public double Estimate => Evidence.Estimate;

    /// <summary>The statistic on each resample, in replicate order, without the failed ones.</summary>
    public ImmutableArray<double> Replicates => ImmutableCollectionsMarshal.AsImmutableArray(Evidence.Replicates.Values);

    /// <summary>Under <see cref="Resampler.Exact"/>, how many equally likely resamples each replicate stands for. Otherwise empty.</summary>
    public ImmutableArray<double> ReplicateWeights => ImmutableCollectionsMarshal.AsImmutableArray(Evidence.Replicates.Weights ?? []);

    /// <summary>The mean of the replicates minus the estimate.</summary>
    public double Bias => Evidence.Bias;

    /// <summary>The estimate minus the bias.</summary>
    public double BiasCorrectedEstimate => Estimate - Bias;

    /// <summary>The standard deviation of the replicates, with divisor B − 1.</summary>
    public double StandardError => Evidence.Replicates.StandardDeviation;

    /// <summary>The mean squared distance of the replicates from the estimate.</summary>
    public double MeanSquaredError => Math.Pow(double.Hypot(Evidence.Replicates.Spread.Deviation(Evidence.Replicates.Count), Bias), 2);

    /// <summary>The standard deviations of the bias and of the standard error over seeds; 0 for an enumeration.</summary>
    public (double Bias, double StandardError) MonteCarloError => Evidence.Replicates is { IsExact: false } replicates
        ? (StandardError / Math.Sqrt(replicates.Count), StandardError * Math.Sqrt(Math.Max(0, replicates.StandardisedMoment(4) - 1) / (4 * replicates.Count)))
        : default;

    internal Evidence Evidence { get; }

    /// <summary>How far rounding may have moved the estimate.</summary>
    internal double Rounding => Spread.Rounding(Run.Experiment.Magnitude(component));

    internal override IReadOnlyList<BootstrapResult> Components => [this];

    /// <summary>Doubts about this component, beyond those about the run.</summary>
    internal ImmutableArray<BootstrapWarning> OwnWarnings => ownWarnings.Value;

    /// <summary>A confidence interval.</summary>
    /// <param name="method">
    /// The method, or null for the recommended one: studentized where the statistic has its own standard error, BCa for
    /// a proportion, and else expanded BCa, always within the statistic's range. <see cref="ConfidenceInterval.Method"/> says which it was.
    /// </param>
    /// <param name="level">The confidence level, strictly between 0 and 1.</param>
    /// <param name="options">The side, the scale and the conventions.</param>
    public ConfidenceInterval Interval(IntervalMethod? method = null, double level = 0.95, IntervalOptions? options = null)
    {
        Check.Level(level);
        options = IntervalOptions.Resolve(options);
        if (method is not null)
            MethodRules.RequireValid(Run.Experiment, method);
        ConfidenceInterval interval = method is null
            ? DefaultInterval.Build(Run.Experiment, Evidence, level, options)
            : IntervalBuilder.Build(Evidence, method, level, options);
        return interval with { Warnings = [.. Warnings, .. interval.Warnings] };
    }

    /// <summary>The recommended confidence interval at a level.</summary>
    /// <param name="level">The confidence level, strictly between 0 and 1.</param>
    /// <param name="options">The side, the scale and the conventions.</param>
    public ConfidenceInterval Interval(double level, IntervalOptions? options = null) => Interval(null, level, options);

    /// <summary>The result and one of its intervals as plain data, for JSON.</summary>
    /// <inheritdoc cref="Interval(IntervalMethod, double, IntervalOptions)" path="/param"/>
    public BootstrapSummary Summary(IntervalMethod? method = null, double level = 0.95, IntervalOptions? options = null) => new()
    {
        Name = Name,
        Estimate = Estimate,
        Bias = Bias,
        StandardError = StandardError,
        Interval = Interval(method, level, options).Summary(),
        Seed = Seed,
        ReplicateCount = ReplicateCount,
        FailedCount = FailedCount,
    };

    /// <summary>Tests whether the true value is a given one. <see cref="TestResult.Interval"/> gives the matching interval.</summary>
    /// <param name="nullValue">The value under the null.</param>
    /// <param name="alternative">What counts as evidence against the null.</param>
    /// <param name="studentize">
    /// By default, whenever the statistic has its own standard error. True gives one that has none a nested bootstrap,
    /// which is slower and keeps the level better.
    /// </param>
    public TestResult Test(double nullValue = 0, Alternative alternative = Alternative.TwoSided, bool? studentize = null) =>
        PivotTests.Single(this, nullValue, alternative, studentize);

    /// <summary>The same run with more replicates, equal bit for bit to one that had them from the start. An enumeration is returned as it is.</summary>
    /// <param name="replicates">The new total.</param>
    /// <exception cref="InvalidOperationException">The resamples are balanced, or the result does not hold its data.</exception>
    public BootstrapResult Extend(int replicates) => new(Run.Extend(replicates), component);

    /// <summary>The run with enough replicates for its standard error to have the requested accuracy.</summary>
    /// <param name="accuracy">The acceptable error, its probability and the cap.</param>
    public BootstrapResult ExtendForStandardError(Accuracy? accuracy = null) => new(RunAccuracy.ForStandardErrors(Run, [component], accuracy), component);

    /// <summary>The run with enough replicates for each limit of an interval to have the requested accuracy.</summary>
    /// <param name="accuracy">The acceptable error, its probability and the cap.</param>
    /// <param name="method">The method, or null for the recommended one.</param>
    /// <param name="level">The confidence level, strictly between 0 and 1.</param>
    /// <param name="options">The side, the scale and the conventions.</param>
    public BootstrapResult ExtendForInterval(Accuracy? accuracy = null, IntervalMethod? method = null, double level = 0.95, IntervalOptions? options = null) =>
        new(RunAccuracy.ForIntervals(Run, [component], accuracy, method, level, options), component);

    /// <summary>The skewness and kurtosis of the replicates, and how far they are from normal.</summary>
    public ReplicateShape Shape() => new(Evidence.Replicates);

    /// <summary>Finds the rows that drive the result, by comparing the resamples that lack each one. The statistic is not computed again.</summary>
    /// <param name="sample">Which sample, from 0, when several were compared.</param>
    /// <exception cref="InvalidOperationException">The resampler does not choose rows at random.</exception>
    public InfluenceResult JackknifeAfterBootstrap(int sample = 0) => InfluencePass.Run(this, sample);

    private protected override ImmutableArray<BootstrapWarning> CollectWarnings() => Run.Warnings.AddRange(OwnWarnings);
}
