using System.Text.Json.Serialization;

namespace BootstrapStats;

/// <summary>
/// Lets System.Text.Json write and read the summaries without reflection, which is off in <c>dotnet run file.cs</c>,
/// in trimmed programs and under Native AOT. The JSON is that of the serializer's default options.
/// </summary>
/// <example>
/// <c>JsonSerializer.Serialize(result.Summary(), BootstrapJsonContext.Default.BootstrapSummary)</c>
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
