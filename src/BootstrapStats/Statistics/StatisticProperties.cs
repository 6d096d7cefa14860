namespace BootstrapStats;

/// <summary>What is known of a statistic on some data, for the default interval to go by.</summary>
/// <param name="Least">The least value that it can have.</param>
/// <param name="Greatest">The greatest value that it can have.</param>
internal sealed record StatisticProperties(
    double Least = double.NegativeInfinity, double Greatest = double.PositiveInfinity)
{
    public static StatisticProperties Unknown { get; } = new();

    public static StatisticProperties Location { get; } = new() { IsLocation = true };

    public static StatisticProperties Spread { get; } = new(Least: 0) { IsSpread = true };

    public static StatisticProperties NonNegative { get; } = new(Least: 0);

    public static StatisticProperties Correlation { get; } = new(-1, 1) { Scale = PreferredScale.FisherZ };

    /// <summary>A classifier's score from 0 to 1.</summary>
    public static StatisticProperties Score { get; } =
        new(0, 1) { Scale = PreferredScale.Logit, IsMetric = true, IsRobust = true };

    public PreferredScale Scale { get; init; }

    /// <summary>Its rows are (actual, predicted).</summary>
    public bool IsMetric { get; init; }

    /// <summary>For the mean loss of probabilities, the least loss of a row that favours the wrong class.</summary>
    public double? MistakeLoss { get; init; }

    /// <summary>In small samples its studentized interval falls short where the percentile one does not.</summary>
    public bool HasShakyPivot { get; init; }

    /// <summary>Its rows are (time, event).</summary>
    public bool IsCensored { get; init; }

    /// <summary>It is in the units of the data, and moves with it.</summary>
    public bool IsLocation { get; init; }

    /// <summary>It is the plain mean of the data.</summary>
    public bool IsMean { get; init; }

    /// <summary>It is the plain correlation of the two members of each row.</summary>
    public bool IsPearsonCorrelation { get; init; }

    /// <summary>What the usual form of the statistic has been multiplied by.</summary>
    public double Factor { get; init; } = 1;

    /// <summary>It measures the spread of the data.</summary>
    public bool IsSpread { get; init; }

    /// <summary>It is a spread in the units of the data.</summary>
    public bool IsDeviation { get; init; }

    /// <summary>The weight of each row, where they have them.</summary>
    public double[]? Weights { get; init; }

    /// <summary>The probability of the quantile that it is, if it is one.</summary>
    public double? Quantile { get; init; }

    /// <summary>It averages or counts 0/1 data.</summary>
    public bool IsProportion { get; init; }

    /// <summary>A few wild values cannot move it far.</summary>
    public bool IsRobust { get; init; }

    /// <summary>The properties of a measure of location.</summary>
    public static StatisticProperties OfLocation(IEnumerable<double> values) =>
        values.All(value => value is 0 or 1) ? new(0, 1) { IsProportion = true, IsLocation = true } : Location;
}
