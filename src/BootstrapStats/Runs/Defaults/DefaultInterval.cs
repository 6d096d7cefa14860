using System.Collections.Immutable;

namespace BootstrapStats;

/// <summary>
/// The interval that is given when no method is named, which the default test inverts. It covers, or says that it may
/// not: docs/choosing.md has the rules, and the audit in benchmarks/Studies holds them to that.
/// </summary>
internal sealed class DefaultInterval : IDefaultInterval
{
    /// <summary>
    /// Up to here, over 5% of the resamples hold only two points, whose correlation is ±1 with no error.
    /// </summary>
    private const int TinyCorrelation = 5;

    private readonly BootstrapRun known;
    private readonly int component;
    private readonly DirectLimits? direct;
    private readonly WarningList warnings = new();

    public DefaultInterval(BootstrapRun run, int component, BootstrapDistribution bootstrap)
    {
        (known, component) = bootstrap.HasEnough ? run.Known(component) : (run, component);
        this.component = component;
        direct = Analysis.IsDesignBased ? OfDesignShare(bootstrap) : Analysis.Direct;
        Rule = direct is { IsNeeded: true }
            ? new(bootstrap with { Direct = direct.At }, direct.Method)
            : Choose(run, bootstrap);
        Rule = Rule with
        {
            Range = (Math.Max(Rule.Range.Least, Properties.Least), Math.Min(Rule.Range.Greatest, Properties.Greatest)),
            WhyUnbounded = direct?.WhyUnbounded,
        };
        if (Analysis.IsTilted || Analysis.IsOfPath || !bootstrap.HasEnough)
            return;
        Rule = Safeguards.Apply(Rule, known, component, direct, warnings);
        if (Rule.Method.UsesReplicates && !bootstrap.Replicates.IsDegenerate)
            TailCheck.Apply(known, component, IsStudentized, warnings);
        foreach (BootstrapWarning warning in known == run ? [] : FailureChecks.OfData(Analysis, component))
            warnings.Add(warning);
    }

    public IntervalRule Rule { get; }

    /// <summary>Whether the limits are just those of the studentized pivots, but for the range.</summary>
    public bool IsPivotal =>
        Rule is { Widenings: [], Distribution: { HasEnough: true, Replicates.IsDegenerate: false } }
        && Rule.Method == IntervalMethod.Studentized && known.Table.FailedIn(component).IsEmpty;

    public bool IsStudentized => Rule.Method == IntervalMethod.Studentized || Rule.Method == PivotalMethod.Jackknifed;

    private Analysis Analysis => known.Analysis;

    private StatisticProperties Properties => Analysis.Properties;

    /// <summary>The interval, with the doubts about the result that it does not answer, and with its own.</summary>
    public ConfidenceInterval Build(double level, IntervalOptions options, IEnumerable<BootstrapWarning> ofResult)
    {
        ConfidenceInterval interval = Rule.Build(level, options);
        double tail = IntervalRule.TailOf(level, options.Side);

        return interval with { Warnings = Doubts(ofResult.Concat(interval.Warnings), tail) };
    }

    public ImmutableArray<BootstrapWarning> Doubts(IEnumerable<BootstrapWarning> raised, double tail)
    {
        BootstrapWarning[] all = [.. raised];
        return [.. all.Concat(warnings.All.Where(own => all.All(warning => warning.Code != own.Code)))
            .Where(warning => !Answers(warning.Code, tail))];
    }

    private static IntervalMethod WithoutErrors(Analysis analysis, StatisticProperties properties, SampleSize? size) =>
        analysis.IsRescaled ? properties.Quantile is > 0 and < 1 ? IntervalMethod.ExpandedPercentile
            : IntervalMethod.Basic
        : analysis.HasJackknife && !IsSmoothed(analysis) ? IntervalMethod.ExpandedBCa
        : size is null ? IntervalMethod.Percentile
        : IntervalMethod.ExpandedPercentile;

    private static bool IsSmoothed(Analysis analysis) =>
        analysis.Any(scheme => scheme.Centre == SchemeCentre.Fitted && !scheme.IsParametric);

    private IntervalRule Choose(BootstrapRun run, BootstrapDistribution bootstrap)
    {
        Analysis own = run.Analysis;
        if (own.IsOfPath)
            return new(bootstrap, IntervalMethod.Percentile);
        if (own.IsDesignBased)
            return new(bootstrap, DesignMethod.Instance);
        if (own.IsTilted || (!own.IsRescaled && own.Any(scheme => scheme.IsPosterior)))
            return new(run == known ? bootstrap : OfTwin(bootstrap), IntervalMethod.Percentile);

        // A share's standard error is tied to its value and vanishes at the ends, so studentizing it covers under 90%.
        if (Properties.IsProportion && !own.IsRescaled && !IsSmoothed(own)
            && own.Samples is [{ Scheme.Dependence.Units.AreSingleRows: true }])
        {
            return new(bootstrap, run == known ? IntervalMethod.BCa : IntervalMethod.ExpandedBCa);
        }

        // Under separation the standard error outgrows the coefficient, so a pivot would open the wrong side.
        if (bootstrap.Replicates.HasInfinite && !own.IsRescaled
            && run.Warnings.Any(warning => warning.Code == WarningCode.Separation))
        {
            return new(bootstrap, IntervalMethod.ExpandedPercentile);
        }

        if (own.IsStepwise)
            return new(bootstrap, IntervalMethod.ExpandedPercentile);
        if (own.HasStandardErrors)
            return Studentized(own, bootstrap);
        if (bootstrap is { HasEnough: true, Replicates.IsDegenerate: false }
            && FunctionErrors.AreWorthIt(known, component))
        {
            if (Analysis.HasStandardErrors)
                return Studentized(Analysis, OfTwin(bootstrap));

            // An infinite replicate has no pivot, so only its rank can count.
            if (bootstrap.Replicates.HasInfinite)
                return new(bootstrap, WithoutErrors(own, Properties, bootstrap.Size));

            // On the side where the replicates are bunched, they show where the function's range ends.
            Descriptives spread = bootstrap.Replicates.Summary;
            return new(run.Jackknifed(bootstrap, component), PivotalMethod.Jackknifed)
            {
                Range = bootstrap.Replicates.StandardisedMoment(3) > 0
                    ? (Math.Min(spread.Min, bootstrap.Estimate), double.PositiveInfinity)
                    : (double.NegativeInfinity, Math.Max(spread.Max, bootstrap.Estimate)),
            };
        }

        return new(bootstrap, WithoutErrors(own, Properties, bootstrap.Size));
    }

