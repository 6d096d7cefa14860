using System.Text.Json.Serialization;

namespace BootstrapStats;

/// <summary>The kinds of <see cref="BootstrapWarning"/>. Later releases may add more.</summary>
[JsonConverter(typeof(JsonStringEnumConverter<WarningCode>))]
public enum WarningCode
{
    /// <summary>Raised by an interval method written outside the library.</summary>
    Custom,

    /// <summary>Every replicate is the same, up to rounding.</summary>
    DegenerateDistribution,

    /// <summary>The statistic had no finite value on some resamples. Those with NaN were left out.</summary>
    FailedReplicates,

    /// <summary>Rows with NaN or infinity were dropped from the data, on request.</summary>
    DroppedRows,

    /// <summary>There are too few replicates for the level, so a limit is the most extreme replicate.</summary>
    TooFewReplicates,

    /// <summary>The jackknife failed or gave no acceleration, so the limits are not corrected for skew.</summary>
    AccelerationUndefined,

    /// <summary>The BC or BCa adjustment is too large to be applied in full.</summary>
    ExtremeAdjustment,

    /// <summary>A standard error needed for studentizing was zero or not finite.</summary>
    ZeroStandardError,

    /// <summary>Some replicates lie on the edge of a transformation's domain.</summary>
    TransformationBoundary,

    /// <summary>A stratum has one row or cluster, so it adds no variance.</summary>
    SingleUnitStratum,

    /// <summary>
    /// The scheme does not centre the replicates on the estimate, so the bias is not the estimator's.
    /// </summary>
    OffCentre,

    /// <summary>Even distant values cannot be ruled out at this level, so a limit is infinite.</summary>
    UnboundedInterval,

    /// <summary>A row of a regression is fitted exactly, so the wild bootstrap sees no error in it.</summary>
    FullLeverage,

    /// <summary>The data is autocorrelated, but was resampled as independent.</summary>
    SerialCorrelation,

    /// <summary>An autoregression is not stationary, or too nearly so for the length of its series.</summary>
    UnitRoot,

    /// <summary>The statistic behaves like a maximum or minimum, for which the ordinary bootstrap fails.</summary>
    ExtremeStatistic,

    /// <summary>The replicates pile up on a boundary, or a distance may be zero.</summary>
    Boundary,

    /// <summary>A few extreme values drive the statistic.</summary>
    HeavyTails,

    /// <summary>There are too few observations, clusters or blocks.</summary>
    SmallSample,

    /// <summary>The replicates take few distinct values.</summary>
    LumpyDistribution,

    /// <summary>The bias is more than half the standard error.</summary>
    LargeBias,

    /// <summary>(B + 1)α is not whole, so a test is a little more cautious than its level.</summary>
    InexactLevel,

    /// <summary>The cap on the replicates came before the requested accuracy.</summary>
    AccuracyNotReached,

    /// <summary>The denominator of a ratio may be zero, or the baseline of a comparison is negative.</summary>
    WeakDenominator,

    /// <summary>Samples that were compared as independent have the same cluster labels or survey design.</summary>
    PairedSamples,

    /// <summary>A few rows or clusters, such as the only treated ones, decide the estimate.</summary>
    HighLeverage,

    /// <summary>Errors that were resampled as alike have unequal variances.</summary>
    UnequalVariances,

    /// <summary>The arms of an experiment do not have the shares of the units that were planned.</summary>
    SampleRatioMismatch,

    /// <summary>A covariate differs between arms by more than chance allows, or could not be used.</summary>
    UnsuitableCovariate,

    /// <summary>A metric has no value in an arm of an experiment, so nothing was compared.</summary>
    UndefinedMetric,

    /// <summary>The instruments barely move an endogenous predictor.</summary>
    WeakInstruments,

    /// <summary>Levels of an absorbed factor have a single row, which says nothing of the coefficients.</summary>
    Singletons,

    /// <summary>A two-way cluster variance was not positive, and a larger one was used in its place.</summary>
    RepairedVariance,

    /// <summary>Coefficients were used together, but their replicates carry only part of their correlation.</summary>
    ApproximateCorrelations,

    /// <summary>In some resamples the predictors fitted responses exactly, so a coefficient was infinite.</summary>
    Separation,

    /// <summary>The statistic describes one path, so its interval is a range over resampled paths.</summary>
    PathDependent,

    /// <summary>Labels differ only in case, spaces or a final full stop, and were taken as different.</summary>
    SimilarLabels,

    /// <summary>Whether there is an effect depends on one row or cluster, which the message names.</summary>
    InfluentialRow,

    /// <summary>A function of means has a corner or a jump near the estimate, where the bootstrap can fail.</summary>
    NotSmooth,

    /// <summary>A function of means subtracts numbers so large that rounding is part of its spread.</summary>
    LostPrecision,

    /// <summary>A survey's replicate weights do not average to its weights, as when they are only factors.</summary>
    MismatchedWeights,

    /// <summary>One sample of a comparison was given a resampler, and another was not.</summary>
    MissingResampler,

    /// <summary>An experiment has more units than were planned, so further readings are no longer allowed for.</summary>
    PastPlannedUnits,

    /// <summary>A benchmark is on one side only, or failed, so it was not compared.</summary>
    NotCompared,

    /// <summary>The reports of a benchmark come from different machines, runtimes or settings.</summary>
    DifferentEnvironments,

    /// <summary>A history rises or falls over time, and future paths made of its steps do not.</summary>
    Trend,
}
