namespace BootstrapStats;

/// <summary>
/// How close a figure should come to the one that infinitely many replicates would give (Andrews and Buchinsky, 2000).
/// </summary>
public sealed record Accuracy
{
    // B + 1 is kept a multiple of this, so that (B + 1)α is whole at the usual levels.
    private const int Multiple = 200;

    /// <summary>
    /// The largest acceptable error, as a share of the figure; for a limit, of its distance from the estimate. The
    /// default is 0.02.
    /// </summary>
    public double RelativeError { get; init; } = 0.02;

    /// <summary>The probability of staying within that error. The default is 0.95.</summary>
    public double Confidence { get; init; } = 0.95;

    /// <summary>
    /// The most replicates to take. If they are not enough, the result carries a warning. The default is 999,999.
    /// </summary>
    public int MaxReplicates { get; init; } = 999_999;

    /// <summary>Extends a run until the noise measured in it is small enough, or the cap is reached.</summary>
    /// <param name="accuracy">The request, or null for the defaults.</param>
    /// <param name="start">The run so far.</param>
    /// <param name="guess">What <paramref name="noise"/> would be if the replicates were normal.</param>
    /// <param name="noise">B times the squared relative Monte Carlo error.</param>
    /// <returns>The run, and a warning if it falls short.</returns>
    internal static (T Run, BootstrapWarning? Shortfall) Reach<T>(
        Accuracy? accuracy, T start, double guess, Func<T, double> noise)
        where T : IExtendable<T>
    {
        accuracy ??= new();
        Check.That(
            accuracy.RelativeError, accuracy.RelativeError is > 0 and < 1,
            "strictly between 0 and 1; for 2%, pass 0.02");
        Check.That(
            accuracy.MaxReplicates, accuracy.MaxReplicates is >= 2 and <= BootstrapOptions.MaxReplicates,
            "from 2 to 100,000,000");
        double perNoise =
            Math.Pow(Gaussian.Quantile(0.5 + Check.Level(accuracy.Confidence) / 2) / accuracy.RelativeError, 2);
        int cap = Math.Min(accuracy.MaxReplicates, start.MostReplicates);
        if (start.IsComplete)
            return (start, null);

        // The three steps are a guess, a measurement and an extension. The last two are repeated, since a short run
        // misjudges its noise.
        T run = start;
        for (double needed = Math.Max(Multiple - 1, perNoise * guess); ; needed =
            Math.Min(1.1 * needed, 20.0 * run.Count))
        {
            if (Math.Min(needed, cap) > run.Count)
                run = run.Extend((int)Math.Min(cap, Math.Ceiling((needed + 1) / Multiple) * Multiple - 1));
            needed = perNoise * noise(run);
            if (!(needed > run.Count))
                return (run, null);
            if (run.Count >= cap)
            {
                return (run, new(WarningCode.AccuracyNotReached, Invariant(
                    $"The requested accuracy needs about {needed:0.#e0} replicates, but the run stopped at "
                    + $"{run.Count:N0}, so another seed may change the result by more than you asked. Ask for "
                    + $"less, or allow more replicates.")));
            }
        }
    }
}
