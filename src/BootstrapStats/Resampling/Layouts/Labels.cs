namespace BootstrapStats;

/// <summary>A category for each row, numbered by first appearance so that only the grouping matters.</summary>
internal sealed class Labels
{
    private readonly int[] numbers;
    private readonly string argument;

    private Labels(int[] numbers, string argument) => (this.numbers, this.argument) = (numbers, argument);

    public static Labels Read<TLabel>(IEnumerable<TLabel> labels, [CallerArgumentExpression(nameof(labels))] string argument = "")
    {
        TLabel[] list = Check.NotNull(labels, argument).ToArray();
        int missing = Array.FindIndex(list, label => label is null or double.NaN or float.NaN);
        if (missing >= 0)
            throw new ArgumentException(Invariant($"{argument}[{missing}] is missing, but every row needs a label. Give it one, or remove the row."), argument);
        return new(Number(list.Select(label => ValueTuple.Create(label))), argument);
    }

    /// <summary>The rows in clusters and strata. A cluster label that occurs in several strata names a different cluster in each.</summary>
    public static Grouping Group(RowOrigin rows, Labels? clusters, Labels? strata)
    {
        int[] stratumOf = strata is null ? new int[rows.Count] : Number(rows.Align(strata.numbers, strata.argument));
        if (clusters is null)
        {
            (int[] order, int[] starts) = SortByNumber(stratumOf);
            return new(rows.Count, order, null, starts);
        }

        int[] clusterOf = Number(rows.Align(clusters.numbers, clusters.argument).Zip(stratumOf)), stratumOfCluster = new int[clusterOf.Max() + 1];
        if (stratumOfCluster.Length < 2)
            throw new ArgumentException($"{clusters.argument} names 1 cluster, but resampling needs at least 2. Give each independent unit its own label.", clusters.argument);
        for (int row = 0; row < clusterOf.Length; row++)
            stratumOfCluster[clusterOf[row]] = stratumOf[row];
        (int[] clusterOrder, int[] stratumStarts) = SortByNumber(stratumOfCluster);
        int[] unitOfCluster = new int[clusterOrder.Length];
        for (int unit = 0; unit < clusterOrder.Length; unit++)
            unitOfCluster[clusterOrder[unit]] = unit;
        (int[] rowOrder, int[] unitStarts) = SortByNumber(Array.ConvertAll(clusterOf, cluster => unitOfCluster[cluster]));
        return new(rows.Count, rowOrder, unitStarts, stratumStarts);
    }

    private static int[] Number<TKey>(IEnumerable<TKey> keys) where TKey : notnull
    {
        var seen = new Dictionary<TKey, int>();
        return [.. keys.Select(key => seen.TryGetValue(key, out int number) ? number : seen[key] = seen.Count)];
    }

    /// <summary>A stable counting sort: the positions in order of their numbers, and where each number starts.</summary>
    private static (int[] Order, int[] Starts) SortByNumber(int[] numbers)
    {
        int[] starts = new int[numbers.Max() + 2], order = new int[numbers.Length];
        foreach (int number in numbers)
            starts[number + 1]++;
        for (int number = 1; number < starts.Length; number++)
            starts[number] += starts[number - 1];
        int[] next = [.. starts];
        for (int position = 0; position < numbers.Length; position++)
            order[next[numbers[position]]++] = position;
        return (order, starts);
    }
}
