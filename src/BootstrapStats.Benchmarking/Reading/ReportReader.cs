using System.Globalization;
using System.Text.Json;
using System.Text.RegularExpressions;

namespace BootstrapStats;

/// <summary>Reads one of BenchmarkDotNet's JSON reports.</summary>
internal static partial class ReportReader
{
    public const string Remedy =
        "Run the benchmarks with --exporters json, or with [JsonExporterAttribute.Full] on the class, and pass the file "
        + "whose name ends in report-full.json or report-full-compressed.json.";

    private static readonly string[] MachineFields =
        ["ProcessorName", "LogicalCoreCount", "Architecture", "OsVersion", "RuntimeVersion", "Configuration"];

    /// <summary>A folder may also hold settings, in which .NET allows these.</summary>
    private static readonly JsonDocumentOptions Lenient =
        new() { CommentHandling = JsonCommentHandling.Skip, AllowTrailingCommas = true };

    /// <summary>Null if the file is JSON of another kind.</summary>
    public static BenchmarkRun[]? Read(string path)
    {
        string text = File.ReadAllText(path);
        try
        {
            using var document = JsonDocument.Parse(text, Lenient);
            return Field(document.RootElement, "Benchmarks") is { ValueKind: JsonValueKind.Array } benchmarks
                ? Runs(benchmarks, MachineOf(document.RootElement))
                : null;
        }
        catch (Exception exception) when (exception is JsonException or InvalidOperationException or FormatException)
        {
            string fault = exception is JsonException { LineNumber: { } line }
                ? Invariant($"It is not JSON, or is cut short, at line {line + 1}.")
                : exception.Message;
            throw new InvalidDataException($"'{path}' is not a whole BenchmarkDotNet report. {fault} {Remedy}", exception);
        }
    }

    private static BenchmarkRun[] Runs(JsonElement benchmarks, string machine)
    {
        // Parameters that print alike give different benchmarks the same name.
        Dictionary<(string, string), int> seen = [];
        return [.. benchmarks.EnumerateArray().Select(benchmark =>
        {
            (string name, string job) = (Text(benchmark, "FullName"), JobOf(benchmark));
            if (name == "")
                throw new FormatException("A benchmark has no FullName.");
            int count = seen[(name, job)] = seen.GetValueOrDefault((name, job)) + 1;
            return RunOf(benchmark, count == 1 ? name : Invariant($"{name} #{count}"), job, machine);
        })];
    }

    private static BenchmarkRun RunOf(JsonElement benchmark, string name, string job, string machine)
    {
        string settings = string.Join(", ", job.Split([", ", "(", ")"], StringSplitOptions.RemoveEmptyEntries)
            .Where(part => !RunLength().IsMatch(part)));
        if (Field(benchmark, "Measurements") is not { } measurements)
            return new(name, settings, machine, null);

        // However often a job in the process of the runner is launched, it is one process.
        bool isOneProcess = job.Contains("InProcess", StringComparison.Ordinal);
        double[] launches = [.. measurements.EnumerateArray()
            .Where(own => Text(own, "IterationMode") == "Workload" && Text(own, "IterationStage") == "Result")
            .GroupBy(own => isOneProcess ? 0 : Number(own, "LaunchIndex", name))
            .Select(launch => launch.Average(own => Seconds(own, name)))];

        // A crash in a later launch leaves no other trace.
        int asked = LaunchCount().Match(job) is { Success: true } found && !isOneProcess
            ? int.Parse(found.Groups[1].Value, CultureInfo.InvariantCulture)
            : 1;
        return new(name, settings, machine, launches)
        {
            Failure = launches.Length == 0 ? "has no results"
                : launches.Length < asked ? Invariant($"stopped after {launches.Length} of its {asked} launches")
                : null,
        };
    }

    private static double Seconds(JsonElement measurement, string name) =>
        Number(measurement, "Nanoseconds", name) / Number(measurement, "Operations", name) is var time and >= 0
        && double.IsFinite(time)
            ? time / 1e9
            : throw new FormatException($"A measurement of '{name}' has no operations, or a negative time.");

    /// <summary>From a text such as "Orders.Find: Job-ABCDEF(LaunchCount=10) [Size=5]".</summary>
    private static string JobOf(JsonElement benchmark)
    {
        (string text, string title) = (Text(benchmark, "DisplayInfo"), Text(benchmark, "MethodTitle") + ": ");
        return text.IndexOf(title, StringComparison.Ordinal) is >= 0 and var start
            ? text[(start + title.Length)..].Split(" [")[0]
            : "";
    }

    private static string MachineOf(JsonElement report) => Field(report, "HostEnvironmentInfo") is { } host
        ? string.Join(", ", MachineFields.Where(field => Text(host, field) != "")
            .Select(field => Text(host, field) + (field == "LogicalCoreCount" ? " cores" : "")))
        : "";

    private static JsonElement? Field(JsonElement owner, string name) =>
        owner.ValueKind == JsonValueKind.Object && owner.TryGetProperty(name, out JsonElement field)
        && field.ValueKind != JsonValueKind.Null
            ? field
            : null;

    private static string Text(JsonElement owner, string name) => Field(owner, name)?.ToString() ?? "";

    private static double Number(JsonElement measurement, string field, string name) =>
        Field(measurement, field) is { ValueKind: JsonValueKind.Number } number ? number.GetDouble()
        : throw new FormatException($"A measurement of '{name}' has no number for {field}.");

    /// <summary>The generated name of a job, and the settings that say only how long it runs.</summary>
    [GeneratedRegex(
        "^(Job-[A-Z]+|DefaultJob|(Short|Medium|Long|VeryLong)Run"
        + "|((Min|Max)?(Launch|Iteration|Warmup|WarmupIteration)Count"
        + "|(Min)?IterationTime|Max(Relative|Absolute)Error)=.*)$")]
    private static partial Regex RunLength();

    [GeneratedRegex(@"\bLaunchCount=([0-9]{1,9})\b")]
    private static partial Regex LaunchCount();
}
