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

    /// <summary>The statistic had no finite value on some resamples, which were left out.</summary>
    FailedReplicates,

    /// <summary>Rows with NaN or infinity were dropped from the data, on request.</summary>
    DroppedRows,

    /// <summary>There are too few replicates for the level, so a limit is the most extreme replicate.</summary>
    TooFewReplicates,

    /// <summary>The jackknife gave no acceleration for BCa, so 0 was used.</summary>
    AccelerationUndefined,

    /// <summary>The BC or BCa adjustment is too large to be applied in full.</summary>
    ExtremeAdjustment,

    /// <summary>A standard error needed for studentizing was zero or not finite.</summary>
    ZeroStandardError,

    /// <summary>Some replicates lie on the edge of a transformation's domain.</summary>
    TransformationBoundary,

    /// <summary>A stratum has one row or cluster, so it adds no variance.</summary>
    SingleUnitStratum,

    /// <summary>The scheme does not centre the replicates on the estimate, so the bias is not the estimator's.</summary>
    OffCentre,

    /// <summary>A test cannot reject even distant values at this level, so a limit is infinite.</summary>
    UnboundedInterval,

    /// <summary>A row of a regression is fitted exactly, so the wild bootstrap sees no error in it.</summary>
    FullLeverage,

    /// <summary>The data is autocorrelated, but was resampled as independent.</summary>
    SerialCorrelation,

    /// <summary>An autoregression is not stationary, or too nearly so for the length of its series.</summary>
    UnitRoot,

    /// <summary>The statistic behaves like a maximum or minimum, for which the ordinary bootstrap fails.</summary>
    ExtremeStatistic,

    /// <summary>The replicates pile up on a boundary.</summary>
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
}
