using System.Diagnostics;
using System.Runtime.InteropServices;

namespace BootstrapStats;

/// <summary>
/// The outcome of a bootstrap or permutation test. It is immutable and safe to share between threads.
/// </summary>
[DebuggerDisplay("p = {PValue}")]
public sealed class TestResult : Reportable, IExtendable<TestResult>
{
    private const double UsualLevel = 0.05;

    private readonly TestSetting setting;

    internal TestResult(NullComparison comparison, TestSetting setting)
    {
        (Comparison, this.setting) = (comparison, setting);
        PValue = comparison.PValue();
    }

    /// <summary>The test statistic on the data.</summary>
    public double Statistic => Comparison.Observed;

    /// <summary>
    /// (k + 1)/(B + 1), where k replicates are at least as extreme as the statistic; k/N when all N cases were
    /// enumerated.
    /// </summary>
    public double PValue { get; }

    /// <summary>
    /// k/B, where k replicates are strictly more extreme, as Stata's boottest and Python's arch count. It can be 0.
    /// </summary>
    public double StrictPValue => Comparison.PValue(strict: true);

    /// <summary>The standard deviation of the p-value over seeds; 0 for an enumeration.</summary>
    public double MonteCarloError
    {
        get
        {
            // The one case that the p-value adds is not random. A quarter of it keeps the error right when few
            // replicates are extreme.
            double count = Comparison.Null.Count, share = PValue - 0.75 * Tails / (count + 1);
            return IsExact ? 0 : Math.Sqrt(share * (Tails - share) / count);
        }
    }

    /// <inheritdoc cref="ResamplingResult.ReplicateCount"/>
    public int ReplicateCount =>
        (Comparison.Null.IsExact ? Replicates.Length : (int)Comparison.Null.Count) + FailedCount;

    /// <summary>What counts as extreme.</summary>
    public Alternative Alternative => Comparison.Alternative;

    /// <summary>Whether every case was enumerated, so that the seed plays no part.</summary>
    public bool IsExact => Comparison.Null.IsExact || setting.Enumerated is not null;

    /// <summary>
    /// The test statistic on each resample under the null, in replicate order, without those that were NaN. For a test
    /// that inverts an interval, the distribution that the interval implies, in rising order.
    /// </summary>
    public ImmutableArray<double> Replicates => ImmutableCollectionsMarshal.AsImmutableArray(Comparison.Null.Values);

    /// <summary>
    /// How many of the enumerated cases each of the <see cref="Replicates"/> stands for. Empty if the replicates are a
    /// random sample, or the test inverts an interval: they then count alike.
    /// </summary>
    public ImmutableArray<double> ReplicateWeights =>
        ImmutableCollectionsMarshal.AsImmutableArray(Comparison.Null.Weights ?? []);

    /// <inheritdoc cref="ResamplingResult.Seed"/>
    public long Seed => setting.Seed;

    /// <inheritdoc cref="ResamplingResult.FailedCount"/>
    public int FailedCount => setting.FailedCount;

    /// <inheritdoc cref="ResamplingResult.Warnings"/>
    public ImmutableArray<BootstrapWarning> Warnings => [.. setting.Warnings, .. LevelWarnings(UsualLevel)];

    int IExtendable<TestResult>.Count => ReplicateCount;

    bool IExtendable<TestResult>.IsComplete => IsExact;

    int IExtendable<TestResult>.MostReplicates => setting.MostReplicates;

    internal NullComparison Comparison { get; }

    private long? CaseCount => IsExact ? (long)(setting.Enumerated ?? Comparison.Null.Count) : null;

    private int Tails => Alternative == Alternative.TwoSided ? 2 : 1;

    /// <summary>
    /// The test rejects, with a p-value of at most alpha, when the statistic lies strictly outside these. A side that
    /// never rejects is infinite.
    /// </summary>
    /// <param name="alpha">The significance level, strictly between 0 and 1.</param>
    public (double Lower, double Upper) CriticalValues(double alpha = 0.05) =>
        Comparison.CriticalValues(
            Check.That(alpha, alpha is > 0 and < 1, "strictly between 0 and 1; for 5%, pass 0.05"));

