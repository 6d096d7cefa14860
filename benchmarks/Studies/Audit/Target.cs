namespace BootstrapStats.Benchmarks.Audit;

/// <summary>A promise about the defaults.</summary>
/// <param name="Breach">What breaking it looks like.</param>
/// <param name="Figure">The rate that it is about.</param>
/// <param name="IsBroken">Whether a cell breaks it.</param>
internal sealed record Target(string Breach, Func<Measurement, double> Figure, Func<Measurement, bool> IsBroken)
{
    public const double MostSilent = 0.08;

    public const double MostWarned = 0.07;

    /// <summary>The most rows of a small cell, whose score is held to the next two.</summary>
    public const int SmallCell = 100;

    public const double MostScore = 1.5;
    public const double MostMeanScore = 1.15;

    public static Target[] All =>
    [
        new("Silent misses above 8%", m => m.Silent, m => m.Silent > MostSilent && m.Cell.Kind != CellKind.RareMode),
        new("Small cells that score above 1.5, and not on purpose", m => m.Score ?? 0,
            m => m is { Cell: { Units: <= SmallCell, WhyWide: null }, Score: > MostScore }),
        new("Intervals of zero width", m => m.Points, m => m.Points > 0),
        new("Limits outside what is possible", m => m.Impossible, m => m.Impossible > 0),
        new("Over 3 times as long as expanded BCa, for no reason", m => m.LongForNoReason, m => m.LongForNoReason > 0),
        new("Covers .93 with n of 30 or more, but warns of finite limits above 7%", m => m.Doubted,
            m => m.Coverage >= 0.93 && m.Cell.Units >= 30 && m.Doubted > MostWarned),
        new("Shares below .925", m => m.Coverage, m => m.Cell.Kind == CellKind.Share && m.Coverage < 0.925),
        new("Share ratios below .91", m => m.Coverage, m => m.Cell.Kind == CellKind.ShareRatio && m.Coverage < 0.91),
        new("GARCH at n = 2,000 below .84", m => m.Coverage,
            m => m.Cell is { Kind: CellKind.Garch, Units: 2000 } && m.Coverage < 0.84),
        new("Test and interval disagree", m => m.Disagreed, m => m.Disagreed > 0),
        // Such a cell has no rates, and would otherwise pass every target.
        new("Every sample refused", m => m.Refused, m => m.Refused == 1),
    ];
}
