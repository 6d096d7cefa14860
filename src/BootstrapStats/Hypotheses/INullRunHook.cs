namespace BootstrapStats;

/// <summary>A <see cref="PassHook"/> that stands in for the main pass of a test under the null.</summary>
internal interface INullRunHook
{
    /// <summary>Every replicate, or null to compute them here. The options no longer hold the hook.</summary>
    double[]? Take(NullRun test, BootstrapOptions options);
}
