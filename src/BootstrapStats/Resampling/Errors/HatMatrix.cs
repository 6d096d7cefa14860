namespace BootstrapStats;

/// <summary>The projection H that gives the fitted values of the weighted rows. It is never written out.</summary>
/// <param name="Q">Orthonormal columns for the predictors, with any absorbed factors taken out.</param>
/// <param name="ProjectOutInplace">Takes the absorbed factors out of a vector; null if there are none.</param>
/// <param name="IsExact">Whether it gives the fit to any other response too, and not only to first order.</param>
internal sealed record HatMatrix(ColumnMatrix Q, HatMatrix.Projection? ProjectOutInplace, bool IsExact)
{
    /// <summary>The most rows times clusters, where each cluster needs passes over all the rows.</summary>
    private const long MostCells = 200_000_000;

    public delegate void Projection(Span<double> vector);

    /// <summary>Orthonormal directions within Q that a null hypothesis keeps out of the fit.</summary>
    public ColumnMatrix? Forbidden { get; init; }

    /// <summary>
    /// Each cluster's residuals times (I − H_gg)⁻¹, which are those of the fit without it, or times the root of that.
    /// A direction that only the cluster itself determines has no residual, and is left out.
    /// </summary>
    public double[] Enlarge(double[] residuals, SamplingUnits clusters, bool isRoot)
    {
        // Factors within clusters act on each cluster alone, where its residuals and Q are already free of them.
        double[]? whole = ProjectOutInplace is null || AreFactorsWithin(clusters) ? null : new double[residuals.Length];
        if (whole is not null && (long)whole.Length * clusters.UnitCount > MostCells)
        {
            throw new ArgumentException(Invariant(
                $"An absorbed factor cuts across the {clusters.UnitCount} clusters, so adjusting each would take "
                + $"passes over all {whole.Length} rows. Give that factor as a predictor, or use CR1 or "
                + $"Resampler.WildCluster."), nameof(clusters));
        }

        double[] enlarged = new double[residuals.Length];
        for (int cluster = 0; cluster < clusters.UnitCount; cluster++)
        {
            int[] rows = new int[clusters.UnitSize(cluster)];
            clusters.RowsOf(cluster, rows);
            double[] own = Pick(residuals, rows);
            Lanczos.DivideInplace(Block(rows, whole), own, isRoot);
            Place(own, rows, enlarged);
        }

        return enlarged;
    }

    private static double[] Pick(ReadOnlySpan<double> values, int[] rows)
    {
        double[] picked = new double[rows.Length];
        for (int i = 0; i < rows.Length; i++)
            picked[i] = values[rows[i]];
        return picked;
    }

    private static void Place(double[] values, int[] rows, double[] target)
    {
        for (int i = 0; i < rows.Length; i++)
            target[rows[i]] = values[i];
    }

    private static double[][] Pick(ColumnMatrix? matrix, int[] rows) =>
        [.. Enumerable.Range(0, matrix?.ColumnCount ?? 0).Select(column => Pick(matrix![column], rows))];

    /// <summary>Multiplies by I − H_gg. Factors are taken out in <paramref name="whole"/>, if that is given.</summary>
    private Action<double[], double[]> Block(int[] rows, double[]? whole)
    {
        (double[][] fitted, double[][] forbidden) = (Pick(Q, rows), Pick(Forbidden, rows));
        return (vector, product) =>
        {
            if (whole is not null)
            {
                Array.Clear(whole);
                Place(vector, rows, whole);
                ProjectOutInplace!(whole);
            }

            (whole is null ? vector : Pick(whole, rows)).CopyTo(product, 0);
            foreach (double[] column in fitted)
                Elementwise.AddScaled(column, -Cholesky.Dot(column, vector), product);
            foreach (double[] column in forbidden)
                Elementwise.AddScaled(column, Cholesky.Dot(column, vector), product);
        };
    }

    /// <summary>They are if taking them out commutes with scaling each cluster, as arbitrary numbers show.</summary>
    private bool AreFactorsWithin(SamplingUnits clusters)
    {
        ReplicateRandom random = new ReplicateRandom(StreamKey.FromSeed(0)).Start(0);
        double[] before = new double[Q.Length], after = new double[Q.Length], scales = new double[clusters.UnitCount];
        Variates.Uniforms(random, after);
        Variates.Uniforms(random, scales);
        void Scale(double[] source, double[] target)
        {
            for (int cluster = 0; cluster < scales.Length; cluster++)
            {
                for (int member = 0; member < clusters.UnitSize(cluster); member++)
                    target[clusters.RowOf(cluster, member)] = scales[cluster] * source[clusters.RowOf(cluster, member)];
            }
        }

        Scale(after, before);
        ProjectOutInplace!(before);
        ProjectOutInplace(after);
        Scale(after, after);
        return before.Zip(after).All(pair => Math.Abs(pair.First - pair.Second) < 1e-9);
    }
}
