namespace BootstrapStats;

/// <summary>
/// Rows in independent units (single rows or clusters), and units in strata. Units are numbered stratum by stratum.
/// </summary>
/// <param name="rowCount">The number of rows.</param>
/// <param name="rowOrder">The rows, unit by unit; null when they already stand so.</param>
/// <param name="unitStarts">Where each unit starts in that order, and the end; null when each row is a unit.</param>
/// <param name="stratumStarts">The first unit of each stratum, and the end.</param>
internal sealed class SamplingUnits(int rowCount, int[]? rowOrder, int[]? unitStarts, int[] stratumStarts) : Dependence
{
    public override int RowCount => rowCount;

    public override SamplingUnits Units => this;

    public override int ScoreCount => UnitCount;

    public override bool IsSerial => false;

    /// <summary>Doubts about the labels that made the units and strata.</summary>
    public BootstrapWarning[] LabelWarnings { get; init; } = [];

    public int UnitCount => stratumStarts[^1];

    public int StratumCount => stratumStarts.Length - 1;

    public bool HasClusters => unitStarts is not null;

    /// <summary>Unit i is row i.</summary>
    public bool UnitsAreRows => rowOrder is null && unitStarts is null;

    public bool AreSingleRows => UnitCount == rowCount;

    public IEnumerable<Array> Identity => [rowOrder ?? [], unitStarts ?? [], stratumStarts];

    /// <summary>How many equal units the sizes of these are worth.</summary>
    public double EffectiveCount =>
        AreSingleRows ? UnitCount
            : Concentration.Of([.. Enumerable.Range(0, UnitCount).Select(unit => (double)UnitSize(unit))]);

    public SampleSize Size => new(UnitCount, Math.Max(1, UnitCount - StratumCount));

    public int[] UnitOfEachRow => field ??= NumberRows();

    public static SamplingUnits Independent(int rowCount) => new(rowCount, null, null, [0, rowCount]);

    public SamplingUnits WithoutStrata() =>
        new(rowCount, rowOrder, unitStarts, [0, UnitCount]) { LabelWarnings = LabelWarnings };

    public (int Start, int Count) Stratum(int stratum) =>
        (stratumStarts[stratum], stratumStarts[stratum + 1] - stratumStarts[stratum]);

    public int UnitSize(int unit) => unitStarts is null ? 1 : unitStarts[unit + 1] - unitStarts[unit];

    /// <summary>How many rows the units before this one have.</summary>
    public int StartOf(int unit) => unitStarts?[unit] ?? unit;

    public int RowOf(int unit, int member = 0)
    {
        int position = (unitStarts?[unit] ?? unit) + member;
        return rowOrder?[position] ?? position;
    }

    public bool Holds(int unit, int row) =>
        Enumerable.Range(0, UnitSize(unit)).Any(member => RowOf(unit, member) == row);

    /// <summary>Gives a draw the rows of its units, of which there is one for each of the data's.</summary>
    [MethodImpl(Simd.Hot)]
    public void ListRows(Draw draw)
    {
        ReadOnlySpan<int> units = draw.Units;
        long count = 0;
        foreach (int unit in units)
            count += UnitSize(unit);
        Span<int> rows = draw.SetRows(checked((int)count));
        for (int slot = 0, filled = 0; slot < units.Length; filled += UnitSize(units[slot++]))
        {
            // Without clusters each position keeps its stratum, so that a function can rely on the caller's labels.
            if (HasClusters)
                RowsOf(units[slot], rows[filled..]);
            else
                rows[RowOf(slot)] = RowOf(units[slot]);
        }
    }

    /// <summary>Writes the rows of a unit.</summary>
    public void RowsOf(int unit, Span<int> target)
    {
        if (rowOrder is not null && unitStarts is not null)
        {
            rowOrder.AsSpan(unitStarts[unit]..unitStarts[unit + 1]).CopyTo(target);
            return;
        }

        for (int member = 0; member < UnitSize(unit); member++)
            target[member] = RowOf(unit, member);
    }

    /// <summary>The units of the rows of these units laid end to end, as many from each stratum as it has.</summary>
    public SamplingUnits OfResample(ReadOnlySpan<int> units)
    {
        int[] starts = StartsOf(units);
        return new(starts[^1], null, starts, stratumStarts);
    }

    /// <summary>Where each of these units starts when they are laid end to end, and the end.</summary>
    public int[] StartsOf(ReadOnlySpan<int> units)
    {
        int[] starts = new int[units.Length + 1];
        for (int slot = 0; slot < units.Length; slot++)
            starts[slot + 1] = starts[slot] + UnitSize(units[slot]);
        return starts;
    }

    /// <summary>Writes the sum of the terms over the rows of each unit.</summary>
    [MethodImpl(Simd.Hot)]
    public void Totals(ReadOnlySpan<double> terms, Span<double> totals)
    {
        if (UnitsAreRows)
        {
            terms.CopyTo(totals);
            return;
        }

        for (int unit = 0; unit < UnitCount; unit++)
        {
            (int start, int size) = (unitStarts?[unit] ?? unit, UnitSize(unit));
            totals[unit] =
                rowOrder is null ? Sums.Of(terms.Slice(start, size)) : Gather.Sum(terms, rowOrder.AsSpan(start, size));
        }
    }

    [MethodImpl(Simd.Hot)]
    public override void Scores(ReadOnlySpan<double> terms, ReadOnlySpan<double> weights, Span<double> scores)
    {
        Totals(terms, scores);
        for (int stratum = 0; stratum < StratumCount; stratum++)
        {
            (int start, int count) = Stratum(stratum);
            Span<double> own = scores.Slice(start, count);

            // Measured from the first unit, so that equal units give exactly zero.
            Elementwise.ShiftAndScale(own, -own[0], 1, own);
            double mean = (weights.IsEmpty ? Sums.Of(own) : Sums.Weighted(weights.Slice(start, count), own)) / count;
            Elementwise.ShiftAndScale(own, -mean, Math.Sqrt(count / Math.Max(1.0, count - 1)), own);
        }

        for (int unit = 0; unit < weights.Length; unit++)
            scores[unit] *= Math.Sqrt(weights[unit]);
    }

    [MethodImpl(Simd.Hot)]
    private int[] NumberRows()
    {
        int[] units = new int[rowCount];
        for (int unit = 0; unit < UnitCount; unit++)
        {
            for (int position = StartOf(unit); position < StartOf(unit + 1); position++)
                units[rowOrder?[position] ?? position] = unit;
        }

        return units;
    }
}
