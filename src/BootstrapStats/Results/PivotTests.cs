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
        ConfidenceInterval? interval = usual?.Build(IDefaultInterval.UsualLevel, IntervalOptions.Default);

        // A symmetric test has no default interval to agree with, so it goes by pivots wherever they are sound.
        bool mayPivot = procedure.Distribution.HasEnough && (interval is null
            || (IsPivotal(procedure) && result.FailedCount == 0 && analysis.Kind.Range.Contains(nullValue))
            || (alternative == Alternative.TwoSidedSymmetric && !interval.IsBounded
                && !analysis.Design.IsSurvey && procedure is { Widenings: [], Method.UsesReplicates: true }));

        // A test that is not the default's own, or is symmetric, keeps only to the statistic's range.
        IntervalProcedure pivotal = usual is null || alternative == Alternative.TwoSidedSymmetric
            ? procedure with { Bounds = [], Cuts = [(new RangeRule().Reason, analysis.Kind.Range)] }
            : procedure;
        Outcome? byPivots = mayPivot
            ? ByPivots(pivotal, analysis, nullValue, alternative, studentize ?? procedure.IsStudentized, warnings)
            : null;
        if (interval is not null && byPivots is not null && !Agrees(procedure, byPivots.Comparison, nullValue))
            byPivots = null;
        (NullComparison comparison, IntervalMethod method, Func<double, (double, double)> limitsAt) =
            byPivots ?? ByInverting(procedure, result, nullValue, alternative);
        TestSetting setting = Setting(
            result, Invariant($"{result.Name} = {nullValue}"), warnings,
            count => result.Extend(count).Test(nullValue, alternative, studentize));
        return new(comparison, setting with
        {
            Method = method,
            LimitsAt = limitsAt,
            Warnings = interval?.Warnings ?? setting.Warnings,
            FailedCount = byPivots is not null ? setting.FailedCount : 0,
            Enumerated = byPivots is not null || !result.Distribution.Replicates.IsExact ? null
                : result.Distribution.Replicates.Count,
        });
    }

    /// <summary>By inverting an interval. NaN if that has no limits as far out as the test must look.</summary>
    public static double PValueBy(BootstrapResult result, IntervalProcedure procedure, IntervalOptions options)
    {
        try
        {
            return ByInverting(procedure, result, result.NoEffect, Alternative.TwoSided, options).Comparison.PValue();
        }
        catch (InvalidOperationException exception) when (!Engine.IsFromReplicate(exception))
        {
            return double.NaN;
        }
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

    /// <summary>Whether the limits are those of the studentized pivots, but for their bounds and the range.</summary>
    private static bool IsPivotal(IntervalProcedure procedure) =>
        procedure is { Widenings: [], RestsOnSpread: true } && procedure.Method == IntervalMethod.Studentized;

    /// <summary>
    /// Whether the bounds and the range leave a p-value as the pivots give it. They do if the null value still lies
    /// between the limits at that p-value and at the next smaller one.
    /// </summary>
    private static bool Agrees(IntervalProcedure procedure, NullComparison comparison, double nullValue)
    {
        if (comparison.Alternative == Alternative.TwoSidedSymmetric)
            return true;
        double Tail(Alternative side) => (comparison with { Alternative = side }).PValue();
        (double low, double high) = (Tail(Alternative.Greater), Tail(Alternative.Less));
        double step = 1 / (comparison.Null.Count + (comparison.Null.IsExact ? 0 : 1)), tail = Math.Min(low, high);
        (Func<double, double> bounded, Func<double, double> plain) =
            (procedure.LimitFunction(), (procedure with { Bounds = [], Cuts = [] }).LimitFunction());
        bool Rejects(Func<double, double> limit, double at) =>
            low < high ? limit(at) > nullValue : limit(1 - at) < nullValue;
        return new[] { tail, tail - step }.Where(at => at > step / 2 && at < 0.5)
            .All(at => Rejects(bounded, at) == Rejects(plain, at));
    }

    private static Outcome ByPivots(
        IntervalProcedure procedure, Analysis analysis, double nullValue, Alternative alternative, bool studentize,
        WarningList warnings)
    {
        ValueRange range = procedure.Range;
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

        var gate = new Lock();
        AdjustedLimit[] bounds = [.. procedure.Bounds.Select(bound => bound.Prepare(procedure.Distribution))];
        double Limit(double critical, double probability)
        {
            if (double.IsInfinity(critical))
                return -critical;
            double limit = back(bootstrap.Estimate - critical * pivots.Unit);
            lock (gate)
                limit = bounds.Aggregate(limit, (own, bound) => bound(probability, own));
            return range.Clamp(limit - Math.Sign(critical) * slack);
        }

        (double, double) Limits(double level)
        {
            (double lower, double upper) = comparison.CriticalValues(1 - level);
            double tail = alternative == Alternative.TwoSided ? (1 - level) / 2 : 1 - level;
            return (Limit(upper, tail), Limit(lower, 1 - tail));
        }

        return new(comparison, method, Limits);
    }

    private static Outcome ByInverting(
        IntervalProcedure procedure, BootstrapResult result, double nullValue, Alternative alternative,
        IntervalOptions? options = null)
    {
        int count = result.Distribution.Replicates.IsExact ? ExactSteps : result.ReplicateCount;
        var implied = new ImpliedNull(procedure, options ?? IntervalOptions.Default, count, nullValue);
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

        return new(
            comparison, alternative == Alternative.TwoSidedSymmetric ? LabelMethod.InvertedTest : procedure.Method,
            Limits);
    }

    private sealed record Outcome(
        NullComparison Comparison, IntervalMethod Method, Func<double, (double, double)> LimitsAt);
}
