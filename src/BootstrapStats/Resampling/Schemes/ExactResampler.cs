namespace BootstrapStats;

internal sealed class ExactResampler() : DataResampler("exact")
{
    private const int MaxRows = 13;

    internal override Scheme Bind<T>(Dataset<T> data, int replicates) => data.Rows.Length <= MaxRows
        ? new MultisetScheme(Name, data.Rows.Length)
        : throw new ArgumentException(
            Invariant(
                $"{data.Origin.Argument} has {data.Rows.Length} rows, but exact enumeration takes at most {MaxRows}. "
                + $"Use Resampler.Iid, which is as good at this size."),
            data.Origin.Argument);

    /// <summary>
    /// Each distinct resample once, with its rows in order. They match the n-subsets of 2n − 1 things.
    /// </summary>
    private sealed class MultisetScheme(string name, int rowCount) : Scheme(name, SamplingUnits.Independent(rowCount))
    {
        public override Enumeration Enumeration =>
            new((int)Combinatorics.Choose(2 * RowCount - 1, RowCount), Orderings);

        public override void Draw(ReplicateRandom random, Draw draw) => List(random.Replicate, draw.SetRows(RowCount));

        private void List(int replicate, Span<int> rows)
        {
            Combinatorics.Subset(replicate, 2 * RowCount - 1, rows);
            for (int i = 0; i < rows.Length; i++)
                rows[i] -= i;
        }

        private double Orderings(int replicate)
        {
            Span<int> rows = stackalloc int[RowCount];
            List(replicate, rows);
            double orderings = 1;
            for (int i = 1, run = 1; i < rows.Length; i++)
            {
                run = rows[i] == rows[i - 1] ? run + 1 : 1;
                orderings = orderings * (i + 1) / run;
            }

            return orderings;
        }
    }
}
