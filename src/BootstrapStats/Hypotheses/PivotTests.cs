namespace BootstrapStats;

/// <summary>Tests from a finished run, which take its pivots to be distributed as the estimate's own is under the null.</summary>
internal static class PivotTests
{
    public static TestResult Single(BootstrapResult result, double nullValue, Alternative alternative, bool? studentize)
    {
        Check.Finite(nullValue);
        Check.Defined(alternative);
        var warnings = new WarningList();
        (Pivots pivots, IntervalMethod method) = PivotsOf(result, studentize, warnings);
        var comparison = new NullComparison((result.Estimate - nullValue) / pivots.Unit, pivots.Values, alternative, Spread.Rounding(result.Estimate) / pivots.Unit);
        if (alternative == Alternative.TwoSidedSymmetric)
            method = method == IntervalMethod.Studentized ? IntervalMethod.SymmetricStudentized : IntervalMethod.Symmetric;
        return new(comparison, Setting(result, Invariant($"{result.Name} = {nullValue}"), warnings, count => result.Extend(count).Test(nullValue, alternative, studentize)) with
        {
            Method = method,
            LimitsAt = level =>
            {
                (double lower, double upper) = comparison.CriticalValues(1 - level);
                return (result.Estimate - upper * pivots.Unit, result.Estimate - lower * pivots.Unit);
            },
        });
    }

    /// <summary>The pivots, and the equal-tailed interval that a test on them inverts to.</summary>
    public static (Pivots Pivots, IntervalMethod Method) PivotsOf(BootstrapResult result, bool? studentize, WarningList warnings)
    {
        MethodRules.RequireTestable(result.Run.Experiment);
        if ((studentize ?? result.Run.Experiment.HasStandardErrors) && !result.Evidence.Replicates.Spread.IsDegenerate)
            return (Pivots.Studentized(result.Evidence, warnings), IntervalMethod.Studentized);

        // t − t* keeps the level far better than t* − t: for a median of 30 values, 5% against 16%.
        return result.Run.Experiment.Kind == SchemeKind.Rescaled
            ? (Pivots.Plain(result.Evidence), IntervalMethod.Basic)
            : (Pivots.Plain(result.Evidence, sign: -1), IntervalMethod.Percentile);
    }

    public static TestSetting Setting(ResamplingResult result, string name, WarningList warnings, Func<int, TestResult> extend) =>
        new($"Bootstrap test: {result.Run.Experiment.Description}", name, result.Seed, result.FailedCount, [.. result.Warnings, .. warnings.All], extend, result.Run.MostReplicates);
}
