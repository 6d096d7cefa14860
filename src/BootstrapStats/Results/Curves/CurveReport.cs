namespace BootstrapStats;

/// <summary>The table of a curve and its bands.</summary>
internal static class CurveReport
{
    private const int MostRows = 21;

    public static Report Of(CurveResult curve, ConfidenceBand[] bands, NumberStyle style)
    {
        int count = curve.Grid.Length;
        double[] errors =
            [.. curve.Points.Where(point => point.Facts.Varies).Select(point => point.StandardError).Order()];

        // The ends of a curve may hardly vary, and should not set the decimals of all of it.
        var column = new ColumnStyle(style, [curve.Estimates.Max(Math.Abs)], errors.Skip(errors.Length / 2));
        Func<double, TableCell> grid = ColumnStyle.OfGrid(style, curve.Grid);
        string Kind(ConfidenceBand band) => band.IsSimultaneous ? "Simultaneous" : "Pointwise";
        ReportRow Row(int point) => new(
        [
            grid(curve.Grid[point]), column.Cell(curve.Estimates[point]),
            .. bands.SelectMany(band => new[] { column.Cell(band.Lower[point]), column.Cell(band.Upper[point]) }),
        ]);
        return new(
            $"{style.Percent(bands[0].Level)} band{(bands.Length > 1 ? "s" : "")} for the {curve.Name}: "
            + curve.Points.Run.Describe(style),
            [curve.GridName, "Estimate", .. bands.Select(Kind).SelectMany(own => new[] { $"{own} lower", $"{own} upper" })],
            Enumerable.Range(0, count).Select(Row), curve.Warnings)
        {
            Seed = curve.Points.Seed,
            Excerpt = count <= MostRows ? null : (
                Enumerable.Range(0, MostRows).Select(row => Row((int)((long)row * (count - 1) / (MostRows - 1)))),
                $"{style.Count(MostRows)} of {style.Count(count)} points"),
        };
    }
}
