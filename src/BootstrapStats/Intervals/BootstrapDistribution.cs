namespace BootstrapStats;

/// <summary>
/// The numbers that an interval for one quantity is built from. Those that cost a pass are fetched only when asked for.
/// </summary>
internal sealed record BootstrapDistribution(double Estimate, EmpiricalDistribution Replicates)
{
    /// <summary>Gives the centre, where it may not be the estimate.</summary>
    public Func<double>? FindCentre { get; init; }

    /// <inheritdoc cref="BootstrapResult.Centre"/>
    public double Centre => FindCentre?.Invoke() ?? Estimate;

    /// <summary>How far rounding may have moved the estimate or a replicate.</summary>
    public double Resolution { get; init; }

    /// <summary>False where so many replicates failed that the others say nothing.</summary>
    public bool HasEnough { get; init; } = true;

    /// <inheritdoc cref="AnalyticLimits.At"/>
    public Func<double, double>? AnalyticLimit { get; init; }

    /// <summary>How far the binning of the data may have moved the estimate. Every limit is moved out by that.</summary>
    public Func<double> Slack { get; init; } = static () => 0;

    public SampleSize? Size { get; init; }

    /// <summary>Whether the numbers are seconds.</summary>
    public bool IsTime { get; init; }

    public bool DeletesBlocks { get; init; }

    /// <summary>NaN where the jackknife gives none.</summary>
    public Func<double> Acceleration { get; init; } = static () => double.NaN;

    /// <summary>The statistic's own standard error on the original sample, or null where it has none.</summary>
    public Func<double?> OwnError { get; init; } = static () => null;

    /// <summary>The standard error of each replicate.</summary>
    public Func<double[]> ReplicateErrors { get; init; } = static () => throw new NotSupportedException();

    /// <summary>For each replicate, the normal score of the centre among that resample's own replicates.</summary>
    public Func<double[]> NestedScores { get; init; } = static () => throw new NotSupportedException();

    /// <summary>The statistic along its least favourable direction.</summary>
    public Func<AbcCurve> Abc { get; init; } = static () => throw new NotSupportedException();

    public double Bias => Replicates.Summary.Mean - Centre;

    /// <summary>The distribution as it would be with only these replicates.</summary>
    public BootstrapDistribution Select(int[] chosen)
    {
        double[] Take(double[] all)
        {
            double[] taken = new double[chosen.Length];
            Gather.Copy<double>(all, chosen, taken);
            return taken;
        }

        return this with
        {
            Replicates = new(Take(Replicates.Values), null, Resolution),
            ReplicateErrors = () => Take(ReplicateErrors()),
            NestedScores = () => Take(NestedScores())
        };
    }
}

/// <summary>
/// The constants of the ABC interval, and the statistic at a number of standard errors along its gradient.
/// </summary>
internal sealed record AbcCurve(double Acceleration, double BiasCorrection, Func<double, double> ValueAt);
