using MathNet.Numerics.Distributions;

namespace BootstrapStats.Benchmarks;

/// <summary>
/// All the workloads, and what they share. B is 9,999 and there are two threads unless a name says otherwise.
/// </summary>
internal static class Workloads
{
    public static BootstrapOptions Options { get; } = new() { Seed = 1, MaxDegreeOfParallelism = 2 };

    public static IEnumerable<Workload> All =>
    [
        .. CoreWorkloads.All,
        .. OwnStatisticWorkloads.All,
        .. DesignWorkloads.All,
        .. RegressionWorkloads.All,
        .. InstrumentWorkloads.All,
        .. ClusterWorkloads.All,
        .. PanelWorkloads.All,
        .. GeneralizedWorkloads.All,
        .. SeriesWorkloads.All,
        .. QuantileWorkloads.All,
        .. SurvivalWorkloads.All,
        .. SurveyWorkloads.All,
        .. TallyWorkloads.All,
        .. CurveWorkloads.All,
        .. ComparisonWorkloads.All,
        .. ScaleWorkloads.All,
        .. MetricWorkloads.All,
        .. ExperimentWorkloads.All,
    ];

    public static Workload Named(string name) => All.Single(workload => workload.Name == name);

    public static double[] Lognormal(int count, int seed = 1)
    {
        // One at a time: the array form leaves garbage that would count towards our peak memory.
        var random = new Random(seed);
        return [.. Enumerable.Range(0, count).Select(_ => LogNormal.Sample(random, 0, 1))];
    }

    public static Func<Action> On<T>(Func<T> data, Func<T, object> call) => () =>
    {
        T made = data();
        return () => GC.KeepAlive(call(made));
    };

    public static Func<Action> On(int count, Func<double[], object> call) => On(() => Lognormal(count), call);
}
