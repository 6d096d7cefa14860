namespace BootstrapStats;

/// <summary>
/// Cochran's test of whether an effect is the same in all segments. Each segment's standard error is that of its own
/// interval, on the side of the common effect, so a small or skewed one counts for no more than it should.
/// </summary>
internal static class SegmentTest
{
    private const int Steps = 80;

    /// <summary>The rows, with the p-value on those that are of all the units.</summary>
    public static ExperimentRow[] Apply(ExperimentRow[] rows)
    {
        ILookup<(string, string), ExperimentRow> segments =
            rows.Where(row => row.Segment is not null).ToLookup(row => (row.Metric, row.Arm));
        return segments.Count == 0 ? rows : Array.ConvertAll(rows, row => row.Segment is not null ? row
            : row.WithSegmentTest(PValue(segments[(row.Metric, row.Arm)], row.Comparison.Look)));
    }

    private static double PValue(IEnumerable<ExperimentRow> segments, InterimLook? look)
    {
        StretchedLimits[] effects = [.. segments.Where(row => row.HasAskedContrast).Select(row => row.Stretched())];
        if (effects.Length < 2)
            return double.NaN;
        double Sum(double common) => effects.Sum(own => own.ChiSquareOf(common));

        // The sum falls to one least value and rises again. A segment with no spread makes that its own estimate.
        (double low, double high) = (effects.Min(own => own.Estimate), effects.Max(own => own.Estimate));
        for (int step = 0; step < Steps; step++)
        {
            (double left, double right) = (low + (high - low) / 3, high - (high - low) / 3);
            (low, high) = Sum(left) <= Sum(right) ? (low, right) : (left, high);
        }

        double least = effects.Select(own => own.Estimate).Append(low).Min(Sum);
        return look?.PValue(least, effects.Length - 1) ?? ChiSquare.UpperTail(least, effects.Length - 1);
    }
}
