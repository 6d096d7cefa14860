namespace BootstrapStats;

/// <summary>
/// The bootstrap of a curve on a grid. Both kinds of band come from this one run. It is immutable and safe to share
/// between threads.
/// </summary>
public sealed class CurveResult : Reportable
{
    private readonly Deferred<Multiplicity> multiplicity;

    /// <param name="points">A run of random resamples, with a component for each point of the grid.</param>
    /// <param name="shape">The grid, the range and the names.</param>
    internal CurveResult(VectorResult points, CurveShape shape) =>
        (Points, Shape, multiplicity, Grid, Estimates) =
            (points, shape, new(() => new(points)), [.. shape.Grid], [.. points.Run.Analysis.Estimates]);

    /// <summary>What the curve is called.</summary>
    public string Name => Shape.Name;

    /// <summary>What the grid measures, such as the false positive rate.</summary>
    public string GridName => Shape.GridName;

    /// <summary>What the curve measures, such as the true positive rate.</summary>
    public string ValueName => Shape.ValueName;

    /// <summary>The points at which the curve was computed, in rising order.</summary>
    public ImmutableArray<double> Grid { get; }

    /// <summary>The curve of the original data, at each point.</summary>
    public ImmutableArray<double> Estimates { get; }

    /// <summary>Whether each value holds until the next point, rather than being joined to it by a line.</summary>
    public bool IsStep => Shape.IsStep;

    /// <summary>The run itself, with a component for each point: its seed, replicates and standard errors.</summary>
    public VectorResult Points { get; }

    /// <summary>Doubts about the bands, each with what to do about it.</summary>
    public ImmutableArray<BootstrapWarning> Warnings => Points.Read<ImmutableArray<BootstrapWarning>>(() =>
    [
        .. Points.RunWarnings,
        .. Points.Names.SelectMany((name, point) => Points.Run.Table.WarningsOf(point, $"{Name} {name}")).Take(1),
        .. DefaultPolicy.Current.WarningsOf(Facts),
    ]);

    internal CurveShape Shape { get; }

    private CurveFacts Facts => new([.. Points.Select(point => point.Facts)], Shape.Grid, Shape.Range, Shape.LimitsAt);

    /// <summary>A band that holds the true curve at every point of the grid at once.</summary>
    /// <param name="level">The confidence level, strictly between 0 and 1.</param>
    public ConfidenceBand SimultaneousBand(double level = 0.95) =>
        Points.Read(() => Band(Check.Level(level), multiplicity.Value.Tail(level), isSimultaneous: true));

    /// <summary>
    /// A band that holds the true curve at any one point chosen beforehand. The curve often leaves it somewhere.
    /// </summary>
    /// <param name="level">The confidence level, strictly between 0 and 1.</param>
    public ConfidenceBand PointwiseBand(double level = 0.95) =>
        Points.Read(() => Band(Check.Level(level), (1 - level) / 2, isSimultaneous: false));

    /// <summary>The table as plain data, with its warnings, for JSON.</summary>
    public TableSummary Summary() => SummaryOfTable();

    /// <summary>The table with both bands at another level.</summary>
    /// <param name="level">The confidence level, strictly between 0 and 1.</param>
    public ResultTable Table(double level = 0.95) => ResultTable.From(
        Points.Read<ConfidenceBand[]>(() => [PointwiseBand(level), SimultaneousBand(level)]),
        (bands, style) => Points.Read(() => CurveReport.Of(this, bands, style)));

    internal override Report ToReport(NumberStyle style) => Points.Read(() => Table().ToReport(style));

    private ConfidenceBand Band(double level, double tail, bool isSimultaneous)
    {
        // As in the expanded intervals, few units call for Student's t.
        double z = -(Points.Run.Analysis.Size?.Expand(tail) ?? Gaussian.Quantile(tail));
        (double Lower, double Upper)[] limits = DefaultPolicy.Current.BandOf(Facts, z);
        return new(
            this, level, isSimultaneous, [.. limits.Select(own => own.Lower)], [.. limits.Select(own => own.Upper)]);
    }
}
