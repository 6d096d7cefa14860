namespace BootstrapStats;

/// <summary>
/// Inverse powers of a symmetric matrix with eigenvalues from 0 to 1, which is known only by its products with vectors.
/// It takes at most a step for each distinct eigenvalue, and keeps a vector for each step.
/// </summary>
internal static class Lanczos
{
    /// <summary>Smaller eigenvalues count as 0, and are left out as in a pseudo-inverse.</summary>
    private const double Zero = 1e-9;
    private const double Tolerance = 1e-12;

    /// <summary>The vector becomes M⁻¹ times itself, or with <paramref name="isRoot"/> M^(−1/2).</summary>
    public static void DivideInplace(Action<double[], double[]> multiply, double[] vector, bool isRoot)
    {
        double length = LeastSquares.Length(vector);
        if (length == 0)
            return;
        List<double[]> basis = [Array.ConvertAll(vector, value => value / length)];
        List<double> diagonal = [], beside = [];
        for (double left = 1, pivot = 1, last = 0; ;)
        {
            double[] next = new double[vector.Length];
            multiply(basis[^1], next);
            diagonal.Add(Cholesky.Dot(next, basis[^1]));
            for (int pass = 0; pass < 2; pass++)
                basis.ForEach(earlier => Elementwise.AddScaled(earlier, -Cholesky.Dot(next, earlier), next));

            // What conjugate gradients would leave unsolved, with a shift that lets a singular matrix converge too.
            pivot = diagonal[^1] + Zero - last * last / pivot;
            last = LeastSquares.Length(next);
            left *= last / Math.Abs(pivot);
            if (!(left > Tolerance && last > Tolerance) || basis.Count == vector.Length)
                break;
            beside.Add(last);
            Elementwise.ShiftAndScale(next, 0, 1 / last, next);
            basis.Add(next);
        }

        double[] values = [.. diagonal], factors = new double[basis.Count];
        double[][] vectors = DiagonaliseInplace(values, [.. beside, 0]);
        for (int j = 0; j < values.Length; j++)
        {
            if (values[j] > Zero)
                Elementwise.AddScaled(vectors[j], vectors[j][0] / (isRoot ? Math.Sqrt(values[j]) : values[j]), factors);
        }

        Array.Clear(vector);
        for (int j = 0; j < factors.Length; j++)
            Elementwise.AddScaled(basis[j], length * factors[j], vector);
    }

    /// <summary>
    /// The eigenvectors of a tridiagonal matrix, whose diagonal becomes the eigenvalues: QR steps with Wilkinson's
    /// shift, in a fixed order of operations.
    /// </summary>
    private static double[][] DiagonaliseInplace(double[] diagonal, double[] beside)
    {
        // A shift cannot resolve less than the rounding of an eigenvalue of 1, so steps would swap the two for ever.
        const double Negligible = 2 * Rounding.Epsilon;
        double[][] vectors = [.. diagonal.Select((_, j) => diagonal.Select((_, i) => i == j ? 1.0 : 0).ToArray())];
        for (int end = diagonal.Length - 1; end > 0;)
        {
            int start = end;
            while (start > 0 && Math.Abs(beside[start - 1]) > Negligible)
                start--;
            if (start == end)
            {
                end--;
                continue;
            }

            double half = (diagonal[end - 1] - diagonal[end]) / 2, square = beside[end - 1] * beside[end - 1];
            double shift = diagonal[end] - square / (half + Math.CopySign(Math.Sqrt(half * half + square), half));
            (double x, double bulge) = (diagonal[start] - shift, beside[start]);
            for (int j = start; j < end; j++)
            {
                double radius = Math.Sqrt(x * x + bulge * bulge);
                (double c, double s) = radius > 0 ? (x / radius, bulge / radius) : (1, 0);
                if (j > start)
                    beside[j - 1] = radius;
                double turn = s * (diagonal[j + 1] - diagonal[j]) + 2 * c * beside[j];
                (diagonal[j], diagonal[j + 1]) = (diagonal[j] + s * turn, diagonal[j + 1] - s * turn);
                x = beside[j] = c * turn - beside[j];
                if (j + 1 < end)
                    (bulge, beside[j + 1]) = (s * beside[j + 1], c * beside[j + 1]);
                (double[] one, double[] other) = (vectors[j], vectors[j + 1]);
                for (int i = 0; i < one.Length; i++)
                    (one[i], other[i]) = (c * one[i] + s * other[i], c * other[i] - s * one[i]);
            }
        }

        return vectors;
    }
}
