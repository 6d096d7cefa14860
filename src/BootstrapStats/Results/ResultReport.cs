namespace BootstrapStats;

/// <summary>The summary table of a result.</summary>
internal static class ResultReport
{
    public static Report Of(ResamplingResult result, NumberStyle style)
    {
        ConfidenceInterval[] intervals = [.. result.Components.Select(component => component.Interval())];

        // Coefficients are tested against 0, where the test is the one that matches the interval.
        bool hasTests = result is VectorResult && result.Run.Experiment is ModelExperiment && intervals.All(interval => interval.Method == IntervalMethod.Studentized);
        string[] Row(BootstrapResult component, ConfidenceInterval interval) =>
        [
            component.Name, style.Resolving(component.Estimate, component.StandardError),
            style.Number(component.Bias, component.MonteCarloError.Bias, mayBeZero: true), style.Number(component.StandardError, component.MonteCarloError.StandardError),
            .. hasTests ? [component.Test().PValueCell(style)] : Array.Empty<string>(),
            .. interval.Cells(style), interval.MethodName,
        ];
        return new(
            $"Bootstrap: {result.Run.Describe(style)}",
            ["", "Estimate", "Bias", "Std. error", .. hasTests ? ["p-value"] : Array.Empty<string>(), "95% lower", "95% upper", "Interval"],
            [.. result.Components.Zip(intervals, Row)],
            [.. result.Warnings, .. intervals.SelectMany(interval => interval.Warnings)])
        { EndsInWords = true };
    }
}
