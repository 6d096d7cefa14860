using System.Text.Json;

namespace BootstrapStats.Tests;

/// <summary>Writes reports with the fields of BenchmarkDotNet's that the gate reads, in a folder of their own.</summary>
internal sealed class MadeUpReports : IDisposable
{
    private readonly DirectoryInfo folder = Directory.CreateTempSubdirectory();

    public string Processor { get; set; } = "Processor A";

    /// <summary>Each launch has 15 iterations, all of which take its number of nanoseconds.</summary>
    public string Write(params (string Name, double[] Launches)[] benchmarks) => Save(JsonSerializer.Serialize(new
    {
        HostEnvironmentInfo = new { ProcessorName = Processor },
        Benchmarks = benchmarks.Select(own => new
        {
            FullName = own.Name,
            Measurements = own.Launches.SelectMany((time, launch) => Enumerable.Repeat(
                new
                {
                    IterationMode = "Workload",
                    IterationStage = "Result",
                    LaunchIndex = launch + 1,
                    Operations = 16,
                    Nanoseconds = 16 * time,
                }, 15)),
        }),
    }));

    public string Save(string text, System.Text.Encoding encoding = null)
    {
        string path = Path.Combine(folder.CreateSubdirectory($"{Guid.NewGuid()}").FullName, "report.json");
        File.WriteAllText(path, text, encoding ?? new System.Text.UTF8Encoding(false));
        return path;
    }

    public void Dispose() => folder.Delete(recursive: true);
}
