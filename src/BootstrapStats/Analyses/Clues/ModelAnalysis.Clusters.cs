namespace BootstrapStats;

internal sealed partial class ModelAnalysis
{
    private SplitWildPath? splitPath;

    public override IEnumerable<BootstrapWarning> JointWarnings =>
        Width > 1 && sample.Errors?.ByOtherMultipliers is not null
        ? [new(WarningCode.ApproximateCorrelations,
            $"The replicates of the {sample.Scheme.Name} resampler have each coefficient's standard error, but only "
            + $"part of what correlates them, so a figure that rests on several may mislead. Use "
            + $"BootstrapTest.Combination or BootstrapTest.Joint.")]
        : [];

    private SplitWildPath? SplitPath => sample.Errors is { ByOtherMultipliers: not null } scheme
        ? LazyInitializer.EnsureInitialized(ref splitPath, () => new(Model, targets, scheme))
        : null;

    private IEnumerable<BootstrapWarning> RepairWarnings(int component) =>
        sample.OwnDependence is { SubtractedCount: > 0 and var subtracted }
        && SignedScores.NeedsRepair(OwnFit().Scores(component), subtracted)
            ? [new(WarningCode.RepairedVariance,
                $"The two-way variance of '{Names[component]}' is not positive, so the sum of the two one-way "
                + $"variances stands in for it, which errs on the large side. Use more clusters, or cluster one way.")]
            : [];
}
