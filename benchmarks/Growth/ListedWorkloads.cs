using BootstrapStats.Benchmarks.Calls;

namespace BootstrapStats.Benchmarks;

/// <summary>Combinations of calls, and shapes of data, that reflection does not come upon.</summary>
internal static class ListedWorkloads
{
    public static IEnumerable<Workload> All =>
    [
        .. Workload.MadeAndPrinted("Quantiles of many rows", design => Quantiles(design, _ => null)),
        .. Workload.MadeAndPrinted(
            "Quantiles of many rows in strata", design => Quantiles(design, Resampler.Stratified)),
        .. Workload.MadeAndPrinted(
            "Quantiles of many rows in clusters", design => Quantiles(design, Resampler.Cluster)),
        .. Workload.MadeAndPrinted("Many functions of two means of many rows", OfTwoMeans),
        .. Workload.MadeAndPrinted("A function of windows", design => Of(
            design, Statistic.OfWindows<double>(design.Width, all => all.Average(own => own[0] * own[^1])),
            Resampler.Stationary(20))),
        .. Workload.MadeAndPrinted("A function of clusters", design => Of(
            design, Statistic.OfClusters<double>(all => all.Average(own => own.Average())),
            Resampler.Cluster(design.Labels("clusters")))),
        .. Workload.MadeAndPrinted("A function of a tally of 100 values", OfTally),
        .. Workload.MadeAndPrinted("An experiment", design => Arms(design, hasCovariate: false)),
        .. Workload.MadeAndPrinted("An experiment with CUPED", design => Arms(design, hasCovariate: true)),
        .. Workload.MadeAndPrinted("A regression on a factor", OnFactor),
        new("A fit of a factor", design => () => FitFactor(design)),
        new("A fit that absorbs a chain of two factors", Chain),
    ];

    private static Func<object> Quantiles(Design design, Func<IEnumerable<double>, DataResampler?> scheme)
    {
        double[] data = [.. Enumerable.Range(0, 25 * design.Rows).Select(_ => design.Amount())];
        double[] probabilities = [.. Enumerable.Range(1, design.Width).Select(j => j / (design.Width + 1.0))];
        DataResampler? resampler = scheme(data.Select((_, row) => (double)(row % design[Dimension.Groups])));
        return () => Bootstrap.Run(data, Statistic.Quantiles(probabilities), resampler, design.Options);
    }

    private static Func<object> OfTwoMeans(Design design)
    {
        (double[] data, int width) =
            ([.. Enumerable.Range(0, 25 * design.Rows).Select(_ => design.Amount())], design.Width);
        VectorStatistic<double> powers = Statistic.OfMeans<double>(
            [x => x, Math.Sqrt], means => Enumerable.Range(1, width).Select(j => means[0] / (j + means[1])).ToArray());
        return () => Bootstrap.Run(data, powers, design.Options);
    }

    private static Func<object> Of(Design design, Statistic<double> statistic, DataResampler resampler) =>
        design.Amounts("data") is var data ? () => Bootstrap.Run(data, statistic, resampler, design.Options) : null!;

    private static Func<object> OfTally(Design design)
    {
        Tally tally = Tally.FromCounts(Enumerable.Range(1, 100), Enumerable.Repeat(45L * design.Rows, 100));
        var rootMean = Statistic.OfWeights<double>((x, counts) =>
            x.Zip(counts, (value, count) => count * Math.Sqrt(value)).Sum() / counts.Sum());
        return () => Bootstrap.Run(tally, rootMean, design.Options);
    }

    /// <summary>Each arm has a quarter of the rows of the design.</summary>
    private static Func<object> Arms(Design design, bool hasCovariate)
    {
        int arms = design[Dimension.Groups] / 2;
        (int Arm, double Before, double Noise)[] rows =
            [.. Enumerable.Range(0, arms * design.Rows / 4).Select(row => (row % arms, design.Amount(), design.Amount()))];
        var experiment = Experiment.Of(rows, row => row.Arm, 0);
        experiment = hasCovariate
            ? experiment.Mean("spend", row => row.Before + row.Noise, row => row.Before)
            : experiment.Mean("spend", row => row.Before + row.Noise);
        return () => experiment.Run(options: design.Options);
    }

    private static LinearModel FitFactor(Design design) => LinearModel.Fit(
        design.Amounts("y"), [Factor.Of("level", design.Labels("level"))],
        new() { CancellationToken = design.CancellationToken });

    private static Func<object> OnFactor(Design design) =>
        FitFactor(design) is var model ? () => Bootstrap.Run(model, design.Options) : null!;

    private static Func<object> Chain(Design design)
    {
        int[] rows = [.. Enumerable.Range(0, 3 * design.Rows)];
        (double[] x, double[] y) = ([.. rows.Select(_ => design.Amount())], [.. rows.Select(_ => design.Amount())]);
        var options = new LinearModelOptions
        {
            Absorb = [Factor.Of("a", rows.Select(row => row / 6)), Factor.Of("b", rows.Select(row => (row + 3) / 6))],
            CancellationToken = design.CancellationToken,
        };
        return () => LinearModel.Fit(y, [("x", x)], options);
    }
}
