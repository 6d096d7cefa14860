using System.Diagnostics;
using System.Runtime.InteropServices;

namespace BootstrapStats;

/// <summary>The outcome of a bootstrap or permutation test. It is immutable and safe to share between threads.</summary>
[DebuggerDisplay("p = {PValue}")]
public sealed class TestResult : IFormattable
{
    private readonly TestSetting setting;

    internal TestResult(NullComparison comparison, TestSetting setting)
    {
        (Comparison, this.setting) = (comparison, setting);
        PValue = comparison.PValue();
    }

    /// <summary>The test statistic on the data.</summary>
    public double Statistic => Comparison.Observed;

    /// <summary>(k + 1)/(B + 1), where k replicates are at least as extreme as the statistic; k/N when all N cases were enumerated.</summary>
    public double PValue { get; }

    /// <summary>k/B, where k replicates are strictly more extreme, as Stata's boottest and Python's arch count. It can be 0.</summary>
    public double StrictPValue => Comparison.PValue(strict: true);

    /// <summary>What counts as extreme.</summary>
    public Alternative Alternative => Comparison.Alternative;

    /// <summary>Whether every case was enumerated, so that the seed plays no part.</summary>
    public bool IsExact => Comparison.Null.IsExact;

    /// <summary>The test statistic on each resample under the null, in replicate order, without the failed ones.</summary>
    public ImmutableArray<double> Replicates => ImmutableCollectionsMarshal.AsImmutableArray(Comparison.Null.Values);

    /// <inheritdoc cref="ResamplingResult.Seed"/>
    public long Seed => setting.Seed;

    /// <inheritdoc cref="ResamplingResult.FailedCount"/>
    public int FailedCount => setting.FailedCount;

    /// <inheritdoc cref="ResamplingResult.Warnings"/>
    public ImmutableArray<BootstrapWarning> Warnings => setting.Warnings;

    internal NullComparison Comparison { get; }

    /// <summary>The test rejects, with a p-value of at most alpha, when the statistic lies strictly outside these. A side that never rejects is infinite.</summary>
    /// <param name="alpha">The significance level, strictly between 0 and 1.</param>
    public (double Lower, double Upper) CriticalValues(double alpha = 0.05) =>
        Comparison.CriticalValues(Check.That(alpha, alpha is > 0 and < 1, "strictly between 0 and 1; for 5%, pass 0.05"));

    /// <summary>The null values that this test does not reject at 1 − level. It never disagrees with the p-value.</summary>
    /// <param name="level">The confidence level, strictly between 0 and 1.</param>
    /// <exception cref="InvalidOperationException">The test cannot be inverted: a permutation or joint test, or one under a parametric null model.</exception>
    public ConfidenceInterval Interval(double level = 0.95)
    {
        Check.Level(level);
        ConfidenceInterval interval = setting.Invert?.Invoke(level) ?? throw new InvalidOperationException(
            "This test cannot be inverted, so it has no interval. Use Bootstrap.Run or Bootstrap.Compare for one.");
        bool isUnbounded = (double.IsInfinity(interval.Lower) && Alternative != Alternative.Less) || (double.IsInfinity(interval.Upper) && Alternative != Alternative.Greater);
        ImmutableArray<BootstrapWarning> unbounded = !isUnbounded ? [] :
        [
            new(WarningCode.UnboundedInterval, Invariant(
                $"With {Comparison.Null.Count:N0} resamples, values however distant are not rejected at this level. Use a lower level or more replicates; with few clusters, Webb's weights.")),
        ];
        return interval with { Warnings = [.. Warnings, .. interval.Warnings, .. unbounded] };
    }

    /// <summary>A table of the statistic and the p-value, with any warnings, in the current culture.</summary>
    public override string ToString() => ToString(null, null);

    /// <inheritdoc cref="ResamplingResult.ToString(string, IFormatProvider)" path="/param"/>
    /// <summary>A table of the statistic and the p-value, with any warnings.</summary>
    public string ToString(string? format, IFormatProvider? formatProvider) => ToReport(new(format, formatProvider)).ToText();

    internal Report ToReport(NumberStyle style)
    {
        string source = IsExact ? $"all {style.Count((long)Comparison.Null.Count)} cases" : $"{style.Count(Replicates.Length + FailedCount)} replicates" + Invariant($", seed {Seed}");
        string alternative = Alternative switch
        {
            Alternative.TwoSided => "two-sided",
            Alternative.TwoSidedSymmetric => "two-sided, symmetric",
            Alternative.Less => "less",
            _ => "greater",
        };
        return new($"{setting.Title}, {source}", ["", "Statistic", "p-value", "Alternative"], [[setting.Name, style.Number(Statistic), style.Number(PValue), alternative]], Warnings)
        {
            EndsInWords = true,
        };
    }
}

/// <summary>Where a test came from.</summary>
/// <param name="Title">The kind of test and its scheme.</param>
/// <param name="Name">What was tested.</param>
/// <param name="Seed">The seed.</param>
/// <param name="FailedCount">The replicates that were left out.</param>
/// <param name="Warnings">Doubts.</param>
internal sealed record TestSetting(string Title, string Name, long Seed, int FailedCount, ImmutableArray<BootstrapWarning> Warnings)
{
    /// <summary>The matching interval at a level, where there is one.</summary>
    public Func<double, ConfidenceInterval>? Invert { get; init; }
}
