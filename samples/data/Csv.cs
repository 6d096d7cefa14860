using System.Globalization;

namespace BootstrapStats.Samples;

/// <summary>Reads the samples' own data files, which have a header and no quotes.</summary>
internal sealed class Csv(string file)
{
    private readonly string[][] lines =
        [.. File.ReadLines(Path.Combine(AppContext.BaseDirectory, file)).Select(line => line.Split(','))];

    public string[] Text(string column) => [.. lines.Skip(1).Select(cells => cells[Array.IndexOf(lines[0], column)])];

    public double[] Numbers(string column) =>
        Array.ConvertAll(Text(column), cell => double.Parse(cell, CultureInfo.InvariantCulture));
}
