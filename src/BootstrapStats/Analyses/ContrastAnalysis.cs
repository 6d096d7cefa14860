namespace BootstrapStats;

/// <summary>
/// The same statistic of two samples, compared component by component. Each side keeps its own fast path.
/// </summary>
internal sealed class ContrastAnalysis : MultiSampleAnalysis
{
    private readonly Analysis[] sides;
    private readonly Contrast contrast;

    public ContrastAnalysis(Analysis first, Analysis second, Contrast contrast, int[]? streams = null)
        : base([.. first.Samples, .. second.Samples], streams)
    {
        Check.SameLength(second.Width, "The statistic of second", first.Width, "that of first");
        (sides, this.contrast) = ([first, second], contrast);
        Estimates = new double[first.Width];
        Combine(first.Estimates, second.Estimates, Estimates);
        Names = contrast.NamesOf(first.Names);
    }

    public override string[] Names { get; }

    public override double[] Estimates { get; }

    public override double NoEffect => contrast == Contrast.Ratio ? 1 : 0;

    public override Unit Unit => contrast.UnitOf(ArmUnit);

    public override Unit ArmUnit => sides[0].Unit;

    public override bool HasStandardErrors => sides[0].HasStandardErrors && sides[1].HasStandardErrors;

    public override bool HasCheapErrors => sides.All(side => side.HasCheapErrors);

    public override bool HasSeparateComponents => sides[0].HasSeparateComponents;

    public override StatisticKind Kind => sides[0].Kind.Against(sides[1].Kind, contrast);

    public override Analysis? Jackknifed => (sides[0].Jackknifed, sides[1].Jackknifed) is ({ } first, { } second)
        ? new ContrastAnalysis(first, second, contrast, Streams)
        : null;

    public override Analysis? AsBuiltIn(int component) =>
        (sides[0].AsBuiltIn(component), sides[1].AsBuiltIn(component)) is ({ } first, { } second)
        && first.Kind.IsQuantile == second.Kind.IsQuantile
            ? new ContrastAnalysis(first, second, contrast, Streams)
            : null;

    public override double Magnitude(int component) =>
        contrast.MagnitudeOf(sides[0].Estimates[component], sides[1].Estimates[component]);

    public override (double First, double Second)? ArmsOf(int component) =>
        (sides[0].Estimates[component], sides[1].Estimates[component]);

    public override double Slack(int component)
    {
        (double first, double second) = (sides[0].Slack(component), sides[1].Slack(component));
        (double a, double b) = (Math.Abs(sides[0].Estimates[component]), Math.Abs(sides[1].Estimates[component]));
        return contrast == Contrast.Difference ? first + second : (first + a / b * second) / Math.Max(0, b - second);
    }

    public override double[] Centres(StreamKey key, BootstrapOptions options)
    {
        double[] centres = new double[Width];
        Combine(sides[0].Centres(KeyOf(0, key), options), sides[1].Centres(KeyOf(1, key), options), centres);
        return centres;
    }

    public override double[] StandardErrors()
    {
        double[] both = new double[2 * Width];
        Combine(
            [.. sides[0].Estimates, .. sides[0].StandardErrors()],
            [.. sides[1].Estimates, .. sides[1].StandardErrors()], both);
        return both[Width..];
    }

    public override Replicator CreateReplicator(StreamKey key, bool studentize = false)
    {
        Replicator first = sides[0].CreateReplicator(KeyOf(0, key), studentize),
            second = sides[1].CreateReplicator(KeyOf(1, key), studentize);
        double[] other = new double[studentize ? 2 * Width : Width];
        return Replicator.From((replicate, values) =>
        {
            first.Compute(ReplicateOf(0, replicate), values);
            second.Compute(ReplicateOf(1, replicate), other);
            Combine(values, other, values);
        }, Enumeration is null ? [first, second] : []);
    }

    public override int JackknifeLimit(int replicates) => sides[0].JackknifeLimit(replicates);

    public override JackknifePlan PlanJackknife(int limit) => OfEachSide(side => side.PlanJackknife(limit));

    public override JackknifePlan PlanInfluence(int limit) => OfEachSide(side => side.PlanInfluence(limit));

    public override Func<int, Analysis?> CreateNester(StreamKey key)
    {
        Func<int, Analysis?> first = sides[0].CreateNester(KeyOf(0, key)),
            second = sides[1].CreateNester(KeyOf(1, key));
        return replicate => (first(ReplicateOf(0, replicate)), second(ReplicateOf(1, replicate))) is ({ } a, { } b)
            ? new ContrastAnalysis(a, b, contrast)
            : null;
    }

    protected override EstimateFacts CreateFacts(int component) =>
        new ComparisonFacts(this, component, new(sides[0].FactsOf(component), sides[1].FactsOf(component), contrast));

    private JackknifePlan OfEachSide(Func<Analysis, JackknifePlan> planOf) => Concatenate([.. sides.Select((side, sample) =>
    {
        JackknifePlan plan = planOf(side);
        Replicator Create()
        {
            Replicator own = plan.Job.CreateReplicator();
            return Replicator.From([MethodImpl(Simd.Hot)] (deletion, values) =>
            {
                own.Compute(deletion, values);
                Combine(sample == 0 ? values : sides[0].Estimates, sample == 1 ? values : sides[1].Estimates, values);
            });
        }

        return plan with { Job = plan.Job with { CreateReplicator = Create } };
    })]);

    /// <summary>
    /// Values and, if there is room, unpooled standard errors after them. The target may be either source.
    /// </summary>
    [MethodImpl(Simd.Hot)]
    private void Combine(ReadOnlySpan<double> first, ReadOnlySpan<double> second, Span<double> target)
    {
        for (int i = 0; i < Width; i++)
        {
            double a = first[i], b = second[i];
            target[i] = contrast.Of(a, b);
            if (target.Length == Width)
                continue;
            target[Width + i] = contrast == Contrast.Difference
                ? double.Hypot(first[Width + i], second[Width + i])
                : double.Hypot(first[Width + i], a / b * second[Width + i]) / Math.Abs(b);
        }
    }
}
