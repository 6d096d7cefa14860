namespace BootstrapStats;

/// <summary>
/// The difference of two means over the pooled standard deviation. Each arm's mean and variance keep their fast paths.
/// </summary>
internal sealed class CohensDAnalysis : MultiSampleAnalysis
{
    private readonly Arm[] arms;

    /// <summary>The first arm's share of the pooled variance, which resamples keep.</summary>
    private readonly double share;

    /// <summary>What the data is multiplied by for its variances, which would otherwise overflow before it does.</summary>
    private readonly double scale;

    public CohensDAnalysis(BoundSample<double> first, BoundSample<double> second)
        : base([first, second])
    {
        scale = Elementwise.UnitScale(Samples.Max(sample => sample.Numbers!.Describe().Deviation(sample.Scheme.Total)));
        arms = [new(first, scale), new(second, scale)];
        share = (first.Scheme.Total - 1.0) / (first.Scheme.Total + second.Scheme.Total - 2);
        Estimates = [Of(arms[0].Estimates, arms[1].Estimates)];
    }

    public override string[] Names { get; } = [Statistic.CohensD.Name];

    public override double[] Estimates { get; }

    public override StatisticKind Kind => new StatisticKind.StandardizedDifference().Within(DeclaredRange);

    public ValueRange DeclaredRange { get; init; } = ValueRange.All;

    public override bool HasStandardErrors => !Any(scheme => scheme.Form == ResampleForm.Values) && !Design.IsSurvey;

    public override (double First, double Second)? ArmsOf(int component) =>
        (arms[0].Estimates.Mean, arms[1].Estimates.Mean);

    public override double Slack(int component)
    {
        double deviation = Pooled(arms[0].Estimates, arms[1].Estimates);
        return arms.Sum(arm =>
            arm.Mean.Slack(0) + Math.Abs(Estimates[0]) * arm.Variance.Slack(0) / (2 * deviation * scale) / scale)
            / deviation;
    }

    public override double[] Centres(StreamKey key, BootstrapOptions options)
    {
        Moments Centre(int j) =>
            new(arms[j].Mean.Centres(KeyOf(j, key), options)[0], arms[j].Variance.Centres(KeyOf(j, key), options)[0]);
        return [Of(Centre(0), Centre(1))];
    }

    public override double[] StandardErrors() =>
        [Studentize(arms[0].CreateJoint().AtData(), arms[1].CreateJoint().AtData(), 1, 1).Error];

    public override Replicator CreateReplicator(StreamKey key, bool studentize = false)
    {
        Func<int, Moments>[] moments = [.. arms.Select((arm, j) =>
            Reader(arm.Mean.CreateReplicator(KeyOf(j, key)), arm.Variance.CreateReplicator(KeyOf(j, key))))];
        JointInfluence[] joints = studentize ? Array.ConvertAll(arms, arm => arm.CreateJoint()) : [];
        ReplicateRandom[] randoms = [new(KeyOf(0, key)), new(KeyOf(1, key))];
        JointInfluence Joint(int j, int replicate) => joints[j].At(randoms[j].Start(ReplicateOf(j, replicate)));
        double Scale(int j) => Samples[j].Scheme.Scale?.Error ?? 1;
        return Replicator.From((replicate, values) =>
        {
            if (studentize)
            {
                (values[0], values[1]) = Studentize(Joint(0, replicate), Joint(1, replicate), Scale(0), Scale(1));
            }
            else
            {
                values[0] = Of(moments[0](ReplicateOf(0, replicate)), moments[1](ReplicateOf(1, replicate)));
            }
        });
    }

    public override JackknifePlan PlanJackknife(int limit) => Concatenate([.. arms.Select((arm, j) =>
    {
        (JackknifePlan means, JackknifePlan variances) =
            (arm.Mean.PlanJackknife(limit), arm.Variance.PlanJackknife(limit));
        Replicator Create()
        {
            Func<int, Moments> own = Reader(means.Job.CreateReplicator(), variances.Job.CreateReplicator());
            return Replicator.From((deletion, values) =>
                values[0] = j == 0 ? Of(own(deletion), arms[1].Estimates) : Of(arms[0].Estimates, own(deletion)));
        }

        return new JackknifePlan(means.Job with { CreateReplicator = Create }, means.Groups);
    })]);

    public override Func<int, Analysis?> CreateNester(StreamKey key)
    {
        Sampler<double>[] samplers = [.. arms.Select((arm, j) => arm.Sample.CreateSampler(KeyOf(j, key)))];
        BoundSample<double> Nested(int j, int replicate) =>
            arms[j].Sample.Nested(samplers[j].MoveTo(ReplicateOf(j, replicate)));
        return replicate => new CohensDAnalysis(Nested(0, replicate), Nested(1, replicate));
    }

    protected override EstimateFacts CreateFacts(int component) =>
        new(this, component, [.. arms.Select(arm => arm.Mean.FactsOf(0))]);

    private static Func<int, Moments> Reader(Replicator means, Replicator variances) => replicate =>
    {
        Span<double> both = [0, 0];
        means.Compute(replicate, both[..1]);
        variances.Compute(replicate, both[1..]);
        return new(both[0], both[1]);
    };

    private double Pooled(Moments first, Moments second) =>
        Math.Sqrt(share * first.Variance + (1 - share) * second.Variance) / scale;

    private double Of(Moments first, Moments second) => (first.Mean - second.Mean) / Pooled(first, second);

    /// <summary>By the delta method, with each arm's error multiplied by a factor.</summary>
    private (double Value, double Error) Studentize(
        JointInfluence first, JointInfluence second, double firstFactor, double secondFactor)
    {
        (Moments one, Moments other) = (new(first.First, first.Second), new(second.First, second.Second));
        double deviation = Pooled(one, other), value = Of(one, other);
        double byVariance = -value / (2 * deviation * scale) / scale;
        return (value, double.Hypot(
            firstFactor * first.Error(1, share * byVariance),
            secondFactor * second.Error(-1, (1 - share) * byVariance)) / deviation);
    }

    private readonly record struct Moments(double Mean, double Variance);

    private sealed class Arm(BoundSample<double> sample, double scale)
    {
        public BoundSample<double> Sample { get; } = sample;

        public Analysis Mean { get; } = new SampleAnalysis<double>(sample, Statistic.Mean.Estimator);

        public Analysis Variance { get; } =
            new SampleAnalysis<double>(sample, new MomentEstimator<double>(new VarianceFormula(scale)));

        public Moments Estimates => new(Mean.Estimates[0], Variance.Estimates[0]);

        public JointInfluence CreateJoint() => JointInfluence.Of(Mean, Variance)!;
    }
}
