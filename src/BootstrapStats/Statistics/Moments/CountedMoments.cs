namespace BootstrapStats;

/// <summary>Counts how often each unit is drawn, then takes each total as one sweep of counts times a column.</summary>
internal sealed class CountedMoments(MomentPath path, ReplicateRandom random, bool studentize, Lazy<Replicator> plain)
    : Replicator
{
    private readonly Standardization standardization = path.Standardization;
    private readonly Draw draw = new();
    private readonly AlignedBuffer<byte> counts = new(path.Units.Length);
    private readonly InfluenceSweep? errors = studentize ? new(path) : null;
    private readonly double[] totals = new double[path.Formula.Columns + 1];

    [MethodImpl(Simd.Hot)]
    public override void Compute(int replicate, Span<double> values)
    {
        random.Start(replicate);
        int draws = path.Units.Length;
        bool done;
        if (path.Scheme.Form == ResampleForm.Weights)
        {
            path.Scheme.Draw(random, draw);
            done = TryCompute(draw.Weights, draw.Total, values);
        }
        else
        {
            done = path.Scheme.TryCountUnits(random, draw, counts.Span, out draws)
                && TryCompute<byte>(counts.Span, draws, values);
        }

        if (!done)
            plain.Value.Compute(replicate, values);
    }

    [MethodImpl(Simd.Hot)]
    private bool TryCompute<TWeight>(ReadOnlySpan<TWeight> weights, double draws, Span<double> values)
        where TWeight : unmanaged
    {
        ColumnTable table = path.Units;
        totals[0] = draws;
        for (int column = 0; column < table.ColumnCount; column++)
            totals[path.FirstTotal + column] = Sums.Weighted(weights, table[column]);
        if (path.Formula.LosesDigits(totals))
            return false;
        values[0] = path.Formula.Value(totals, standardization);
        if (errors is not null)
            values[1] = errors.StandardError(weights, totals);
        return true;
    }
}
