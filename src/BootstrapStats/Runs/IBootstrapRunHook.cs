namespace BootstrapStats;

/// <summary>A <see cref="PassHook"/> that stands in for the main pass of a run.</summary>
internal interface IBootstrapRunHook
{
    /// <summary>The finished run, or null if it is to be made here. The options no longer hold the hook.</summary>
    BootstrapRun? Take(Analysis analysis, BootstrapOptions options);
}
