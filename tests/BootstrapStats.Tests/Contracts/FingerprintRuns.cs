using System.Runtime.InteropServices;
using System.Security.Cryptography;

namespace BootstrapStats.Tests;

/// <summary>
/// The runs whose bits are pinned. Their data takes only arithmetic that is the same on every platform.
/// </summary>
internal static class FingerprintRuns
{
    /// <summary>The lines of fingerprints.txt.</summary>
    public static IEnumerable<string> Lines(int threads)
    {
        var options = new BootstrapOptions { Seed = 42, Replicates = 299, MaxDegreeOfParallelism = threads };
        return Runs(options).Concat(Tuned(options)).Concat(Paths(options))
            .Select(run => (run.Name, Bytes: MemoryMarshal.AsBytes(run.Numbers.AsSpan()).ToArray())).Concat(Shards(options))
            .Select(run => $"{Convert.ToHexString(SHA256.HashData(run.Bytes))[..16]} {run.Name}");
    }

    private static IEnumerable<(string Name, double[] Numbers)> Runs(BootstrapOptions options)
    {
        foreach (int n in new[] { 25, 2501 })
        {
            double[] x = Data(n, 1), y = Data(n, 2);
            foreach (NumericStatistic statistic in NumericStatistics)
            {
                yield return ($"{statistic}, n = {n}",
                    Numbers(Bootstrap.Run(x, statistic, options: options), statistic.HasStandardError));
            }

            foreach (PairedStatistic statistic in PairedStatistics)
                yield return ($"{statistic}, n = {n}", Numbers(Bootstrap.Run(x.Zip(y), statistic, options: options)));
        }

        Tally tally = Tally.Of(Data(5000, 4)).Merge(Tally.FromCounts([0, 0.5], [3_000_000_000, 70]));
        foreach (NumericStatistic statistic in new[] { Statistic.Mean, Statistic.Variance, Statistic.Quantile(0.999999) })
        {
            yield return ($"{statistic}, tally",
                Numbers(Bootstrap.Run(tally, statistic, options: options), statistic.HasStandardError));
        }

        yield return ("permutation, tally",
            [.. PermutationTest.Independent(tally, Tally.Of(Data(3000, 5)), Statistic.Mean, options: options)
                .Replicates]);

        double[] small = Data(40, 3);
        yield return ("mean, counted",
            Numbers(Bootstrap.Run(Data(1_100_000, 1), Statistic.Mean, options: options with { Replicates = 9 })));
        yield return ("function, nested", Numbers(Bootstrap.Run(small, s => s[0] * s[^1] + s[7], options: options)));
        yield return ("parametric",
            Numbers(
                Bootstrap.Run(
                    small, Statistic.Mean,
                    Resampler.Parametric((double[] s) => s.Max(), (max, random) => max * random.NextDouble()),
                    options)));

        int[] labels = [.. Enumerable.Range(0, 40).Select(row => row * row % 19)];
        DataResampler[] designs =
        [
            Resampler.Stratified(labels), Resampler.Cluster(labels),
            Resampler.Cluster(labels, labels.Select(label => label % 2)), Resampler.Bayesian,
            Resampler.Balanced, Resampler.Unequal(small), Resampler.MOutOfN(10, 1), Resampler.Subsampling(10, 1),
            Resampler.Smoothed(0.5, keepVariance: false),
            Resampler.Block(3), Resampler.MovingBlock(3), Resampler.CircularBlock(3), Resampler.Stationary(2.5),
            Resampler.Sieve(1),
        ];
        foreach (DataResampler design in designs)
        {
            yield return (design.Name,
                Numbers(
                    Bootstrap.Run(small, Statistic.Variance, design, options),
                    design.Name is not ("unequal probabilities" or "sieve")));
        }

        yield return ("two samples",
            Numbers(Bootstrap.Compare(small, Data(33, 4), Statistic.Mean, options), studentize: false));
        yield return ("splits",
            [.. PermutationTest.Independent(Data(5000, 1), small, Statistic.Mean, options: options).Replicates]);
        yield return ("sign flips",
            [.. PermutationTest.Paired(Data(300, 1), Data(300, 2), Statistic.Mean, options: options).Replicates]);
        yield return ("shuffles",
            [.. PermutationTest.Association(small, Data(40, 4), Statistic.Correlation, options: options).Replicates]);

        yield return ("autoregression",
            Numbers(Bootstrap.Run(AutoregressiveModel.Fit(small, order: 2), options: options)[1]));
        yield return ("stream",
            Numbers(Bootstrap.Stream(Data(17_000, 1), Statistic.Variance, options), studentize: false));
        LinearModel model =
            LinearModel.Fit(Data(1001, 1), Enumerable.Range(2, 9).Select(j => (new string('x', j), Data(1001, j))));
        Resampler[] schemes =
        [
            Resampler.Pairs, Resampler.Residual(), Resampler.Parametric(),
            Resampler.WildCluster(Enumerable.Range(0, 1001).Select(row => row % 50)),
            .. Enum.GetValues<WildWeights>().Select(weights => Resampler.Wild(weights)),
        ];
        foreach (Resampler scheme in schemes)
            yield return ($"regression, {scheme}", Numbers(Bootstrap.Run(model, scheme, options)[9]));

        double[] amounts = Data(1203, 6);
        NumericStatistic[] descriptive =
        [
            Statistic.GeometricMean, Statistic.CoefficientOfVariation, Statistic.Skewness, Statistic.Kurtosis,
            Statistic.Gini, Statistic.WinsorizedMean(0.1), Statistic.TailMean(0.9), Statistic.InterquartileRange,
            Statistic.MedianAbsoluteDeviation, Statistic.OfSorted(x => x[9] * x[^9], "sorted"),
        ];
        foreach (NumericStatistic statistic in descriptive)
        {
            yield return ($"{statistic}",
                Numbers(Bootstrap.Run(amounts, statistic, options), statistic.HasStandardError));
        }

        VectorResult means = Bootstrap.Run(
            amounts,
            Statistic.OfMeans(
                Enumerable.Range(1, 7).Select(Func<double, double> (j) => x => x / (x + j)),
                m => [m[0] / m[1], m.Sum() * m[2]]),
            options);
        yield return ("means", [.. means.SelectMany(own => Numbers(own))]);
    }

