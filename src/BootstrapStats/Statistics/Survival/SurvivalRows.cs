namespace BootstrapStats;

/// <summary>Checks rows of (time, event), and what is asked of them.</summary>
internal static class SurvivalRows
{
    public static string? Fault((double Time, double Event) row) =>
        row.Event is not (0 or 1)
            ? Invariant($"has the event {row.Event}, but it must be true or 1, or false or 0 for a censored time. ")
                + "Give rows of (time, event), in that order; for a status of 1 or 2, pass status == 2."
            : row.Time < 0 && !RoundingTies.IsLeftOfZero(row.Time)
                ? Invariant($"has the negative time {row.Time}. Measure each from the start of follow-up.")
            : null;

    /// <summary>The distinct times of the rows, in rising order.</summary>
    public static double[] Times((double Time, double Event)[] rows) =>
        new DistinctValues(Array.ConvertAll(rows, row => row.Time), areRanked: true).Values;

    /// <summary>
    /// A time as some <see cref="Times"/> have it: 0.3f and 0.1 + 0.2 lie just after 0.3, but are meant to be it.
    /// </summary>
    public static double Matching(double[] times, double time) =>
        Array.BinarySearch(times, (double)(float)time) >= 0 && Array.BinarySearch(times, time) < 0 ? (float)time
            : RoundingTies.AsIn(times, time);

    /// <summary>
    /// Refuses a time after the last row, unless the curve has reached zero by then, and days taken for seconds.
    /// </summary>
    public static void RequireFollowed(Dataset<(double Time, double Event)> data, double time)
    {
        double[] times = Times(data.Rows);
        double last = times[^1];
        if (data.Measure == Measure.TimedPairs && time > 0 && time < last / 1000
            && !Array.Exists(data.Rows, row => row.Time > 0 && row.Time <= time))
        {
            throw new ArgumentException(
                Invariant($"{data.Origin.Argument} holds TimeSpans, so the time {time} is in seconds, which is long ")
                + Invariant($"before any of them. For days, pass TimeSpan.FromDays({time}).TotalSeconds; if you ")
                + "mean seconds, give the rows' TotalSeconds.",
                data.Origin.Argument);
        }

        if (Matching(times, time) > last
            && Array.Exists(data.Rows, row => row.Event == 0 && Matching(times, row.Time) == last))
        {
            throw new ArgumentException(
                Invariant($"{data.Origin.Argument} is followed only to the time {last}, so its survival curve is not ")
                + Invariant($"known at {time}. Use a time of at most {last}, in the units of the data."),
                data.Origin.Argument);
        }
    }

    /// <summary>Refuses a quantile that the curve of the data does not reach.</summary>
    public static void RequireReached(Dataset<(double Time, double Event)> data, double probability)
    {
        double ValueOf(CellTable table)
        {
            var cells = new CellWeights(table, new IidScheme("iid", data.Rows.Length));
            return (data.Counts is { } counts ? cells.Load(counts) : cells.Load(Draw.Whole(data.Rows.Length))).Value();
        }

        if (double.IsInfinity(ValueOf(new SurvivalQuantileTable(data.Rows, probability))))
        {
            double least = ValueOf(new SurvivalTable(data.Rows)), last = data.Rows.Max(row => row.Time);
            throw new ArgumentException(
                Invariant($"The survival curve of {data.Origin.Argument} is still {least:G4} at its end, {last}, ")
                + Invariant($"so it does not reach {1 - probability:G4} and this quantile has no estimate. Use a ")
                + "lower probability, Statistic.SurvivalAt or Statistic.RestrictedMeanSurvival.",
                data.Origin.Argument);
        }
    }
}
