namespace BootstrapStats;

/// <summary>The means of some terms, and how they vary from sample to sample.</summary>
internal sealed class TermSpread
{
    private readonly ColumnTable values;
    private readonly double[]? counts;
    private readonly double rows;
    private readonly double divisor;

    /// <param name="means">Those of the data.</param>
    /// <param name="rows">How many rows it has.</param>
    /// <param name="values">The terms of each row, or their means in each replicate.</param>
    /// <param name="counts">How often each of those occurs, or null for once.</param>
    /// <param name="divisor">What turns their sum of squares into the variance of a mean.</param>
    public TermSpread(double[] means, double rows, ColumnTable values, double[]? counts, double divisor)
    {
        (Means, this.rows, this.values, this.counts, this.divisor) = (means, rows, values, counts, divisor);
        Errors = [.. means.Select((_, term) => new Descriptives(values[term], counts).Deviation(divisor))];
    }

    public double[] Means { get; }

    /// <summary>The standard error of each mean.</summary>
    public double[] Errors { get; }

    /// <summary>That standard error or, for a term that never varies, what one different row might do.</summary>
    public double StepOf(int term) => Math.Max(
        Errors[term] > 0 ? Errors[term] : (Means[term] == 0 ? 1 : Math.Abs(Means[term])) / rows,
        Rounding.Of(Means[term]));

    /// <summary>
    /// Some terms as uncorrelated parts: the standard error of what is left of each once the earlier ones are taken out,
    /// and by rows a unit lower triangle of how far each term moves with each part. What only rounding leaves is 0.
    /// </summary>
    public (double[] Errors, double[] Loadings) Decorrelate(int[] terms)
    {
        int size = terms.Length;
        (double[] errors, double[] loadings, double[][] parts) =
            (new double[size], new double[size * size], new double[size][]);
        double[]? roots = counts is null ? null : Array.ConvertAll(counts, Math.Sqrt);
        for (int i = 0; i < size; i++)
        {
            double[] part = parts[i] = new double[values.Length];
            double scale = Elementwise.UnitScale(Errors[terms[i]]);
            Elementwise.ShiftAndScale(values[terms[i]], -Means[terms[i]], scale, part);
            if (roots is not null)
                Elementwise.Multiply(part, roots, part);

            // Twice, since once leaves too much of a term that is nearly a multiple of another.
            for (int step = 0; step < 2 * i; step++)
            {
                int earlier = step % i;
                if (errors[earlier] == 0)
                    continue;
                double share = Sums.Weighted<double>(part, parts[earlier]) / Sums.Squares(parts[earlier], 0);
                Elementwise.AddScaled(parts[earlier], -share, part);
                loadings[i * size + earlier] += share * Elementwise.UnitScale(Errors[terms[earlier]]) / scale;
            }

            double left = Math.Sqrt(Sums.Squares(part, 0) / divisor) / scale;
            bool isRounding = !(left > 1e-9 * Errors[terms[i]] && left > Rounding.Of(Means[terms[i]]) / Math.Sqrt(rows));
            (errors[i], loadings[i * size + i]) = (isRounding ? 0 : left, 1);
        }

        return (errors, loadings);
    }
}