    /// <summary>Runs in which a root, a logarithm or an exponential decides the resamples or the fit.</summary>
    private static IEnumerable<(string Name, double[] Numbers)> Tuned(BootstrapOptions options)
    {
        double[] series = Series(300, 1), noise = Data(300, 2);
        yield return ("block lengths", [.. Enumerable.Range(1, 200).Select(seed => BlockLength.Optimal(Series(80, seed)))
            .SelectMany(best => new[] { best.Stationary, best.Circular })]);
        foreach (DataResampler design in new[]
            { Resampler.Stationary(), Resampler.CircularBlock(), Resampler.Sieve(), Resampler.Smoothed() })
        {
            yield return ($"{design}, automatic",
                Numbers(Bootstrap.Run(series, Statistic.Variance, design, options), studentize: false));
        }

        Predictors columns = [("x", noise), ("lag", Series(300, 3))];
        double[] events = [.. series.Select(value => value > 9 ? 1.0 : 0)];
        (string, Model, Resampler)[] models =
        [
            ("dependent wild", LinearModel.Fit(series, columns), Resampler.DependentWild()),
            ("logistic", GeneralizedLinearModel.Fit(events, columns, Family.Logistic), Resampler.Pairs),
            ("probit", GeneralizedLinearModel.Fit(events, columns, Family.Probit), Resampler.Pairs),
            ("Poisson", GeneralizedLinearModel.Fit(series, columns, Family.Poisson), Resampler.Pairs),
            ("quantile", QuantileModel.Fit(series, columns, 0.7), Resampler.Pairs),
            ("instruments", InstrumentalModel.Fit(series, [("x", Series(300, 2))], [("z", noise)]), Resampler.Pairs),
        ];
        foreach ((string name, Model model, Resampler scheme) in models)
            yield return ($"regression, {name}", [.. Bootstrap.Run(model, scheme, options)[1].Replicates]);
        yield return ("AUC", [.. Bootstrap.Run(events.Zip(noise), Statistic.Auc, options).Replicates]);
        yield return ("drawdown", [.. Bootstrap.Run(
            noise.Select(value => (value - 3) / 100), Statistic.MaxDrawdown, Resampler.Stationary(), options).Replicates]);
        yield return ("little",
            [Bootstrap.Little(Data(3000, 1), Statistic.Mean, subsets: 4, options: options).StandardError]);
    }

    private static IEnumerable<(string Name, double[] Numbers)> Paths(BootstrapOptions options) =>
        new[] { Resampler.Iid, Resampler.Stationary() }.Select(design => ($"future paths, {design}", (double[])
            [.. Bootstrap.Simulate(Series(90, 1), 200, path => path[0] * path[^1] + path[99], design, options).Outcomes]));

    private static IEnumerable<(string Name, byte[] Bytes)> Shards(BootstrapOptions options)
    {
        double[] x = Series(60, 1);
        (double, double)[] pairs = [(0, 1), (0, 2), (0, 4), (1, 3), (2, 9)];
        (string Name, BootstrapPlan Plan)[] plans =
        [
            ("mean", Bootstrap.Plan(x, Statistic.Mean, options: options)),
            ("automatic blocks", Bootstrap.Plan(x, Statistic.Variance, Resampler.Stationary(), options)),
            ("failures", Bootstrap.Plan(x, rows => Math.Sqrt(rows[0] - 5) * rows[1], options: options)),
            ("no correlation", Bootstrap.Plan(o => Bootstrap.Run(pairs, Statistic.Correlation, o), options)),
            ("regression", Bootstrap.Plan(LinearModel.Fit(x, [("x", Data(60, 2))]), options: options)),
        ];
        return plans.Select(own => ($"shard, {own.Name}", own.Plan.RunRange(10, 200).ToBytes()));
    }

    private static double[] Series(int count, int seed)
    {
        double level = 10;
        return Array.ConvertAll(Data(count, seed), shock => level = 0.7 * level + shock);
    }

    private static double[] Data(int count, int seed)
    {
        var random = new Random(seed);
        return [.. Enumerable.Range(0, count).Select(_ => 1 / (0.05 + random.NextDouble()))];
    }

    private static double[] Numbers(BootstrapResult result, bool studentize = true) =>
        [
        result.Estimate, result.Bias, result.StandardError, .. result.Replicates,
        .. result.Interval(studentize ? IntervalMethod.Studentized : IntervalMethod.Percentile).Limits()
    ];
}
