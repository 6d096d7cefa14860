namespace BootstrapStats;

public static partial class Bootstrap
{
    private const int MostSurvivalPoints = 250;

    /// <summary>Bootstraps the Kaplan-Meier curve of censored times, for a confidence band around it.</summary>
    /// <param name="data">
    /// Rows of (time, event). The second is true or 1 if the event happened, and false or 0 if the time is censored.
    /// </param>
    /// <param name="resampler">How to resample; rows by default.</param>
    /// <param name="options">The number of replicates, the seed and so on.</param>
    /// <param name="times">
    /// The grid, in rising order and within the follow-up. By default it is 0 and the times of the data, or 250 of them
    /// that are evenly spread in rank.
    /// </param>
    public static CurveResult SurvivalCurve<TTime, TEvent>(
        IEnumerable<(TTime, TEvent)> data, DataResampler? resampler = null, BootstrapOptions? options = null,
        IEnumerable<double>? times = null)
    {
        options = BootstrapOptions.Resolve(options);
        using Cancellation.Scope watch = options.Watch();
        Dataset<(double Time, double Event)> rows = ReadRanked(data, options);
        rows.Require(SurvivalRows.Fault);
        double[] seen = SurvivalRows.Times(rows.Rows);
        double[] grid = CurveShape.ReadGrid(
            times ?? Spread([.. seen.Where(time => time is > 0 and < double.PositiveInfinity).Prepend(0)],
                MostSurvivalPoints), nameof(times));
        Check.That(grid[0], grid[0] >= 0, "at least 0, in the units of the data", nameof(times));
        var shape = new CurveShape("survival curve", grid)
        {
            GridName = rows.Measure == Measure.TimedPairs ? "Time (s)" : "Time",
            ValueName = "Share surviving",
            Range = ValueRange.ZeroToOne,
            IsStep = true,
        };
        grid = Array.ConvertAll(grid, time => SurvivalRows.Matching(seen, time));
        var analysis = SampleAnalysis<(double, double)>.Create(
            rows, new SurvivalCurveEstimator(grid, shape.PointNames), resampler, options);
        var limits = new SurvivalLimits(RiskSets.Of(
            rows.Rows, analysis.Samples[0].Scheme, Spread(grid, 7).Select(time => SurvivalTable.At(rows.Rows, time))));
        (double, double)[] LimitsAt(double z) =>
        [
            .. grid.Zip(analysis.Estimates, (time, share) => (
                Math.Min(share, limits.ShareAt(time, Gaussian.Cdf(-z))),
                Math.Max(share, limits.ShareAt(time, Gaussian.Cdf(z))))),
        ];
        return ExecuteCurve(analysis, shape with { LimitsAt = LimitsAt }, options);

        static IEnumerable<double> Spread(double[] all, int most) => all.Length <= most
            ? all
            : Enumerable.Range(0, most).Select(point => all[(long)point * (all.Length - 1) / (most - 1)]);
    }
}
