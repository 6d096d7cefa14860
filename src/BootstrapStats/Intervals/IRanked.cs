namespace BootstrapStats;

/// <summary>What a p-value needs of a distribution.</summary>
internal interface IRanked
{
    /// <summary>B, or the number of resamples in an enumeration.</summary>
    double Count { get; }

    bool IsExact { get; }

    double[] Values { get; }

    /// <summary>Those of an enumeration; null if the values count alike.</summary>
    double[]? Weights => null;

    /// <summary>How many values lie below one, and how many equal it up to rounding.</summary>
    (double Below, double Tied) Locate(double value, double resolution = 0);

    /// <summary>The value of a rank, counted from 1.</summary>
    double OrderStatistic(double rank);

    EmpiricalDistribution Absolute();
}
