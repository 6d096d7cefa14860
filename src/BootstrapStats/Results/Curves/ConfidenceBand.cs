namespace BootstrapStats;

/// <summary>Limits for a curve at each point of its grid. It is immutable and safe to share between threads.</summary>
public sealed class ConfidenceBand : Reportable
{
    private readonly CurveResult curve;

    internal ConfidenceBand(
        CurveResult curve, double level, bool isSimultaneous, ImmutableArray<double> lower,
        ImmutableArray<double> upper) =>
        (this.curve, Level, IsSimultaneous, Lower, Upper, Grid) =
            (curve, level, isSimultaneous, lower, upper, curve.Grid);

    /// <summary>The points of the curve, in rising order.</summary>
    public ImmutableArray<double> Grid { get; }

    /// <summary>The lower limit at each point.</summary>
    public ImmutableArray<double> Lower { get; }

    /// <summary>The upper limit at each point.</summary>
    public ImmutableArray<double> Upper { get; }

    /// <summary>The confidence level.</summary>
    public double Level { get; }

    /// <summary>Whether the level is for all the points at once, or for each alone.</summary>
    public bool IsSimultaneous { get; }

    /// <summary>Doubts about the band, each with what to do about it.</summary>
    public ImmutableArray<BootstrapWarning> Warnings => curve.Warnings;

    /// <summary>Whether a curve lies within the limits at every point of the grid.</summary>
    /// <param name="function">The curve, such as <c>x => x</c> for the ROC curve of guessing.</param>
    public bool Contains(Func<double, double> function)
    {
        Check.NotNull(function);
        return Grid.Select(function).Select((value, point) => value >= Lower[point] && value <= Upper[point])
            .All(isInside => isInside);
    }

    /// <summary>The table as plain data, with its warnings, for JSON.</summary>
    public TableSummary Summary() => SummaryOfTable();

    internal override Report ToReport(NumberStyle style) => CurveReport.Of(curve, [this], style);
}
