namespace BootstrapStats;

/// <summary>
/// What a statistic has precomputed from one sample, to evaluate the same resamples as the plain path with less work.
/// Wherever it has nothing to offer it returns null, and the plain path is taken.
/// </summary>
internal abstract class FastPath
{
    public virtual double[]? Estimates => null;

    /// <summary>The most samples that its jackknife needs to be as good as exact.</summary>
    public virtual int JackknifeLimit => int.MaxValue;

    /// <summary>The statistic's own standard errors on the original sample.</summary>
    public virtual double[]? StandardErrors() => null;

    /// <summary>Whether a replicate's standard error costs so little that the run may as well take it.</summary>
    public virtual bool HasCheapErrors => false;

    /// <summary>The value when a share of every row's weight is moved to one row, in constant time.</summary>
    public virtual Func<int, double, double>? Towards => null;

    /// <param name="key">The streams to draw from.</param>
    /// <param name="studentize">Whether to write the standard error after the value.</param>
    /// <param name="plain">Takes the odd replicate that the fast arithmetic cannot do well.</param>
    public abstract Replicator? CreateReplicator(StreamKey key, bool studentize, Lazy<Replicator> plain);

    /// <summary>Leaves out each unit of the dependence in turn, in about constant time.</summary>
    public virtual Func<Deletions, Lazy<Replicator>, Replicator>? PrepareJackknife() => null;

    /// <summary>Fewer samples for that jackknife than the scheme's, where many units have the same effect.</summary>
    public virtual Deletions? CreateDeletions() => null;

    /// <summary>Whether each sample of that jackknife takes a sweep of the data after all.</summary>
    public virtual bool JackknifeSweeps => false;

    /// <summary>
    /// For one thread. Unlike standard errors, influences can be combined with those of another statistic.
    /// </summary>
    public virtual Scorer? CreateScorer() => null;
}
