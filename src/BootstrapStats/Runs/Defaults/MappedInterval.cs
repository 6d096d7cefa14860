namespace BootstrapStats;

/// <summary>One number of a run, and a function of it.</summary>
internal sealed record MappedSource(BootstrapRun Run, int Component, Func<double, double> Map);

/// <summary>What a result needs of its default interval.</summary>
internal interface IDefaultInterval
{
    IntervalRule Rule { get; }

    bool IsPivotal { get; }

    bool IsStudentized { get; }

    ConfidenceInterval Build(double level, IntervalOptions options, IEnumerable<BootstrapWarning> ofResult);

    ImmutableArray<BootstrapWarning> Doubts(IEnumerable<BootstrapWarning> raised, double tail);
}

/// <summary>The default of a monotone function of one number: the function of that number's own limits.</summary>
internal sealed class MappedInterval : IDefaultInterval
{
    private const int Steps = 64;

    private readonly IDefaultInterval source;
    private readonly Func<double, double> map;
    private readonly int direction;

    private MappedInterval(IDefaultInterval source, Func<double, double> map, int direction, BootstrapDistribution own)
    {
        (this.source, this.map, this.direction) = (source, map, direction);
        var limit = new Lazy<Func<double, double>>(source.Rule.LimitFunction);
        double Direct(double probability)
        {
            lock (limit)
                return Map(limit.Value(direction > 0 ? probability : 1 - probability));
        }

        Rule = new(
            own with { Direct = Direct, Slack = () => 0 },
            source.Rule.Method.IsOnlyADefault && !source.Rule.Method.UsesReplicates
                ? source.Rule.Method
                : new DirectMethod(source.Rule.Method.Name));
    }

    public IntervalRule Rule { get; }

    public bool IsPivotal => false;

    public bool IsStudentized => false;

    public static IDefaultInterval For(BootstrapRun run, int component, BootstrapDistribution own)
    {
        if (run.Source is not var (parent, index, map))
            return new DefaultInterval(run, component, own);
        BootstrapDistribution inner = parent.DistributionOf(index);
        IDefaultInterval source = For(parent, index, inner);
        (double from, double to) = (inner.Replicates.Summary.Min, inner.Replicates.Summary.Max);
        if (inner.Replicates.IsDegenerate)
            (from, to) = source.Rule.Build(0.5, IntervalOptions.Default);
        double[] path =
            [.. Enumerable.Range(0, Steps + 1).Select(step => map(Selection.Between(from, to, (double)step / Steps)))
            .Where(value => !double.IsNaN(value))];
        int[] signs =
            [.. path.Zip(path.Skip(1), (before, after) => after.CompareTo(before)).Where(sign => sign != 0).Distinct()];
        return signs is [var only] ? new MappedInterval(source, map, only, own)
            : new DefaultInterval(run, component, own);
    }

    public ConfidenceInterval Build(double level, IntervalOptions options, IEnumerable<BootstrapWarning> ofResult)
    {
        IntervalSide side = direction > 0 || options.Side == IntervalSide.TwoSided ? options.Side
            : options.Side == IntervalSide.LowerBound ? IntervalSide.UpperBound : IntervalSide.LowerBound;
        ConfidenceInterval inner = source.Build(level, options with { Side = side, Transformation = null }, ofResult);
        (double lower, double upper) = direction > 0 ? (inner.Lower, inner.Upper) : (inner.Upper, inner.Lower);
        double Noise(double limit, double error) =>
            Math.Abs(Map(limit + error) - Map(limit)) is var move && double.IsFinite(move) ? move : 0;
        return inner with
        {
            Lower = options.Side == IntervalSide.UpperBound ? double.NegativeInfinity : Map(lower),
            Upper = options.Side == IntervalSide.LowerBound ? double.PositiveInfinity : Map(upper),
            IsTime = false,
            Noise = new(() =>
                (Noise(inner.Lower, inner.MonteCarloError.Lower), Noise(inner.Upper, inner.MonteCarloError.Upper))
                is var (low, high) && direction > 0 ? (low, high) : (high, low)),
        };
    }

    public ImmutableArray<BootstrapWarning> Doubts(IEnumerable<BootstrapWarning> raised, double tail) =>
        source.Doubts(raised, tail);

    /// <summary>The furthest that the function gets on the way to a limit; unbounded if it leaves its domain.</summary>
    private double Map(double limit)
    {
        double estimate = source.Rule.Distribution.Estimate, furthest = map(estimate);
        int side = direction * Math.Sign(limit - estimate);
        for (int step = 1; step <= Steps; step++)
        {
            double value =
                map(step == Steps || double.IsInfinity(limit) ? limit : estimate + (limit - estimate) * step / Steps);

            // A jump to the far side of the estimate is a pole.
            if (double.IsNaN(value) || side * (value - map(estimate)) < -Math.Abs(furthest - map(estimate)))
                return side * double.PositiveInfinity;
            furthest = side * value > side * furthest ? value : furthest;
        }

        return furthest;
    }
}
