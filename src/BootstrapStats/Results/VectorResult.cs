using System.Collections;
using System.ComponentModel;
using System.Diagnostics;

namespace BootstrapStats;

/// <summary>
/// The joint bootstrap distribution of several numbers. Each component is a <see cref="BootstrapResult"/> from the same
/// resamples.
/// </summary>
[DebuggerDisplay("{Count} components")]
public sealed class VectorResult : ResamplingResult, IReadOnlyList<BootstrapResult>
{
    private const int MostForPairs = 5000, MostRanked = 1000;

    private readonly BootstrapResult[] components;

    internal VectorResult(BootstrapRun run) : base(run) =>
        components =
            [.. Enumerable.Range(0, run.Analysis.Width).Select(component => new BootstrapResult(run, component))];

    /// <summary>The number of components.</summary>
    public int Count => components.Length;

    /// <summary>The names of the components, in order.</summary>
    public ImmutableArray<string> Names => [.. Run.Analysis.Names];

    /// <summary>The components on the original data.</summary>
    public NamedValues Estimates => new(Run.Analysis.Names, Run.Analysis.Estimates);

    internal override IReadOnlyList<BootstrapResult> Components => components;

    internal override bool ListsCoefficients => Run.Analysis.Model is not null;

    /// <summary>A component, by its position.</summary>
    /// <param name="index">From 0.</param>
    public BootstrapResult this[int index] =>
        components[Check.That(index, index >= 0 && index < Count, Invariant($"from 0 to {Count - 1}"))];

    /// <summary>A component, by its name.</summary>
    /// <param name="name">One of <see cref="Names"/>.</param>
    public BootstrapResult this[string name] => components[ComponentNames.IndexOf(Run.Analysis.Names, name)];

    /// <summary>Goes through the components in order.</summary>
    public IEnumerator<BootstrapResult> GetEnumerator() => Components.GetEnumerator();

    /// <summary>Each row of the table, with its warnings, as plain data for JSON.</summary>
    /// <inheritdoc cref="BootstrapResult.Summary" path="/param"/>
    public ImmutableArray<BootstrapSummary> Summary(
        IntervalMethod? method = null, double level = 0.95, IntervalOptions? options = null) =>
        [.. Rows(method, level, options).Select(row => row.Summary)];

    /// <summary>
    /// The covariance matrix of the replicates, with divisor B − 1. Each entry uses those where both components are
    /// finite.
    /// </summary>
    public double[,] Covariance()
    {
        RequireRoomForPairs();
        using Cancellation.Scope watch = Run.LaterOptions.Watch();
        if (components.All(component => component.FailedCount == FailedCount))
            return Run.Covariance([.. Enumerable.Range(0, Count)]);
        double[,] covariance = new double[Count, Count];
        for (int row = 0; row < Count; row++)
        {
            for (int column = 0; column <= row; column++)
                covariance[row, column] = covariance[column, row] = Run.Covariance([row, column])[0, 1];
        }

        return covariance;
    }

    /// <summary>
    /// The bootstrap of a function of the components, such as a ratio of coefficients, from the same resamples. After
    /// least squares it has a delta-method standard error, so it is studentized by default. Under m-out-of-n or
    /// subsampling it is applied to the rescaled replicates.
    /// </summary>
    /// <param name="function">Gets the components, which it must not keep. It runs on several threads at once.</param>
    /// <param name="name">The name that results print.</param>
    /// <example>
    /// <code>
    /// double[] price = [1, 1, 2, 2, 3, 3, 4, 4, 5, 5, 6, 6];
    /// double[] sales = [48, 52, 45, 41, 40, 36, 37, 30, 27, 31, 22, 25];
    /// VectorResult fit = Bootstrap.Run(LinearModel.Fit(sales, [("price", price)]));
    /// Console.WriteLine(fit.Derive(b => -b["intercept"] / b["price"], "price at which sales end"));
    /// </code>
    /// </example>
    public BootstrapResult Derive(Func<NamedValues, double> function, string name = "statistic") =>
        new(Run.Derive(new DerivedAnalysis(Run.Analysis, Check.NotNull(function), Check.Name(name))));

    /// <summary>
    /// Tests that every component has its null value, by a Wald statistic set against its own bootstrap distribution.
    /// </summary>
    /// <param name="nullValues">One for each component; zeros by default.</param>
    /// <param name="nest">
    /// Whether each resample gets its own covariance, from a nested bootstrap. That is slower, and keeps the level
    /// when there are few observations for each component.
    /// </param>
    /// <exception cref="InvalidOperationException">
    /// A component is constant, or a linear combination of the others.
    /// </exception>
    public TestResult JointTest(IEnumerable<double>? nullValues = null, bool nest = false)
    {
        RequireRoomForPairs();
        return Read(() => IJointInference.For(this, nest ? false : null).Wald(nullValues, nest));
    }

