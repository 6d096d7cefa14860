namespace BootstrapStats;

/// <summary>
/// Computes replicates on one thread, with its own scratch memory. What it writes depends only on the replicate's
/// number, never on what it computed before. A failure is written as NaN.
/// </summary>
internal abstract class Replicator
{
    public abstract void Compute(int replicate, Span<double> values);

    /// <summary>Called before any replicate, where those that it is asked for are the thread's own.</summary>
    public virtual void Join(WorkerState worker)
    {
    }

    /// <param name="compute">Writes the values of a replicate.</param>
    /// <param name="parts">Those that it asks for the same replicate.</param>
    public static Replicator From(ValueWriter<int> compute, params Replicator[] parts) =>
        new Delegating(compute, parts);

    /// <summary>Multiplies each value's distance from its estimate, and any standard errors after the values.</summary>
    public Replicator Rescaled(double[] estimates, double valueFactor, double errorFactor) =>
        From((replicate, values) =>
        {
            Compute(replicate, values);
            for (int i = 0; i < values.Length; i++)
            {
                values[i] = i < estimates.Length
                    ? estimates[i] + valueFactor * (values[i] - estimates[i])
                    : errorFactor * values[i];
            }
        }, this);

    private sealed class Delegating(ValueWriter<int> compute, Replicator[] parts) : Replicator
    {
        public override void Join(WorkerState worker) => Array.ForEach(parts, part => part.Join(worker));

        public override void Compute(int replicate, Span<double> values) => compute(replicate, values);
    }
}

/// <summary>
/// One pass for the engine: <paramref name="Count"/> replicates of <paramref name="Width"/> numbers each.
/// </summary>
internal sealed record Job(BootstrapStage Stage, int Count, int Width, Func<Replicator> CreateReplicator)
{
    /// <summary>The number of the first replicate.</summary>
    public int First { get; init; }

    /// <summary>A replicate takes only nanoseconds, so a short pass is not worth a second thread.</summary>
    public bool IsTrivial { get; init; }
}
