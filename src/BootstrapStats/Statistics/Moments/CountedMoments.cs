namespace BootstrapStats;

/// <summary>Counts how often each unit is drawn, then takes each total as one sweep of counts times a column.</summary>
internal sealed class CountedMoments(MomentPath path, ReplicateRandom random, bool studentize, Lazy<Replicator> plain) : Replicator
{
    private readonly Frame frame = path.Frame;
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
        if (path.Design.Kind == SchemeKind.Bayesian)
        {
            path.Design.Draw(random, draw);
            done = TryCompute(draw.Weights, draws, values);
        }
        else
        {
            done = (path.Design is GroupedDesign grouped ? grouped.TryCountUnits(random, counts.Span) : path.Design.TryCountRows(random, draw, counts.Span, out draws))
                && TryCompute<byte>(counts.Span, draws, values);
        }

        if (!done)
            plain.Value.Compute(replicate, values);
    }

    [MethodImpl(Simd.Hot)]
    private bool TryCompute<TWeight>(ReadOnlySpan<TWeight> weights, int draws, Span<double> values) where TWeight : unmanaged
    {
        ColumnTable table = path.Units;
        totals[0] = draws;
        for (int column = 0; column < table.ColumnCount; column++)
            totals[path.FirstTotal + column] = Sums.Weighted(weights, table[column]);
        if (path.Formula.LosesDigits(totals))
            return false;
        values[0] = path.Formula.Value(totals, frame);
        if (errors is not null)
            values[1] = errors.StandardError(weights, totals);
        return true;
    }
}
