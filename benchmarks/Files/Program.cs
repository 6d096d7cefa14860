using System.Diagnostics;
using System.Globalization;
using BootstrapStats;
using Microsoft.Data.Analysis;

// Reads a table of ten columns once with each reader. Arguments: [rows] [--alone], which leaves out LoadCsv.
int rows = args is [not "--alone", ..] ? int.Parse(args[0], CultureInfo.InvariantCulture) : 1_000_000;
string path = Path.GetTempFileName();
try
{
    Write(path, rows);
    Console.WriteLine($"{rows:N0} rows x 10 columns, {new FileInfo(path).Length / 1e6:F0} MB");
    Time("CsvFile.Read", () => CsvFile.Read(path));
    Console.WriteLine($"Peak memory so far: {Process.GetCurrentProcess().PeakWorkingSet64 / 1e6:F0} MB");
    if (!args.Contains("--alone"))
        Time("DataFrame.LoadCsv", () => DataFrame.LoadCsv(path));
}
finally
{
    File.Delete(path);
}

static void Write(string path, int rows)
{
    var random = new Random(1);
    string[] cities = ["Porto", "Lisbon", "Braga", "Faro"];
    using var file = new StreamWriter(path);
    file.WriteLine("account,date,city,member,units,price,cost,weight,score,change");
    for (int row = 0; row < rows; row++)
    {
        file.WriteLine(
            $"{100_000_000 + row},{new DateOnly(2024, 1, 1).AddDays(random.Next(366)):O},{cities[random.Next(4)]},"
            + $"{random.Next(2) == 0},{random.Next(100)},{random.Next(100_000) / 100.0},{random.Next(5000) / 100.0},"
            + $"{random.Next(10_000) / 10.0},{random.NextDouble():F6},{random.NextDouble() - 0.5:F4}");
    }
}

static void Time(string name, Func<DataFrame> read)
{
    GC.Collect();
    (long start, TimeSpan used) = (Stopwatch.GetTimestamp(), Environment.CpuUsage.TotalTime);
    GC.KeepAlive(read());
    Console.WriteLine(
        $"{name}: {Stopwatch.GetElapsedTime(start).TotalSeconds:F2} s, "
        + $"{(Environment.CpuUsage.TotalTime - used).TotalSeconds:F2} s of processor time");
}
