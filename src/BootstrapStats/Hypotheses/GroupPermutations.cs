namespace BootstrapStats;

/// <summary>The rearrangements of rows among several groups.</summary>
internal sealed class GroupPermutations<T>
{
    private readonly Dataset<T> data;
    private readonly BootstrapWarning[] warnings;

    public GroupPermutations(IEnumerable<T> values, Labels labels, Labels? blocks, BootstrapOptions options)
    {
        data = Dataset<T>.Read(Counting.RequireOrder(values), options.DropNonFinite, nameof(values));
        SamplingUnits groups = Labels.Group(data.Origin, null, labels);
        SamplingUnits within = Labels.Group(data.Origin, null, blocks);
        Scheme = new(groups, within, options.Replicates);
        warnings = [.. data.Origin.Warnings, .. groups.Warnings, .. within.Warnings];
        if (Scheme.GroupCount < 2)
        {
            throw new ArgumentException(
                "labels names 1 group, but the test needs at least 2. Give each group its own label.", nameof(labels));
        }

        if (Scheme.Cases < 2)
        {
            throw new ArgumentException(
                "Each of the blocks holds a single group, so nothing can be rearranged within them. If whole blocks "
                + "were assigned to groups, test one summary value for each, without blocks.", nameof(blocks));
        }
    }

    public RegroupingScheme Scheme { get; }

    /// <summary>The test by a function of the groups.</summary>
    public NullRun Function(Func<T[][], double> statistic) => Test("statistic", rows =>
    {
        Scratch<T>[] buffers = [.. Enumerable.Range(0, Scheme.GroupCount).Select(_ => new Scratch<T>())];
        var groups = new T[buffers.Length][];
        return draw =>
        {
            for (int group = 0; group < groups.Length; group++)
            {
                ReadOnlySpan<int> members = draw.Rows[Scheme.Group(group)];
                Gather.Copy<T>(rows, members, groups[group] = buffers[group].TakeArray(members.Length));
            }

            return statistic(groups);
        };
    });

    /// <param name="name">The name of the statistic.</param>
    /// <param name="prepare">For some rows and one thread, gives the statistic of any draw.</param>
    public NullRun Test(string name, Func<T[], Func<Draw, double>> prepare)
    {
        Draw whole = Scheme.Whole();
        int[] order = [.. whole.Rows];
        double observed = prepare(data.Rows)(whole);

        double OfGroups(T[][] groups)
        {
            var rows = new T[order.Length];
            foreach ((int at, T row) in groups.SelectMany(group => group).Index())
                rows[order[at]] = row;
            return prepare(rows)(whole);
        }

        Replicator Create(StreamKey key)
        {
            (Sampler<T> sampler, Func<Draw, double> statistic) = (new(data.Rows, Scheme, key), prepare(data.Rows));
            return Replicator.From((replicate, values) => values[0] = statistic(sampler.MoveTo(replicate).Draw));
        }

        T[][] observedGroups = [.. Enumerable.Range(0, Scheme.GroupCount)
            .Select(group => Array.ConvertAll(order[Scheme.Group(group)], row => data.Rows[row]))];
        string blocks = Scheme.BlockCount > 1 ? Invariant($" within {Scheme.BlockCount} blocks") : "";
        return new(
            Invariant($"Permutation test: {Scheme.GroupCount} groups{blocks}, n = {order.Length}"), name, observed,
            Create)
        {
            Resolution = Sensitivity.Resolution(observedGroups, OfGroups, observed),
            Samples = [new BoundSample<T>(data, Scheme)],
            Enumeration = Scheme.Enumeration,
            Cases = Scheme.Cases,
            Warnings = warnings,
        };
    }
}
