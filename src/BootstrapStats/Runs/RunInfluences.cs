namespace BootstrapStats;

/// <summary>
/// The jackknife of a run. Usually one pass serves all its components, and is kept. A trivial pass has a sample for
/// every row, so it is made for a few components at a time and only the latest is kept.
/// </summary>
internal sealed class RunInfluences(Analysis analysis, BootstrapOptions options, Influence[]? known = null)
{
    private readonly StrongBox<double>?[] accelerations = new StrongBox<double>[analysis.Width];
    private readonly Lock gate = new();
    private Kept? latest = known is null ? null : new(0, known);
    private JackknifePlan? whole;
    private bool hasFailed;

    private int Limit => analysis.JackknifeLimit(options.Replicates);

    public Influence this[int component]
    {
        get
        {
            if (latest?.Of(component) is { } kept)
                return kept;
            using (ConsoleLocks.Release())
            {
                lock (gate)
                    return latest?.Of(component) ?? (latest = Find(component)).Of(component)!;
            }
        }
    }

    /// <summary>Null if the statistic throws on a sample that lacks a unit.</summary>
    public Influence? Possible(int component)
    {
        Influence? own = hasFailed ? null : Passes.OnOtherSizes(() => this[component]);
        hasFailed |= own is null;
        return own;
    }

    public double Acceleration(int component) =>
        (accelerations[component] ??= new(this[component].Acceleration())).Value;

    private Kept Find(int component)
    {
        JackknifePlan plan = whole ??= analysis.PlanInfluence(Limit);
        if (plan.Job.IsTrivial && analysis.HasSeparateComponents && analysis.AsBuiltIn(component) is { } alone)
            return new(component, Run(alone, alone.PlanInfluence(Limit), 0, 1));
        int most = plan.Job.IsTrivial ? Math.Max(1, Influence.MostValues / plan.Job.Count) : analysis.Width;
        int first = component / most * most;
        return new(first, Run(analysis, plan, first, Math.Min(most, analysis.Width - first)));
    }

    private Influence[] Run(Analysis of, JackknifePlan plan, int first, int count)
    {
        Replicator Some()
        {
            (Replicator all, double[] values) = (plan.Job.CreateReplicator(), new double[of.Width]);
            return Replicator.From((sample, some) =>
            {
                all.Compute(sample, values);
                values.AsSpan(first, count).CopyTo(some);
            }, all);
        }

        Job job = count == of.Width ? plan.Job : plan.Job with { Width = count, CreateReplicator = Some };
        return Influence.Of(of, plan, Engine.Run(job, options.ForLaterPass()), first);
    }

    private sealed record Kept(int First, Influence[] Influences)
    {
        public Influence? Of(int component) =>
            (uint)(component - First) < Influences.Length ? Influences[component - First] : null;
    }
}
