namespace BootstrapStats;

/// <summary>The signs of the known failures of the bootstrap. Every interval pays for them, so each is a few quick passes.</summary>
internal static class FailureChecks
{
    private const int Sample = 48;
    private const int FewestReplicates = 99;

    public static ImmutableArray<BootstrapWarning> Of(Experiment experiment, int component, Evidence evidence)
    {
        string name = experiment.Names[component];
        Distribution replicates = evidence.Replicates;
        if (replicates.Spread.IsDegenerate)
        {
            return [new(WarningCode.DegenerateDistribution,
                $"Every replicate of '{name}' is the same, up to rounding, so the interval has no width and says nothing about the uncertainty. Check whether the data is constant or heavily tied.")];
        }

        // Tilted resamples are off centre by design, and smaller ones are the remedy for the other failures.
        if (experiment.Kind == SchemeKind.Tilted || replicates.Count < FewestReplicates)
            return [];
        if (experiment.Kind == SchemeKind.Rescaled)
        {
            return Math.Abs(evidence.Bias) < 3 * replicates.StandardDeviation ? [] : [new(WarningCode.LargeBias,
                $"Smaller resamples give '{name}' values far from the estimate, as they do for a sum or a count. Use a statistic that does not grow with the number of rows.")];
        }

        BootstrapWarning? atoms = Atoms(name, evidence);
        BootstrapWarning?[] found = [atoms, atoms is null ? Bias(experiment, name, evidence) : null, Tails(experiment, component, evidence)];
        return [.. found.OfType<BootstrapWarning>()];
    }

    public static IEnumerable<BootstrapWarning> OfSize(Design design, string argument)
    {
        Grouping units = design.Layout.Units;
        (string unit, int fewest, string remedy) =
            design.Layout is SerialLayout ? ("blocks", 5, "Use a longer series or shorter blocks.")
            : !units.HasClusters ? ("observations", 10, "Use more data, or an exact test.")
            : design is WildDesign ? ("clusters", 10, "Prefer BootstrapTest.Coefficient with Webb's weights.")
            : ("clusters", 15, "Use more clusters; in a regression, BootstrapTest.Coefficient with Resampler.WildCluster.");
        return units.UnitCount >= fewest || design.IsParametric ? [] :
            [new(WarningCode.SmallSample, Invariant($"{argument} has only {units.UnitCount} {unit}, too few for the resamples to stand for the population, so intervals may be too narrow. {remedy}"))];
    }

    private static BootstrapWarning? Atoms(string name, Evidence evidence)
    {
        Distribution replicates = evidence.Replicates;
        double[] sample = [.. replicates.Values.AsSpan(0, Math.Min(Sample, replicates.Values.Length))];
        double tolerance = replicates.TieTolerance(evidence.Estimate), mode = evidence.Estimate;
        Array.Sort(sample);
        int distinct = 1;
        for (int i = 1, run = 1, longest = 1; i < sample.Length; i++)
        {
            (run, distinct) = sample[i] - sample[i - 1] <= tolerance ? (run + 1, distinct) : (1, distinct + 1);
            (longest, mode) = run > longest ? (run, sample[i]) : (longest, mode);
        }

        if (distinct == sample.Length && !replicates.IsExact)
            return null;
        double Share(double value) => replicates.Locate(value).Tied / replicates.Count;
        double edge = Share(replicates.Spread.Min) > Share(replicates.Spread.Max) ? replicates.Spread.Min : replicates.Spread.Max, piled = Share(edge);

        // Below an extreme the replicates are the next few observations; next to a boundary they vary smoothly.
        if (Math.Abs(edge - evidence.Estimate) <= tolerance && piled is > 0.3 and < 0.75 && distinct <= 0.6 * (1 - piled) * sample.Length + 2)
        {
            return new(WarningCode.ExtremeStatistic, Invariant(
                $"No resample of '{name}' can pass the estimate, and {piled:P0} equal it, as for a maximum or minimum. The ordinary bootstrap fails there; use Resampler.Subsampling or a parametric resampler."));
        }

        if (piled > 0.1)
        {
            return new(WarningCode.Boundary, Invariant(
                $"{piled:P0} of the replicates of '{name}' lie on the boundary {edge:G6}, where the bootstrap is not reliable. Use a one-sided interval, Resampler.MOutOfN, or a test under the null."));
        }

        return Math.Max(Share(mode), Share(evidence.Estimate)) is var largest and > 0.25
            ? new(WarningCode.LumpyDistribution, Invariant(
                $"{largest:P0} of the replicates of '{name}' have one value, so limits jump between a few numbers and miss their level. Use more data, or for continuous data Resampler.Smoothed."))
            : null;
    }

    private static BootstrapWarning? Bias(Experiment experiment, string name, Evidence evidence)
    {
        double ratio = Math.Abs(evidence.Bias) / evidence.Replicates.StandardDeviation;
        return ratio > 0.5 + 2 / Math.Sqrt(evidence.Replicates.Count) && !experiment.Warnings.Any(warning => warning.Code == WarningCode.OffCentre)
            ? new(WarningCode.LargeBias, Invariant(
                $"The bias of '{name}' is {ratio:F1} times its standard error. Avoid the percentile and normal intervals, and consider BiasCorrectedEstimate or another statistic."))
            : null;
    }

    private static BootstrapWarning? Tails(Experiment experiment, int component, Evidence evidence) =>
        evidence.Replicates.StandardisedMoment(4) > 15 || (!experiment.Traits.IsRobust && experiment.IsDrivenByOutlier(component, evidence.Replicates.StandardDeviation))
            ? new(WarningCode.HeavyTails,
                $"A few extreme values drive '{experiment.Names[component]}'. If the variance is infinite the ordinary bootstrap fails; use a median or trimmed mean, logarithms, or Resampler.Subsampling.")
            : null;
}
