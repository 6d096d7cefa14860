using MathNet.Numerics.Distributions;
using static BootstrapStats.Benchmarks.Simulation;

namespace BootstrapStats.Benchmarks;

/// <summary>
/// How often an experiment that is read on each of 14 days ever finds an effect, and how often segments differ.
/// </summary>
internal static class DailyLooks
{
    private const int Days = 14, Replicates = 999;

    private static readonly (string Name, Func<Random, double, double> Value, double Lift)[] Cases =
    [
        ("normal", (r, lift) => (1 + lift) * Normal.Sample(r, 10, 2), 0.05),
        ("10% convert", (r, lift) => r.NextDouble() < 0.1 * (1 + lift) ? 1 : 0, 0.3),
        ("0.5% convert", (r, lift) => r.NextDouble() < 0.005 * (1 + lift) ? 1 : 0, 1),
        ("lognormal revenue", (r, lift) => (1 + lift) * LogNormal.Sample(r, 0, 1.5), 0.4),
        ("revenue, 5% buy", (r, lift) => r.NextDouble() < 0.05 ? (1 + lift) * LogNormal.Sample(r, 0, 1) : 0, 0.6),
    ];

    public static void Print(int samples)
    {
        Heading(
            $"{Days} daily looks, {samples} experiments", "Data", "Units for each arm", "No effect, unplanned",
            "No effect, planned", "Power, read once", "Power, planned");
        foreach ((string name, Func<Random, double, double> value, double lift) in Cases)
        {
            var source = new Random(1);
            int units = PowerStudy.Of(Sample(200_000, () => value(source, 0)), Statistic.Mean, options: new() { Seed = 1 })
                .UnitsFor(lift, power: 0.8);
            double[] RatesUnder(double effect) => Rates(samples, Replicates, (random, options) =>
            {
                (int Arm, double Value)[] rows =
                    [.. Enumerable.Range(0, 2 * units).Select(row => (row % 2, value(random, row % 2 * effect)))];
                ExperimentRow[] looks = [.. Enumerable.Range(1, Days).Select(day =>
                    Experiment.Of(rows[..(rows.Length * day / Days)], row => row.Arm, 0).WithPlannedUnits(rows.Length)
                        .Mean("metric", row => row.Value).Run(options: options)[0])];
                bool[] unplanned = Array.ConvertAll(looks, look => look.Result?.Interval().Contains(0) == false);
                return [unplanned.Contains(true), looks.Any(look => look.PValue <= 0.05), unplanned[^1]];
            });
            (double[] none, double[] real) = (RatesUnder(0), RatesUnder(lift));
            Row(name, new[] { none[0], none[1], real[2], real[1] }.Select(rate => $"{rate:.000}").Prepend($"{units:N0}"));
        }
    }

    /// <summary>No effect, where a single reading is itself strained.</summary>
    public static void PrintAwkward(int samples)
    {
        Heading($"{Days} daily looks at no effect, 2,800 units, {samples} experiments", "Data", "Read once", "Planned");
        (string Name, Func<Random, double> Value, Statistic<double> Statistic, int OneIn)[] cases =
        [
            ("90% quantile of whole numbers", r => Math.Round(LogNormal.Sample(r, 2, 0.5)), Statistic.Quantile(0.9), 2),
            ("the same, 10% treated", r => Math.Round(LogNormal.Sample(r, 2, 0.5)), Statistic.Quantile(0.9), 10),
            ("lognormal revenue, 10% treated", r => LogNormal.Sample(r, 0, 1.5), Statistic.Mean, 10),
            ("1% of values 100 times as large, 10% treated",
                r => LogNormal.Sample(r, 0, 0.5) * (r.NextDouble() < 0.01 ? 100 : 1), Statistic.Mean, 10),
        ];
        foreach ((string name, Func<Random, double> value, Statistic<double> statistic, int oneIn) in cases)
        {
            Row(name, Rates(samples, Replicates, (random, options) =>
            {
                (bool Arm, double Value)[] rows =
                    [.. Enumerable.Range(0, 2800).Select(row => (row % oneIn == 0, value(random)))];
                ExperimentRow[] looks = [.. Enumerable.Range(1, Days).Select(day =>
                    Experiment.Of(rows[..(200 * day)], row => row.Arm, false).WithPlannedUnits(rows.Length)
                        .Metric("metric", row => row.Value, statistic).Run(options: options)[0])];
                return [!looks[^1].Result!.Interval().Contains(0), looks.Any(look => look.PValue <= 0.05)];
            }));
        }
    }

    /// <summary>Four segments of unequal sizes and levels, with a lift of 20% in all, or of more in the largest.</summary>
    public static void PrintSegments(int samples)
    {
        Heading($"Segments differ at 5%, {samples} experiments", "Data", "Same lift", "Another in the largest");
        foreach ((string name, Func<Random, double, double> value, double lift) in Cases)
        {
            double RateUnder(double extra) => Rates(samples, Replicates, (random, options) =>
            {
                var rows =
                    from segment in new[] { 4000, 2000, 400, 60 }.Index()
                    from row in Enumerable.Range(0, segment.Item)
                    let factor = (1 + segment.Index / 2.0) * (1 + row % 2 * (0.2 + (segment.Index == 0 ? extra : 0)))
                    select (Arm: row % 2, Segment: segment.Index, Value: value(random, factor - 1));
                return [Experiment.Of(rows, row => row.Arm, 0).Mean("metric", row => row.Value).By(row => row.Segment)
                    .Run(options: options)[0].SegmentsDifferPValue <= 0.05];
            })[0];
            Row(name, [RateUnder(0), RateUnder(2 * lift)]);
        }
    }
}
