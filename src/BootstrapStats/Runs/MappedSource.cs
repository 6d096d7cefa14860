namespace BootstrapStats;

/// <summary>One number of a run, and a function of it.</summary>
internal sealed record MappedSource(BootstrapRun Run, int Component, Func<double, double> Map);
