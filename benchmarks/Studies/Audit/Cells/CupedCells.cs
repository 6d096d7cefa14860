// The tests compile this file too, and have annotations off.
#nullable enable

using MathNet.Numerics.Distributions;

namespace BootstrapStats.Benchmarks.Audit;

/// <summary>Lifts with a covariate. A user's habit drives both it and the metric, which the treatment scales.</summary>
internal static class CupedCells
{
    private const double Lift = 0.1;

    public static Cell[] All =>
    [
        Of("normal", 30, 30, 1, (habit, scale, random) => scale * (10 + habit + Normal.Sample(random, 0, 1))),
        Of("lognormal", 60, 300, 1, (habit, scale, random) => scale * LogNormal.Sample(random, 0.7 * habit, 0.5)),
        Of("revenue, 10% buy", 400, 400, 1, (habit, scale, random) =>
            random.NextDouble() < 0.2 * Normal.CDF(0, 1, habit) ? scale * LogNormal.Sample(random, 0.5 * habit, 0.7) : 0),
        Of("share at 0.06", 300, 300, 1, (habit, scale, random) =>
            random.NextDouble() < 0.12 * scale * Normal.CDF(0, 1, 2 * habit) ? 1 : 0).As(CellKind.ShareRatio),
        Of("sessions of users", 40, 40, 8, (habit, scale, random) => scale * LogNormal.Sample(random, 0.5 * habit, 0.5)),
    ];

    private static Cell Of(string name, int n, int m, int mostRows, Func<double, double, Random, double> metric) =>
        new($"{name}, {n} and {m}", Math.Min(n, m), Lift, (random, options) =>
        {
            var rows =
                from user in Enumerable.Range(0, n + m)
                let habit = Normal.Sample(random, 0, 1)
                let before = Math.Exp(0.6 * habit + Normal.Sample(random, 0, 0.3))
                from row in Enumerable.Range(0, 1 + random.Next(mostRows))
                select (User: user, Before: before, Value: metric(habit, user < n ? 1 + Lift : 1, random));
            return Experiment.Of(rows, row => row.User < n, control: false).WithUnits(row => row.User)
                .Mean(name, row => row.Value, row => row.Before).Run(options: options)[0].Result!;
        });
}
