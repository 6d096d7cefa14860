namespace BootstrapStats;

/// <summary>
/// The delta-method standard errors of a stream whose units are all held. A replicate's follows from the weighted sums
/// of the units' totals and of their products, for which its Poisson weights are drawn again.
/// </summary>
internal sealed class StreamErrors
{
    /// <summary>With more columns their products cost too much.</summary>
    public const int MostColumns = 16;

    private const int Strip = PoissonWeights.Strip;

    /// <summary>Below this share of its terms, a variance is only their rounding.</summary>
    private const double Cancelled = 1e-14;

    private readonly StreamUnits units;
    private readonly StreamTotals totals;
    private readonly bool isKeyed;
    private readonly ColumnTable terms;
    private readonly double[] ofZero;

    /// <summary>For each total, what is taken from every row and then what scales it, before any product.</summary>
    private readonly (double Centre, double Scale)[] axes;

    public StreamErrors(StreamUnits units, StreamTotals totals, bool isKeyed)
    {
        (this.units, this.totals, this.isKeyed) = (units, totals, isKeyed);
        axes = [(0, 1), .. Enumerable.Range(1, units.Width - 1).Select(AxisOf)];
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

    /// <summary>The built-in columns have been centred already.</summary>
    private (double Centre, double Scale) AxisOf(int total) =>
        units.Formula.IsUsers && units.Count > 0 && new Descriptives(units.Column(total)) is var own
            ? (units.Count * own.Mean / Sums.Of(units.Column(0)), own.Scale)
            : (0, 1);

    /// <summary>Writes the totals, and then the product of each pair of them.</summary>
    private void Expand(ReadOnlySpan<double> ofUnit, Span<double> target)
    {
        Span<double> own = target[..ofUnit.Length];
        for (int total = 0; total < own.Length; total++)
            own[total] = (ofUnit[total] - axes[total].Centre * ofUnit[0]) * axes[total].Scale;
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
        Span<double> gradient = stackalloc double[units.Width], plain = stackalloc double[units.Width];
        for (int total = 0; total < plain.Length; total++)
            plain[total] = sums[total] / axes[total].Scale + axes[total].Centre * sums[0];
        double factor = Math.Abs(totals.Local.Gradient(plain, units.Standardization, gradient));
        for (int total = 1; total < plain.Length; total++)
        {
            gradient[0] += gradient[total] * axes[total].Centre;
            gradient[total] /= axes[total].Scale;
        }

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
