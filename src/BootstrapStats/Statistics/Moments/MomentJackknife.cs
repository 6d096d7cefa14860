namespace BootstrapStats;

/// <summary>
/// Subtracts one unit from the totals, unless it so dwarfs the others that their digits would go with it.
/// </summary>
internal sealed class MomentJackknife
{
    private const double DominantShare = 1 - 1e-8;

    private readonly MomentPath path;
    private readonly SamplingUnits units;
    private readonly double[] totals;
    private readonly double[] stratumTotals;

    /// <summary>Not signed sums: at most one unit can be nearly all of these, so the slow route stays rare.</summary>
    private readonly double[] magnitudes;

    public MomentJackknife(MomentPath path)
    {
        (this.path, totals, units) = (path, path.Totals, path.Scheme.Dependence.Units);
        magnitudes = new double[path.Formula.Columns];
        for (int column = 0; column < magnitudes.Length; column++)
            magnitudes[column] = Sums.Squares(path.Rows[column], 0);
        stratumTotals = units.StratumCount == 1 ? totals : TotalByStratum();
    }

    public Replicator CreateReplicator(Deletions deletions, Lazy<Replicator> plain) =>
        new Worker(this, deletions, plain);

    [MethodImpl(Simd.Hot)]
    private double[] TotalByStratum()
    {
        double[] all = new double[units.StratumCount * totals.Length];
        Span<double> own = stackalloc double[totals.Length];
        for (int stratum = 0; stratum < units.StratumCount; stratum++)
        {
            (int start, int count) = units.Stratum(stratum);
            for (int unit = start; unit < start + count; unit++)
            {
                TotalUnit(unit, own);
                for (int total = 0; total < own.Length; total++)
                    all[stratum * own.Length + total] += own[total];
            }
        }

        return all;
    }

    /// <summary>Writes the totals of a unit, and says whether it dwarfs the rest.</summary>
    [MethodImpl(Simd.Inline)]
    private bool TotalUnit(int unit, Span<double> own)
    {
        int size = units.UnitSize(unit);
        bool dominant = false;
        own[0] = size;
        for (int column = 0; column < magnitudes.Length; column++)
        {
            double sum = 0, squares = 0;
            for (int member = 0; member < size; member++)
            {
                double term = path.Rows[column][units.RowOf(unit, member)];
                (sum, squares) = (sum + term, squares + term * term);
            }

            own[column + 1] = sum;
            dominant |= squares > DominantShare * magnitudes[column];
        }

        return dominant;
    }

    private sealed class Worker(MomentJackknife owner, Deletions deletions, Lazy<Replicator> plain) : Replicator
    {
        private readonly double[] rest = new double[owner.totals.Length];

        [MethodImpl(Simd.Hot)]
        public override void Compute(int replicate, Span<double> values)
        {
            // With one stratum there is nothing to reweight, so the deletion need not be looked up.
            Deletion deletion = owner.units.StratumCount == 1 ? new(replicate, default) : deletions.At(replicate);
            if (deletion.Replacement >= 0)
            {
                owner.path.Formula.Values(owner.totals, owner.path.Standardization, values);
                return;
            }

            if (owner.TotalUnit(deletion.Set, rest))
            {
                plain.Value.Compute(replicate, values);
                return;
            }

            for (int total = 0, first = deletion.Stratum.Stratum * rest.Length; total < rest.Length; total++)
            {
                rest[total] = deletion.Others * owner.totals[total] - deletion.Own * rest[total]
                    + (deletion.Own - deletion.Others) * owner.stratumTotals[first + total];
            }

            owner.path.Formula.Values(rest, owner.path.Standardization, values);
        }
    }
}
