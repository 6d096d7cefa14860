namespace BootstrapStats;

/// <summary>The place of one item in a <see cref="Ranking"/>, where 1 is the first.</summary>
public sealed record RankInterval
{
    internal RankInterval(string name, double estimate, int rank, int lower, int upper) =>
        (Name, Estimate, Rank, Lower, Upper) = (name, estimate, rank, lower, upper);

    /// <summary>The name of the component.</summary>
    public string Name { get; }

    /// <summary>Its value on the data.</summary>
    public double Estimate { get; }

    /// <summary>Its place on the data. Items that tie share the best of their places.</summary>
    public int Rank { get; }

    /// <summary>The best place that it may truly have: one more than the number of items that surely beat it.</summary>
    public int Lower { get; }

    /// <summary>The worst place that it may truly have.</summary>
    public int Upper { get; }

    /// <summary>The name, the rank and its limits.</summary>
    public override string ToString() => Invariant($"{Name}: rank {Rank} ({Lower} to {Upper})");
}
