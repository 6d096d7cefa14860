namespace BootstrapStats;

/// <summary>
/// The jackknife of a tally: one sample for each distinct value, which stands for all its rows. Beyond a limit one value
/// stands for its neighbours too, and for more of them the further it lies from the ends.
/// </summary>
internal sealed class CountDeletions : Deletions
{
    private readonly CountTree tree;
    private readonly int[]? chosen;

    public CountDeletions(CountTree tree, int limit)
    {
        this.tree = tree;
        double[] counts = tree.Counts;
        if (counts.Length > limit)
        {
            double growth = 2 * PortableMath.Log(tree.Total) / limit;
            (List<int> middles, List<double> sizes) = ([], []);
            for (long start = 0, end; start < tree.Total; start = end)
            {
                long reach = (long)(growth * Math.Min(start, tree.Total - start));
                end = tree.Before(Math.Max(tree.ValueAt(start) + 1, tree.ValueAt(start + reach)));
                middles.Add(tree.ValueAt((start + end) / 2));
                sizes.Add(end - start);
            }

            (chosen, counts) = ([.. middles], [.. sizes]);
        }

        Groups = [new(counts.Length) { Counts = counts }];
    }

    public override int Count => Groups[0].Count;

    public override IReadOnlyList<DeletionGroup> Groups { get; }

    public override Deletion At(int sample) => new(chosen?[sample] ?? sample, default);

    public override double KeptShare(int sample) => 1 - 1.0 / tree.Total;

    public override Draw Draw(int sample, Draw draw)
    {
        Span<double> counts = draw.SetCounts(tree.Counts.Length, tree.Total - 1);
        tree.Counts.CopyTo(counts);
        counts[At(sample).Set]--;
        return draw;
    }
}
