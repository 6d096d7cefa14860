namespace BootstrapStats;

/// <summary>The summary table of a result.</summary>
internal static class ResultReport
{
    public static Report Of(ResamplingResult result, NumberStyle style)
    {
        ConfidenceInterval[] intervals = [.. result.Components.Select(component => component.Interval())];
        string[][] rows = [.. result.Components.Zip(intervals, (component, interval) => new[]
        {
            component.Name, style.Number(component.Estimate), style.Number(component.Bias), style.Number(component.StandardError),
            style.Number(interval.Lower), style.Number(interval.Upper), interval.MethodName,
        })];
        string seed = result.Run.Experiment.IsRandom ? Invariant($", seed {result.Seed}") : "";
        return new(
            $"Bootstrap: {result.Run.Experiment.Description}, {style.Count(result.ReplicateCount)} replicates{seed}",
            ["", "Estimate", "Bias", "Std. error", "95% lower", "95% upper", "Interval"],
            rows,
            [.. result.Warnings, .. intervals.SelectMany(interval => interval.Warnings)])
        { EndsInWords = true };
    }
}
