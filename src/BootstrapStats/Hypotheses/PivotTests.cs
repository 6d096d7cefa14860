namespace BootstrapStats;

/// <summary>Tests from a finished run, which take its pivots to be distributed as the estimate's own is under the null.</summary>
internal static class PivotTests
{
    public static TestResult Single(BootstrapResult result, double nullValue, Alternative alternative, bool? studentize)
    {
        Check.Finite(nullValue);
        Check.Defined(alternative);
        var warnings = new WarningList();
        (Pivots pivots, bool isStudentized) = PivotsOf(result, studentize, warnings);
        var comparison = new NullComparison((result.Estimate - nullValue) / pivots.Unit, pivots.Values, alternative, Spread.Rounding(result.Estimate) / pivots.Unit);
        IntervalMethod method = alternative == Alternative.TwoSidedSymmetric
            ? isStudentized ? IntervalMethod.SymmetricStudentized : IntervalMethod.Symmetric
            : isStudentized ? IntervalMethod.Studentized : IntervalMethod.Basic;
        return new(comparison, Setting(result, Invariant($"{result.Name} = {nullValue}"), warnings) with
        {
            Invert = level =>
            {
                (double lower, double upper) = comparison.CriticalValues(1 - level);
                return new(result.Estimate - upper * pivots.Unit, result.Estimate - lower * pivots.Unit, level, method, []);
            },
        });
    }

    public static (Pivots Pivots, bool IsStudentized) PivotsOf(BootstrapResult result, bool? studentize, WarningList warnings)
    {
        MethodRules.RequireTestable(result.Run.Experiment);
        return (studentize ?? result.Run.Experiment.HasStandardErrors) && !result.Evidence.Replicates.Spread.IsDegenerate
            ? (Pivots.Studentized(result.Evidence, warnings), true)
            : (Pivots.Plain(result.Evidence), false);
    }

    public static TestSetting Setting(ResamplingResult result, string name, WarningList warnings) =>
        new($"Bootstrap test: {result.Run.Experiment.Description}", name, result.Seed, result.FailedCount, [.. result.Warnings, .. warnings.All]);
}
