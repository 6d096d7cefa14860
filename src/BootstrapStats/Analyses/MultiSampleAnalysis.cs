namespace BootstrapStats;

/// <summary>Independent samples, each resampled from streams of its own.</summary>
internal abstract class MultiSampleAnalysis : Analysis
{
    private readonly Enumeration[]? lists;

    protected MultiSampleAnalysis(BoundSample[] samples, int[]? streams = null) : base(samples)
    {
        Streams = streams;
        lists = samples.Any(sample => sample.Scheme.Enumeration is not null)
            ? Array.ConvertAll(samples, RequireEnumeration)
            : null;
        if (lists is null)
            return;
        double count = lists.Aggregate(1.0, (product, list) => product * list.Count);
        Check.That(
            count, count <= Enumeration.Limit, Invariant($"at most {Enumeration.Limit:N0}; use Resampler.Iid"),
            "The number of distinct resamples");
        Enumeration = new(
            (int)count,
            replicate => Enumerable.Range(0, lists.Length)
                .Aggregate(1.0, (weight, j) => weight * lists[j].Weight(ReplicateOf(j, replicate))));
    }

    public override Enumeration? Enumeration { get; }

    /// <summary>The stream of each sample, where it is not its position, so that analyses can share resamples.</summary>
    protected int[]? Streams { get; }

    public override IEnumerable<BootstrapWarning> Warnings =>
        base.Warnings.Concat(Samples
            .Zip(Samples.Skip(1), (one, other) => SurveyRules.Shared(one, other) ?? SharedClusters(one, other))
            .OfType<BootstrapWarning>().Take(1)).Concat(ForgottenResampler());

    public override StreamKey KeyOf(int sample, StreamKey key) => key.ForSample(Streams?[sample] ?? sample);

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
            int[] counts = Array.ConvertAll(plans, plan => plan.Job.Count);
            return Replicator.From([MethodImpl(Simd.Hot)] (deletion, values) =>
            {
                int sample = 0;
                while (deletion >= counts[sample])
                    deletion -= counts[sample++];
                parts[sample].Compute(deletion, values);
            });
        })
        { IsTrivial = plans.All(plan => plan.Job.IsTrivial) },
        [.. plans.SelectMany(plan => plan.Groups)]);

    private IEnumerable<BootstrapWarning> ForgottenResampler() =>
        Array.Find(Samples, sample => sample.Chosen is null) is { } without
        && Array.Find(Samples, sample => sample.Chosen is not (null or IidResampler)) is { } with
            ? [new(WarningCode.MissingResampler,
                $"You gave {with.Origin.Argument} the {with.Chosen} resampler, but {without.Origin.Argument} has none, "
                + "so its rows were drawn one by one, as independent. If it has the same design, give it a "
                + "resampler too. If not, give it Resampler.Iid to say so.")]
            : [];

    private static BootstrapWarning? SharedClusters(BoundSample one, BoundSample other) =>
        (one.Scheme.ClusterLabels, other.Scheme.ClusterLabels) is ({ } first, { } second)
        && first.Count(second.Contains) is var shared && 2 * shared >= Math.Min(first.Count, second.Count)
            ? new(WarningCode.PairedSamples, Invariant(
                $"{shared} cluster labels occur in both {one.Origin.Argument} and {other.Origin.Argument}, so the "
                + $"samples look paired, but they were resampled as independent. Resample all the rows together by "
                + $"cluster, with Bootstrap.Run; or, if the clusters are not the same, give them labels of their own."))
            : null;

    private static Enumeration RequireEnumeration(BoundSample sample) =>
        sample.Scheme.Enumeration ?? throw new ArgumentException(
            $"The resampler of {sample.Origin.Argument} is {sample.Scheme.Name}, but another sample is enumerated. "
            + $"Use Resampler.Exact for all of them or for none.");
}
