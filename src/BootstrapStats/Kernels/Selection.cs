namespace BootstrapStats;

/// <summary>Order statistics in linear time, by Floyd and Rivest's selection. The values must not be NaN.</summary>
internal static class Selection
{
    private const int SampleAbove = 128;
    private const int TailSample = 256;
    private const int RoundsBeforeSorting = 64;

    /// <summary>
    /// Puts the value of a rank (from 0) in its place, with nothing greater before it and nothing less after.
    /// </summary>
    [MethodImpl(Simd.Hot)]
    public static double SelectInplace(Span<double> values, int rank)
    {
        for (int round = 0; values.Length > 1; round++)
        {
            if (round == RoundsBeforeSorting)
            {
                values.Sort();
                break;
            }

            if (values.Length > SampleAbove)
                PlacePivotFromSample(values, rank);

            double pivot = values[rank];
            int left = 0, right = values.Length - 1;
            while (left <= right)
            {
                while (values[left] < pivot) left++;
                while (values[right] > pivot) right--;
                if (left > right) break;
                (values[left], values[right]) = (values[right], values[left]);
                left++;
                right--;
            }

            if (rank <= right)
            {
                values = values[..(right + 1)];
            }
            else if (rank >= left)
            {
                values = values[left..];
                rank -= left;
            }
            else
            {
                break;
            }
        }

        return values[rank];
    }

    /// <summary>The values of a rank and of the next one (the same again at the last rank).</summary>
    public static (double Value, double Next) SelectPairInplace(Span<double> values, int rank)
    {
        double value = SelectInplace(values, rank);
        return (value, rank + 1 < values.Length ? Elementwise.Range(values[(rank + 1)..]).Min : value);
    }

    /// <summary>The same, leaving the values as they are. The scratch space is at least as long.</summary>
    public static (double Value, double Next) SelectPair(ReadOnlySpan<double> values, int rank, Span<double> scratch)
    {
        // Limits lie in the tails. One sweep keeps the few values beyond a generous cut, which a sample suggests.
        bool isLow = rank < values.Length / 2;
        int depth = isLow ? rank + 2 : values.Length - rank;
        if (values.Length >= 4 * TailSample && depth < values.Length / 8)
        {
            for (int i = 0; i < TailSample; i++)
                scratch[i] = values[i * (values.Length / TailSample)];
            double expected = (double)depth * TailSample / values.Length;
            int margin = (int)(expected + 3 * Math.Sqrt(expected) + 1);
            double cut = SelectInplace(scratch[..TailSample], isLow ? margin : TailSample - 1 - margin);
            int kept = Elementwise.KeepBetween(
                values, isLow ? double.NegativeInfinity : cut, isLow ? cut : double.PositiveInfinity, scratch);
            if (kept >= depth)
                return SelectPairInplace(scratch[..kept], isLow ? rank : kept - depth);
        }

        values.CopyTo(scratch);
        return SelectPairInplace(scratch[..values.Length], rank);
    }

    /// <summary>Linear interpolation that is exact between equal values.</summary>
    [MethodImpl(Simd.Inline)]
    public static double Between(double below, double above, double share) =>
        share == 0 || double.IsInfinity(below) ? below : below + share * (above - below);

    // Aims the pivot a little to the middle of the rank, so that the part which is kept is the small one.
    private static void PlacePivotFromSample(Span<double> values, int rank)
    {
        double share = (double)rank / values.Length;
        int size = (int)(3 * Math.Sqrt(values.Length));
        double margin = Math.CopySign(2 * Math.Sqrt(size * share * (1 - share)) + 1, 0.5 - share);
        int before = Math.Min(rank, Math.Clamp((int)(size * share + margin), 0, size - 1));
        int start = Math.Min(rank - before, values.Length - size);
        SelectInplace(values.Slice(start, size), rank - start);
    }
}
