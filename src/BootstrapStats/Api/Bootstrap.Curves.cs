namespace BootstrapStats;

public static partial class Bootstrap
{
    /// <summary>Bootstraps a curve, for a confidence band around it.</summary>
    /// <param name="data">The rows.</param>
    /// <param name="fit">
    /// Makes the curve of some rows, as in <c>rows => x => rows.Count(row => row &lt;= x) / (double)rows.Length</c>. It
    /// runs on several threads at once; each curve is evaluated at once, on its own thread.
    /// </param>
    /// <param name="grid">The points at which the curve is wanted, in rising order.</param>
    /// <param name="resampler">How to resample; rows by default.</param>
    /// <param name="options">The number of replicates, the seed and so on.</param>
    /// <param name="range">
    /// The values that the curve can take, such as (0, 1) for a share. The bands stay within it.
    /// </param>
    /// <example>
    /// <code>
    /// double[] weights = [368, 390, 379, 260, 404, 318, 352, 359, 216, 222, 283, 332];
    /// CurveResult lighter = Bootstrap.Curve(
    ///     weights, rows => x => rows.Count(row => row &lt;= x) / (double)rows.Length, grid: [250, 300, 350]);
    /// Console.WriteLine(lighter.SimultaneousBand());
    /// </code>
    /// </example>
    public static CurveResult Curve<T>(
        IEnumerable<T> data, Func<T[], Func<double, double>> fit, IEnumerable<double> grid,
        DataResampler? resampler = null, BootstrapOptions? options = null, (double Least, double Greatest)? range = null)
    {
        Check.NotNull(fit);
        (double least, double greatest) = range ?? (double.NegativeInfinity, double.PositiveInfinity);
        Check.That(range, least < greatest, "a least value and then a greater one, such as (0, 1)");
        var shape = new CurveShape("curve", CurveShape.ReadGrid(grid, nameof(grid))) { Range = new(least, greatest) };
        var estimator = new VectorFunctionEstimator<T>(rows => [.. shape.Grid.Select(fit(rows))], null, shape.PointNames);
        SampleAnalysis<T> analysis = Prepare(data, estimator, resampler, ref options);
        foreach ((double value, string name) in analysis.Estimates.Zip(analysis.Names))
        {
            Check.That(range, value >= least && value <= greatest,
                Invariant($"wide enough for {value}, the curve {name}"));
        }

        return ExecuteCurve(analysis, shape, options);
    }

    /// <summary>
    /// Bootstraps the ROC curve of a classifier, for a confidence band around it. A resample that lacks a class has no
    /// curve, and counts as failed.
    /// </summary>
    /// <param name="data">
    /// Rows of (actual, score). The first is true or 1 for a positive, and a higher score speaks for that.
    /// </param>
    /// <param name="resampler">How to resample; rows by default.</param>
    /// <param name="options">The number of replicates, the seed and so on.</param>
    /// <param name="falsePositiveRates">The grid, in rising order; by default 0, 0.01, ..., 1.</param>
    public static CurveResult RocCurve<TActual, TScore>(
        IEnumerable<(TActual, TScore)> data, DataResampler? resampler = null, BootstrapOptions? options = null,
        IEnumerable<double>? falsePositiveRates = null)
    {
        double[] grid = CurveShape.ReadGrid(
            falsePositiveRates ?? Enumerable.Range(0, 101).Select(step => step / 100.0), nameof(falsePositiveRates));
        Check.That(
            grid[0] < 0 ? grid[0] : grid[^1], grid[0] >= 0 && grid[^1] <= 1, "from 0 to 1; for 5%, pass 0.05",
            nameof(falsePositiveRates));
        var shape = new CurveShape("ROC curve", grid)
        {
            GridName = "False positive rate",
            ValueName = "True positive rate",
            Range = ValueRange.ZeroToOne,
        };
        options = BootstrapOptions.Resolve(options);
        using Cancellation.Scope watch = options.Watch();
        Dataset<(double, double)> rows = ReadRanked(data, options);
        var analysis = SampleAnalysis<(double, double)>.Create(
            rows, new RocEstimator(grid, shape.PointNames), resampler, options);
        var limits = new RocLimits(rows.Rows, analysis.Samples[0].Scheme.Dependence, grid);
        return ExecuteCurve(analysis, shape with { LimitsAt = limits.At }, options);
    }

    private static Dataset<(double, double)> ReadRanked<TFirst, TSecond>(
        IEnumerable<(TFirst, TSecond)> data, BootstrapOptions options) => Dataset<(double, double)>.Read(
        Numbers.AsDoubles(Counting.RequireOrder(data), nameof(data)),
        options.NonFinite & NonFiniteRows.Dropped | NonFiniteRows.InfinityIsRanked, nameof(data));

    private static CurveResult ExecuteCurve(Analysis analysis, CurveShape shape, BootstrapOptions options) =>
        analysis is { Design: { IsTilted: false, IsSurvey: false }, Enumeration: null }
            ? new(new(BootstrapRun.Execute(analysis, options)), shape)
            : throw new ArgumentException(
                $"resampler is {analysis.Samples[0].Scheme.Name}, but a band needs random resamples that are centred "
                + "on the estimate, and has no place for a survey's weights. Use the default, or strata, clusters or "
                + "blocks.");
}
