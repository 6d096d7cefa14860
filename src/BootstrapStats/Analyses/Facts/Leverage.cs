namespace BootstrapStats;

/// <summary>How few units carry the weight of an estimate.</summary>
/// <param name="Units">How many equal ones they are worth.</param>
/// <param name="Error">The jackknife's standard error, where it is quicker to have than the jackknife.</param>
internal readonly record struct Leverage(double Units, Func<double>? Error = null);
