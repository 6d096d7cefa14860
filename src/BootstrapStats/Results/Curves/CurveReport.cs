namespace BootstrapStats;

/// <summary>The table of a curve and its bands.</summary>
internal static class CurveReport
{
    private const int MostRows = 21;

    public static Report Of(CurveResult curve, ConfidenceBand[] bands, NumberStyle style)
    {
        int count = curve.Grid.Length, shown = Math.Min(count, MostRows);
        double[] errors =
            [.. curve.Points.Where(point => point.Facts.Varies).Select(point => point.StandardError).Order()];

        // The ends of a curve may hardly vary, and should not set the decimals of all of it.
        var column = new ColumnStyle(style, [curve.Estimates.Max(Math.Abs)], errors.Skip(errors.Length / 2));
        string Kind(ConfidenceBand band) => band.IsSimultaneous ? "Simultaneous" : "Pointwise";
        string[] Row(int point) =>
        [
            style.Number(curve.Grid[point]), column.Cell(curve.Estimates[point]),
            .. bands.SelectMany(band => new[] { column.Cell(band.Lower[point]), column.Cell(band.Upper[point]) }),
        ];
        return new(
            $"{style.Percent(bands[0].Level)} band{(bands.Length > 1 ? "s" : "")} for the {curve.Name}: "
            + curve.Points.Run.Describe(style)
            + (shown < count ? $"; {style.Count(shown)} of {style.Count(count)} points" : ""),
            [curve.GridName, "Estimate", .. bands.SelectMany(band => new[] { $"{Kind(band)} lower", "upper" })],
            [.. Enumerable.Range(0, shown).Select(row => Row((int)((long)row * (count - 1) / Math.Max(1, shown - 1))))],
            curve.Warnings);
    }
}
