namespace BootstrapStats;

/// <summary>Goes through the lists of a policy. It knows no rule.</summary>
internal static class PolicyApplication
{
    public static IDefaultInterval IntervalOf(this DefaultPolicy policy, RunFacts facts) =>
        policy.Equivalents.Select(rule => rule.Apply(facts, policy)).FirstOrDefault(interval => interval is not null)
        ?? new DefaultInterval(facts, policy);

    public static IntervalProcedure ProcedureOf(this DefaultPolicy policy, RunFacts facts)
    {
        IntervalProcedure chosen = policy.Methods
            .Select(rule => rule.Choose(facts) is { } own ? own with { Reasons = [rule.Reason] } : null)
            .OfType<IntervalProcedure>().First();
        return policy.Bounds.Concat(policy.Widenings).Concat(policy.Ranges)
            .Aggregate(chosen, (procedure, rule) => rule.Apply(facts, procedure));
    }

    public static (double Lower, double Upper)[] BandOf(this DefaultPolicy policy, CurveFacts facts, double z)
    {
        var limits = Array.ConvertAll(facts.Points, _ => (double.NegativeInfinity, double.PositiveInfinity));
        foreach (BandRule rule in policy.Bands)
            rule.Apply(facts, z, limits);
        return limits;
    }

    /// <summary>The doubts about all the components of a run. The procedure is that of a default interval.</summary>
    public static IEnumerable<BootstrapWarning> WarningsOf(
        this DefaultPolicy policy, BootstrapRun run, IntervalProcedure? procedure = null) =>
        policy.RunWarnings.SelectMany(rule => rule.Check(run, procedure));

    /// <summary>The further doubts about one component, under any method. Its own failures always count.</summary>
    public static IEnumerable<BootstrapWarning> WarningsOf(this DefaultPolicy policy, RunFacts facts) =>
        policy.Equivalents.Select(rule => rule.SourceOfDoubts(facts, policy)).OfType<RunFacts>().FirstOrDefault()
            is { } source
            ? Raised(facts.Failures.Concat(policy.WarningsOf(source)))
            : policy.WarningsOf(facts, procedure: null);

    /// <summary>Those that its own facts raise.</summary>
    public static IEnumerable<BootstrapWarning> WarningsOf(
        this DefaultPolicy policy, RunFacts facts, IntervalProcedure? procedure) =>
        Raised(policy.ReplicateWarnings.Select(rule => rule.Check(facts, procedure))
            .Concat(policy.WarningsOf(facts.Data, procedure)));

    /// <summary>Those of them that need no replicates.</summary>
    public static IEnumerable<BootstrapWarning> WarningsOf(
        this DefaultPolicy policy, EstimateFacts facts, IntervalProcedure? procedure = null) =>
        Raised(policy.DataWarnings.Select(rule => rule.Check(facts, procedure)));

    public static IEnumerable<BootstrapWarning> WarningsOf(
        this DefaultPolicy policy, RunFacts facts, DefaultLimits limits) =>
        Raised(policy.IntervalWarnings.Select(rule => rule.Check(facts, limits)));

    public static IEnumerable<BootstrapWarning> WarningsOf(this DefaultPolicy policy, CurveFacts facts) =>
        Raised(policy.BandWarnings.Select(rule => rule.Check(facts)));

    private static IEnumerable<BootstrapWarning> Raised(IEnumerable<BootstrapWarning?> doubts) =>
        doubts.OfType<BootstrapWarning>().DistinctBy(warning => warning.Code);
}
