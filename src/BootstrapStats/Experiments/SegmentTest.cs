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
            : row.WithSegmentTest(PValue(row, segments[(row.Metric, row.Arm)])));
    }

    private static double PValue(ExperimentRow whole, IEnumerable<ExperimentRow> segments)
    {
        ExperimentRow[] known = [.. segments.Where(row => row.Result is not null)];
        if (known.Length < 2 || Array.Find(known, row => row.HasAskedContrast)?.Contrast is not { } asked)
            return double.NaN;
        double[] estimates = [.. known.Where(row => row.HasAskedContrast).Select(row => row.Estimate)];
        (ExperimentRow Row, SegmentEffect Effect, double Weight)[] effects =
            [.. known.Select(row => (row, new SegmentEffect(row), WeightOf(row, whole)))];

        // A segment with no lift, as from a control of zeros, is set against the difference that the common lift implies.
        double Sum(double common) => effects.Where(own => own.Weight > 0).Sum(own => own.Weight
            * own.Effect.ChiSquareOf(own.Row.HasAskedContrast ? common : (common - asked.Of(1, 1)) * own.Row.Control));

        // The sum falls to one least value and rises again. A segment with no spread makes that its own estimate.
        (double low, double high) = (estimates.Min(), estimates.Max());
        for (int step = 0; step < Steps; step++)
        {
            (double left, double right) = (low + (high - low) / 3, high - (high - low) / 3);
            (low, high) = Sum(left) <= Sum(right) ? (low, right) : (left, high);
        }

        (double least, int freedom) = (estimates.Append(low).Min(Sum), effects.Length - 1);
        return whole.Comparison.Look?.PValue(least, freedom) ?? ChiSquare.UpperTail(least, freedom);
    }

    /// <summary>
    /// A segment that happens to lack its large values looks precise. So one that is warned of counts for no more than its
    /// size suggests, by the interval of all the units.
    /// </summary>
    private static double WeightOf(ExperimentRow segment, ExperimentRow whole)
    {
        if (segment.Warnings.IsEmpty || !segment.HasAskedContrast || !whole.HasAskedContrast)
            return 1;
        static double Variance(ExperimentRow row) => 1.0 / row.ControlCount + 1.0 / row.TreatmentCount;
        double usual = new SegmentEffect(whole).Width, widths = new SegmentEffect(segment).Width / usual;
        return double.IsNormal(usual) ? Math.Min(1, widths * widths * Variance(whole) / Variance(segment)) : 1;
    }
}
