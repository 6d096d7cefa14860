namespace BootstrapStats;

/// <summary>Small square systems, by Gauss-Jordan elimination with partial pivoting.</summary>
internal static class Elimination
{
    /// <summary>Turns the rows of [A | B] into those of [· | A⁻¹B]. False if A is singular.</summary>
    [MethodImpl(Simd.Hot)]
    public static bool SolveInplace(Span<double> system, int size, int width)
    {
        for (int j = 0; j < size; j++)
        {
            Cancellation.Heed();
            int best = j;
            for (int i = j + 1; i < size; i++)
                best = Math.Abs(system[i * width + j]) > Math.Abs(system[best * width + j]) ? i : best;
            Span<double> top = system.Slice(j * width, width), other = system.Slice(best * width, width);
            double pivot = other[j];
            if (!(Math.Abs(pivot) > 0))
                return false;
            for (int column = j; column < width; column++)
                (other[column], top[column]) = (top[column], other[column] / pivot);
            for (int i = 0; i < size; i++)
            {
                Span<double> row = system.Slice(i * width, width);
                double factor = i == j ? 0 : row[j];
                for (int column = j; column < width && factor != 0; column++)
                    row[column] -= factor * top[column];
            }
        }

        return true;
    }
}
