namespace BootstrapStats;

/// <summary>
/// The whole of the default interval, as ordered lists of rules. A new rule is one file and one line here. The manual's
/// tables are generated from these lists, and the audit in benchmarks/Studies holds them to account.
/// </summary>
internal sealed record DefaultPolicy
{
    public static DefaultPolicy Current { get; } = new();

    /// <summary>Whose facts count. The first that applies decides; with none, the estimate's own do.</summary>
    public ImmutableArray<EquivalenceRule> Equivalents { get; init; } =
    [
        new MonotoneFunctionRule(),
        new OneMeanRule(),
        new BuiltInFunctionRule(),
    ];

    /// <summary>Choose a method. The first that applies decides.</summary>
    public ImmutableArray<MethodRule> Methods { get; init; } =
    [
        new FewEventsRule(),
        new FewMistakesRule(),
        new FewAtRiskRule(),
        new FarQuantileRule(),
        new SurveyShareRule(),
        new PathRule(),
        new SurveyRule(),
        new UnequalProbabilitiesRule(),
        new PosteriorRule(),
        new ShareRule(),
        new InfiniteReplicatesRule(),
        new StepwiseRule(),
        new TinyCorrelationRule(),
        new StudentizedRule(),
        new BuiltInErrorRule(),
        new SmallerResamplesRule(),
        new RobustSpreadRule(),
        new JackknifeErrorRule(),
        new FixedSizeRule(),
        new ExpandedBCaRule(),
        new PercentileRule(),
    ];

    /// <summary>Bound its pivots, each in turn.</summary>
    public ImmutableArray<AdjustingRule> Bounds { get; init; } =
    [
        new PivotBoundRule(),
        new FewResamplesRule(),
    ];

    /// <summary>Widen it. Each limit goes as far as the furthest of these.</summary>
    public ImmutableArray<AdjustingRule> Widenings { get; init; } =
    [
        new UnseenTailRule(),
        new MostlyZeroRule(),
        new FiellerRule(),
        new AndersonRubinRule(),
        new LeverageRule(),
        new UnsteadyPivotRule(),
        new ShortPivotRule(),
        new LongTailedCorrelationRule(),
        new SerialErrorsRule(),
        new ShortBlocksRule(),
        new VolatilityRule(),
        new SmallPosteriorRule(),
        new SimulatedGroupsRule(),
        new CollapsedLimitsRule(),
        new NearZeroRule(),
    ];

    /// <summary>Cut it to what is possible.</summary>
    public ImmutableArray<AdjustingRule> Ranges { get; init; } =
    [
        new RangeRule(),
        new SignRule(),
        new ShortSideRule(),
    ];

    /// <summary>Warn of the whole run.</summary>
    public ImmutableArray<RunRule> RunWarnings { get; init; } =
    [
        new InputRule(),
        new FewUnitsRule(),
    ];

    /// <summary>Warn of the replicates, whatever the method. Of each code, only the first warning is kept.</summary>
    public ImmutableArray<ReplicateRule> ReplicateWarnings { get; init; } =
    [
        new FailedReplicatesRule(),
        new ConstantReplicatesRule(),
        new ExtremeStatisticRule(),
        new BoundaryRule(),
        new LumpyRule(),
        new FoldedRule(),
        new GrowingStatisticRule(),
        new LargeBiasRule(),
        new WildReplicatesRule(),
        new OutlierRule(),
    ];

    /// <summary>Warn of the data, whatever the method or test.</summary>
    public ImmutableArray<DataRule> DataWarnings { get; init; } =
    [
        new ConstantSampleRule(),
        new SingleAmountRule(),
        new ConstantResponseRule(),
        new LostPrecisionRule(),
        new KinkRule(),
        new ThinTailRule(),
        new HighMomentRule(),
        new NegativeBaselineRule(),
        new WeakDenominatorRule(),
        new HighLeverageRule(),
        new FewPairsDifferRule(),
        new UnseenMistakesRule(),
        new SkewedGroupsRule(),
        new ChangingSpreadRule(),
        new SerialResidualsRule(),
        new UnequalErrorsRule(),
        new NegativeVarianceRule(),
        new PartialCorrelationsRule(),
        new JoinedFarQuantileRule(),
        new JoinedWeakInstrumentsRule(),
        new OnePathRule(),
        new ModelRule(WarningCode.LargeBias, "A generalized linear model has too many coefficients for its rows"),
        new ModelRule(WarningCode.SmallSample, "Too few rows lie beyond the quantile of a quantile regression"),
        new ModelRule(WarningCode.UnequalVariances, "Fixed predictors hide part of the variance of a marginal effect"),
    ];

    /// <summary>Warn of the default interval itself.</summary>
    public ImmutableArray<IntervalRule> IntervalWarnings { get; init; } =
    [
        new MethodReportRule(WarningCode.UnboundedInterval, "A limit is infinite"),
        new MethodReportRule(WarningCode.ExtremeAdjustment, "The correction of BCa was capped"),
        new MethodReportRule(WarningCode.TransformationBoundary, "Replicates lie on the edge of the scale"),
        new FarTailRule(),
        new NoJackknifeRule(),
        new NoAccelerationRule(),
        new ZeroErrorRule(),
        new DependentOrderStatisticsRule(),
        new ShortReturnsRule(),
        new PersistentSeriesRule(),
        new ChosenBlocksRule(),
        new InfluentialRowRule(),
        new FewUnitsDifferRule(),
        new SkewedInfluenceRule(),
        new LongTailRule(),
        new FurtherValueRule(),
        new OverdispersedCountsRule(),
    ];

    /// <summary>Make the band of a curve, each in turn.</summary>
    public ImmutableArray<BandRule> Bands { get; init; } =
    [
        new OwnBandRule(),
        new MomentBandRule(),
        new WildPointRule(),
        new ThinPointRule(),
        new BandRangeRule(),
    ];

    /// <summary>Warn of a band.</summary>
    public ImmutableArray<CurveRule> BandWarnings { get; init; } =
    [
        new FlatCurveRule(),
        new ExtremePointRule(),
    ];
}
