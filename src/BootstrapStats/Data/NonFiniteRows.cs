namespace BootstrapStats;

/// <summary>What becomes of rows that hold NaN or infinity.</summary>
[Flags]
internal enum NonFiniteRows
{
    Refused = 0,

    /// <summary>All of them, since the caller asked for that, whatever the statistic could do with them.</summary>
    Dropped = 1,

    /// <summary>For a user's function that fills in missing values.</summary>
    NaNIsKept = 2,

    /// <summary>For a statistic that needs only the order of its most extreme values.</summary>
    InfinityIsRanked = 4,
}
