namespace BootstrapStats;

/// <summary>A share, as events in trials.</summary>
/// <param name="Share">From 0 to 1.</param>
/// <param name="Trials">How many independent rows of equal weight the sample is worth.</param>
/// <param name="AreRows">Whether the trials are just the rows.</param>
internal readonly record struct EventCount(double Share, double Trials, bool AreRows)
{
    /// <summary>The degrees of freedom of units that were too many to count.</summary>
    private const int Many = 16_384;

    public double Events => Share * Trials;

    /// <summary>The events or the other trials, whichever are fewer.</summary>
    public double Fewer => Math.Min(Events, Trials - Events);

    /// <summary>
    /// How many independent trials would give a share this error, allowing for its degrees of freedom (Korn and
    /// Graubard, 1998).
    /// </summary>
    public static double EffectiveTrials(double share, double error, SampleSize? size)
    {
        double spread = error * StudentT.Quantile(0.975, size?.DegreesOfFreedom ?? Many) / 1.96;
        return share * (1 - share) / (spread * spread);
    }
}
