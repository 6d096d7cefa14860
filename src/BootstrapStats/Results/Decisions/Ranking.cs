using System.Collections;

namespace BootstrapStats;

/// <summary>
/// The rank of each component of a result, with its confidence interval. The items keep the order of the components, and
/// print in order of rank.
/// </summary>
public sealed class Ranking : Reportable, IReadOnlyList<RankInterval>
{
    private readonly VectorResult result;
    private readonly RankInterval[] items;
    private readonly bool lowestFirst;

    internal Ranking(VectorResult result, double level, bool lowestFirst, bool simultaneous)
    {
        (this.result, this.lowestFirst, Level, IsSimultaneous) = (result, lowestFirst, level, simultaneous);
        var differences = new PairwiseDifferences(result);
        double[] critical = differences.CriticalValues(level, simultaneous);
        int sign = lowestFirst ? -1 : 1;
        int Beyond(int item, int side, double errors) =>
            Enumerable.Range(0, result.Count).Count(other => side * differences.Score(other, item) > errors);
        items = [.. result.Select((own, item) => new RankInterval(
            own.Name, own.Estimate, 1 + Beyond(item, sign, 0), 1 + Beyond(item, sign, critical[item]),
            result.Count - Beyond(item, -sign, critical[item])))];
        Warnings = [.. result.Warnings, .. differences.WarningsAt(level)];
    }

    /// <summary>The confidence level.</summary>
    public double Level { get; }

    /// <summary>Whether the level is that of all the intervals together, and not of each one.</summary>
    public bool IsSimultaneous { get; }

    /// <inheritdoc cref="ResamplingResult.Warnings"/>
    public ImmutableArray<BootstrapWarning> Warnings { get; }

    /// <summary>The number of items.</summary>
    public int Count => items.Length;

    /// <summary>An item, by the position of its component.</summary>
    /// <param name="index">From 0.</param>
    public RankInterval this[int index] =>
        items[Check.That(index, index >= 0 && index < Count, Invariant($"from 0 to {Count - 1}"))];

    /// <summary>An item, by its name.</summary>
    /// <param name="name">One of the result's names.</param>
    public RankInterval this[string name] => items[ComponentNames.IndexOf(result.Run.Analysis.Names, name)];

    /// <summary>Goes through the items in the order of the components.</summary>
    public IEnumerator<RankInterval> GetEnumerator() => items.AsEnumerable().GetEnumerator();

    /// <summary>The table as plain data, with its warnings, for JSON.</summary>
    public TableSummary Summary() => SummaryOfTable();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    internal override Report ToReport(NumberStyle style)
    {
        var column = new ColumnStyle(
            style, result.Estimates, result.Select(own => own.StandardError), result.Run.Analysis.Unit);
        return new(
            $"Ranks, {(lowestFirst ? "lowest" : "highest")} first{(IsSimultaneous ? ", simultaneous" : "")}: "
            + result.Run.Describe(style),
            ["", "Estimate", "Rank", .. style.LimitHeaders(Level)],
            items.Zip(result, (item, own) => (item.Rank, Row: new ReportRow(
                item.Name, column.Cell(item.Estimate), TableCell.Count(style, item.Rank),
                TableCell.Count(style, item.Lower), TableCell.Count(style, item.Upper))
            { Warnings = own.OwnWarnings })).OrderBy(own => own.Rank).Select(own => own.Row),
            Warnings.Except(result.SelectMany(own => own.OwnWarnings)))
        { Seed = result.Seed };
    }
}
