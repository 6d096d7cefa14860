namespace BootstrapStats;

/// <summary>Gives another limit, from the probability and the limit so far.</summary>
internal delegate double AdjustedLimit(double probability, double limit);

/// <summary>A change that a rule makes to the limits of a method.</summary>
/// <param name="Reason">What the interval says where the change takes effect.</param>
/// <param name="Prepare">Sets it up for a distribution, since the Monte Carlo error tries it on many.</param>
internal sealed record LimitAdjustment(IntervalReason Reason, Func<BootstrapDistribution, AdjustedLimit> Prepare);
