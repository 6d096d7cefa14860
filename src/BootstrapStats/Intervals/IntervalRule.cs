namespace BootstrapStats;

/// <summary>Gives, for a distribution, a limit at a probability that the method's own limit must reach.</summary>
internal delegate Func<double, double, double> Widening(BootstrapDistribution bootstrap);

/// <summary>A method and all that goes with it: sides, the scale, the range, and the degenerate case.</summary>
internal sealed record IntervalRule(BootstrapDistribution Distribution, IntervalMethod Method)
{
    /// <summary>The probabilities nearest to 0 and 1 whose complements are still not 1 or 0.</summary>
    private const double SmallestTail = 1.2e-16;

    /// <summary>The scale, unless the options name one.</summary>
    public Transformation? Scale { get; init; }

    /// <summary>What the limits are cut to.</summary>
    public (double Least, double Greatest) Range { get; init; } = (double.NegativeInfinity, double.PositiveInfinity);

    public IReadOnlyList<Widening> Widenings { get; init; } = [];

    /// <summary>Why a limit at a tail probability is infinite, and the remedy.</summary>
    public Func<double, string>? WhyUnbounded { get; init; }

    public static double TailOf(double level, IntervalSide side) =>
        Math.Clamp(side == IntervalSide.TwoSided ? (1 - level) / 2 : 1 - level, SmallestTail, 1 - SmallestTail);

    public IntervalRule Widened(Widening widening) => this with { Widenings = [.. Widenings, widening] };

    public ConfidenceInterval Build(double level, IntervalOptions options) => Limits(level, options) with
    {
        Noise = !Method.UsesReplicates || !Distribution.HasEnough ? null : new(
            () => MonteCarlo.OfLimits(Distribution,
                other => (this with { Distribution = other }).Limits(level, options)),
            LazyThreadSafetyMode.PublicationOnly),
    };

    /// <summary>For one thread at a time: the limit that the true value lies below with a probability.</summary>
    public Func<double, double> LimitFunction() => new Limiter(this, IntervalOptions.Default).At;

    private ConfidenceInterval Limits(double level, IntervalOptions options)
    {
        var limiter = new Limiter(this, options);
        double tail = TailOf(level, options.Side);
        double? lower = options.Side == IntervalSide.UpperBound ? null : limiter.At(tail),
            upper = options.Side == IntervalSide.LowerBound ? null : limiter.At(1 - tail);
        if (WhyUnbounded is not null && (double.IsInfinity(lower ?? 0) || double.IsInfinity(upper ?? 0)))
            limiter.Warnings.Add(WarningCode.UnboundedInterval, WhyUnbounded(tail));
        (double from, double to) = (lower ?? double.NegativeInfinity, upper ?? double.PositiveInfinity);
        return new(Math.Min(from, to), Math.Max(from, to), level, Method, limiter.Warnings.All)
        {
            Transformation = Method.UsesReplicates ? options.Transformation ?? Scale : null,
            DeletesBlocks = Distribution.DeletesBlocks && limiter.Context.ConstantsUsed.Acceleration is not null,
            IsWidened = limiter.HasWidened,
            IsTime = Distribution.IsTime,
            BiasCorrection = limiter.Context.ConstantsUsed.BiasCorrection,
            Acceleration = limiter.Context.ConstantsUsed.Acceleration,
        };
    }

    private sealed class Limiter
    {
        private readonly IntervalRule rule;
        private readonly double slack;
        private readonly Func<double, double> back = static limit => limit;
        private readonly Func<double, double, double>[] widenings;

        public Limiter(IntervalRule rule, IntervalOptions options)
        {
            (this.rule, slack) = (rule, rule.Distribution.Slack());
            BootstrapDistribution bootstrap = rule.Distribution;

            // For the bias-corrected methods a transformation would change only the interpolation, and R leaves it out.
            if (bootstrap is { HasEnough: true, Replicates.IsDegenerate: false }
                && (options.Transformation ?? rule.Scale) is { } scale
                && rule.Method is { CorrectsMedianBias: false, UsesReplicates: true })
            {
                (bootstrap, back) = scale.Apply(bootstrap, Warnings);
            }

            Context = new(bootstrap, options, Warnings);
            widenings = [.. rule.Widenings.Select(widening => widening(rule.Distribution))];
        }

        public WarningList Warnings { get; } = new();

        public IntervalContext Context { get; }

        public bool HasWidened { get; private set; }

        public double At(double probability)
        {
            double own = Own(probability), limit = own;
            foreach (Func<double, double, double> widening in widenings)
            {
                if (widening(probability, own) is var other && (probability < 0.5 ? other < limit : other > limit))
                    (limit, HasWidened) = (other, true);
            }

            limit += Math.Sign(probability - 0.5) * slack;
            return Math.Clamp(limit, rule.Range.Least, rule.Range.Greatest);
        }

        private double Own(double probability)
        {
            (BootstrapDistribution bootstrap, IntervalMethod method) = (rule.Distribution, rule.Method);
            if (method.UsesReplicates && !bootstrap.HasEnough)
                return Math.CopySign(double.PositiveInfinity, probability - 0.5);
            if (method.UsesReplicates && bootstrap.Replicates is { IsDegenerate: true } same)
            {
                return same.HasInfinite && Context.Quantile(probability) is var far && double.IsInfinity(far) ? far
                    : probability < 0.5 ? Math.Min(same.Summary.Min, bootstrap.Estimate)
                    : Math.Max(same.Summary.Max, bootstrap.Estimate);
            }

            double limit = back(method.Limit(Context, probability));
            return !double.IsNaN(limit) ? limit : throw new InvalidOperationException(
                $"The {method.Name} interval has a limit that is NaN. "
                + "If it uses a Transformation, its inverse must be defined for every number.");
        }
    }
}
