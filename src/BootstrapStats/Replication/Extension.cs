namespace BootstrapStats;

/// <summary>A finished run that can be made longer.</summary>
internal interface IExtendable<out TSelf>
{
    int Count { get; }

    /// <summary>It enumerated every case, so there is nothing to add.</summary>
    bool IsComplete { get; }

    /// <summary>Beyond this a fresh run would enumerate its cases, and so differ.</summary>
    int MostReplicates { get; }

    TSelf Extend(int replicates);
}

/// <summary>The checks that every extension shares.</summary>
internal static class Extension
{
    public static int MostReplicates(double cases) => (int)Math.Min(BootstrapOptions.MaxReplicates, cases - 1);

    public static void Validate<T>(IExtendable<T> run, int replicates)
    {
        Check.That(
            replicates, replicates >= run.Count,
            Invariant($"at least the {run.Count:N0} that the run has: it is the new total"));
        Check.That(replicates, replicates <= run.MostReplicates, run.MostReplicates < BootstrapOptions.MaxReplicates
            ? Invariant(
                $"below {run.MostReplicates + 1:N0}, the number of distinct cases; run again with that many to "
                + $"enumerate them")
            : "at most 100,000,000");
    }

    public static void RequireExtendable(bool dependsOnCount)
    {
        if (dependsOnCount)
        {
            throw new InvalidOperationException(
                "Balanced resamples depend on their number, so the run cannot be extended. "
                + "Run it again with more replicates.");
        }
    }
}
