using System.Runtime.InteropServices;

namespace BootstrapStats;

/// <summary>
/// A rough inverse of the cross-products of the dummies of some factors. Levels with few neighbours are eliminated
/// exactly, fewest first, and the rest keep only their diagonal. That settles chains and trees, along which conjugate
/// gradients would take a step for each link, and leaves them the well-linked core, where they are quick.
/// </summary>
internal sealed class SparseElimination
{
    private const int MostNeighbours = 48;

    /// <summary>A smaller share of a level's weight is only rounding: the level follows from the others.</summary>
    private const double SmallestPivot = 1e-10;

    private readonly List<(int Level, int[] Neighbours, double[] Factors)> steps = [];
    private readonly double[] pivots;

    /// <param name="factors">Their levels are numbered through, in this order.</param>
    public SparseElimination(FactorLevels[] factors)
    {
        double[] totals = [.. factors.SelectMany(factor => factor.Totals)];
        (pivots, Dictionary<int, double>?[] links) = ([.. totals], CrossProducts(factors, totals.Length));
        var waiting = new PriorityQueue<int, (int Neighbours, int Level)>(
            links.Select((own, level) => (level, (own!.Count, level))));
        void Ground(int level) =>
            pivots[level] = pivots[level] > SmallestPivot * totals[level] ? pivots[level] : totals[level];
        while (waiting.TryDequeue(out int level, out var rank) && rank.Neighbours <= MostNeighbours)
        {
            if (links[level] is not { } own || own.Count != rank.Neighbours)
                continue;
            Cancellation.Heed();
            Ground(level);
            foreach (int neighbour in Eliminate(level, links))
                waiting.Enqueue(neighbour, (links[neighbour]!.Count, neighbour));
        }

        for (int level = 0; level < pivots.Length; level++)
            Ground(level);
    }

    /// <summary>Turns the products of a vector with all the dummies into rough effects of the levels.</summary>
    [MethodImpl(Simd.Hot)]
    public void SolveInplace(Span<double> totals)
    {
        ReadOnlySpan<(int Level, int[] Neighbours, double[] Factors)> all = CollectionsMarshal.AsSpan(steps);
        foreach ((int level, int[] neighbours, double[] factors) in all)
        {
            for (int i = 0; i < neighbours.Length; i++)
                totals[neighbours[i]] -= factors[i] * totals[level];
        }

        for (int level = 0; level < totals.Length; level++)
            totals[level] /= pivots[level];
        for (int step = all.Length - 1; step >= 0; step--)
        {
            (int level, int[] neighbours, double[] factors) = all[step];
            for (int i = 0; i < neighbours.Length; i++)
                totals[level] -= factors[i] * totals[neighbours[i]];
        }
    }

    /// <summary>For each level, the weight of the rows that it shares with each other one.</summary>
    private static Dictionary<int, double>?[] CrossProducts(FactorLevels[] factors, int count)
    {
        Dictionary<int, double>[] links = [.. Enumerable.Range(0, count).Select(_ => new Dictionary<int, double>())];
        int[] offsets = [.. factors.Select((_, f) => factors.Take(f).Sum(factor => factor.Count))];
        for (int row = 0; row < factors[0].Codes.Length; row++)
        {
            Cancellation.Heed();
            double weight = factors[0].Root(row) * factors[0].Root(row);
            for (int f = 1; f < factors.Length; f++)
            {
                for (int g = 0; g < f; g++)
                    Link(links, offsets[f] + factors[f].Codes[row], offsets[g] + factors[g].Codes[row], weight);
            }
        }

        return links;
    }

    private static void Link(Dictionary<int, double>?[] links, int one, int other, double product)
    {
        CollectionsMarshal.GetValueRefOrAddDefault(links[one]!, other, out _) += product;
        CollectionsMarshal.GetValueRefOrAddDefault(links[other]!, one, out _) += product;
    }

    /// <summary>Takes a level out, which links its neighbours to each other, and gives those.</summary>
    private int[] Eliminate(int level, Dictionary<int, double>?[] links)
    {
        Dictionary<int, double> own = links[level]!;
        int[] neighbours = [.. own.Keys.Order()];
        double[] factors = Array.ConvertAll(neighbours, neighbour => own[neighbour] / pivots[level]);
        for (int i = 0; i < neighbours.Length; i++)
        {
            links[neighbours[i]]!.Remove(level, out double product);
            pivots[neighbours[i]] -= factors[i] * product;
            for (int j = 0; j < i; j++)
                Link(links, neighbours[i], neighbours[j], -factors[j] * product);
        }

        links[level] = null;
        steps.Add((level, neighbours, factors));
        return neighbours;
    }
}
