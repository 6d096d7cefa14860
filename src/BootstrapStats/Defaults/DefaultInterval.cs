namespace BootstrapStats;

/// <summary>The interval that a policy's rules make of some facts. The default test inverts it.</summary>
internal sealed class DefaultInterval : IDefaultInterval
{
    private readonly RunFacts facts;
    private readonly DefaultPolicy policy;
    private readonly ImmutableArray<BootstrapWarning> warnings;
    private ConfidenceInterval? usual;

    /// <param name="facts">Those of the estimate, or of one that is equivalent to it.</param>
    /// <param name="policy">The rules.</param>
    /// <param name="reasons">Why these are the facts that count.</param>
    public DefaultInterval(RunFacts facts, DefaultPolicy policy, params IntervalReason[] reasons)
    {
        (this.facts, this.policy) = (facts, policy);
        IntervalProcedure own = policy.ProcedureOf(facts);
        Procedure = own with { Reasons = [.. reasons, .. own.Reasons] };
        warnings = [.. policy.WarningsOf(facts.AsGiven.Run, Procedure), .. policy.WarningsOf(facts, Procedure)];
    }

    public IntervalProcedure Procedure { get; }

    // A table, its p-value and the caller all ask for the usual one.
    public ConfidenceInterval Build(double level, IntervalOptions options) =>
        level == IDefaultInterval.UsualLevel && options == IntervalOptions.Default
            ? usual ??= Make(level, options)
            : Make(level, options);

    private ConfidenceInterval Make(double level, IntervalOptions options)
    {
        var limits = new DefaultLimits(Procedure, Procedure.Build(level, options), options.Side);
        IEnumerable<BootstrapWarning> others = policy.WarningsOf(facts, limits)
            .ExceptBy(warnings.Select(warning => warning.Code), warning => warning.Code);
        return limits.Interval with { Warnings = [.. warnings, .. others] };
    }
}
