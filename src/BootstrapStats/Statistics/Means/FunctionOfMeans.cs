namespace BootstrapStats;

/// <summary>A user's function of some means, around the values that those have in one sample.</summary>
internal sealed class FunctionOfMeans
{
    /// <summary>In standard errors: hardly any resample goes further.</summary>
    public const double Far = 8;

    private readonly Func<double[], double[]> function;

    /// <param name="function">It may overwrite its argument.</param>
    /// <param name="terms">The means, and how they vary.</param>
    public FunctionOfMeans(Func<double[], double[]> function, TermSpread terms)
    {
        (this.function, Terms) = (function, terms);
        Estimates = [.. Check.NotNull(function([.. terms.Means]), "What the function returned")];
        Arguments = FindArguments();
    }

    public TermSpread Terms { get; }

    public double[] Estimates { get; }

    /// <summary>For each component, the terms that move it, in rising order.</summary>
    public int[][] Arguments { get; }

    /// <summary>The function at a point of our own devising, with NaN where it will not have that.</summary>
    /// <param name="point">It is left as it is.</param>
    /// <param name="buffer">As long as the point. It may be what is returned.</param>
    [MethodImpl(Simd.Hot)]
    public double[] At(ReadOnlySpan<double> point, double[] buffer)
    {
        point.CopyTo(buffer);
        try
        {
            if (function(buffer) is { } values && values.Length == Estimates.Length)
                return values;
        }
        catch (Exception exception) when (exception is not (OutOfMemoryException or OperationCanceledException))
        {
            // It has no meaning there.
        }

        return Array.ConvertAll(Estimates, _ => double.NaN);
    }

    public double[] At(ReadOnlySpan<double> point) => At(point, new double[point.Length]);

    /// <summary>
    /// A fixed point whose every mean lies up to so many standard errors from the estimate, to either side.
    /// </summary>
    public double[] Scattered(double reach, int seed) => [.. Terms.Means.Select((mean, term) =>
        mean + reach * Terms.StepOf(term) * (long)SplitMix.Output((ulong)seed, (ulong)term) / long.MaxValue)];

    /// <summary>
    /// Each mean is moved far, since a maximum reads a term only once that is the larger; and from a second point too,
    /// since a product does not show one factor while the other is zero.
    /// </summary>
    private int[][] FindArguments()
    {
        SortedSet<int>[] arguments = Array.ConvertAll(Estimates, _ => new SortedSet<int>());
        double[] buffer = new double[Terms.Means.Length];
        foreach (double[] point in new[] { [.. Terms.Means], Scattered(Far / 2, 0) })
        {
            double[] before = [.. At(point, buffer)];
            for (int term = 0; term < point.Length; term++)
            {
                double start = point[term];
                for (int side = -1; side <= 1; side += 2)
                {
                    point[term] = start + side * Far * Terms.StepOf(term);
                    double[] after = At(point, buffer);
                    for (int component = 0; component < after.Length; component++)
                    {
                        if (!after[component].Equals(before[component]))
                            arguments[component].Add(term);
                    }
                }

                point[term] = start;
            }
        }

        return Array.ConvertAll(arguments, own => own.ToArray());
    }
}
