namespace BootstrapStats;

/// <summary>A method and all that goes with it: sides, the scale, the range, and the degenerate case.</summary>
internal sealed record IntervalProcedure(BootstrapDistribution Distribution, IntervalMethod Method)
{
    /// <summary>The probabilities nearest to 0 and 1 whose complements are still not 1 or 0.</summary>
    private const double SmallestTail = 1.2e-16;

    /// <summary>The scale, unless the options name one.</summary>
    public Transformation? Scale { get; init; }

    /// <summary>Why a default has this method.</summary>
    public ImmutableArray<IntervalReason> Reasons { get; init; } = [];

    /// <summary>What holds the method's limits in check, each in turn.</summary>
    public ImmutableArray<LimitAdjustment> Bounds { get; init; } = [];

    /// <summary>Limits that those must then reach.</summary>
    public ImmutableArray<LimitAdjustment> Widenings { get; init; } = [];

    /// <summary>What the limits are cut to, last of all.</summary>
    public ImmutableArray<(IntervalReason Reason, ValueRange Range)> Cuts { get; init; } = [];

    public ValueRange Range => Cuts.Aggregate(ValueRange.All, (range, cut) => range.Intersect(cut.Range));

    /// <summary>
    /// Whether the limits describe the resamples and no true value, so that nothing should correct them.
    /// </summary>
    public bool IsDescriptive { get; init; }

    /// <summary>Whether the limits come from replicates that stand for the error of the estimate.</summary>
    public bool IsBootstrap => !IsDescriptive && Method.UsesReplicates && Distribution.HasEnough;

    /// <summary>The same, where those replicates differ.</summary>
    public bool RestsOnSpread => IsBootstrap && !Distribution.Replicates.IsDegenerate;

    public bool IsStudentized => Method == IntervalMethod.Studentized || Method == PivotalMethod.Jackknifed;

    /// <summary>Why a limit at a tail probability is infinite, and the remedy.</summary>
    public Func<double, string>? WhyUnbounded { get; init; }

    public static double TailOf(double level, IntervalSide side) =>
        Math.Clamp(side == IntervalSide.TwoSided ? (1 - level) / 2 : 1 - level, SmallestTail, 1 - SmallestTail);

    public ConfidenceInterval Build(double level, IntervalOptions options) => Limits(level, options) with
    {
        Noise = !Method.UsesReplicates || !Distribution.HasEnough ? null : new(
            () => MonteCarlo.OfLimits(Distribution,
                other => (this with { Distribution = other }).Limits(level, options)),
            LazyThreadSafetyMode.PublicationOnly),
    };

    /// <summary>For one thread at a time: the limit that the true value lies below with a probability.</summary>
    public Func<double, double> LimitFunction() => LimitFunction(IntervalOptions.Default);

    /// <inheritdoc cref="LimitFunction()"/>
    public Func<double, double> LimitFunction(IntervalOptions options) => new Limiter(this, options).At;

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
            IsBounded = Bounds.Any(bound => limiter.Acted.Contains(bound.Reason)),
            IsWidened = Widenings.Any(widening => limiter.Acted.Contains(widening.Reason)),
            Reasons = [.. Reasons, .. limiter.Acted],
            IsTime = Distribution.IsTime,
            BiasCorrection = limiter.Context.ConstantsUsed.BiasCorrection,
            Acceleration = limiter.Context.ConstantsUsed.Acceleration,
        };
    }

    private sealed class Limiter
    {
        private readonly IntervalProcedure procedure;
        private readonly double slack;
        private readonly Func<double, double> back = static limit => limit;
        private readonly (IntervalReason Reason, AdjustedLimit Limit)[] bounds, widenings;

        public Limiter(IntervalProcedure procedure, IntervalOptions options)
        {
            (this.procedure, slack) = (procedure, procedure.Distribution.Slack());
            BootstrapDistribution bootstrap = procedure.Distribution;

            // For the bias-corrected methods a transformation would change only the interpolation, and R leaves it out.
            if (bootstrap is { HasEnough: true, Replicates.IsDegenerate: false }
                && (options.Transformation ?? procedure.Scale) is { } scale
                && procedure.Method is { CorrectsMedianBias: false, UsesReplicates: true })
            {
                (bootstrap, back) = scale.Apply(bootstrap, Warnings);
            }

            Context = new(bootstrap, options, Warnings);
            bounds = [.. procedure.Bounds.Select(own => (own.Reason, own.Prepare(procedure.Distribution)))];
            widenings = [.. procedure.Widenings.Select(own => (own.Reason, own.Prepare(procedure.Distribution)))];
        }

        public WarningList Warnings { get; } = new();

        public IntervalContext Context { get; }

        /// <summary>The adjustments that have set a limit.</summary>
        public List<IntervalReason> Acted { get; } = [];

        public double At(double probability)
        {
            (double own, IntervalReason? widest) = (Own(probability), null);
            foreach ((IntervalReason reason, AdjustedLimit bound) in bounds)
            {
                double bounded = bound(probability, own);
                Note(bounded == own ? null : reason);
                own = bounded;
            }

            double limit = own;
            foreach ((IntervalReason reason, AdjustedLimit widening) in widenings)
            {
                if (widening(probability, own) is var other && (probability < 0.5 ? other < limit : other > limit))
                    (limit, widest) = (other, reason);
            }

            Note(widest);
            limit += Math.Sign(probability - 0.5) * slack;
            foreach ((IntervalReason reason, ValueRange range) in procedure.Cuts)
            {
                Note(range.Contains(limit) ? null : reason);
                limit = range.Clamp(limit);
            }

            return limit;
        }

        private void Note(IntervalReason? reason)
        {
            if (reason is not null && !Acted.Contains(reason))
                Acted.Add(reason);
        }

        private double Own(double probability)
        {
            (BootstrapDistribution bootstrap, IntervalMethod method) = (procedure.Distribution, procedure.Method);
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
