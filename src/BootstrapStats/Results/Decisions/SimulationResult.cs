using System.Runtime.InteropServices;

namespace BootstrapStats;

/// <summary>What an outcome was on each of many future paths. Its quantiles are forecasts of the outcome itself.</summary>
public sealed class SimulationResult : Reportable
{
    private static readonly double[] Printed = [0.05, 0.15, 0.5, 0.85, 0.95];

    private readonly EmpiricalDistribution outcomes;
    private readonly string description;

    internal SimulationResult(Scheme scheme, IEnumerable<BootstrapWarning> ofHistory, int steps, double[] values, long seed)
    {
        outcomes = new(Array.FindAll(values, value => !double.IsNaN(value)));
        (Steps, Seed, FailedCount) = (steps, seed, values.Length - outcomes.Values.Length);
        description = Invariant($"{scheme.Description}, n = {scheme.Total}");
        if (2 * FailedCount > values.Length)
            throw new InvalidOperationException(FailedPaths("too few are left to trust"));
        Warnings = [.. ofHistory, .. Doubts()];
    }

    /// <summary>The length of each path.</summary>
    public int Steps { get; }

    /// <summary>The outcome of each path, in order, without those that were NaN.</summary>
    public ImmutableArray<double> Outcomes => ImmutableCollectionsMarshal.AsImmutableArray(outcomes.Values);

    /// <summary>How many paths had the outcome NaN, and were left out.</summary>
    public int FailedCount { get; }

    /// <inheritdoc cref="ResamplingResult.Seed"/>
    public long Seed { get; }

    /// <inheritdoc cref="ResamplingResult.Warnings"/>
    public ImmutableArray<BootstrapWarning> Warnings { get; }

    /// <summary>
    /// The value that the outcome does not exceed, with a given chance. It is always the outcome of some path, so whole
    /// weeks stay whole, and it is infinite if too many paths were.
    /// </summary>
    /// <param name="probability">Strictly between 0 and 1, such as 0.85 for a date that holds 85% of the time.</param>
    /// <exception cref="ArgumentOutOfRangeException">There are too few paths to reach so far into the tail.</exception>
    public double Quantile(double probability)
    {
        double tail = Math.Min(Check.Level(probability), 1 - probability);
        Check.That(
            probability, Reaches(probability),
            Invariant($"further from 0 and 1, with {outcomes.Count:N0} paths; or set Replicates to {10 / tail:N0} or more"));
        return outcomes.OrderStatistic(Math.Ceiling(Quantiles.Snap(probability * outcomes.Count)));
    }

    /// <summary>The share of the paths whose outcome is above a value.</summary>
    /// <param name="value">The value. An outcome that equals it does not count.</param>
    public double ChanceAbove(double value) => (outcomes.Count - CountAtMost(value)) / outcomes.Count;

    /// <summary>The share of the paths whose outcome is a value or less, such as those that are done by week 20.</summary>
    /// <param name="value">The value.</param>
    public double ChanceAtMost(double value) => CountAtMost(value) / outcomes.Count;

    /// <summary>The table as plain data, with its warnings, for JSON.</summary>
    public TableSummary Summary() => SummaryOfTable();

    internal override Report ToReport(NumberStyle style)
    {
        double[] shares = Array.FindAll(Printed, Reaches), quantiles = Array.ConvertAll(shares, Quantile);
        double gap = quantiles.Zip(quantiles.Skip(1), (one, next) => next - one).Where(double.IsNormal)
            .DefaultIfEmpty().Min();
        var column = new ColumnStyle(style, quantiles, [outcomes.Finite.All(double.IsInteger) ? 100 : gap]);
        return new(
            $"Simulation of {style.Count(Steps)} steps: {description}, {style.Count(Outcomes.Length + FailedCount)} paths"
            + Invariant($", seed {Seed}"),
            ["Chance", "Outcome is at most"],
            shares.Zip(quantiles, (share, own) =>
                new ReportRow(TableCell.Of(share, style.Percent(share)), column.Cell(own))),
            Warnings)
        { Seed = Seed, Values = [("Steps", Steps)] };
    }

    private bool Reaches(double probability) =>
        Quantiles.Snap((outcomes.Count + 1) * Math.Min(probability, 1 - probability)) >= 1;

    private double CountAtMost(double value)
    {
        (double below, double tied) = outcomes.Locate(Check.Finite(value));
        return below + tied;
    }

    private string FailedPaths(string consequence) => Invariant(
        $"The outcome was NaN on {FailedCount:N0} of {Outcomes.Length + FailedCount:N0} paths, so {consequence}. If "
        + $"something never happens on a path, return infinity, or simulate more steps.");

    private IEnumerable<BootstrapWarning> Doubts()
    {
        if (FailedCount > 0)
            yield return new(WarningCode.FailedReplicates, FailedPaths("the others may mislead"));
        if (outcomes.HasInfinite ? outcomes.Finite.Length == 0 : outcomes.IsDegenerate)
        {
            yield return new(
                WarningCode.DegenerateDistribution,
                "Every path has the same outcome, so the result shows no uncertainty. Check that the history varies, "
                + "and that there are enough steps for the outcome to happen.");
        }
        else if (outcomes.HasInfinite)
        {
            yield return new(WarningCode.UnboundedInterval, Invariant(
                $"The outcome was infinite on {outcomes.Count - outcomes.Finite.Length:N0} of {outcomes.Count:N0} paths, "
                + $"which count as the most extreme. If a quantile that you need is infinite, simulate more steps."));
        }
    }
}
