namespace BootstrapStats;

/// <summary>The interval that is given when no method is named.</summary>
internal static class DefaultInterval
{
    public static ConfidenceInterval Build(Experiment experiment, Evidence evidence, double level, IntervalOptions options) =>
        IntervalBuilder.Build(evidence, Choose(experiment, evidence), level, options);

    private static IntervalMethod Choose(Experiment experiment, Evidence evidence) =>
        experiment.Kind is SchemeKind.Bayesian or SchemeKind.Tilted ? IntervalMethod.Percentile
        : experiment.HasStandardErrors ? IntervalMethod.Studentized
        : experiment.Kind == SchemeKind.Rescaled ? IntervalMethod.Basic
        : experiment.HasJackknife && experiment.Kind != SchemeKind.Smoothed ? IntervalMethod.ExpandedBCa
        : evidence.Size is null ? IntervalMethod.Percentile
        : IntervalMethod.ExpandedPercentile;
}
