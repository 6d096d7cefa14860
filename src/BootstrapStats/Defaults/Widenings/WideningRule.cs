namespace BootstrapStats;

/// <summary>Moves limits out, where resamples are known to show too little of the uncertainty.</summary>
internal abstract class WideningRule : AdjustingRule
{
    /// <summary>The warning for an infinite limit, if it can make one.</summary>
    protected virtual string? WhyUnbounded => null;

    public sealed override IntervalProcedure Apply(RunFacts facts, IntervalProcedure procedure) =>
        !MayWiden(facts, procedure) || Widen(facts, procedure) is not { } widening ? procedure : procedure with
        {
            Widenings = procedure.Widenings.Add(new(Reason, widening)),
            WhyUnbounded = WhyUnbounded is { } why ? _ => why : procedure.WhyUnbounded,
        };

    /// <summary>Most rules scale or reread the spread of the replicates, and so need some.</summary>
    protected virtual bool MayWiden(RunFacts facts, IntervalProcedure procedure) => procedure.RestsOnSpread;

    /// <summary>The limits of another method.</summary>
    protected static Func<BootstrapDistribution, AdjustedLimit> Reaching(IntervalMethod method) => bootstrap =>
    {
        Func<double, double> limit = new IntervalProcedure(bootstrap, method).LimitFunction();
        return (probability, _) => limit(probability);
    };

    /// <summary>Limits that owe nothing to the replicates.</summary>
    protected static Func<BootstrapDistribution, AdjustedLimit> Reaching(Func<double, double> limit) =>
        _ => (probability, _) => limit(probability);

    /// <summary>Student's limits.</summary>
    protected static Func<BootstrapDistribution, AdjustedLimit> Reaching(double error, int degreesOfFreedom) =>
        bootstrap => (probability, _) => bootstrap.Estimate + error * StudentT.Quantile(probability, degreesOfFreedom);

    /// <summary>The further of two limits.</summary>
    protected static double Outer(double probability, double one, double other) =>
        probability < 0.5 ? Math.Min(one, other) : Math.Max(one, other);

    /// <summary>The limits that the interval must reach, or null where the rule does not apply.</summary>
    protected abstract Func<BootstrapDistribution, AdjustedLimit>? Widen(RunFacts facts, IntervalProcedure procedure);

    /// <summary>The 95% interval of a method on the same replicates, with nothing adjusted.</summary>
    protected static ConfidenceInterval Usual(IntervalProcedure procedure, IntervalMethod method) =>
        new IntervalProcedure(procedure.Distribution, method)
            .Build(IDefaultInterval.UsualLevel, IntervalOptions.Default);
}
