namespace BootstrapStats;

/// <summary>One benchmark in one report.</summary>
/// <param name="Name">Its full name, with its parameters.</param>
/// <param name="Job">The settings of its job that could change its speed.</param>
/// <param name="Machine">The machine and the runtime.</param>
/// <param name="Launches">The seconds for each operation, in each launch. Null in a brief report.</param>
internal sealed record BenchmarkRun(string Name, string Job, string Machine, double[]? Launches)
{
    /// <summary>Why it is taken to have failed, as the end of a sentence.</summary>
    public string? Failure { get; init; }

    /// <summary>The same for one run in each form that it was exported in.</summary>
    public string Identity => $"{Name}\n{Job}\n{string.Join(' ', (Launches ?? []).Select(BitConverter.DoubleToInt64Bits))}";
}
