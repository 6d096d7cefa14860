using System.Text.Json.Serialization;

namespace BootstrapStats;

/// <summary>
/// Lets System.Text.Json write and read the summaries without reflection, which is off in <c>dotnet run file.cs</c>,
/// in trimmed programs and under Native AOT. The JSON is that of the serializer's default options.
/// </summary>
/// <example>
/// <code>
/// using System.Text.Json;
///
/// double[] weights = [368, 390, 379, 260, 404, 318, 352, 359, 216, 222, 283, 332];
/// BootstrapSummary summary = Bootstrap.Run(weights, Statistic.Mean).Summary();
/// string json = JsonSerializer.Serialize(summary, BootstrapJsonContext.Default.BootstrapSummary);
/// </code>
/// </example>
[JsonSerializable(typeof(BootstrapSummary))]
[JsonSerializable(typeof(BootstrapSummary[]))]
[JsonSerializable(typeof(ImmutableArray<BootstrapSummary>))]
[JsonSerializable(typeof(ExperimentSummary))]
[JsonSerializable(typeof(TableSummary))]
[JsonSerializable(typeof(IntervalSummary))]
[JsonSerializable(typeof(TestSummary))]
[JsonSourceGenerationOptions(GenerationMode = JsonSourceGenerationMode.Metadata)]
public sealed partial class BootstrapJsonContext : JsonSerializerContext;
