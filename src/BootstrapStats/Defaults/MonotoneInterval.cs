namespace BootstrapStats;

/// <summary>The default of a monotone function of one number: the function of that number's own limits.</summary>
internal sealed class MonotoneInterval : IDefaultInterval
{
    /// <summary>The number of places at which a function is looked at between two values.</summary>
    public const int Steps = 64;

    private readonly IDefaultInterval source;
    private readonly Func<double, double> map;
    private readonly int direction;
    private readonly IntervalReason reason;

    public MonotoneInterval(
        IDefaultInterval source, Func<double, double> map, int direction, BootstrapDistribution own,
        IntervalReason reason)
    {
        (this.source, this.map, this.direction, this.reason) = (source, map, direction, reason);
        var limit = new Deferred<Func<double, double>>(source.Procedure.LimitFunction);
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

    public ConfidenceInterval Build(double level, IntervalOptions options)
    {
        IntervalSide side = direction > 0 || options.Side == IntervalSide.TwoSided ? options.Side
            : options.Side == IntervalSide.LowerBound ? IntervalSide.UpperBound : IntervalSide.LowerBound;
        ConfidenceInterval inner = source.Build(level, options with { Side = side, Transformation = null });
        (double lower, double upper) = direction > 0 ? (inner.Lower, inner.Upper) : (inner.Upper, inner.Lower);
        double Noise(double limit, double error) =>
            Math.Abs(Map(limit + error) - Map(limit)) is var move && double.IsFinite(move) ? move : 0;
        bool leavesDomain = (double.IsFinite(lower) && !double.IsFinite(Map(lower)))
            || (double.IsFinite(upper) && !double.IsFinite(Map(upper)));
        return inner with
        {
            Lower = options.Side == IntervalSide.UpperBound ? double.NegativeInfinity : Map(lower),
            Upper = options.Side == IntervalSide.LowerBound ? double.PositiveInfinity : Map(upper),
            Warnings = !leavesDomain ? inner.Warnings : inner.Warnings.Add(new(
                WarningCode.UnboundedInterval,
                "The function has no finite value at a limit of its argument, so the interval is open on that side. "
                + "Report the argument itself, or collect more data.")),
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
