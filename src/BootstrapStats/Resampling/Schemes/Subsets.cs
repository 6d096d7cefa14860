namespace BootstrapStats;

/// <summary>Subsets of the rows, as a mark of 1 or 0 for each.</summary>
internal static class Subsets
{
    /// <summary>
    /// Marks each row with about the right probability, then marks or clears random rows until the number is right. No
    /// step favours any row, so every subset is equally likely.
    /// </summary>
    [MethodImpl(Simd.Hot)]
    public static void Mark(ReplicateRandom random, int size, Span<byte> marks)
    {
        Variates.Marks(random, (byte)Math.Min(byte.MaxValue, (256L * size + marks.Length / 2) / marks.Length), marks);
        int excess = Counts.Total(marks) - size, wanted = excess < 0 ? 1 : 0;
        for (int left = Math.Abs(excess); left > 0;)
        {
            ref byte mark = ref marks[random.Next(marks.Length)];
            left -= mark ^ wanted;
            mark = (byte)wanted;
        }
    }

    /// <summary>The marked rows, in order.</summary>
    [MethodImpl(Simd.Hot)]
    public static void List(ReadOnlySpan<byte> marks, Span<int> rows)
    {
        for (int row = 0, listed = 0; listed < rows.Length; listed += marks[row++])
            rows[listed] = row;
    }
}
