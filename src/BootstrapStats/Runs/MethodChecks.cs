namespace BootstrapStats;

/// <summary>Which inferences a scheme's replicates support.</summary>
internal static class MethodChecks
{
    public static void RequireValid(Analysis analysis, IntervalMethod method)
    {
        if (method.IsOnlyADefault)
        {
            throw new ArgumentException(
                $"method is {method}, which is chosen only as a default, and not for this result. Pass null.",
                nameof(method));
        }

        if (analysis.Design.IsTilted && method.IsBuiltIn && method != IntervalMethod.Percentile)
        {
            throw new ArgumentException(
                $"method is {method}, which needs replicates that are centred on the estimate, and unequal "
                + $"probabilities move them. Use IntervalMethod.Percentile.", nameof(method));
        }

        if (analysis.Design is { IsSurvey: true, IsRescaled: true } && method.IsBuiltIn
            && method != IntervalMethod.Normal && method != DesignMethod.Instance)
        {
            throw new ArgumentException(
                $"method is {method}, but replicate weights give only a variance. Pass null.", nameof(method));
        }

        if (analysis.Kind.OfSides is StatisticKind.Path && method.IsBuiltIn && method != IntervalMethod.Percentile)
        {
            throw new ArgumentException(
                $"method is {method}, which needs an estimate of a fixed value, and a drawdown describes one path. "
                + $"Use IntervalMethod.Percentile.", nameof(method));
        }

        if (analysis.Design.IsRescaled && method.CorrectsMedianBias)
        {
            throw new ArgumentException(
                $"method is {method}, whose correction does not carry over from smaller resamples. "
                + $"Use IntervalMethod.Basic or Studentized.", nameof(method));
        }
    }

    /// <summary>The doubt about any inference that takes a survey's replicates as they are.</summary>
    public static IEnumerable<BootstrapWarning> OfFewDegrees(Analysis analysis) =>
        analysis is { Design.IsSurvey: true, Size.DegreesOfFreedom: < 30 and var freedom }
            ? [new(WarningCode.SmallSample, Invariant(
                $"The survey's design has only {freedom} degrees of freedom, which this method ignores, so it is "
                + $"too sure of its result. Use the default interval or test."))]
            : [];

    public static void RequireFixedValue(Analysis analysis)
    {
        if (analysis.Kind.OfSides is StatisticKind.Path)
        {
            throw new InvalidOperationException(
                "A drawdown describes one path, so it has no fixed value to test. Count the replicates that pass a "
                + "limit, or use BootstrapTest.UnderNull with a model of the returns.");
        }
    }

    public static void RequireTestable(Analysis analysis)
    {
        RequireFixedValue(analysis);
        if (analysis.Design.IsTilted)
        {
            throw new InvalidOperationException(
                "A test needs replicates that are centred on the estimate, and unequal probabilities move them. "
                + "If the probabilities impose a null, use BootstrapTest.UnderNull.");
        }
    }
}
