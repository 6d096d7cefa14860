namespace BootstrapStats;

/// <summary>
/// Writes how much each row of the data moves a statistic, when the rows have some weights. For one thread.
/// </summary>
/// <returns>The statistic at those weights.</returns>
internal delegate double Scorer(ReadOnlySpan<double> weights, Span<double> influences);
