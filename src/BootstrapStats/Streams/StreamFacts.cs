namespace BootstrapStats;

/// <summary>The facts of a stream, from its totals and from the units that it kept.</summary>
/// <param name="stream">Gives the estimate.</param>
/// <param name="totals">Those of the data and of each replicate.</param>
/// <param name="units">All of them, or a sample.</param>
/// <param name="linearised">The linear part of each replicate.</param>
/// <param name="fraction">Where it is a ratio of sums, the two parts of some telling rows.</param>
internal sealed class StreamFacts<T>(
    StreamAnalysis<T> stream, StreamTotals totals, StreamUnits units, EmpiricalDistribution linearised,
    (double[] Top, double[] Bottom)? fraction)
    : EstimateFacts(stream, 0)
{
    public override long Rows => stream.Rows;

    public override double StandardError => stream.HasStandardErrors ? base.StandardError : linearised.StandardDeviation;

    /// <summary>The third cumulant of a Poisson-weighted sum is the sum of the cubes of its terms.</summary>
    public override double? Acceleration => units.AreAll ? null : linearised.StandardisedMoment(3) / 6;

    public override IEnumerable<ValueCounts> Columns => Column is { } column ? [new(column)] : [];

    public override ValueCounts? Averaged => Kind is StatisticKind.Mean && Column is { } column
        ? new([.. column.AsSpan(0, units.Count), 0], [.. Enumerable.Repeat(1.0, units.Count), units.Zeros])
        : null;

    public override EventCount? Events =>
        Kind is StatisticKind.Share share && !stream.IsOpenTotal ? Count(share.Whole) : null;

    public override ShareForm? ScoreAsShare => totals.Share;

    public override Smoothness? Smoothness => totals.Local.SmoothnessOf(0);

    public override double? EffectiveClusters => stream.IsKeyed ? EffectiveUnits : null;

    private bool HasWeights => Kind is StatisticKind.Mean { Weights: not null };

    /// <summary>The rows, where they are single numbers and all held, with the zeros last.</summary>
    private double[]? Column =>
        stream.IsKeyed || !units.AreAll || typeof(T) != typeof(double) || units.Formula.IsUsers ? null : field ??=
            [.. units.Column(1).Select(own => units.Standardization.X.Total(own, 1)), .. new double[stream.ListedZeros]];

    private double EffectiveUnits => Math.Min(
        stream.IsKeyed ? units.Weight * Concentration.Of(units.Column(0)) : Rows, HasWeights ? WeightedRows : Rows);

    /// <summary>The weights are the last total. A sample of the units may have none, and then tells nothing.</summary>
    private double WeightedRows =>
        Concentration.Of(units.Column(units.Width - 1)) is var held and > 0 ? units.Weight * held : 1;

    protected override Leverage? FindLeverage() => units.AreAll ? new(EffectiveUnits) : null;

    /// <summary>From the replicates of the two sums, so that it needs no units.</summary>
    protected override Denominator? FindDenominator()
    {
        if (fraction is not var (top, bottom) || bottom.Min() > 0 || bottom.Max() < 0)
            return null;
        double[] own = totals.Linearised(fixesCount: true), below = totals.MovesOfLast();
        double scale = Math.Sqrt(stream.UnitCount / Math.Max(1.0, stream.UnitCount - 1) / own.Length);
        double length = LeastSquares.Length(own);
        return new(
            scale * LeastSquares.Length(below), scale * length,
            length > 0 ? scale * Sums.Weighted<double>(own, below) / length : 0, bottom.Min() >= 0 && top.Min() >= 0);
    }

    private EventCount Count(double whole)
    {
        double share = Math.Clamp(Estimate / whole, 0, 1);
        if (!stream.IsKeyed && !HasWeights)
            return new(share, Rows, AreRows: true);
        double trials =
            share is 0 or 1 ? EffectiveUnits : EventCount.EffectiveTrials(share, StandardError / whole, Size);
        return new(share, Math.Min(Rows, trials), AreRows: false);
    }
}
