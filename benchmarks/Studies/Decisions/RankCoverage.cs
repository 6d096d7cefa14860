using MathNet.Numerics.Distributions;
using static BootstrapStats.Benchmarks.Simulation;

namespace BootstrapStats.Benchmarks;

/// <summary>How often the rank intervals of ten models, scored on the same tasks, hold their true ranks.</summary>
internal static class RankCoverage
{
    private const int Models = 10;

    private static readonly VectorStatistic<double[]> Means = Statistic.OfMeans<double[]>(
        [.. Enumerable.Range(0, Models).Select(Func<double[], double> (model) => task => task[model])], means => means);

    public static void Print(int samples)
    {
        Heading(
            $"Ranks of ten models, {samples} samples", "Scores", "Worst model", "Mean", "Places held", "All at once",
            "Percentiles of ranks, worst");
        (string Name, int Tasks, double Gap, Func<double, double> Score)[] cases =
        [
            ("right or wrong, 500 tasks, nearly tied", 500, 0.003, z => z > -0.5 ? 1 : 0),
            ("right or wrong, 50 tasks, nearly tied", 50, 0.003, z => z > -0.5 ? 1 : 0),
            ("normal, 15 tasks, nearly tied", 15, 0.003, z => z),
            ("lognormal, 100 tasks, nearly tied", 100, 0.003, Math.Exp),
            ("right or wrong, 500 tasks, spread out", 500, 0.1, z => z > -0.5 ? 1 : 0),
        ];
        foreach ((string name, int tasks, double gap, Func<double, double> score) in cases)
        {
            double[] rates = Rates(samples, 1999, (random, options) =>
            {
                double[] Task(double ease) => [.. Enumerable.Range(0, Models)
                    .Select(model => score(0.7 * (ease + Normal.Sample(random, 0, 1)) - gap * model))];
                VectorResult result = Bootstrap.Run(Sample(tasks, () => Task(Normal.Sample(random, 0, 1))), Means, options);
                Ranking each = result.Ranks();
                static bool Holds(RankInterval own, int rank) => own.Lower <= rank && rank <= own.Upper;
                return
                [
                    .. each.Select((own, model) => Holds(own, model + 1)),
                    .. result.Select((_, model) => PercentilesHold(result, model)),
                    result.Ranks(simultaneous: true).Select((own, model) => Holds(own, model + 1)).All(holds => holds),
                    .. each.SelectMany(own => Enumerable.Range(1, Models).Select(rank => Holds(own, rank))),
                ];
            });
            Row(name,
            [
                rates[..Models].Min(), rates[..Models].Average(), rates[(2 * Models + 1)..].Sum() / Models,
                rates[2 * Models], rates[Models..(2 * Models)].Min(),
            ]);
        }
    }

    /// <summary>The obvious way: the middle 95% of the ranks that a model has in the resamples.</summary>
    private static bool PercentilesHold(VectorResult result, int model)
    {
        double[][] replicates = [.. result.Select(own => own.Replicates.ToArray())];
        int[] ranks = [.. replicates[model].Select((value, b) => replicates.Count(other => other[b] > value)).Order()];
        return ranks[ranks.Length / 40] <= model && model <= ranks[^(ranks.Length / 40 + 1)];
    }
}
