namespace BootstrapStats;

/// <summary>Raises the doubts that hold for all the components of a run.</summary>
internal abstract class RunRule : Rule
{
    /// <param name="run">The run.</param>
    /// <param name="procedure">That of a default interval, or null for the result as a whole.</param>
    public abstract IEnumerable<BootstrapWarning> Check(BootstrapRun run, IntervalProcedure? procedure);
}
