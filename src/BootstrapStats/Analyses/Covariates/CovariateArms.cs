namespace BootstrapStats;

/// <summary>Every arm of a metric that has a covariate, with the control last. Its comparisons share it.</summary>
internal sealed class CovariateArms
{
    private readonly Lock gate = new();

    /// <param name="samples">The rows of each arm.</param>
    /// <param name="streams">The stream that each draws from.</param>
    public CovariateArms(BoundSample<(double Y, double X)>[] samples, int[] streams)
    {
        (Samples, Streams, Sums) = ([.. samples], streams, CovariateSums.Of(samples));
        InData = ArmTotals.Of(Sums);
    }

    public BoundSample[] Samples { get; }

    public int[] Streams { get; }

    public CovariateSums[] Sums { get; }

    /// <summary>Its variances use scratch memory, and are for <see cref="Read"/> alone.</summary>
    public ArmTotals InData { get; }

    public T Read<T>(Func<ArmTotals, T> variances)
    {
        lock (gate)
            return variances(InData);
    }

    /// <summary>Gives a thread the totals of a replicate, which are found once however many comparisons ask.</summary>
    public Func<int, ArmTotals> ResamplesFor(WorkerState worker, StreamKey key, bool needsVariances) =>
        worker.Shared<Func<int, ArmTotals>>((this, key, needsVariances), () =>
        {
            ResampleTotals[] arms = [.. Sums.Select((own, arm) =>
                new ResampleTotals(own.Units, key.ForSample(Streams[arm]), needsVariances))];
            Array.ForEach(arms, arm => arm.Join(worker));
            var totals = new ArmTotals(
                Array.ConvertAll(arms, arm => arm.Totals), (arm, slopes) => arms[arm].Variance(0, slopes));
            int current = -1;
            return replicate =>
            {
                if (replicate == current)
                    return totals;

                // A unit is drawn once on average, so 256 times does not happen.
                foreach (ResampleTotals arm in arms)
                {
                    if (!arm.TryMoveTo(replicate))
                        throw new InvalidOperationException("A unit was drawn more often than can be counted.");
                }

                current = replicate;
                totals.Refit();
                return totals;
            };
        });

    /// <summary>For one thread: gives a resample as arms in their own right.</summary>
    public Func<int, CovariateArms> CreateNester(StreamKey key)
    {
        Sampler<(double, double)>[] samplers =
            [.. Sums.Select((own, arm) => own.Sample.CreateSampler(key.ForSample(Streams[arm])))];
        return replicate =>
            new([.. Sums.Zip(samplers, (own, sampler) => own.Sample.Nested(sampler.MoveTo(replicate)))], Streams);
    }
}
