using System.Globalization;

namespace BootstrapStats.Benchmarks.Audit;

/// <summary>
/// The default limits that another version gave on the same samples, in a file with a line for each cell.
/// </summary>
internal sealed class Baseline(string path)
{
    /// <summary>The fewest rows of a large cell, whose sound limits are to be kept.</summary>
    private const int LargeCell = 200;

    private const double Covers = 0.93;
    private const double LeastKept = 0.95;

    public bool Exists => File.Exists(path);

    public void Save(IEnumerable<Measurement> measurements) => File.WriteAllLines(
        path, measurements.Select(m => string.Join('\t', [m.Cell.Name, $"{m.Coverage}", .. Limits(m)])));

    public void Compare(IEnumerable<Measurement> measurements)
    {
        Dictionary<string, string[]> saved =
            File.ReadLines(path).Select(line => line.Split('\t')).ToDictionary(own => own[0]);
        (Measurement Now, double Coverage, double Kept)[] cells =
        [
            .. from m in measurements
               where saved.ContainsKey(m.Cell.Name)
               let before = saved[m.Cell.Name]
               select (m, double.Parse(before[1], CultureInfo.InvariantCulture),
                   Limits(m).Zip(before[2..]).Average(pair => pair.First == pair.Second ? 1.0 : 0)),
        ];
        var small = Array.FindAll(cells, own => own.Now is { Cell.Units: <= Target.SmallCell, Score: not null });
        if (small.Length > 0)
        {
            Console.WriteLine(
                $"{Environment.NewLine}Mean distance from .95 on {small.Length} small cells with finite limits: "
                + $"{small.Average(own => Math.Abs(own.Now.Coverage - 0.95)):.0000}, and in the baseline "
                + $"{small.Average(own => Math.Abs(own.Coverage - 0.95)):.0000}.");
        }

        if (Array.FindAll(cells, own => own is { Now.Cell.Units: >= LargeCell, Coverage: >= Covers }) is [_, ..] large)
        {
            Console.WriteLine(
                $"Samples that keep their limits, on {large.Length} large cells that covered: "
                + $"{large.Average(own => own.Kept):.0000}, and at least {large.Min(own => own.Kept):.000} in each.");
            foreach ((Measurement now, _, double kept) in large.Where(own => own.Kept < LeastKept))
                Console.WriteLine($"- {now.Cell.Name}: {kept:.000}");
        }
    }

    private static IEnumerable<string> Limits(Measurement m) =>
        m.Outcomes.Select(own => $"{own?.Interval.Lower:G10} {own?.Interval.Upper:G10}");
}
