namespace BootstrapStats;

/// <summary>The changes to the coefficients that leave the index of every row as it is.</summary>
/// <param name="Kept">Independent columns that span them all.</param>
/// <param name="Vectors">For each other column, a change that is 1 there and otherwise only in kept columns.</param>
internal sealed record NullSpace(int[] Kept, (int Column, double[] Change)[] Vectors)
{
    private const double RoundingShare = 1e-8;

    public static NullSpace Of(LinearData data)
    {
        data = data with { RootWeights = null };
        List<int> kept = [.. Enumerable.Range(0, data.Response.Length == 0 ? 0 : data.Columns.Length)];
        LeastSquares? basis = null;
        while (kept.Count > 0 && (basis = data.Keep([.. kept]).Solve(out int aliased)) is null)
            kept.RemoveAt(aliased);

        double[] Change(int column)
        {
            double[] change = new double[data.Columns.Length];
            double[] parts = basis?.With([.. data.Columns[column]]).Coefficients ?? [];
            double least = RoundingShare * LeastSquares.Length(data.Columns[column]);
            foreach ((int j, double part) in kept.Zip(parts))
                change[j] = Math.Abs(part) * LeastSquares.Length(data.Columns[j]) > least ? -part : 0;
            change[column] = 1;
            return change;
        }

        return new([.. kept], [.. Enumerable.Range(0, data.Columns.Length).Except(kept).Select(j => (j, Change(j)))]);
    }

    /// <summary>The sign of a sum of products, which is 0 if it may be only rounding.</summary>
    public static int SignOf(IEnumerable<double> first, double[] second)
    {
        (double sum, double size) = (0, 0);
        foreach ((double a, double b) in first.Zip(second))
            (sum, size) = (sum + a * b, size + Math.Abs(a * b));
        return Math.Abs(sum) > RoundingShare * size ? Math.Sign(sum) : 0;
    }

    /// <summary>Whether the rows settle a combination of the coefficients.</summary>
    public bool Identifies(double[] target) => Vectors.All(vector => SignOf(target, vector.Change) == 0);

    /// <summary>The change that agrees with some coefficients in the columns that are not kept.</summary>
    public double[] PartOf(double[] coefficients)
    {
        double[] part = new double[coefficients.Length];
        foreach ((int column, double[] change) in Vectors)
            Elementwise.AddScaled(change, coefficients[column], part);
        return part;
    }
}
