namespace BootstrapStats;

/// <summary>The default of a monotone function of one number: the function of that number's own limits.</summary>
internal sealed class MonotoneInterval : IDefaultInterval
{
    private const int Steps = 64;

    private readonly IDefaultInterval source;
    private readonly Func<double, double> map;
    private readonly int direction;
    private readonly IntervalReason reason;

    private MonotoneInterval(
        IDefaultInterval source, Func<double, double> map, int direction, BootstrapDistribution own,
        IntervalReason reason)
    {
        (this.source, this.map, this.direction, this.reason) = (source, map, direction, reason);
        var limit = new Lazy<Func<double, double>>(source.Procedure.LimitFunction);
        double Limit(double probability)
        {
            lock (limit)
                return Map(limit.Value(direction > 0 ? probability : 1 - probability));
        }

        Procedure = new(
            own with { AnalyticLimit = Limit, Slack = () => 0 },
            source.Procedure.Method.IsOnlyADefault && !source.Procedure.Method.UsesReplicates
                ? source.Procedure.Method
                : new AnalyticMethod(source.Procedure.Method.Name));
    }

    public IntervalProcedure Procedure { get; }

    /// <summary>Null unless the function only rises or only falls over the replicates of its argument.</summary>
    public static MonotoneInterval? Of(
        IDefaultInterval source, Func<double, double> map, BootstrapDistribution own, IntervalReason reason)
    {
        BootstrapDistribution inner = source.Procedure.Distribution;
        (double from, double to) = (inner.Replicates.Summary.Min, inner.Replicates.Summary.Max);
        if (inner.Replicates.IsDegenerate)
            (from, to) = source.Procedure.Build(0.5, IntervalOptions.Default);
        double[] path =
            [.. Enumerable.Range(0, Steps + 1).Select(step => map(Selection.Between(from, to, (double)step / Steps)))
            .Where(value => !double.IsNaN(value))];
        int[] signs =
            [.. path.Zip(path.Skip(1), (before, after) => after.CompareTo(before)).Where(sign => sign != 0).Distinct()];
        return signs is [var only] ? new(source, map, only, own, reason) : null;
    }

    public ConfidenceInterval Build(double level, IntervalOptions options)
    {
        IntervalSide side = direction > 0 || options.Side == IntervalSide.TwoSided ? options.Side
            : options.Side == IntervalSide.LowerBound ? IntervalSide.UpperBound : IntervalSide.LowerBound;
        ConfidenceInterval inner = source.Build(level, options with { Side = side, Transformation = null });
        (double lower, double upper) = direction > 0 ? (inner.Lower, inner.Upper) : (inner.Upper, inner.Lower);
        double Noise(double limit, double error) =>
            Math.Abs(Map(limit + error) - Map(limit)) is var move && double.IsFinite(move) ? move : 0;
        return inner with
        {
            Lower = options.Side == IntervalSide.UpperBound ? double.NegativeInfinity : Map(lower),
            Upper = options.Side == IntervalSide.LowerBound ? double.PositiveInfinity : Map(upper),
            IsTime = false,
            Reasons = [reason, .. inner.Reasons],
            Noise = new(() =>
                (Noise(inner.Lower, inner.MonteCarloError.Lower), Noise(inner.Upper, inner.MonteCarloError.Upper))
                is var (low, high) && direction > 0 ? (low, high) : (high, low)),
        };
    }

    /// <summary>The furthest that the function gets on the way to a limit; unbounded if it leaves its domain.</summary>
    private double Map(double limit)
    {
        double estimate = source.Procedure.Distribution.Estimate, furthest = map(estimate);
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
