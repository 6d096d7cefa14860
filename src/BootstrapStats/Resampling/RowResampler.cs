namespace BootstrapStats;

/// <summary>A resampler that chooses rows by their positions. Derive from it to add a scheme of your own.</summary>
public abstract class RowResampler : DataResampler
{
    /// <summary>Creates a resampler.</summary>
    /// <param name="name">The name that results print.</param>
    protected RowResampler(string name) : base(name)
    {
    }

    /// <summary>
    /// Chooses the rows of one resample. It runs on several threads at once, and must use no randomness but
    /// <paramref name="random"/>.
    /// </summary>
    /// <param name="rows">
    /// Receives the positions, each from 0 to <c>rows.Length - 1</c>. It is as long as the data.
    /// </param>
    /// <param name="random">The random numbers of this replicate.</param>
    protected internal abstract void Draw(Span<int> rows, ReplicateRandom random);

    /// <summary>
    /// The built-in resampler whose strata, clusters or blocks this one respects, and which standard errors and the
    /// jackknife then go by. A resample must be laid out as the data is: each position holds a row of its stratum, and
    /// the positions of a cluster hold one drawn cluster. By default the rows are independent.
    /// </summary>
    protected virtual DataResampler Design => Iid;

    /// <summary>
    /// Whether every row is as likely to be drawn as any other, which is the default. If not, the
    /// <see cref="BootstrapResult.Centre"/> is found by simulation.
    /// </summary>
    protected virtual bool DrawsRowsEqually => true;

    internal override Scheme Bind<T>(Dataset<T> data, int replicates) => new CheckedScheme(
        this, (Check.NotNull(Design) == this ? Iid : Design).Bind(data, replicates).Dependence);

    /// <summary>The kernels do not check indices, so those that come from outside are checked here.</summary>
    private sealed class CheckedScheme(RowResampler resampler, Dependence dependence)
        : Scheme(resampler.Name, dependence)
    {
        public override SchemeCentre Centre { get; } =
            resampler.DrawsRowsEqually ? SchemeCentre.Estimate : SchemeCentre.Fitted;

        public override void Draw(ReplicateRandom random, Draw draw)
        {
            Span<int> rows = draw.SetRows(RowCount);
            rows.Fill(-1);
            resampler.Draw(rows, random);
            int bad = rows.IndexOfAnyExceptInRange(0, RowCount - 1);
            if (bad >= 0)
            {
                throw new InvalidOperationException(Invariant(
                    $"The resampler '{Name}' left rows[{bad}] as {rows[bad]}. "
                    + $"It must set every entry to a position from 0 to {RowCount - 1}."));
            }
        }

        public override Scheme Nested<T>(T[] rows, Draw draw) => this;
    }
}
