using MathNet.Numerics.Distributions;

namespace BootstrapStats.Benchmarks;

/// <summary>How often a table of 20 metrics finds anything at 5%, when the treatment does nothing.</summary>
internal static class ExperimentErrors
{
    private const int Metrics = 20;

    /// <summary>Each makes a metric from a standard normal value, and further noise.</summary>
    private static readonly Func<double, Random, double>[] Kinds =
    [
        (z, _) => 10 + z,
        (z, _) => Math.Exp(z),
        (z, random) => z > 1.28 ? LogNormal.Sample(random, 0, 1) : 0,
        (z, _) => z > 0.84 ? 1 : 0,
        (z, _) => z > 2.33 ? 1 : 0,
    ];

    /// <summary>
    /// The arguments are the number of samples, of replicates, and fragments of the names of the cases.
    /// </summary>
    public static int Print(string[] arguments)
    {
        int Number(int at, int usual) => arguments.Length > at ? int.Parse(arguments[at], null) : usual;
        (int samples, int replicates) = (Number(0, 2000), Number(1, 3999));
        Console.WriteLine("| Metrics | Unadjusted | Step-down | False discovery rate |\n|---|--:|--:|--:|");
        (string Name, int[] Kinds, double Correlation, int[] Sizes)[] cases =
        [
            ("normal, 100 and 100", [0], 0, [100, 100]),
            ("normal, correlated 0.8, 100 and 100", [0], 0.8, [100, 100]),
            ("mixed, 300 and 300", [0, 1, 2, 3, 4], 0, [300, 300]),
            ("mixed, correlated 0.5, three arms of 200", [0, 1, 2, 3, 4], 0.5, [200, 200, 200]),
            ("mixed, 500 and 100", [0, 1, 2, 3, 4], 0, [500, 100]),
            ("skewed, 300 and 300", [1, 2], 0, [300, 300]),
            ("skewed, 500 and 100", [1, 2], 0, [500, 100]),
        ];
        foreach ((string name, int[] kinds, double correlation, int[] sizes) in cases)
        {
            if (arguments.Length > 2 && !arguments[2..].Any(name.Contains))
                continue;
            bool[][] errs = [.. Enumerable.Range(0, samples).AsParallel()
                .Select(seed => Trial(seed, kinds, correlation, sizes, replicates))];
            IEnumerable<string> rates = errs[0].Select((_, at) => $"{errs.Average(own => own[at] ? 1.0 : 0):F3}");
            Console.WriteLine($"| {name} | {string.Join(" | ", rates)} |");
        }

        return 0;
    }

    private static bool[] Trial(int seed, int[] kinds, double correlation, int[] sizes, int replicates)
    {
        var random = new Random(new Random(seed).Next() ^ (seed << 8));
        double[] Row()
        {
            double shared = Math.Sqrt(correlation) * Normal.Sample(random, 0, 1);
            return [.. Enumerable.Range(0, Metrics).Select(metric => Kinds[kinds[metric % kinds.Length]](
                shared + Math.Sqrt(1 - correlation) * Normal.Sample(random, 0, 1), random))];
        }

        var experiment = Experiment.Of(
            sizes.SelectMany((size, arm) => Enumerable.Range(0, size).Select(_ => (Arm: arm, Values: Row()))),
            row => row.Arm, control: 0);
        foreach (int metric in Enumerable.Range(0, Metrics))
            experiment = experiment.Mean($"metric {metric}", row => row.Values[metric]);
        var options = new BootstrapOptions { Seed = seed, Replicates = replicates, MaxDegreeOfParallelism = 1 };
        ExperimentResult table = experiment.Run(PValueAdjustment.Stepdown, options: options);
        static bool Finds(IEnumerable<double> pValues) => pValues.Any(p => p <= 0.05);
        return
        [
            Finds(table.Select(row => row.PValue)), Finds(table.Select(row => row.AdjustedPValue)),
            Finds(experiment.Run(PValueAdjustment.FalseDiscoveryRate, options: options)
                .Select(row => row.AdjustedPValue)),
        ];
    }
}
