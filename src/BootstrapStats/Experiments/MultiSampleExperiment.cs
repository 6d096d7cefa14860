namespace BootstrapStats;

/// <summary>Independent samples, each resampled from streams of its own.</summary>
internal abstract class MultiSampleExperiment : Experiment
{
    private readonly Enumeration[]? lists;

    protected MultiSampleExperiment(BoundSample[] samples) : base(samples)
    {
        lists = samples.Any(sample => sample.Design.Enumeration is not null) ? Array.ConvertAll(samples, RequireEnumeration) : null;
        if (lists is null)
            return;
        double count = lists.Aggregate(1.0, (product, list) => product * list.Count);
        Check.That(count, count <= Enumeration.Limit, Invariant($"at most {Enumeration.Limit:N0}; use Resampler.Iid"), "The number of distinct resamples");
        Enumeration = new((int)count, replicate => Enumerable.Range(0, lists.Length).Aggregate(1.0, (weight, j) => weight * lists[j].Weight(ReplicateOf(j, replicate))));
    }

    public override Enumeration? Enumeration { get; }

    public override StreamKey KeyOf(int sample, StreamKey key) => key.ForSample(sample);

    /// <summary>Enumerations are crossed, with the first sample's running fastest.</summary>
    public override int ReplicateOf(int sample, int replicate)
    {
        if (lists is null)
            return replicate;
        for (int earlier = 0; earlier < sample; earlier++)
            replicate /= lists[earlier].Count;
        return replicate % lists[sample].Count;
    }

    /// <summary>One pass through the jackknife of each sample in turn.</summary>
    protected JackknifePlan Concatenate(JackknifePlan[] plans) => new(
        new(BootstrapStage.Jackknife, plans.Sum(plan => plan.Job.Count), Width, () =>
        {
            Replicator[] parts = Array.ConvertAll(plans, plan => plan.Job.CreateReplicator());
            return Replicator.From((deletion, values) =>
            {
                int sample = 0;
                while (deletion >= plans[sample].Job.Count)
                    deletion -= plans[sample++].Job.Count;
                parts[sample].Compute(deletion, values);
            });
        })
        { IsTrivial = plans.All(plan => plan.Job.IsTrivial) },
        [.. plans.SelectMany(plan => plan.Groups)]);

    private static Enumeration RequireEnumeration(BoundSample sample) => sample.Design.Enumeration ?? throw new ArgumentException(
        $"The resampler of {sample.Origin.Argument} is {sample.Design.Name}, but another sample is enumerated. Use Resampler.Exact for all of them or for none.");
}
