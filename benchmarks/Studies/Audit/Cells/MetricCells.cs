// The tests compile this file too, and have annotations off.
#nullable enable

using MathNet.Numerics.Distributions;
using static BootstrapStats.Benchmarks.Audit.Jobs;
using static BootstrapStats.Benchmarks.Audit.Populations;
using static BootstrapStats.Statistic;

namespace BootstrapStats.Benchmarks.Audit;

/// <summary>The built-in metrics of models, alone and in paired comparisons.</summary>
internal static class MetricCells
{
    public static Cell[] All =>
    [
        One("AUC .92, 25 positives", 80, 0.92, Scored(25, 0.92), Auc).As(CellKind.Share),
        One("AUC .92, 25 positives, strata", 80, 0.92, Scored(25, 0.92), Auc,
            Resampler.Stratified(Enumerable.Range(0, 80).Select(row => row < 25))),
        One("AUC .99, 20 positives", 60, 0.99, Scored(20, 0.99), Auc).As(CellKind.Share),
        One("AUC .8, 12 positives", 300, 0.8, Scored(12, 0.8), Auc),
        One("AUC .75, 100 positives", 200, 0.75, Scored(100, 0.75), Auc),
        new("AUC .8, 30 clusters", 30, 0.8, ClusteredAuc),
        One("average precision, 20 positives", 200, Area(0.1, 0.9), Scored(20, 0.9), AveragePrecision),
        One("average precision, 100 positives", 400, Area(0.25, 0.8), Scored(100, 0.8), AveragePrecision),
        One("accuracy", 60, 0.97, Classified(0.5, 0.97, 0.03), Statistic.Accuracy).As(CellKind.Share),
        One("precision", 150, 0.08 / 0.107, Classified(0.1, 0.8, 0.03), Precision).As(CellKind.Share),
        One("recall", 100, 0.95, Classified(0.3, 0.95, 0.1), Recall).As(CellKind.Share),
        One("F1", 150, TrueF1(0.1, 0.8, 0.03), Classified(0.1, 0.8, 0.03), F1).As(CellKind.Share),
        One("F1", 400, TrueF1(0.3, 0.8, 0.1), Classified(0.3, 0.8, 0.1), F1),
        One("Matthews", 150, TrueMatthews(0.1, 0.8, 0.03), Classified(0.1, 0.8, 0.03), MatthewsCorrelation),
        One("Matthews", 100, TrueMatthews(0.4, 0.7, 0.2), Classified(0.4, 0.7, 0.2), MatthewsCorrelation),
        MacroCell(100, [0.5, 0.3, 0.15, 0.05]),
        MacroCell(300, [0.4, 0.3, 0.2, 0.1]),
        One("log loss", 100, 0.5, Calibrated, LogLoss),
        One("Brier score", 100, 1 / 6.0, Calibrated, BrierScore),
        One("RMSE", 50, Math.Sqrt(0.4), Correlated(0.8), Rmse),
        One("MAE", 50, Math.Sqrt(0.8 / Math.PI), Correlated(0.8), Mae),
        One("R squared", 50, 0.6, Correlated(0.8), RSquared),
        One("R squared, skewed", 30, SkewedRSquared, Skewed, RSquared),
        One("Spearman", 30, 6 / Math.PI * Math.Asin(0.3), Correlated(0.6), Spearman),
        One("Spearman", 100, 6 / Math.PI * Math.Asin(0.15), Correlated(0.3), Spearman),
        One("Kendall", 30, 2 / Math.PI * Math.Asin(0.6), Correlated(0.6), Kendall),
        CohenCell("normal", 15, Normals(0.8), Normals()),
        CohenCell("exponential", 40, Iid(random => 0.8 + Exponential.Sample(random, 1)), Exponentials()),
        CohenCell("lognormal", 40, Iid(random => Math.Exp(Gauss(random)) + 0.8 * Math.Sqrt(Math.E * (Math.E - 1))),
            Lognormals(1)),
        Paired("AUC .92 and .88", 80, 0.04, Scored(25, 0.92), Scored(25, 0.88), 0.6, Auc),
        Paired("AUC .8 and .75", 200, 0.05, Scored(80, 0.8), Scored(80, 0.75), 0.6, Auc),
        Paired("accuracy, few differ", 200, 0.01, Classified(0.5, 0.8, 0.2), Classified(0.5, 0.78, 0.2), 0.97,
            Statistic.Accuracy),
        Paired("accuracy, many differ", 300, 0.05, Classified(0.5, 0.8, 0.2), Classified(0.5, 0.7, 0.2), 0.5,
            Statistic.Accuracy),
        Paired("F1", 150, TrueF1(0.2, 0.9, 0.03) - TrueF1(0.2, 0.8, 0.03), Classified(0.2, 0.9, 0.03),
            Classified(0.2, 0.8, 0.03), 0.8, F1),
        Paired("RMSE", 60, Math.Sqrt(0.4) - Math.Sqrt(0.6), Correlated(0.8), Correlated(0.7), 0, Rmse),
        new("paired Spearman, close models, 40", 40, RankCorrelation(1.25) - RankCorrelation(1.3), CloseRankings),
    ];