    /// <summary>
    /// The null values that this test does not reject at 1 − level. It never disagrees with the p-value.
    /// </summary>
    /// <param name="level">The confidence level, strictly between 0 and 1.</param>
    /// <exception cref="InvalidOperationException">
    /// The test cannot be inverted: a permutation or joint test, or one under a parametric null model.
    /// </exception>
    public ConfidenceInterval Interval(double level = 0.95)
    {
        Check.Level(level);
        Func<double, (double, double)> limitsAt = setting.LimitsAt ?? throw new InvalidOperationException(
            "This test cannot be inverted, so it has no interval. Use Bootstrap.Run or Bootstrap.Compare for one.");
        (double lower, double upper) = limitsAt(level);
        static bool IsUnbounded(BootstrapWarning warning) => warning.Code == WarningCode.UnboundedInterval;
        bool isUnbounded = (double.IsInfinity(lower) && Alternative != Alternative.Less)
            || (double.IsInfinity(upper) && Alternative != Alternative.Greater);
        ImmutableArray<BootstrapWarning> unbounded = !isUnbounded ? [] :
        [
            new(WarningCode.UnboundedInterval, Invariant(
                $"With {Comparison.Null.Count:N0} resamples the test cannot rule out any value at this level, so "
                + $"the interval is open. Use a lower level or more replicates; with few clusters, use Webb's "
                + $"weights.")),
        ];
        return new(
            lower, upper, level, setting.Method,
            [.. setting.Warnings, .. LevelWarnings(1 - level), .. setting.Warnings.Any(IsUnbounded) ? [] : unbounded])
        {
            Noise = new(
                () => MonteCarlo.OfQuantiles(Comparison.Null, level, Tails, limitsAt),
                LazyThreadSafetyMode.PublicationOnly),
        };
    }

    /// <summary>The test as plain data, for JSON.</summary>
    public TestSummary Summary() => new()
    {
        Name = setting.Name,
        Description = setting.Title,
        Statistic = Statistic,
        PValue = PValue,
        Alternative = Alternative,
        IsExact = IsExact,
        Seed = Seed,
        ReplicateCount = ReplicateCount,
        CaseCount = CaseCount,
        Warnings = Warnings,
    };

    /// <inheritdoc cref="BootstrapResult.Extend"/>
    public TestResult Extend(int replicates)
    {
        if (IsExact)
            return this;
        Extension.Validate(this, replicates);
        return setting.Extend(replicates);
    }

    /// <summary>
    /// The test with enough replicates for its p-value to have the requested accuracy. A very small p-value meets the
    /// cap first.
    /// </summary>
    /// <param name="accuracy">The acceptable error, its probability and the cap.</param>
    public TestResult ExtendForPValue(Accuracy? accuracy = null)
    {
        (TestResult test, BootstrapWarning? shortfall) =
            Accuracy.Reach(accuracy, this, Tails, longer => (Tails - longer.PValue) / longer.PValue);
        return shortfall is null
            ? test
            : new(test.Comparison, test.setting with { Warnings = test.setting.Warnings.Add(shortfall) });
    }

    internal override Report ToReport(NumberStyle style)
    {
        string source = CaseCount is { } cases
            ? $"all {style.Count(cases)} cases"
            : $"{style.Count(ReplicateCount)} replicates" + Invariant($", seed {Seed}");
        string alternative = Alternative switch
        {
            Alternative.TwoSided => "two-sided",
            Alternative.TwoSidedSymmetric => "two-sided, symmetric",
            Alternative.Less => "less",
            _ => "greater",
        };
        TableCell statistic = TableCell.Of(Statistic, style.Number(Statistic)),
            p = TableCell.Of(PValue, style.Number(PValue, MonteCarloError));
        return new(
            $"{setting.Title}, {source}", ["", "Statistic", "p-value", "Alternative"],
            [new(setting.Name, statistic, p, alternative)], Warnings);
    }

    private IEnumerable<BootstrapWarning> LevelWarnings(double alpha)
    {
        double count = Comparison.Null.Count, rank = Quantiles.Snap((count + 1) * alpha);
        return IsExact || (rank >= Tails && double.IsInteger(rank)) ? []
            : rank < Tails
                ? [new(WarningCode.TooFewReplicates,
                    Invariant(
                        $"With {count:N0} replicates the test can never reject at {alpha:G3}. "
                        + $"Use at least {Math.Ceiling(Quantiles.Snap(Tails / alpha)) - 1:N0}."))]
            : FailedCount > 0 ? []
            : [new(WarningCode.InexactLevel,
                Invariant(
                    $"With {count:N0} replicates no p-value can be exactly {alpha:G3}, so the test rejects a "
                    + $"little less often than it should. Set Replicates to 999 or 9,999."))];
    }
}
