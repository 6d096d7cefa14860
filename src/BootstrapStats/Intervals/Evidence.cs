namespace BootstrapStats;

/// <summary>The numbers that an interval for one quantity is built from. Those that cost a pass are fetched only when asked for.</summary>
internal sealed record Evidence(double Estimate, Distribution Replicates)
{
    public SampleSize? Size { get; init; }

    public bool DeletesBlocks { get; init; }

    /// <summary>NaN where the jackknife gives none.</summary>
    public Func<double> Acceleration { get; init; } = static () => double.NaN;

    /// <summary>The statistic's own standard error on the original sample, or null where it has none.</summary>
    public Func<double?> OwnError { get; init; } = static () => null;

    /// <summary>The standard error of each replicate.</summary>
    public Func<double[]> ReplicateErrors { get; init; } = static () => throw new NotSupportedException();

    /// <summary>For each replicate, the normal score of the estimate among that resample's own replicates.</summary>
    public Func<double[]> NestedScores { get; init; } = static () => throw new NotSupportedException();

    /// <summary>The statistic along its least favourable direction.</summary>
    public Func<AbcCurve> Abc { get; init; } = static () => throw new NotSupportedException();

    public double Bias => Replicates.Spread.Mean - Estimate;

    /// <summary>The evidence as it would be with only these replicates.</summary>
    public Evidence Select(int[] chosen)
    {
        double[] Take(double[] all)
        {
            double[] taken = new double[chosen.Length];
            Gather.Copy<double>(all, chosen, taken);
            return taken;
        }

        return this with { Replicates = new(Take(Replicates.Values)), ReplicateErrors = () => Take(ReplicateErrors()), NestedScores = () => Take(NestedScores()) };
    }
}

/// <summary>The constants of the ABC interval, and the statistic at a number of standard errors along its gradient.</summary>
internal sealed record AbcCurve(double Acceleration, double BiasCorrection, Func<double, double> ValueAt);
