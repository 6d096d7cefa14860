namespace BootstrapStats;

/// <summary>
/// Least squares without a few of its rows. Their residuals in that fit solve (I − H)z = e over those rows alone, so a
/// sample of the jackknife costs little however many coefficients there are.
/// </summary>
/// <param name="fit">The fit to all the rows.</param>
/// <param name="rotated">The combinations to follow, in the columns of Q.</param>
/// <param name="select">Makes the draw of a sample.</param>
/// <param name="whole">Takes the samples that lack many rows, repeat one, or all but lose a direction.</param>
internal sealed class DeletionRefit(LeastSquares fit, double[][] rotated, Func<int, Draw> select, Refit whole) : Refit
{
    private const double SmallestPivot = 0.01;

    private readonly double[] counts = new double[fit.RowCount], shift = new double[fit.ColumnCount];
    private readonly List<int> deleted = [];
    private readonly Scratch<double> rows = new(), system = new(), residuals = new();

    public override bool TryMove(int replicate, Span<double> deviations)
    {
        if (!TryListDeleted(select(replicate)) || !TrySolve())
            return whole.TryMove(replicate, deviations);
        for (int target = 0; target < rotated.Length; target++)
            deviations[target] = Cholesky.Dot(rotated[target], shift);
        return true;
    }

    public override ReadOnlySpan<double> Scores(int target) => throw new NotSupportedException();

    [MethodImpl(Simd.Hot)]
    private bool TryListDeleted(Draw draw)
    {
        draw.CopyWeights(counts);
        deleted.Clear();
        for (int row = 0; row < counts.Length; row++)
        {
            if (counts[row] == 0)
                deleted.Add(row);
            else if (counts[row] != 1)
                return false;
        }

        // The work of this way against that of cross-products over all the rows.
        (double size, double k) = (deleted.Count, shift.Length);
        return size * size * (k + size / 3) < counts.Length * k * k;
    }

    [MethodImpl(Simd.Hot)]
    private bool TrySolve()
    {
        (int size, int k) = (deleted.Count, shift.Length);
        Span<double> q = rows.Take(size * k), matrix = system.Take(size * size), solved = residuals.Take(size);
        for (int i = 0; i < size; i++)
        {
            for (int column = 0; column < k; column++)
                q[i * k + column] = fit.Q[column][deleted[i]];
            for (int j = 0; j <= i; j++)
                matrix[i * size + j] = (i == j ? 1 : 0) - Cholesky.Dot(q.Slice(i * k, k), q[(j * k)..]);
            solved[i] = fit.Residuals[deleted[i]];
        }

        bool isSound = Cholesky.FactorInplace(matrix, size, size, 0) < 0;
        for (int i = 0; i < size; i++)
            isSound &= matrix[i * size + i] >= SmallestPivot;
        if (!isSound)
            return false;
        Cholesky.SolveInplace(matrix, size, solved);
        Array.Clear(shift);
        for (int i = 0; i < size; i++)
            Elementwise.AddScaled(q.Slice(i * k, k), -solved[i], shift);
        return true;
    }
}
