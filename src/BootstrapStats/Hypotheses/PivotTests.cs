namespace BootstrapStats;

/// <summary>Tests from a finished run, which take its pivots to be distributed as the estimate's own is under the null.</summary>
internal static class PivotTests
{
    public static TestResult Single(BootstrapResult result, double nullValue, Alternative alternative, bool? studentize)
    {
        Check.Finite(nullValue);
        Check.Defined(alternative);
        (WarningList warnings, Experiment experiment) = (new(), result.Run.Experiment);
        (Evidence evidence, Func<double, double> back, double centre) = (result.Evidence, static limit => limit, nullValue);

        // On the scale of the default interval, so that the two agree.
        if ((studentize ?? true) && !evidence.Replicates.Spread.IsDegenerate && DefaultInterval.ScaleOf(experiment, evidence) is { } scale)
            ((evidence, back), centre) = (scale.Apply(evidence, warnings), Math.Clamp(Math.Atanh(Math.Clamp(nullValue, -1, 1)), -NullComparison.Extreme, NullComparison.Extreme));
        (Pivots pivots, IntervalMethod method) = PivotsOf(experiment, evidence, studentize, warnings);
        var comparison = new NullComparison((evidence.Estimate - centre) / pivots.Unit, pivots.Values, alternative, result.Rounding / pivots.Unit);
        if (alternative == Alternative.TwoSidedSymmetric)
            method = method == IntervalMethod.Studentized ? IntervalMethod.SymmetricStudentized : IntervalMethod.Symmetric;
        double Limit(double critical) =>
            double.IsInfinity(critical) ? -critical : Math.Clamp(back(evidence.Estimate - critical * pivots.Unit), experiment.Traits.Least, experiment.Traits.Greatest);
        return new(comparison, Setting(result, Invariant($"{result.Name} = {nullValue}"), warnings, count => result.Extend(count).Test(nullValue, alternative, studentize)) with
        {
            Method = method,
            LimitsAt = level => comparison.CriticalValues(1 - level) is var (lower, upper) ? (Limit(upper), Limit(lower)) : default,
        });
    }

    /// <summary>The pivots, and the equal-tailed interval that a test on them inverts to.</summary>
    public static (Pivots Pivots, IntervalMethod Method) PivotsOf(Experiment experiment, Evidence evidence, bool? studentize, WarningList warnings)
    {
        MethodRules.RequireTestable(experiment);
        if ((studentize ?? experiment.HasStandardErrors) && !evidence.Replicates.Spread.IsDegenerate)
            return (Pivots.Studentized(evidence, warnings), IntervalMethod.Studentized);

        // t − t* keeps the level far better than t* − t: for a median of 30 values, 5% against 16%.
        return experiment.Kind == SchemeKind.Rescaled
            ? (Pivots.Plain(evidence), IntervalMethod.Basic)
            : (Pivots.Plain(evidence, sign: -1), IntervalMethod.Percentile);
    }

    public static TestSetting Setting(ResamplingResult result, string name, WarningList warnings, Func<int, TestResult> extend) =>
        new($"Bootstrap test: {result.Run.Experiment.Description}", name, result.Seed, result.FailedCount, [.. result.Warnings, .. warnings.All], extend, result.Run.MostReplicates);
}
