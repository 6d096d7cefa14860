namespace BootstrapStats;

/// <summary>
/// A job could not be run on the cluster: no silo knows it, its statistic threw, or the silos stayed out of reach.
/// </summary>
public sealed class BootstrapJobException : Exception
{
    internal BootstrapJobException(string message, Exception? cause = null) : base(message, cause)
    {
    }
}