    /// <summary>Korn and Graubard's limits: those of the independent rows that would give this error.</summary>
    private DirectLimits? OfDesignShare(BootstrapDistribution bootstrap)
    {
        if (Properties is not { IsProportion: true, IsRobust: false, Greatest: 1, Factor: 1 } || !bootstrap.HasEnough
            || bootstrap is not { Size: { } size })
        {
            return null;
        }

        double share = Math.Clamp(bootstrap.Estimate, 0, 1);
        double error = bootstrap.Replicates.StandardDeviation * StudentT.Quantile(0.975, size.DegreesOfFreedom) / 1.96;
        double trials = bootstrap.Replicates.IsDegenerate || share is 0 or 1
            ? size.Units
            : share * (1 - share) / (error * error);
        return ShareLimits.Of(share, trials, 1, bootstrapSuffices: false) with { IsNeeded = true };
    }

    private BootstrapDistribution OfTwin(BootstrapDistribution own) =>
        known.DistributionOf(component) with { Estimate = own.Estimate };

    private static IntervalRule Studentized(Analysis analysis, BootstrapDistribution bootstrap) =>
        analysis.Properties.Scale == PreferredScale.FisherZ
        && (analysis.Samples is [var first, ..] ? first.Scheme.Total : analysis.Size?.Units) <= TinyCorrelation
            ? new(bootstrap, IntervalMethod.ExpandedPercentile)
            : new(bootstrap, IntervalMethod.Studentized)
            {
                Scale = Transformation.Preferred(analysis.Properties.Scale, bootstrap.Estimate),
            };

    /// <summary>Whether this interval is sound in spite of what the warning says of the replicates.</summary>
    private bool Answers(WarningCode code, double tail) => code switch
    {
        // Even a share's limits rest on the spread of a survey's replicates.
        WarningCode.FailedReplicates when Analysis.IsDesignBased => false,

        // The interval reaches the Anderson-Rubin limits, which owe nothing to the replicates.
        WarningCode.HeavyTails or WarningCode.LargeBias when Analysis.WeakLimitsOf(component) is not null => true,
        // A quantile fit jumps between vertices, which its percentiles allow for.
        WarningCode.LargeBias or WarningCode.LumpyDistribution when Analysis.IsStepwise => true,
        // A curve that falls short has its rank among the replicates, and a limit that it reaches says so itself.
        WarningCode.FailedReplicates when Properties.IsCensored =>
            !Rule.Method.UsesReplicates || Rule.Distribution.Replicates.Count == known.Count,
        WarningCode.DegenerateDistribution when Properties.IsCensored => !Rule.Method.UsesReplicates,
        WarningCode.LumpyDistribution or WarningCode.Boundary or WarningCode.ExtremeStatistic =>
            direct is not null || Analysis.Rare is not null,
        WarningCode.AccelerationUndefined or WarningCode.LargeBias or WarningCode.HeavyTails => direct is not null,
        WarningCode.DegenerateDistribution when Properties.IsMetric => direct is not null,

        // Zeros alone may as well be revenue as events, and a constant is no sample of anything.
        WarningCode.DegenerateDistribution when Analysis.Samples is [] => direct is { Estimate: not 0 },
        WarningCode.DegenerateDistribution => direct is not null && Analysis.Samples.Any(
            sample => sample.Measure == Measure.Events || sample.Column is { } column && (Properties.Quantile is null
                ? column.AsSpan().ContainsAnyExcept(0)
                : column.AsSpan().ContainsAnyExcept(column[0]))),
        WarningCode.OffCentre => !Analysis.IsTilted,
        WarningCode.WeakDenominator => Rule.Method == DirectMethod.Beta,

        // A few resamples that lack a rare level of a predictor say nothing against the others.
        WarningCode.FailedReplicates => Rule.Method == DirectMethod.Beta
            || (Analysis.Model is { IsLinear: true } && known.Table.Failed.Length < 0.02 * known.Count),

        // Those resamples only lengthen the interval, until they are so many that they set its limit at random.
        WarningCode.ZeroStandardError => IsStudentized && Rule.Distribution.Size?.Units >= 30
            && Pivots.Studentized(Rule.Distribution, new()).UnusableShare is > 0 and var share
            && (share < 0.25 || Analysis.Rare is not null),

        // BCa can ask for a tail far beyond the level's, where the last replicates differ little.
        WarningCode.TooFewReplicates => Rule.Distribution.Replicates.Count * tail >= 20,
        _ => false,
    };
}
