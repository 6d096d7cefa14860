namespace BootstrapStats;

/// <summary>Draws the arms of trial experiments that are like some pilot data.</summary>
internal abstract class Pilot
{
    /// <summary>The events, or rows in a tail, from which the normal law gives the power to about 0.02.</summary>
    protected const int EnoughEvents = 128;

    /// <summary>The largest arm whose trials are affordable, and still tell more than the normal law does.</summary>
    public abstract double LargestTried { get; }

    /// <summary>Whether it can draw an arm under a lift. If not, a lift multiplies the statistic.</summary>
    public abstract bool DrawsLift { get; }

    /// <summary>A new arm of so many units, ready to be compared.</summary>
    public abstract Analysis Arm(ReplicateRandom random, int units, double lift = 0);

    /// <summary>The standard error of an arm of about this size, as a share of its value, times √n.</summary>
    public abstract double UnitError(int units);

    /// <summary>The relative variance of an arm under a lift, as a multiple of the control's.</summary>
    public abstract double VarianceUnder(double lift);

    /// <summary>The same for independent events, whose relative variance is (1 − p)/p.</summary>
    protected static double OfEvents(double share, double lift) =>
        Math.Max(0, 1 - share * (1 + lift)) / ((1 - share) * (1 + lift));

    /// <summary>One pass over trials, whose streams are apart from those of the pilot's own resamples.</summary>
    public static double[] Trials(int count, int width, BootstrapOptions options, ValueWriter<ReplicateRandom> trial)
    {
        Replicator Create()
        {
            var random = new ReplicateRandom(StreamKey.FromSeed(options.Seed!.Value).ForSample(0));
            return Replicator.From((sample, values) => trial(random.Start(sample), values));
        }

        // The statistic has worked on the pilot, so what fails here is an arm too small to have a value.
        return Engine.Run(
            new(BootstrapStage.Samples, count, width, Create),
            options.ForLaterPass() with { CountExceptionsAsFailures = true });
    }
}
