namespace BootstrapStats;

/// <summary>
/// What a statistic has precomputed from one sample, to evaluate the same resamples as the plain path with less work.
/// Wherever it has nothing to offer it returns null, and the plain path is taken.
/// </summary>
internal abstract class FastPath
{
    public virtual double? Estimate => null;

    /// <summary>The statistic's own standard error on the original sample.</summary>
    public virtual double? StandardError() => null;

    /// <param name="key">The streams to draw from.</param>
    /// <param name="studentize">Whether to write the standard error after the value.</param>
    /// <param name="plain">Takes the odd replicate that the fast arithmetic cannot do well.</param>
    public abstract Replicator? CreateReplicator(StreamKey key, bool studentize, Lazy<Replicator> plain);

    /// <summary>Leaves out each unit of the layout in turn, in about constant time.</summary>
    public virtual Func<Lazy<Replicator>, Replicator>? PrepareJackknife() => null;
}
