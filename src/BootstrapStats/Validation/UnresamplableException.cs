namespace BootstrapStats;

/// <summary>
/// The data cannot be resampled in the way that was asked. Inside a nested bootstrap that costs one replicate, not the
/// run.
/// </summary>
internal sealed class UnresamplableException(string message, string argument) : ArgumentException(message, argument);
