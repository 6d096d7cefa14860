namespace BootstrapStats;

/// <summary>A category for each row, numbered by first appearance so that only the grouping matters.</summary>
internal sealed class Labels
{
    private readonly int[] numbers;
    private readonly string argument;
    private readonly Array distinct;
    private readonly Func<RowOrigin, Labels>? select;

    private Labels(int[] numbers, string argument, Array distinct) =>
        (this.numbers, this.argument, this.distinct) = (numbers, argument, distinct);

    private Labels(string argument, Func<RowOrigin, Labels> select) : this([], argument, Array.Empty<object>()) =>
        this.select = select;

    public IReadOnlySet<object> Names => field ??=
        distinct.Cast<object>().Select(label => label is string text ? UnicodeForm.Decompose(text) : label).ToHashSet();

    private BootstrapWarning[] Warnings { get; init; } = [];

    public static Labels Read<TLabel>(
        IEnumerable<TLabel> labels, [CallerArgumentExpression(nameof(labels))] string argument = "")
    {
        TLabel[] list = LabelText.Unify(Counting.RequireOrder(labels, argument).ToArray());
        int missing = Array.FindIndex(list, label => label is null or double.NaN or float.NaN);
        if (missing >= 0)
        {
            throw new ArgumentException(
                Invariant(
                    $"{argument}[{missing}] is missing, but every row needs a label. Give it one, or remove the row."),
                argument);
        }

        int[] numbers = Number(list.Select(label => ValueTuple.Create(label)));
        List<TLabel> distinct = [];
        for (int row = 0; row < list.Length; row++)
        {
            if (numbers[row] == distinct.Count)
                distinct.Add(list[row]);
        }

        return new(numbers, argument, distinct.ToArray()) { Warnings = LabelText.Warnings(distinct, argument) };
    }

    /// <summary>Labels that are read from the caller's rows, once those are known.</summary>
    public static Labels Select<TRow, TLabel>(
        Func<TRow, TLabel> labelOf, [CallerArgumentExpression(nameof(labelOf))] string argument = "")
    {
        Check.NotNull(labelOf, argument);
        return new(argument, rows => rows.Records is IEnumerable<TRow> records
            ? Read(records.Select(labelOf), argument)
            : throw new ArgumentException(
                $"{argument} takes {typeof(TRow).Name}, but {rows.Argument} holds "
                + $"{rows.Records?.GetType().GetElementType()!.Name ?? "no such rows"}. Pass the rows with a selector for "
                + "their value, or give a label for each row.",
                argument));
    }

    public Labels For(RowOrigin rows) => select?.Invoke(rows) ?? this;

    /// <summary>
    /// The rows in clusters and strata. A cluster label that occurs in several strata names a different cluster in
    /// each.
    /// </summary>
    public static SamplingUnits Group(RowOrigin rows, Labels? clusters, Labels? strata)
    {
        (clusters, strata) = (clusters?.For(rows), strata?.For(rows));
        BootstrapWarning[] warnings = [.. clusters?.Warnings ?? [], .. strata?.Warnings ?? []];
        int[] stratumOf = strata is null ? new int[rows.Count] : Number(rows.Align(strata.numbers, strata.argument));
        if (clusters is null)
        {
            (int[] order, int[] starts) = SortByNumber(stratumOf);
            return new(rows.Count, order, null, starts) { LabelWarnings = warnings };
        }

        int[] clusterOf = rows.Align(clusters.numbers, clusters.argument);
        if (strata is not null || rows.Kept is not null)
            clusterOf = Number(clusterOf.Zip(stratumOf));
        int[] stratumOfCluster = new int[clusterOf.Max() + 1];
        if (stratumOfCluster.Length < 2)
        {
            throw new ArgumentException(
                $"{clusters.argument} names 1 cluster, but resampling needs at least 2. "
                + $"Give each independent unit its own label.", clusters.argument);
        }

        for (int row = 0; row < clusterOf.Length; row++)
            stratumOfCluster[clusterOf[row]] = stratumOf[row];
        (int[] clusterOrder, int[] stratumStarts) = SortByNumber(stratumOfCluster);
        int[] unitOfCluster = new int[clusterOrder.Length];
        for (int unit = 0; unit < clusterOrder.Length; unit++)
            unitOfCluster[clusterOrder[unit]] = unit;
        (int[] rowOrder, int[] unitStarts) =
            SortByNumber(strata is null ? clusterOf : Array.ConvertAll(clusterOf, cluster => unitOfCluster[cluster]));
        return new(rows.Count, rowOrder, unitStarts, stratumStarts) { LabelWarnings = warnings };
    }

    private static int[] Number<TKey>(IEnumerable<TKey> keys) where TKey : notnull
    {
        var seen = new Dictionary<TKey, int>();
        return [.. keys.Select(key => seen.TryGetValue(key, out int number) ? number : seen[key] = seen.Count)];
    }

    /// <summary>
    /// A stable counting sort: the positions in order of their numbers, and where each number starts.
    /// </summary>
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
