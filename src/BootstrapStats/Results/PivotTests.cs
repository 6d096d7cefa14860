namespace BootstrapStats;

/// <summary>
/// Tests from a finished run: by its pivots, which are taken to be distributed as the estimate's own is under the null,
/// or by inverting its default interval.
/// </summary>
internal static class PivotTests
{
    /// <summary>The steps in which an enumeration's interval is inverted.</summary>
    private const int ExactSteps = 99_999;

    public static TestResult Single(BootstrapResult result, double nullValue, Alternative alternative, bool? studentize)
    {
        Check.Finite(nullValue);
        Check.Defined(alternative);
        Analysis analysis = result.Run.Analysis;
        MethodChecks.RequireTestable(analysis);
        var warnings = new WarningList();
        IDefaultInterval? usual = studentize is null ? result.Default : null;
        IntervalProcedure procedure = usual?.Procedure ?? new(result.Distribution, IntervalMethod.Studentized)
        {
            Scale = studentize == true ? Transformation.Preferred(analysis.Kind.Scale, result.Estimate) : null,
        };
        ValueRange range = usual?.Procedure.Range ?? analysis.Kind.Range;

        // A symmetric test has no default interval to agree with, so it goes by pivots wherever they are sound.
        bool byPivots = procedure.Distribution.HasEnough && (usual is null
            || (IsPivotal(procedure) && result.FailedCount == 0 && range.Contains(nullValue))
            || (alternative == Alternative.TwoSidedSymmetric
                && !analysis.Design.IsSurvey && procedure is { Widenings: [], Method.UsesReplicates: true }));
        (NullComparison comparison, IntervalMethod method, Func<double, (double, double)> limitsAt) = byPivots
            ? ByPivots(procedure, range, analysis, nullValue, alternative, studentize ?? procedure.IsStudentized, warnings)
            : ByInverting(procedure, result, nullValue, alternative);
        TestSetting setting = Setting(
            result, Invariant($"{result.Name} = {nullValue}"), warnings,
            count => result.Extend(count).Test(nullValue, alternative, studentize));
        return new(comparison, setting with
        {
            Method = method,
            LimitsAt = limitsAt,
            Warnings = usual?.Build(IDefaultInterval.UsualLevel, IntervalOptions.Default).Warnings ?? setting.Warnings,
            FailedCount = byPivots ? setting.FailedCount : 0,
            Enumerated = byPivots || !result.Distribution.Replicates.IsExact ? null
                : result.Distribution.Replicates.Count,
        });
    }

    /// <summary>The pivots, and the equal-tailed interval that a test on them inverts to.</summary>
    public static (Pivots Pivots, IntervalMethod Method) PivotsOf(
        Analysis analysis, BootstrapDistribution bootstrap, bool? studentize, WarningList warnings)
    {
        MethodChecks.RequireTestable(analysis);
        if (analysis.Design is { IsSurvey: true, IsRescaled: true })
            throw new InvalidOperationException("Replicate weights give only a variance. Use the default test.");
        foreach (BootstrapWarning warning in MethodChecks.OfFewDegrees(analysis))
            warnings.Add(warning);
        if ((studentize ?? analysis.HasStandardErrors) && !bootstrap.Replicates.IsDegenerate)
            return (Pivots.Studentized(bootstrap, warnings), IntervalMethod.Studentized);

        // c − t* keeps the level far better than t* − c: for a median of 30 values, 5% against 16%.
        return analysis.Design.IsRescaled
            ? (Pivots.Plain(bootstrap), IntervalMethod.Basic)
            : (Pivots.Plain(bootstrap, sign: -1), IntervalMethod.Percentile);
    }

    public static TestSetting Setting(
        ResamplingResult result, string name, WarningList warnings, Func<int, TestResult> extend) =>
        new($"Bootstrap test: {result.Run.Analysis.Description}", name, result.Seed,
            result.ReplicateCount - result.Components[0].Distribution.Replicates.Values.Length,
            [.. result.Warnings, .. warnings.All], extend, result.Run.MostReplicates);

    /// <summary>Whether the limits are just those of the studentized pivots, but for the range.</summary>
    private static bool IsPivotal(IntervalProcedure procedure) =>
        procedure is { Widenings: [], RestsOnSpread: true } && procedure.Method == IntervalMethod.Studentized;

    private static (NullComparison, IntervalMethod, Func<double, (double, double)>) ByPivots(
        IntervalProcedure procedure, ValueRange range, Analysis analysis, double nullValue, Alternative alternative,
        bool studentize, WarningList warnings)
    {
        (BootstrapDistribution bootstrap, Func<double, double> back) = (procedure.Distribution, static limit => limit);
        double slack = bootstrap.Slack();
        nullValue += Math.Clamp(bootstrap.Estimate - nullValue, -slack, slack);
        if (procedure.Scale is { } scale && !bootstrap.Replicates.IsDegenerate)
        {
            (bootstrap, back) = scale.Apply(bootstrap, warnings);
            nullValue = scale.Forward(range.Clamp(nullValue));
        }

        (Pivots pivots, IntervalMethod method) = PivotsOf(analysis, bootstrap, studentize, warnings);
        var comparison = new NullComparison(
            (bootstrap.Estimate - nullValue) / pivots.Unit, pivots.Values, alternative,
            bootstrap.Resolution / pivots.Unit);
        if (alternative == Alternative.TwoSidedSymmetric)
        {
            method = method == IntervalMethod.Studentized ? IntervalMethod.SymmetricStudentized
                : IntervalMethod.Symmetric;
        }

        double Limit(double critical) => double.IsInfinity(critical)
            ? -critical
            : range.Clamp(back(bootstrap.Estimate - critical * pivots.Unit) - Math.Sign(critical) * slack);
        return (comparison, method,
            level =>
            comparison.CriticalValues(1 - level) is var (lower, upper) ? (Limit(upper), Limit(lower)) : default);
    }

    private static (NullComparison, IntervalMethod, Func<double, (double, double)>) ByInverting(
        IntervalProcedure procedure, BootstrapResult result, double nullValue, Alternative alternative)
    {
        int count = result.Distribution.Replicates.IsExact ? ExactSteps : result.ReplicateCount;
        var implied = new ImpliedNull(procedure, count);
        var comparison =
            new NullComparison(result.Estimate - nullValue, implied, alternative, procedure.Distribution.Resolution);
        (double, double) Limits(double level)
        {
            (double lower, double upper) = comparison.CriticalValues(1 - level);
            if (alternative == Alternative.TwoSidedSymmetric)
                return (result.Estimate - upper, result.Estimate - lower);
            double depth = comparison.Depth(1 - level);
            return (double.IsInfinity(upper) ? -upper : implied.Limit(depth),
                double.IsInfinity(lower) ? -lower : implied.Limit(count + 1 - depth));
        }

        return (comparison, alternative == Alternative.TwoSidedSymmetric ? LabelMethod.InvertedTest : procedure.Method,
            Limits);
    }
}
