namespace BootstrapStats;

/// <summary>Advice that depends on what the caller can change.</summary>
internal static class Remedy
{
    /// <summary>
    /// A median is no answer for a score from 0 to 1, for values that are mostly alike, or in a stream.
    /// </summary>
    public static string ForHeavyTails(EstimateFacts facts) =>
        facts.Kind.OfSides is StatisticKind.Mean && facts.Design.KeepsData && facts.Columns.Any()
        && facts.Columns.All(column => column.Values.Max(Math.Abs) > 1 && Tail.Of(column) is { LacksAtom: false })
            ? "Collect more data or, if a typical value would serve, use Statistic.Median."
            : "Collect more data.";
}
