using System.ComponentModel;
using System.Diagnostics;
using System.Diagnostics.CodeAnalysis;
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
        Facts = RunFacts.Of(run, component);
        ownWarnings = new(() => [.. DefaultPolicy.Current.WarningsOf(Facts)], LazyThreadSafetyMode.PublicationOnly);
    }

    /// <summary>The name of the statistic or component.</summary>
    public string Name => Run.Analysis.Names[component];

    /// <summary>The statistic on the original data.</summary>
    public double Estimate => Distribution.Estimate;

    /// <summary>The statistic on each resample, in replicate order, without the failed ones.</summary>
    public ImmutableArray<double> Replicates =>
        ImmutableCollectionsMarshal.AsImmutableArray(Distribution.Replicates.Finite);

    /// <summary>
    /// Under <see cref="Resampler.Exact"/>, how many equally likely resamples each replicate stands for. Otherwise
    /// empty.
    /// </summary>
    public ImmutableArray<double> ReplicateWeights =>
        ImmutableCollectionsMarshal.AsImmutableArray(Distribution.Replicates.FiniteWeights ?? []);

    /// <summary>
    /// The true value in the world that the resamples come from, which the bias and pivots are measured from. It is the
    /// estimate, unless that world is a fitted model: then it is the model's value, found by simulation on first use.
    /// </summary>
    public double Centre => Distribution.Centre;

    /// <summary>The mean of the replicates minus the <see cref="Centre"/>.</summary>
    public double Bias => Distribution.Bias;

    /// <summary>The estimate minus the bias.</summary>
    public double BiasCorrectedEstimate => Estimate - Bias;

    /// <summary>The standard deviation of the replicates, with divisor B − 1.</summary>
    public double StandardError => Distribution.Replicates.StandardDeviation;

    /// <summary>The mean squared distance of the replicates from the <see cref="Centre"/>.</summary>
    public double MeanSquaredError =>
        Math.Pow(double.Hypot(Distribution.Replicates.Summary.Deviation(Distribution.Replicates.Summary.Count), Bias),
            2);

    /// <summary>
    /// The standard deviations of the bias and of the standard error over seeds; 0 for an enumeration.
    /// </summary>
    public (double Bias, double StandardError) MonteCarloError =>
        Distribution.Replicates is { IsExact: false } replicates
            ? (StandardError / Math.Sqrt(replicates.Count),
                StandardError * Math.Sqrt(Math.Max(0, replicates.StandardisedMoment(4) - 1) / (4 * replicates.Count)))
            : default;

    internal RunFacts Facts { get; }

    internal BootstrapDistribution Distribution => Facts.Bootstrap;

    internal IDefaultInterval Default => field ??= DefaultPolicy.Current.IntervalOf(Facts);

    /// <summary>The two values that are compared, if it is a comparison.</summary>
    internal (double First, double Second)? Arms => Run.Analysis.ArmsOf(component);

    internal override ImmutableArray<int> Failed => Run.Table.FailedIn(component);

    internal override IReadOnlyList<BootstrapResult> Components => [this];

    /// <summary>Doubts about this component, beyond those about the run.</summary>
    internal ImmutableArray<BootstrapWarning> OwnWarnings => Read(() => ownWarnings.Value);

    /// <summary>A confidence interval.</summary>
    /// <param name="method">
    /// The method, or null for the recommended one, which is chosen from the statistic and the data, and warns where it
    /// may not cover. <see cref="ConfidenceInterval.Method"/> says which it was, and
    /// <see cref="ConfidenceInterval.Reasons"/> why.
    /// </param>
    /// <param name="level">The confidence level, strictly between 0 and 1.</param>
    /// <param name="options">The side, the scale and the conventions.</param>
    public ConfidenceInterval Interval(
        IntervalMethod? method = null, double level = 0.95, IntervalOptions? options = null) =>
        Read(() => FindInterval(method, Check.Level(level), IntervalOptions.Resolve(options)));

    /// <summary>The recommended confidence interval at a level.</summary>
    /// <param name="level">The confidence level, strictly between 0 and 1.</param>
    /// <param name="options">The side, the scale and the conventions.</param>
    [OverloadResolutionPriority(1)]
    public ConfidenceInterval Interval(double level, IntervalOptions? options = null) => Interval(null, level, options);

    /// <summary>Lets C# 12, which does not rank overloads, choose one for <c>Interval(level: 0.9)</c>.</summary>
    /// <param name="level">The confidence level, strictly between 0 and 1.</param>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public ConfidenceInterval Interval(double level) => Interval(null, level);

    /// <summary>All that the table shows, with its warnings, as plain data for JSON.</summary>
    /// <inheritdoc cref="Interval(IntervalMethod, double, IntervalOptions)" path="/param"/>
    public BootstrapSummary Summary(IntervalMethod? method = null, double level = 0.95, IntervalOptions? options = null) =>
        Rows(method, level, options)[0].Summary;

    /// <summary>
    /// Tests whether the true value is a given one. <see cref="TestResult.Interval"/> gives the matching interval.
    /// </summary>
    /// <param name="nullValue">The value under the null.</param>
    /// <param name="alternative">What counts as evidence against the null.</param>
    /// <param name="studentize">
    /// By default the test rejects just the values that the default interval leaves out. True asks for the plain
    /// bootstrap t test, with a nested bootstrap if the statistic has no standard error; false inverts the percentile
    /// interval.
    /// </param>
    [OverloadResolutionPriority(1)]
    public TestResult Test(double nullValue, Alternative alternative = Alternative.TwoSided, bool? studentize = null) =>
        Read(() => PivotTests.Single(this, nullValue, alternative, studentize));

    /// <summary>Lets C# 12, which does not rank overloads, choose one for <c>Test(0)</c>.</summary>
    /// <param name="nullValue">The value under the null.</param>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public TestResult Test(double nullValue) => Test(nullValue, Alternative.TwoSided);

    /// <summary>Tests for no effect: that the true value is 0, or 1 for a <see cref="Contrast.Ratio"/>.</summary>
    /// <inheritdoc cref="Test(double, Alternative, bool?)" path="/param"/>
    public TestResult Test(Alternative alternative = Alternative.TwoSided, bool? studentize = null) =>
        Test(Run.Analysis.NoEffect, alternative, studentize);

    /// <summary>Says whether the true value is above, below or inside a margin about no effect.</summary>
    /// <param name="margin">
    /// The smallest effect that matters, in the units of the result: 0.03 for 3% of a relative change or of a
    /// <see cref="Contrast.Ratio"/>, and seconds for a time.
    /// </param>
    /// <param name="level">The confidence in each of the two bounds, above 0.5 and below 1.</param>
    /// <param name="nullValue">
    /// What the margin lies about; by default <see cref="ResamplingResult.NoEffect"/>. Pass 1 for a ratio that your own
    /// function computes, or a target for a plain estimate.
    /// </param>
    /// <param name="method">The method of the bounds, or null for the recommended one.</param>
    /// <param name="options">The scale and the conventions. The side is not used.</param>
    /// <example>
    /// <code>
    /// double[] before = [112, 98, 105, 131, 120, 99, 143, 108, 117, 102, 125, 110];
    /// double[] after = [91, 84, 102, 88, 95, 79, 110, 86, 93, 90, 99, 83];
    /// BootstrapResult change = Bootstrap.Compare(after, before, Statistic.Mean, Contrast.RelativeChange);
    /// Console.WriteLine(change.Verdict(margin: 0.03));
    /// </code>
    /// </example>
    public Verdict Verdict(
        double margin, double level = 0.95, double? nullValue = null, IntervalMethod? method = null,
        IntervalOptions? options = null)
    {
        MethodChecks.RequireTestable(Run.Analysis);
        IntervalOptions twoSided = IntervalOptions.Resolve(options) with { Side = IntervalSide.TwoSided };
        return new(this, margin, level, nullValue, both => Interval(method, both, twoSided));
    }

    /// <summary>
    /// The same run with more replicates, equal bit for bit to one that had them from the start. An enumeration is
    /// returned as it is.
    /// </summary>
    /// <param name="replicates">The new total.</param>
    /// <exception cref="InvalidOperationException">
    /// The resamples are balanced, or the result does not hold its data.
    /// </exception>
    public BootstrapResult Extend(int replicates) => new(Run.Extend(replicates), component);

    /// <summary>The run with enough replicates for its standard error to have the requested accuracy.</summary>
    /// <param name="accuracy">The acceptable error, its probability and the cap.</param>
    public BootstrapResult ExtendForStandardError(Accuracy? accuracy = null) =>
        new(Read(() => RunAccuracy.ForStandardErrors(Run, [component], accuracy)), component);

    /// <summary>The run with enough replicates for each limit of an interval to have the requested accuracy.</summary>
    /// <param name="accuracy">The acceptable error, its probability and the cap.</param>
    /// <param name="method">The method, or null for the recommended one.</param>
    /// <param name="level">The confidence level, strictly between 0 and 1.</param>
    /// <param name="options">The side, the scale and the conventions.</param>
    public BootstrapResult ExtendForInterval(
        Accuracy? accuracy = null, IntervalMethod? method = null, double level = 0.95,
        IntervalOptions? options = null) =>
        new(Read(() => RunAccuracy.ForIntervals(Run, [component], accuracy, method, level, options)), component);

    /// <summary>
    /// The bootstrap of a function of this number, from the same resamples. If the function only rises or only falls, its
    /// default interval is the function of this one's.
    /// </summary>
    /// <param name="function">It runs on several threads at once.</param>
    /// <param name="name">The name that results print.</param>
    /// <example>
    /// <code>
    /// double[] weights = [368, 390, 379, 260, 404, 318, 352, 359, 216, 222, 283, 332];
    /// Console.WriteLine(Bootstrap.Run(weights, Statistic.Mean).Derive(grams => grams / 453.6, "mean in pounds"));
    /// </code>
    /// </example>
    public BootstrapResult Derive(Func<double, double> function, string name = "statistic")
    {
        Check.NotNull(function);
        var derived = new DerivedAnalysis(Run.Analysis, all => function(all[component]), Check.Name(name), component);
        return new(Run.Derive(derived, new(Run, component, function)));
    }

    /// <summary>The skewness and kurtosis of the replicates, and how far they are from normal.</summary>
    public ReplicateShape Shape() => new(Distribution.Replicates);

    /// <summary>
    /// Finds the rows that drive the result, by comparing the resamples that lack each one. The statistic is not
    /// computed again.
    /// </summary>
    /// <param name="sample">Which sample, from 0, when several were compared.</param>
    /// <exception cref="InvalidOperationException">The resampler does not choose rows at random.</exception>
    public InfluenceResult JackknifeAfterBootstrap(int sample = 0) => Read(() => AfterBootstrapPass.Run(this, sample));

    /// <summary>
    /// The influence of each row, and from it far tails and the bias with less Monte Carlo error. It takes a jackknife.
    /// </summary>
    /// <exception cref="InvalidOperationException">
    /// This is no ordinary bootstrap of one sample, a replicate failed, or no row has any influence.
    /// </exception>
    public LinearApproximation Linearize() => new(this, component);

    /// <summary>The ratio whose logarithm this is, and which is tested against 1.</summary>
    internal BootstrapResult Exponentiated(string name)
    {
        Func<double, double> map = Family.Poisson.Mean;
        var derived = new DerivedAnalysis(Run.Analysis, all => map(all[component]), name, component) { IsRatio = true };
        return new(Run.Derive(derived, new(Run, component, map)));
    }

    /// <summary>The two-sided p-value for no effect that agrees with the intervals of a method.</summary>
    internal double PValueBy(IntervalMethod? method, IntervalOptions? options = null)
    {
        IntervalOptions twoSided = (options ?? IntervalOptions.Default) with { Side = IntervalSide.TwoSided };
        return IsDefault(method) && twoSided == IntervalOptions.Default
            ? Test().PValue
            : Read(() => PivotTests.PValueBy(
                this, IsDefault(method) ? Default.Procedure : new(Distribution, method), twoSided));
    }

    private protected override ImmutableArray<BootstrapWarning> CollectWarnings() => [.. RunWarnings, .. OwnWarnings];

    private bool IsDefault([NotNullWhen(false)] IntervalMethod? method) =>
        method is null || (method.IsOnlyADefault && method == Default.Procedure.Method);

    private ConfidenceInterval FindInterval(IntervalMethod? method, double level, IntervalOptions options)
    {
        if (IsDefault(method))
            return Default.Build(level, options);
        MethodChecks.RequireValid(Run.Analysis, method);
        ConfidenceInterval interval = new IntervalProcedure(Distribution, method).Build(level, options);
        return interval with
        {
            Warnings =
            [
                .. Warnings, .. interval.Warnings,
                .. method == DesignMethod.Instance ? [] : MethodChecks.OfFewDegrees(Run.Analysis),
            ],
        };
    }
}
