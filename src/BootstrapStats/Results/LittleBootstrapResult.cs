namespace BootstrapStats;

/// <summary>The uncertainty of a statistic on all the rows, from a bag of little bootstraps.</summary>
public sealed class LittleBootstrapResult : Reportable
{
    private readonly BootstrapResult pooled;
    private readonly ValueRange range;
    private readonly int replicates;

    internal LittleBootstrapResult(LittleBootstraps bags, int component, double[] deviations, BootstrapResult pooled)
    {
        (this.pooled, range, replicates) = (pooled, bags.Whole.Kind.Range, deviations.Length);
        (Name, SubsetSize, SubsetCount, Seed) = (bags.Whole.Names[component], bags.Size, bags.Count, bags.Seed);
        Warnings = [.. bags.Whole.Warnings, .. bags.WarningsOf(deviations, StandardError), .. pooled.Warnings];
    }

    /// <summary>The name of the statistic.</summary>
    public string Name { get; }

    /// <summary>The statistic on all the data.</summary>
    public double Estimate => pooled.Estimate;

    /// <summary>The standard deviation of the replicates, each measured from its own subset's estimate.</summary>
    public double StandardError => pooled.StandardError;

    /// <summary>The number of rows in each subset.</summary>
    public int SubsetSize { get; }

    /// <summary>The number of subsets.</summary>
    public int SubsetCount { get; }

    /// <summary>The seed, with which the same call gives the same result.</summary>
    public long Seed { get; }

    /// <summary>Doubts about the result.</summary>
    public ImmutableArray<BootstrapWarning> Warnings { get; }

    /// <summary>
    /// The estimate plus the percentiles of all the replicates, each measured from its own subset's estimate.
    /// </summary>
    /// <param name="level">The confidence level, strictly between 0 and 1.</param>
    public ConfidenceInterval Interval(double level = 0.95)
    {
        ConfidenceInterval interval = pooled.Interval(IntervalMethod.Percentile, level);
        return interval with
        {
            Lower = Math.Max(interval.Lower, range.Least),
            Upper = Math.Min(interval.Upper, range.Greatest),
            Warnings = [.. Warnings.Union(interval.Warnings)],
        };
    }

    /// <summary>The table as plain data, with its warnings, for JSON.</summary>
    public TableSummary Summary() => SummaryOfTable();

    /// <summary>The table with the interval at another level.</summary>
    /// <param name="level">The confidence level, strictly between 0 and 1.</param>
    public ResultTable Table(double level = 0.95) => ResultTable.From(Interval(level), ReportOf);

    internal override Report ToReport(NumberStyle style) => Table().ToReport(style);

    private Report ReportOf(ConfidenceInterval interval, NumberStyle style)
    {
        double[] numbers = [Estimate, StandardError, interval.Lower, interval.Upper];
        var column = new ColumnStyle(style, numbers, [StandardError]);
        return new(
            $"Bag of little bootstraps: {style.Count(SubsetCount)} subsets of {style.Count(SubsetSize)} rows, "
            + Invariant($"{style.Count(replicates)} replicates, seed {Seed}"),
            ["", "Estimate", "Std. error", .. style.LimitHeaders(interval.Level)],
            [new([Name, .. numbers.Select(column.Cell)])], interval.Warnings)
        { Seed = Seed };
    }
}
