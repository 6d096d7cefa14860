namespace BootstrapStats;

/// <summary>
/// Tests from a finished run: by its pivots, which are taken to be distributed as the estimate's own is under the null,
/// or by inverting its default interval.
/// </summary>
internal static class PivotTests
{
    private const double UsualTail = 0.025;

    /// <summary>The steps in which an enumeration's interval is inverted.</summary>
    private const int ExactSteps = 99_999;

    public static TestResult Single(BootstrapResult result, double nullValue, Alternative alternative, bool? studentize)
    {
        Check.Finite(nullValue);
        Check.Defined(alternative);
        Analysis analysis = result.Run.Analysis;
        MethodRules.RequireTestable(analysis);
        var warnings = new WarningList();
        IDefaultInterval? usual = studentize is null ? result.Default : null;
        IntervalRule rule = usual?.Rule ?? new(result.Distribution, IntervalMethod.Studentized)
        {
            Range = (analysis.Properties.Least, analysis.Properties.Greatest),
            Scale = studentize == true ? Transformation.Preferred(analysis.Properties.Scale, result.Estimate) : null,
        };

        // A symmetric test has no default interval to agree with, so it goes by pivots wherever they are sound.
        bool byPivots = rule.Distribution.HasEnough && (usual is null
            || (usual.IsPivotal && nullValue >= rule.Range.Least && nullValue <= rule.Range.Greatest)
            || (alternative == Alternative.TwoSidedSymmetric
            && !analysis.IsDesignBased && rule is { Widenings: [], Method.UsesReplicates: true }));
        (NullComparison comparison, IntervalMethod method, Func<double, (double, double)> limitsAt) = byPivots
            ? ByPivots(rule, analysis, nullValue, alternative, studentize ?? usual!.IsStudentized, warnings)
            : ByInverting(rule, result, nullValue, alternative, warnings);
        TestSetting setting = Setting(
            result, Invariant($"{result.Name} = {nullValue}"), warnings,
            count => result.Extend(count).Test(nullValue, alternative, studentize));
        return new(comparison, setting with
        {
            Method = method,
            LimitsAt = limitsAt,
            Warnings = usual?.Doubts(setting.Warnings, UsualTail) ?? setting.Warnings,
            FailedCount = byPivots ? setting.FailedCount : 0,
            Enumerated = byPivots || !result.Distribution.Replicates.IsExact ? null
                : result.Distribution.Replicates.Count,
        });
    }

    /// <summary>The pivots, and the equal-tailed interval that a test on them inverts to.</summary>
    public static (Pivots Pivots, IntervalMethod Method) PivotsOf(
        Analysis analysis, BootstrapDistribution bootstrap, bool? studentize, WarningList warnings)
    {
        MethodRules.RequireTestable(analysis);
        if (analysis is { IsDesignBased: true, IsRescaled: true })
            throw new InvalidOperationException("Replicate weights give only a variance. Use the default test.");
        foreach (BootstrapWarning warning in MethodRules.OfFewDegrees(analysis))
            warnings.Add(warning);
        if ((studentize ?? analysis.HasStandardErrors) && !bootstrap.Replicates.IsDegenerate)
            return (Pivots.Studentized(bootstrap, warnings), IntervalMethod.Studentized);

        // c − t* keeps the level far better than t* − c: for a median of 30 values, 5% against 16%.
        return analysis.IsRescaled
            ? (Pivots.Plain(bootstrap), IntervalMethod.Basic)
            : (Pivots.Plain(bootstrap, sign: -1), IntervalMethod.Percentile);
    }

    public static TestSetting Setting(
        ResamplingResult result, string name, WarningList warnings, Func<int, TestResult> extend) =>
        new($"Bootstrap test: {result.Run.Analysis.Description}", name, result.Seed,
            result.ReplicateCount - result.Components[0].Distribution.Replicates.Values.Length,
            [.. result.Warnings, .. warnings.All], extend, result.Run.MostReplicates);

    private static (NullComparison, IntervalMethod, Func<double, (double, double)>) ByPivots(
        IntervalRule rule, Analysis analysis, double nullValue, Alternative alternative, bool studentize,
        WarningList warnings)
    {
        (BootstrapDistribution bootstrap, Func<double, double> back) = (rule.Distribution, static limit => limit);
        double slack = bootstrap.Slack();
        nullValue += Math.Clamp(bootstrap.Estimate - nullValue, -slack, slack);
        if (rule.Scale is { } scale && !bootstrap.Replicates.IsDegenerate)
        {
            (bootstrap, back) = scale.Apply(bootstrap, warnings);
            nullValue = scale.Forward(Math.Clamp(nullValue, rule.Range.Least, rule.Range.Greatest));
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
            : Math.Clamp(back(bootstrap.Estimate - critical * pivots.Unit) - Math.Sign(critical) * slack,
            rule.Range.Least, rule.Range.Greatest);
        return (comparison, method,
            level =>
            comparison.CriticalValues(1 - level) is var (lower, upper) ? (Limit(upper), Limit(lower)) : default);
    }

    private static (NullComparison, IntervalMethod, Func<double, (double, double)>) ByInverting(
        IntervalRule rule, BootstrapResult result, double nullValue, Alternative alternative, WarningList warnings)
    {
        foreach (BootstrapWarning warning in rule.Build(1 - 2 * UsualTail, IntervalOptions.Default).Warnings)
            warnings.Add(warning);
        int count = result.Distribution.Replicates.IsExact ? ExactSteps : result.ReplicateCount;
        var implied = new ImpliedNull(rule, count);
        var comparison =
            new NullComparison(result.Estimate - nullValue, implied, alternative, rule.Distribution.Resolution);
        (double, double) Limits(double level)
        {
            (double lower, double upper) = comparison.CriticalValues(1 - level);
            if (alternative == Alternative.TwoSidedSymmetric)
                return (result.Estimate - upper, result.Estimate - lower);
            double depth = comparison.Depth(1 - level);
            return (double.IsInfinity(upper) ? -upper : implied.Limit(depth),
                double.IsInfinity(lower) ? -lower : implied.Limit(count + 1 - depth));
        }

        return (comparison, alternative == Alternative.TwoSidedSymmetric ? LabelMethod.InvertedTest : rule.Method,
            Limits);
    }
}
