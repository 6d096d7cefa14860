// The tests compile this file too, and have annotations off.
#nullable enable

using MathNet.Numerics.Random;

namespace BootstrapStats.Benchmarks.Audit;

/// <summary>The jobs that have a target of their own, or are judged in another way.</summary>
internal enum CellKind
{
    Ordinary,

    /// <summary>A share, or a difference of shares.</summary>
    Share,

    /// <summary>A ratio or relative change of shares.</summary>
    ShareRatio,

    /// <summary>The variance or standard deviation of GARCH returns.</summary>
    Garch,

    /// <summary>Judged by the verdict and warnings of the test, not those of the interval.</summary>
    Test,

    /// <summary>Many samples lack a mode of the population, which no method can see. It is held to no target.</summary>
    RareMode,
}

/// <summary>One job whose true answer is known.</summary>
/// <param name="Name">Also seeds the samples, so that adding or filtering cells moves no other figure.</param>
/// <param name="Units">Rows, clusters or the length of a series; of two groups, the smaller.</param>
/// <param name="Truth">The population's value, in closed form.</param>
/// <param name="Trial">Draws a sample and bootstraps it.</param>
internal sealed record Cell(string Name, int Units, double Truth, Func<Random, BootstrapOptions, BootstrapResult> Trial)
{
    public CellKind Kind { get; init; }

    /// <summary>An expensive cell takes one in this many of the samples asked for.</summary>
    public int Thinning { get; init; } = 1;

    /// <summary>Whether it was kept out of sight while the rules were tuned. Do not tune on such a cell.</summary>
    public bool IsAside { get; init; }

    /// <summary>Why its interval is wide on purpose, if it is.</summary>
    public string? WhyWide { get; init; }

    /// <summary>The values that the statistic can take, where its replicates would suggest narrower bounds.</summary>
    public (double Least, double Greatest)? Range { get; init; }

    /// <summary>Draws one of its samples and bootstraps it. The name and the number settle both.</summary>
    public BootstrapResult Run(int sample)
    {
        // FNV-1a, because string.GetHashCode differs from one process to the next.
        int seed = unchecked((int)Name.Aggregate(2166136261, (hash, letter) => (hash ^ letter) * 16777619) + sample);
        return Trial(
            new Xoshiro256StarStar(seed, false), new() { Replicates = 999, Seed = seed, MaxDegreeOfParallelism = 1 });
    }

    public Cell As(CellKind kind) => this with { Kind = kind };

    public Cell Aside() => this with { IsAside = true };

    public Cell WideBecause(string reason) => this with { WhyWide = reason };

    public Cell Unbounded(double least = double.NegativeInfinity) =>
        this with { Range = (least, double.PositiveInfinity) };

    public Cell OneIn(int thinning) => this with { Thinning = thinning };
}
