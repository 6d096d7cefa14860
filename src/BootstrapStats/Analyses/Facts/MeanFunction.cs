namespace BootstrapStats;

/// <summary>The mean of a term under the estimate's own scheme, and what makes the estimate of it.</summary>
internal sealed record MeanFunction(Analysis Mean, Func<double, double> Map);
