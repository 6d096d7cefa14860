namespace BootstrapStats;

/// <summary>A main pass whose replicates are computed in ranges.</summary>
internal abstract class PlannedPass
{
    private readonly Lazy<PlanIdentity> identity;

    protected PlannedPass(BootstrapOptions options, int count, int width)
    {
        Engine.RequireRoom(count, width);
        (Options, Count, Width) = (options, count, width);
        identity = new(Identify, LazyThreadSafetyMode.PublicationOnly);
    }

    public BootstrapOptions Options { get; }

    public int Count { get; }

    public int Width { get; }

    public PlanIdentity Identity => identity.Value;

    /// <summary>The values of a range and, if asked for, its share of the pass of the default interval.</summary>
    public abstract (double[] Values, double[]? Extras) Run(int first, int count, bool prepareInterval);

    /// <summary>Why a shard cannot join this pass, or null.</summary>
    public virtual string? Difference(BootstrapShard shard) => shard.Identity.Difference(Identity);

    protected abstract PlanIdentity Identify();
}