    /// <summary>
    /// An interval for each component, such that all hold together at the level (the max-t method; in a survey,
    /// Bonferroni's).
    /// </summary>
    /// <param name="level">The confidence level, strictly between 0 and 1.</param>
    /// <param name="studentize">
    /// By default, whenever the statistic has its own standard errors. True gives one that has none a nested bootstrap.
    /// </param>
    [OverloadResolutionPriority(1)]
    public ResultList<ConfidenceInterval> SimultaneousIntervals(double? level = 0.95, bool? studentize = null)
    {
        double own = Check.Level(level ?? 0.95, nameof(level));
        ImmutableArray<ConfidenceInterval> intervals = Read(() => IJointInference.For(this, studentize).Simultaneous(own));
        return new(Run.Analysis.Names, intervals, style => JointReport.OfIntervals(this, intervals, style));
    }

    /// <summary>The same as a plain array, for programs that were compiled against version 1.0.</summary>
    /// <param name="level">The confidence level.</param>
    /// <param name="studentize">Whether to studentize.</param>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public ImmutableArray<ConfidenceInterval> SimultaneousIntervals(double level, bool? studentize) =>
        SimultaneousIntervals((double?)level, studentize);

    /// <summary>
    /// A p-value for each component, adjusted by Romano and Wolf's stepdown so that the chance of any false rejection
    /// is controlled.
    /// </summary>
    /// <param name="nullValues">One for each component; zeros by default.</param>
    /// <param name="alternative">
    /// What counts as evidence against each null. Both two-sided forms go by absolute values.
    /// </param>
    /// <param name="studentize">
    /// By default, whenever the statistic has its own standard errors. True gives one that has none a nested bootstrap.
    /// </param>
    [OverloadResolutionPriority(1)]
    public ResultList<double> StepdownPValues(
        IEnumerable<double>? nullValues = null, Alternative? alternative = Alternative.TwoSided,
        bool? studentize = null)
    {
        Alternative own = Check.Defined(alternative ?? Alternative.TwoSided, nameof(alternative));
        ImmutableArray<double> pValues = Read(() => IJointInference.For(this, studentize).Stepdown(nullValues, own));
        return new(Run.Analysis.Names, pValues, style => JointReport.OfPValues(this, pValues, style));
    }

    /// <summary>The same as a plain array, for programs that were compiled against version 1.0.</summary>
    /// <param name="nullValues">One for each component.</param>
    /// <param name="alternative">What counts as evidence against each null.</param>
    /// <param name="studentize">Whether to studentize.</param>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public ImmutableArray<double> StepdownPValues(
        IEnumerable<double>? nullValues, Alternative alternative, bool? studentize) =>
        StepdownPValues(nullValues, (Alternative?)alternative, studentize);

    /// <summary>
    /// The rank of each component, where 1 is the highest, with an interval that holds even when several are nearly tied.
    /// </summary>
    /// <param name="level">The confidence level, strictly between 0 and 1.</param>
    /// <param name="lowestFirst">True gives rank 1 to the lowest, as suits times and error rates.</param>
    /// <param name="simultaneous">
    /// Whether all the intervals must hold together. By default each holds by itself, which makes them shorter.
    /// </param>
    /// <exception cref="InvalidOperationException">There are fewer than 2 components, or more than 1,000.</exception>
    public Ranking Ranks(double level = 0.95, bool lowestFirst = false, bool simultaneous = false)
    {
        Check.Level(level);
        MethodChecks.RequireTestable(Run.Analysis);
        return Count is >= 2 and <= MostRanked
            ? Read(() => new Ranking(this, level, lowestFirst, simultaneous))
            : throw new InvalidOperationException(Invariant(
                $"The result has {Count:N0} component{(Count == 1 ? "" : "s")}, but from 2 to {MostRanked:N0} can be "
                + $"ranked. Have the statistic return one number for each of the items that matter."));
    }

    /// <inheritdoc cref="BootstrapResult.Extend"/>
    public VectorResult Extend(int replicates) => new(Run.Extend(replicates));

    /// <summary>
    /// The run with enough replicates for the standard error of every component to have the requested accuracy.
    /// </summary>
    /// <inheritdoc cref="BootstrapResult.ExtendForStandardError"/>
    public VectorResult ExtendForStandardError(Accuracy? accuracy = null) =>
        new(Read(() => RunAccuracy.ForStandardErrors(Run, Enumerable.Range(0, Count), accuracy)));

    /// <summary>
    /// The run with enough replicates for each limit of every component to have the requested accuracy.
    /// </summary>
    /// <inheritdoc cref="BootstrapResult.ExtendForInterval"/>
    public VectorResult ExtendForInterval(
        Accuracy? accuracy = null, IntervalMethod? method = null, double level = 0.95,
        IntervalOptions? options = null) =>
        new(Read(() => RunAccuracy.ForIntervals(Run, Enumerable.Range(0, Count), accuracy, method, level, options)));

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    private protected override ImmutableArray<BootstrapWarning> CollectWarnings() =>
        [.. RunWarnings, .. components.SelectMany(component => component.OwnWarnings)];

    private void RequireRoomForPairs()
    {
        if (Count > MostForPairs)
        {
            throw new InvalidOperationException(Invariant(
                $"The result has {Count:N0} components, but covariances can be had for at most {MostForPairs:N0}. Use "
                + $"SimultaneousIntervals or StepdownPValues, which need none, or return fewer numbers."));
        }
    }
}
