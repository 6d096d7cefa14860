namespace BootstrapStats;

/// <summary>Why a plan may be further off than its simulation is.</summary>
internal static class PilotWarnings
{
    /// <summary>The relative error of a size from which the pilot is warned of.</summary>
    private const double Unsure = 0.25;

    private const int FewValues = 10;

    /// <param name="pilot">The bootstrap of the pilot.</param>
    /// <param name="known">Its statistic as the built-in one that it is, if it is one.</param>
    public static IEnumerable<BootstrapWarning> Of(BootstrapResult pilot, Analysis known)
    {
        foreach (BootstrapWarning warning in pilot.Interval().Warnings)
            yield return warning.About("In the pilot:");

        // A size goes with the variance over the squared estimate. A quantile's variance rests on the few rows near it.
        int units = known.Size!.Value.Units;
        double ofVariance = known.Kind is StatisticKind.Quantile { Probability: var p }
            ? Math.Pow(Math.Max(1, units * p * (1 - p)), -0.25)
            : Math.Sqrt(2.0 / (units - 1));
        if (double.Hypot(ofVariance, 2 * pilot.StandardError / pilot.Estimate) is var error and >= Unsure)
        {
            yield return new(WarningCode.SmallSample, Invariant(
                $"The pilot has only {units:N0} units, so the sizes may well be off by {100 * error:F0}% or more. Use a "
                + $"larger pilot, or plan for more units."));
        }

        if (!known.HasStandardErrors && pilot.Replicates.Distinct().Count() is var values and < FewValues
            && 2 * values < pilot.ReplicateCount)
        {
            yield return new(WarningCode.LumpyDistribution, Invariant(
                $"'{pilot.Name}' takes only {values} values on resamples of the pilot, as a quantile of rounded numbers "
                + $"does. It will move in jumps, so the power may be far lower than planned. Measure more finely, or "
                + $"use a mean or the share above a limit."));
        }
    }
}
