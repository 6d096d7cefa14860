namespace BootstrapStats;

internal sealed class GroupedResampler(Labels? clusters, Labels? strata)
    : DataResampler(clusters is null ? "stratified" : strata is null ? "cluster" : "stratified cluster")
{
    internal override Scheme Bind<T>(Dataset<T> data, int replicates) =>
        Bind(data.Origin, clusters?.For(data.Origin));

    private GroupedScheme Bind(RowOrigin rows, Labels? own) => new(Name, Labels.Group(rows, own, strata), own);
}

/// <summary>Draws as many units from each stratum as it has.</summary>
internal sealed class GroupedScheme(string name, SamplingUnits sampling, Labels? clusters = null)
    : Scheme(name, sampling)
{
    public override bool DrawsUnits => true;

    public override IReadOnlySet<object>? ClusterLabels => clusters?.Names;

    public override string Description => Name
        + (sampling.HasClusters ? Invariant($", {sampling.UnitCount} clusters") : "")
        + (sampling.StratumCount > 1 ? Invariant($", {sampling.StratumCount} strata") : "");

    public override IEnumerable<BootstrapWarning> Warnings
    {
        get
        {
            int singles =
                Enumerable.Range(0, sampling.StratumCount).Count(stratum => sampling.Stratum(stratum).Count == 1);
            return singles == 0 ? [] : [new(WarningCode.SingleUnitStratum, Invariant(
                $"{singles} of the {sampling.StratumCount} strata have a single "
                + $"{(sampling.HasClusters ? "cluster" : "row")}, which adds no variance, so the uncertainty is "
                + $"understated. Merge each with a similar stratum."))];
        }
    }

    [MethodImpl(Simd.Hot)]
    public override void Draw(ReplicateRandom random, Draw draw)
    {
        Span<int> units = draw.SetUnits(sampling.UnitCount);
        for (int stratum = 0; stratum < sampling.StratumCount; stratum++)
        {
            (int start, int count) = sampling.Stratum(stratum);
            random.NextIndices(units.Slice(start, count), count);
            foreach (ref int unit in units.Slice(start, count))
                unit += start;
        }

        sampling.ListRows(draw);
    }

    [MethodImpl(Simd.Hot)]
    public override bool TryCountUnits(ReplicateRandom random, Draw scratch, Span<byte> counts, out int draws)
    {
        draws = counts.Length;
        bool fits = true;
        for (int stratum = 0; stratum < sampling.StratumCount; stratum++)
        {
            (int start, int count) = sampling.Stratum(stratum);
            fits &= IidScheme.TryCount(random, counts.Slice(start, count));
        }

        return fits;
    }

    public override Scheme Nested<T>(T[] rows, Draw draw) =>
        sampling.HasClusters ? new GroupedScheme(Name, sampling.OfResample(draw.Units)) : this;

    protected override Dependence DependenceOfResample(Draw draw) =>
        sampling.HasClusters ? sampling.OfResample(draw.Units) : sampling;
}
