namespace BootstrapStats;

/// <summary>What a table or a summary says of one number, by one method at one level.</summary>
internal sealed class ResultRow
{
    /// <param name="result">The number.</param>
    /// <param name="method">Null for the default.</param>
    /// <param name="level">The confidence level.</param>
    /// <param name="options">The side, the scale and the conventions.</param>
    /// <param name="isCoefficient">Whether it is tested for no effect, as comparisons and ratios always are.</param>
    private ResultRow(
        BootstrapResult result, IntervalMethod? method, double level, IntervalOptions? options, bool isCoefficient)
    {
        ConfidenceInterval interval = result.Interval(method, level, options);
        Analysis analysis = result.Run.Analysis;
        SideSummary Side(double estimate, Index sample) =>
            new() { Estimate = estimate, Count = analysis.Samples[sample].Scheme.Total, Unit = analysis.ArmUnit.Name() };
        bool isTested = (isCoefficient || result.Arms is not null || result.NoEffect == 1)
            && analysis is { Design.IsTilted: false, Kind.OfSides: not StatisticKind.Path };
        IEnumerable<BootstrapWarning> ofBias = result.Run.Warnings.Where(own => own.Code == WarningCode.OffCentre);
        Result = result;

        // With no events the replicates have no spread, but the interval has.
        Error = result.Distribution.Replicates.IsDegenerate ? interval.DistinctWidth / 4 : result.StandardError;
        Summary = new()
        {
            Name = result.Name,
            Estimate = result.Estimate,
            Bias = result.Bias,
            StandardError = result.StandardError,
            Interval = interval.Summary() with { Warnings = [.. interval.Warnings, .. ofBias.Except(interval.Warnings)] },
            Seed = result.Seed,
            ReplicateCount = result.ReplicateCount,
            FailedCount = result.FailedCount,
            Description = analysis.Description,
            Unit = analysis.Unit.Name(),
            PValue = isTested ? result.PValueBy(method, options) : null,
            First = result.Arms is var (first, _) ? Side(first, 0) : null,
            Second = result.Arms is var (_, second) ? Side(second, ^1) : null,
        };
    }

    public BootstrapResult Result { get; }

    public BootstrapSummary Summary { get; }

    /// <summary>What sets the digits.</summary>
    public double Error { get; }

    public static ResultRow Of(
        BootstrapResult result, IntervalMethod? method, double level, IntervalOptions? options = null,
        bool isCoefficient = false) =>
        result.Read(() => new ResultRow(result, method, level, options, isCoefficient));
}
