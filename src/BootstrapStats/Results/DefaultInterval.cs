namespace BootstrapStats;

/// <summary>The interval that is given when no method is named. It is frozen; docs/choosing.md has the study behind it.</summary>
internal static class DefaultInterval
{
    // Up to here, over 5% of the resamples hold only two points, whose correlation is ±1 with no standard error.
    private const int TinyCorrelation = 5;

    public static ConfidenceInterval Build(Experiment experiment, Evidence evidence, double level, IntervalOptions options)
    {
        IntervalMethod method = Choose(experiment, evidence);
        options = options with { Transformation = options.Transformation ?? ScaleOf(experiment, evidence) };
        return IntervalBuilder.Build(evidence, method, level, options, experiment.Traits);
    }

    public static Transformation? ScaleOf(Experiment experiment, Evidence evidence) =>
        experiment.Traits.IsCorrelation && Math.Abs(evidence.Estimate) < 1 && Choose(experiment, evidence) == IntervalMethod.Studentized ? Transformation.FisherZ : null;

    private static IntervalMethod Choose(Experiment experiment, Evidence evidence) =>
        experiment.Kind is SchemeKind.Bayesian or SchemeKind.Tilted ? IntervalMethod.Percentile
        : IsPlainProportion(experiment) ? IntervalMethod.BCa
        : experiment.Traits.IsCorrelation && experiment.Samples[0].Design.RowCount <= TinyCorrelation ? IntervalMethod.ExpandedPercentile
        : experiment.HasStandardErrors ? IntervalMethod.Studentized
        : experiment.Kind == SchemeKind.Rescaled ? IntervalMethod.Basic
        : experiment.HasJackknife && experiment.Kind != SchemeKind.Smoothed ? IntervalMethod.ExpandedBCa
        : evidence.Size is null ? IntervalMethod.Percentile
        : IntervalMethod.ExpandedPercentile;

    // Its standard error is tied to its value and vanishes at the ends, so studentizing a rare event covers under 90%.
    private static bool IsPlainProportion(Experiment experiment) =>
        experiment is { Traits.IsProportion: true, Kind: SchemeKind.Ordinary, Samples: [{ Design.Layout: Grouping { HasClusters: false } }] };
}
