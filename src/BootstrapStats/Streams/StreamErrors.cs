namespace BootstrapStats;

/// <summary>
/// The delta-method standard errors of a stream whose units are all held. A replicate's follows from the weighted sums
/// of the units' totals and of their products, for which its Poisson weights are drawn again.
/// </summary>
internal sealed class StreamErrors
{
    private const int Strip = PoissonWeights.Strip;

    /// <summary>Below this share of its terms, a variance is only their rounding.</summary>
    private const double Cancelled = 1e-14;

    private readonly StreamUnits units;
    private readonly StreamTotals totals;
    private readonly bool isKeyed;
    private readonly ColumnTable terms;
    private readonly double[] ofZero;

    public StreamErrors(StreamUnits units, StreamTotals totals, bool isKeyed)
    {
        (this.units, this.totals, this.isKeyed) = (units, totals, isKeyed);
        ofZero = new double[units.Width * (units.Width + 3) / 2];
        Expand(units.Zero, ofZero);
        terms = new ColumnTable(ofZero.Length).Resize(units.Count);
        Span<double> own = stackalloc double[ofZero.Length];
        for (int unit = 0; unit < units.Count; unit++)
        {
            Expand(units[unit], own);
            for (int term = 0; term < own.Length; term++)
                terms[term][unit] = own[term];
        }
    }

    public double Own()
    {
        Span<double> sums = stackalloc double[ofZero.Length];
        terms.Total(default, sums);
        return From(units.Count, sums, totals.Rows);
    }

    /// <summary>For one thread: the standard error of a replicate.</summary>
    public Func<int, double> OfReplicates()
    {
        var summer = new StripSummer();
        double[] strip = new double[(ofZero.Length + 1) * Strip], sums = new double[ofZero.Length];
        int held = -1;
        return replicate =>
        {
            if (replicate / Strip != held)
                summer.Sum(terms, units.Keys, held = replicate / Strip, strip);
            for (int term = 0; term < sums.Length; term++)
                sums[term] = strip[(term + 1) * Strip + replicate % Strip];
            return From(strip[replicate % Strip], sums, totals[replicate][0]);
        };
    }

    /// <summary>Writes the totals, and then the product of each pair of them.</summary>
    private static void Expand(ReadOnlySpan<double> own, Span<double> target)
    {
        own.CopyTo(target);
        for (int i = 0, next = own.Length; i < own.Length; i++)
        {
            for (int j = 0; j <= i; j++)
                target[next++] = own[i] * own[j];
        }
    }

    private double From(double draws, Span<double> sums, double rows)
    {
        // The rows of zeros have whatever weight the others leave.
        double zeros = rows - sums[0], sum = 0, squares = 0, size = 0;
        Elementwise.AddScaled(ofZero, zeros, sums);
        draws += zeros;
        Span<double> gradient = stackalloc double[units.Width];
        double factor = Math.Abs(units.Formula.Gradient(sums[..units.Width], units.Standardization, gradient));
        for (int i = 0, next = gradient.Length; i < gradient.Length; i++)
        {
            sum += gradient[i] * sums[i];
            for (int j = 0; j <= i; j++)
            {
                double term = (i == j ? 1 : 2) * gradient[i] * gradient[j] * sums[next++];
                (squares, size) = (squares + term, size + Math.Abs(term));
            }
        }

        // The number of keys varies in a sum's replicates, so its units count from zero and not from their mean.
        double variance = isKeyed && units.Formula.IsTotal ? squares
            : draws > 1 ? (squares - sum * sum / draws) * draws / (draws - 1)
            : 0;
        return variance <= Cancelled * size ? 0
            : factor * Math.Sqrt(variance) * (units.Formula.IsTotal && !isKeyed ? totals.Rows / rows : 1);
    }
}
