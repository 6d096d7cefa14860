// The tests compile this file too, and have annotations off.
#nullable enable

namespace BootstrapStats.Benchmarks.Audit;

/// <summary>How the defaults did on one cell. Refused samples are left out of every other rate.</summary>
/// <param name="Cell">The job.</param>
/// <param name="Outcomes">That of each sample, or null where it was refused.</param>
internal sealed record Measurement(Cell Cell, Outcome?[] Outcomes)
{
    public double Refused => 1 - (double)Answered.Length / Outcomes.Length;

    public double Coverage => Rate(own => !own.Missed);

    public double Silent => Rate(own => own is { Missed: true, Codes: [] });

    public double Warned => Rate(own => own.Codes.Length > 0);

    /// <summary>The share with a warning on finite limits. An infinite limit always has one, to explain it.</summary>
    public double Doubted => Rate(own => own.Codes.Length > 0 && double.IsFinite(own.Width));

    public double Disagreed => Rate(own => own.Disagreed);

    public WarningCode? CommonestWarning => Answered.SelectMany(own => own.Codes).CountBy(code => code)
        .OrderByDescending(count => count.Value).Select(count => (WarningCode?)count.Key).FirstOrDefault();

    // An order statistic, since interpolating between infinite widths gives NaN.
    public double MedianWidth => Answered.Select(own => own.Width).Order().ElementAtOrDefault(Answered.Length / 2);

    /// <summary>
    /// The mean interval score over that of the best named method on the same samples. Null unless the default and some
    /// named method always have finite limits.
    /// </summary>
    public double? Score => Outcome.Methods.Select((_, method) => MeanScore(own => own.Named[method]))
        .Where(double.IsFinite).Min(score => (double?)score) is { } best
        && MeanScore(own => own.Limits) / best is var ratio && double.IsFinite(ratio) ? ratio : null;

    public double Points => Rate(own => own.IsPoint);

    public double LongForNoReason => Rate(own => own.IsLongForNoReason);

    /// <summary>The share with a finite limit outside the range of the statistic.</summary>
    public double Impossible
    {
        get
        {
            (double least, double greatest) = Range;
            return Rate(own =>
                double.IsFinite(own.Width) && (own.Interval.Lower < least || own.Interval.Upper > greatest));
        }
    }

    public double Absurd => Points + LongForNoReason + Impossible;

    private Outcome[] Answered => field ??= [.. Outcomes.OfType<Outcome>()];

    /// <summary>Unless the cell has its own, −1, 0 or 1 is a bound if no resample of any sample passed it.</summary>
    private (double Least, double Greatest) Range => Cell.Range
        ?? (Answered.Min(own => own.Replicates.Least), Answered.Max(own => own.Replicates.Greatest)) switch
        {
            ( >= 0, <= 1) => (0, 1),
            ( >= 0, _) => (0, double.PositiveInfinity),
            ( >= -1, <= 1) => (-1, 1),
            _ => (double.NegativeInfinity, double.PositiveInfinity),
        };

    public static Measurement Of(Cell cell, int samples)
    {
        var all = new Outcome?[samples];

        // More threads than cores would only take turns.
        Parallel.For(
            0, samples, new() { MaxDegreeOfParallelism = Environment.ProcessorCount },
            sample => all[sample] = Outcome.Of(cell, sample));
        return new(cell, all);
    }

    private double Rate(Func<Outcome, bool> holds) => (double)Answered.Count(holds) / Answered.Length;

    private double MeanScore(Func<Outcome, (double, double)> limits) =>
        Answered.Sum(own => Outcome.Score(limits(own), Cell.Truth)) / Answered.Length;
}
