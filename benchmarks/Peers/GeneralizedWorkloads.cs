using static BootstrapStats.Benchmarks.Workloads;

namespace BootstrapStats.Benchmarks;

/// <summary>Six coefficients. The fit and an interval for each coefficient are part of our time.</summary>
internal static class GeneralizedWorkloads
{
    private const int Rows = 1289;
    public const string Percentile = "logistic, pairs, percentile, n = 1,289";

    public static IEnumerable<Workload> All =>
    [
        new(Percentile, Intervals(IntervalMethod.Percentile), Peer.Python("NumPy Newton loop", "logistic", 8))
        {
            Floor = Floors.Indices(Rows),
        },
        new("logistic, pairs, studentized", Intervals(IntervalMethod.Studentized))
        {
            Baseline = (Percentile, 3),
            Floor = Floors.Indices(Rows),
        },
    ];

    private static (bool[] Y, (string, double[])[] X) Data()
    {
        double[][] x = [.. Enumerable.Range(2, 5).Select(seed => Array.ConvertAll(Lognormal(Rows, seed), Math.Log))];
        var random = new Random(1);
        return (
            [.. Enumerable.Range(0, Rows)
                .Select(row => random.NextDouble() * (1 + Math.Exp(-0.4 * x.Sum(column => column[row]))) < 1)],
            [.. x.Select((column, j) => ($"x{j}", column))]);
    }

    private static Func<Action> Intervals(IntervalMethod method) => On(Data, data =>
        Bootstrap.Run(GeneralizedLinearModel.Fit(data.Y, [.. data.X], Family.Logistic), options: Options)
            .Select(coefficient => coefficient.Interval(method)).ToArray());
}