    /// <summary>A prediction exp(0.7z), which is off by a factor of exp(0.4z′).</summary>
    private static Population<(double, double)> Skewed =>
        Iid(random => Math.Exp(0.7 * Gauss(random)) is var x ? (x * Math.Exp(0.4 * Gauss(random)), x) : default);

    private static double SkewedRSquared =>
        1 - (Math.Exp(0.32) - 2 * Math.Exp(0.08) + 1) / (Math.Exp(0.32) - Math.Exp(0.16 - 0.49));

    /// <summary>Probabilities that are uniform, and right.</summary>
    private static Population<(double, double)> Calibrated =>
        Iid(random => random.NextDouble() is var p ? (Flip(random, p), p) : default);

    /// <summary>Normal scores, with the positives first.</summary>
    private static Population<(double, double)> Scored(int positives, double auc) => (random, count) =>
        [.. Enumerable.Range(0, count)
            .Select(row => row < positives ? (1, Gauss(random) + Shift(auc)) : (0.0, Gauss(random)))];

    private static double Shift(double auc) => Math.Sqrt(2) * Z(auc);

    private static double Area(double positives, double auc) => Enumerable.Range(0, 4000).Average(step =>
    {
        double recall = (step + 0.5) / 4000, alarms = Normal.CDF(0, 1, Z(recall) - Shift(auc));
        return positives * recall / (positives * recall + (1 - positives) * alarms);
    });

    private static Population<(double, double)> Classified(double positives, double recall, double alarms) =>
        Iid(random =>
            Flip(random, positives) is var actual ? (actual, Flip(random, actual == 1 ? recall : alarms)) : default);

    private static double TrueF1(double positives, double recall, double alarms) =>
        2 * positives * recall / (positives * (1 + recall) + (1 - positives) * alarms);

    private static double TrueMatthews(double positives, double recall, double alarms)
    {
        double flagged = positives * recall + (1 - positives) * alarms;
        return (recall - alarms) * Math.Sqrt(positives * (1 - positives) / (flagged * (1 - flagged)));
    }

    /// <summary>A quarter of the predictions are guesses among all the classes.</summary>
    private static Cell MacroCell(int n, double[] shares) => One(
        "macro F1",
        n,
        shares.Average(p => 2 * p * (0.75 + 0.25 / shares.Length) / (1.75 * p + 0.25 / shares.Length)),
        Iid(random => Categorical.Sample(random, shares) is var actual
            ? (actual, random.NextDouble() < 0.75 ? actual : random.Next(shares.Length))
            : default),
        MacroF1<int>());

    private static Cell CohenCell(string name, int n, Population<double> first, Population<double> second) =>
        new($"Cohen's d, {name}, {n}", n, 0.8, (random, options) =>
            Bootstrap.Compare(first(random, n), second(random, n), CohensD, options));

    private static BootstrapResult ClusteredAuc(Random random, BootstrapOptions options)
    {
        Clusters clusters = Clusters.Equal(30, 6);
        double[] actual = clusters.Events(random, 0.4, 0.3), noise = clusters.Normals(random, 0.3);
        return Bootstrap.Run(
            actual.Zip(noise, (y, e) => (y, e + y * Shift(0.8))), Auc, Resampler.Cluster(clusters.Labels), options);
    }

    /// <summary>
    /// The second model repeats the first's random numbers. Each row that is not shared then gives way to a fresh one
    /// of the same actual class, if there is one.
    /// </summary>
    private static Cell Paired(
        string name, int n, double truth, Population<(double, double)> first, Population<(double, double)> second,
            double shared, PairedStatistic metric) =>
        new($"paired {name}, {n}", n, truth, (random, options) =>
        {
            int seed = random.Next();
            (double, double)[] one = first(new(seed), n), other = second(new(seed), n);
            ILookup<double, (double, double)> spare = second(random, n).ToLookup(row => row.Item1);
            Dictionary<double, Queue<(double, double)>> queues =
                spare.ToDictionary(rows => rows.Key, rows => new Queue<(double, double)>(rows));
            (double, double) Redrawn((double Actual, double) row) =>
                random.NextDouble() >= shared && queues.TryGetValue(row.Actual, out Queue<(double, double)>? queue)
                    && queue.Count > 0
                    ? queue.Dequeue()
                    : row;
            return Bootstrap.ComparePaired(one, other.Select(Redrawn), metric, options: options);
        });

    /// <summary>Spearman's, for normal values whose covariance is 1 and whose variances have this product.</summary>
    private static double RankCorrelation(double variances) => 6 / Math.PI * Math.Asin(0.5 / Math.Sqrt(variances));

    private static BootstrapResult CloseRankings(Random random, BootstrapOptions options)
    {
        double[] x = Normals()(random, 40), y = [.. x.Select(value => value + 0.5 * Gauss(random))],
            noisy = [.. x.Select(value => value + 0.2 * Gauss(random))];
        return Bootstrap.ComparePaired(y.Zip(x), y.Zip(noisy), Spearman, options: options);
    }
}
