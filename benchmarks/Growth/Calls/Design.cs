#nullable enable
namespace BootstrapStats.Benchmarks.Calls;

internal enum Dimension
{
    Rows,

    /// <summary>Components, predictors, quantiles, points of a curve, steps or models.</summary>
    Width,

    /// <summary>Clusters, strata, levels or arms.</summary>
    Groups,
    Replicates,
}

/// <summary>Made-up data of given sizes.</summary>
/// <param name="sizes">Those of each dimension.</param>
/// <param name="seed">For the data, and for runs on it.</param>
/// <param name="awkwardness">The chance that a choice is made at random, among which most are edge cases.</param>
internal sealed class Design(IReadOnlyDictionary<Dimension, int> sizes, int seed, double awkwardness)
{
    private readonly Random random = new(seed);
    private readonly Dictionary<string, double[]> columns = [];

    /// <summary>The sizes that something has been made from.</summary>
    public HashSet<Dimension> Used { get; } = [];

    public CancellationToken CancellationToken { get; init; }

    public int Rows => this[Dimension.Rows];

    public int Width => this[Dimension.Width];

    public BootstrapOptions Options => new()
    {
        Seed = seed,
        Replicates = this[Dimension.Replicates],
        NestedReplicates = 12,
        MaxDegreeOfParallelism = awkwardness > 0 ? 1 : -1,
        DropNonFinite = Pick(false, false, true),
        CancellationToken = CancellationToken,
    };

    public int this[Dimension dimension]
    {
        get
        {
            Used.Add(dimension);
            return sizes[dimension];
        }
    }

    public static Design Awkward(int seed)
    {
        var random = new Random(~seed);
        int OneOf(params int[] choices) => choices[random.Next(choices.Length)];
        return new(
            new Dictionary<Dimension, int>
            {
                [Dimension.Rows] = OneOf(2, 3, 4, 6, 7, 16, 16, 25, 40, 120),
                [Dimension.Width] = OneOf(1, 1, 2, 3),
                [Dimension.Groups] = OneOf(1, 2, 2, 3, 6, 12),
                [Dimension.Replicates] = OneOf(2, 19, 39, 39, 99),
            }, seed, awkwardness: OneOf(2, 4, 10) / 10.0);
    }

    /// <summary>The first, which is the usual one, or now and then any.</summary>
    public T Pick<T>(params T[] choices) => random.NextDouble() < awkwardness ? Any(choices) : choices[0];

    /// <summary>Any, unless the design is a plain one.</summary>
    public T Any<T>(params T[] choices) => choices[awkwardness > 0 ? random.Next(choices.Length) : 0];

    /// <summary>Positive amounts, unless the design is awkward.</summary>
    public double[] Amounts(string name) => Column(name, () => Pick<Func<int, double>>(
        _ => Amount(), _ => Amount(), _ => Amount(), _ => Amount() - 1, _ => 3, _ => 0, _ => random.Next(2),
        _ => random.Next(4), _ => random.Next(6) == 0 ? Amount() : 0, row => row, row => row == 1 ? 1e9 : Amount(),
        row => row * 0.7 + 0.3 - row * 0.7, row => row % 9 == 1 ? double.PositiveInfinity : Amount(),
        row => row % 9 == 1 ? double.NaN : Amount()));

    public double[] Events(string name) => Column(name, () => Pick<Func<int, double>>(
        _ => random.Next(2), _ => random.Next(2), _ => 0, _ => 1, row => row == 0 ? 1 : 0));

    public double[] Weights(string name) => Column(name, () => Pick<Func<int, double>>(
        _ => 1 + random.Next(9), _ => 1, _ => random.Next(3), row => row == 0 ? 1000 : 1));

    public double[] Labels(string name) => Column(name, () => this[Dimension.Groups] is var groups
        ? Pick<Func<int, double>>(
            row => row < groups ? row : random.Next(groups), row => row % groups, row => row * groups / Rows, row => row,
            row => Math.Min(row, groups - 1))
        : null!);

    public double Amount() => Math.Exp(random.NextDouble() + random.NextDouble() - 1);

    private double[] Column(string name, Func<Func<int, double>> choose) =>
        columns.TryGetValue(name, out double[]? known) ? known
        : columns[name] = [.. Enumerable.Range(0, Rows).Select(choose())];
}
