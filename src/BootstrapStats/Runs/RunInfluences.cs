namespace BootstrapStats;

/// <summary>
/// The jackknife of a run. One pass serves all its components and is kept, unless they stand alone and each has a
/// trivial jackknife of its own. Then only the latest is kept, so that memory does not grow with rows times components.
/// </summary>
internal sealed class RunInfluences(Analysis analysis, BootstrapOptions options, Influence[]? known = null)
{
    private readonly StrongBox<double>?[] accelerations = new StrongBox<double>[analysis.Width];
    private object? gate;
    private Influence[]? all = known;
    private Tuple<int, Influence>? latest;
    private StrongBox<bool>? areApart;
    private bool hasFailed;

    private int Limit => analysis.JackknifeLimit(options.Replicates);

    private bool AreApart => (areApart ??= new(
        all is null && analysis.HasSeparateComponents && analysis.PlanInfluence(Limit).Job.IsTrivial)).Value;

    public Influence this[int component]
    {
        get
        {
            if (!AreApart)
                return ConsoleLocks.Once(ref all, ref gate, () => Find(analysis))[component];
            return (latest is { } own && own.Item1 == component
                ? own
                : latest = new(component, Find(analysis.AsBuiltIn(component)!)[0])).Item2;
        }
    }

    /// <summary>Null if the statistic throws on a sample that lacks a unit.</summary>
    public Influence? Possible(int component)
    {
        Influence? own = hasFailed ? null : Passes.OnOtherSizes(() => this[component]);
        hasFailed = own is null;
        return own;
    }

    public double Acceleration(int component) =>
        (accelerations[component] ??= new(this[component].Acceleration())).Value;

    private Influence[] Find(Analysis of)
    {
        JackknifePlan plan = of.PlanInfluence(Limit);
        using (ConsoleLocks.Release())
            return Influence.Of(of, plan, Engine.Run(plan.Job, options.ForLaterPass()));
    }
}
