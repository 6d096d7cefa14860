namespace BootstrapStats;

/// <summary>Sums columns under the Poisson weights of a strip of replicates. For one thread.</summary>
internal sealed class StripSummer
{
    private const int RowsAtOnce = 128;
    private const int Strip = PoissonWeights.Strip;

    private readonly AlignedBuffer<ulong> words = new(RowsAtOnce * PoissonWeights.WordsPerRow);
    private readonly AlignedBuffer<byte> weights = new(RowsAtOnce * Strip);

    /// <summary>Writes a strip of the sums of the weights, and then one for each column.</summary>
    public void Sum(ColumnTable rows, ReadOnlySpan<ulong> rowKeys, int strip, Span<double> sums)
    {
        sums.Clear();
        for (int first = 0; first < rows.Length; first += RowsAtOnce)
        {
            int count = Math.Min(RowsAtOnce, rows.Length - first);
            PoissonWeights.Fill(rowKeys.Slice(first, count), strip, words.Span, weights.Span);
            PoissonWeights.Count(weights.Span[..(count * Strip)], sums);
            for (int column = 0; column < rows.ColumnCount; column++)
            {
                PoissonWeights.Accumulate(
                    weights.Span, rows[column].Slice(first, count), sums[((column + 1) * Strip)..]);
            }
        }
    }
}
