namespace BootstrapStats;

/// <summary>A resampler that chooses rows by their positions. Derive from it to add a scheme of your own.</summary>
public abstract class RowResampler : DataResampler
{
    /// <summary>Creates a resampler.</summary>
    /// <param name="name">The name that results print.</param>
    protected RowResampler(string name) : base(name)
    {
    }

    /// <summary>Chooses the rows of one resample. It runs on several threads at once, and must use no randomness but <paramref name="random"/>.</summary>
    /// <param name="rows">Receives the positions, each from 0 to <c>rows.Length - 1</c>. It is as long as the data.</param>
    /// <param name="random">The random numbers of this replicate.</param>
    protected internal abstract void Draw(Span<int> rows, ReplicateRandom random);

    internal override Design Bind<T>(Dataset<T> data, int replicates) => new CheckedDesign(this, Grouping.Independent(data.Rows.Length));

    /// <summary>The kernels do not check indices, so those that come from outside are checked here.</summary>
    private sealed class CheckedDesign(RowResampler resampler, Layout layout) : Design(resampler.Name, layout)
    {
        public override bool CallsUserCode => true;

        public override void Draw(ReplicateRandom random, Draw draw)
        {
            Span<int> rows = draw.SetRows(RowCount);
            rows.Fill(-1);
            resampler.Draw(rows, random);
            int bad = rows.IndexOfAnyExceptInRange(0, RowCount - 1);
            if (bad >= 0)
            {
                throw new InvalidOperationException(Invariant(
                    $"The resampler '{Name}' left rows[{bad}] as {rows[bad]}. It must set every entry to a position from 0 to {RowCount - 1}."));
            }
        }

        public override Design Nested<T>(T[] rows, Draw draw) => this;
    }
}
