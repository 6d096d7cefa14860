namespace BootstrapStats;

/// <summary>The same statistic of two samples, compared component by component. Each side keeps its own fast path.</summary>
internal sealed class ContrastExperiment : MultiSampleExperiment
{
    private readonly Experiment[] sides;
    private readonly Contrast contrast;

    public ContrastExperiment(Experiment first, Experiment second, Contrast contrast) : base([.. first.Samples, .. second.Samples])
    {
        Check.SameLength(second.Width, "The statistic of second", first.Width, "that of first");
        (sides, this.contrast) = ([first, second], contrast);
        Estimates = new double[first.Width];
        Combine(first.Estimates, second.Estimates, Estimates);
        string prefix = contrast switch { Contrast.Difference => "difference in ", Contrast.Ratio => "ratio of ", _ => "relative change in " };
        Names = Width == 1 ? [prefix + first.Names[0]] : first.Names;
    }

    public override string[] Names { get; }

    public override double[] Estimates { get; }

    public override bool HasStandardErrors => sides[0].HasStandardErrors;

    public override bool CallsUserCode => sides.Any(side => side.CallsUserCode);

    public override Traits Traits => (sides[0].Traits, sides[1].Traits) is var (a, b) && contrast == Contrast.Difference
        ? new(a.Least - b.Greatest, a.Greatest - b.Least) { IsRobust = a.IsRobust }
        : new(a.Least < 0 || b.Least < 0 ? double.NegativeInfinity : contrast == Contrast.Ratio ? 0 : -1) { IsRobust = a.IsRobust };

    public override double Magnitude(int component) =>
        contrast == Contrast.Difference ? sides.Max(side => Math.Abs(side.Estimates[component])) : Math.Abs(Estimates[component]) + (contrast == Contrast.Ratio ? 0 : 1);

    public override bool IsDrivenByOutlier(int component, double standardError) => sides.Any(side => side.IsDrivenByOutlier(component, standardError));

    public override double[] StandardErrors()
    {
        double[] both = new double[2 * Width];
        Combine([.. sides[0].Estimates, .. sides[0].StandardErrors()], [.. sides[1].Estimates, .. sides[1].StandardErrors()], both);
        return both[Width..];
    }

    public override Replicator CreateReplicator(StreamKey key, bool studentize = false)
    {
        Replicator first = sides[0].CreateReplicator(KeyOf(0, key), studentize), second = sides[1].CreateReplicator(KeyOf(1, key), studentize);
        double[] other = new double[studentize ? 2 * Width : Width];
        return Replicator.From((replicate, values) =>
        {
            first.Compute(ReplicateOf(0, replicate), values);
            second.Compute(ReplicateOf(1, replicate), other);
            Combine(values, other, values);
        });
    }

    public override JackknifePlan PlanJackknife(int limit) => Concatenate([.. sides.Select((side, sample) =>
    {
        JackknifePlan plan = side.PlanJackknife(limit);
        Replicator Create()
        {
            Replicator own = plan.Job.CreateReplicator();
            return Replicator.From((deletion, values) =>
            {
                own.Compute(deletion, values);
                Combine(sample == 0 ? values : sides[0].Estimates, sample == 1 ? values : sides[1].Estimates, values);
            });
        }

        return plan with { Job = plan.Job with { CreateReplicator = Create } };
    })]);

    public override Func<int, Experiment?> CreateNester(StreamKey key)
    {
        Func<int, Experiment?> first = sides[0].CreateNester(KeyOf(0, key)), second = sides[1].CreateNester(KeyOf(1, key));
        return replicate => (first(ReplicateOf(0, replicate)), second(ReplicateOf(1, replicate))) is ({ } a, { } b) ? new ContrastExperiment(a, b, contrast) : null;
    }

    /// <summary>Values and, if there is room, unpooled standard errors after them. The target may be either source.</summary>
    [MethodImpl(Simd.Hot)]
    private void Combine(ReadOnlySpan<double> first, ReadOnlySpan<double> second, Span<double> target)
    {
        for (int i = 0; i < Width; i++)
        {
            double a = first[i], b = second[i];
            target[i] = !double.IsFinite(b) ? double.NaN : contrast == Contrast.Difference ? a - b : contrast == Contrast.Ratio ? a / b : (a - b) / b;
            if (target.Length == Width)
                continue;
            target[Width + i] = contrast == Contrast.Difference
                ? double.Hypot(first[Width + i], second[Width + i])
                : double.Hypot(first[Width + i], a / b * second[Width + i]) / Math.Abs(b);
        }
    }
}
