namespace BootstrapStats;

/// <summary>
/// The jackknife of rows or clusters. Each sample leaves out a unit and keeps every stratum's share of the weight, as a
/// resample does. With several strata the rest of the stratum is weighted up or, for a statistic that needs whole rows,
/// another of its units takes the place.
/// </summary>
internal sealed class UnitDeletions : Deletions
{
    private readonly Dependence dependence;
    private readonly SamplingUnits sampling;
    private readonly UnitSets sets;
    private readonly DeletionGroup[] groups;
    private readonly bool reweights;
    private readonly bool swaps;

    public UnitDeletions(Dependence dependence, bool byWeights, int limit)
    {
        (this.dependence, sampling, sets) = (dependence, dependence.Units, new(dependence.Units, limit));
        (reweights, swaps) = (sampling.StratumCount > 1 && byWeights, sampling.StratumCount > 1 && !byWeights);
        ReplicateRandom? random = swaps ? new ReplicateRandom(StreamKey.FromSeed(0)).Start(1) : null;
        groups = [.. sets.Strata.Select(own => new DeletionGroup(own.Count, own.Weight, Ring(own.Count, random)))];
    }

    public override int Count => swaps ? 2 * sets.Count : sets.Count;

    public override IReadOnlyList<DeletionGroup> Groups => groups;

    [MethodImpl(Simd.Hot)]
    public override Deletion At(int sample)
    {
        int group = groups.Length == 1 ? 0 : sets.GroupOf(swaps ? sample / 2 : sample);
        StratumSets stratum = sets.Strata[group];
        if (groups[group].Ring is { } ring)
        {
            int place = sample / 2 - stratum.First;
            (int one, int next) = (stratum.First + ring[place], stratum.First + ring[(place + 1) % ring.Length]);
            return sample % 2 == 0 ? new(one, stratum, next) : new(next, stratum, one);
        }

        if (!reweights)
            return new(sample, stratum);

        // The only unit of a stratum is in every resample, so it stands in for itself.
        if (stratum.Count == 1)
            return new(sample, stratum, sample);

        // The weights add up as the rows of a plain deletion do, which keeps a divisor of n − 1 unbiased.
        double kept = 1 - (double)stratum.Size / sampling.UnitCount, units = sampling.Stratum(stratum.Stratum).Count;
        return new(sample, stratum, Own: kept * units / (units - stratum.Size), Others: kept);
    }

    public override double KeptShare(int sample)
    {
        Deletion deletion = At(sample);
        if (deletion.Replacement >= 0)
            return 1;
        if (!dependence.IsSerial)
            return 1 - (double)deletion.Stratum.Size / sampling.UnitCount;

        // A series keeps its length, where clusters keep their number.
        double rows = 0;
        for (int member = 0; member < deletion.Stratum.Size; member++)
            rows += sampling.UnitSize(sets.Unit(deletion.Set, member));
        return 1 - rows / sampling.RowCount;
    }

    public override Draw Draw(int sample, Draw draw)
    {
        Deletion deletion = At(sample);
        if (deletion.Replacement >= 0)
            Swap(deletion, draw);
        else if (reweights)
            Reweight(deletion, draw);
        else
            Delete(deletion, draw);
        return draw;
    }

    /// <summary>A random order, because neighbours in sorted data are alike.</summary>
    private static int[]? Ring(int count, ReplicateRandom? random)
    {
        if (random is null)
            return null;
        int[] ring = [.. Enumerable.Range(0, count)];
        Variates.Shuffle<int>(random, ring, count - 1);
        return ring;
    }

    [MethodImpl(Simd.Hot)]
    private static Span<int> Positions(Span<int> target)
    {
        for (int i = 0; i < target.Length; i++)
            target[i] = i;
        return target;
    }

    [MethodImpl(Simd.Hot)]
    private static int DropNegative(Span<int> items)
    {
        int kept = 0;
        foreach (int item in items)
        {
            if (item >= 0)
                items[kept++] = item;
        }

        return kept;
    }

    private void Delete(Deletion deletion, Draw draw)
    {
        Span<int> rows = Positions(draw.SetRows(sampling.RowCount));
        Span<int> units = Positions(draw.SetUnits(sampling.HasClusters ? sampling.UnitCount : 0));
        for (int member = 0; member < deletion.Stratum.Size; member++)
        {
            int unit = sets.Unit(deletion.Set, member);
            Fill(rows, unit, -1);
            if (!units.IsEmpty)
                units[unit] = -1;
        }

        draw.SetRows(DropNegative(rows));
        draw.SetUnits(DropNegative(units));
    }

    private void Swap(Deletion deletion, Draw draw)
    {
        Span<int> units = Positions(draw.SetUnits(sampling.UnitCount));
        for (int member = 0; member < deletion.Stratum.Size; member++)
            units[sets.Unit(deletion.Set, member)] = sets.Unit(deletion.Replacement, member);
        sampling.ListRows(draw);
    }

    private void Reweight(Deletion deletion, Draw draw)
    {
        Span<double> weights = draw.SetWeights(sampling.RowCount);
        weights.Fill(deletion.Others);
        (int start, int count) = sampling.Stratum(deletion.Stratum.Stratum);
        for (int unit = start; unit < start + count; unit++)
            Fill(weights, unit, deletion.Own);
        for (int member = 0; member < deletion.Stratum.Size; member++)
            Fill(weights, sets.Unit(deletion.Set, member), 0);
        draw.SetWeights(weights.Length, Sums.Of(weights));
    }

    private void Fill<T>(Span<T> rows, int unit, T value)
    {
        for (int member = 0; member < sampling.UnitSize(unit); member++)
            rows[sampling.RowOf(unit, member)] = value;
    }
}
