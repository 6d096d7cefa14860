namespace BootstrapStats;

/// <summary>
/// How each row of a series, or each short run of rows, moves a statistic. Its dependence is the one that matters: the
/// returns of a market are hardly correlated, but their influence on the variance is.
/// </summary>
internal sealed class InfluenceSeries(Func<double[]> findTerms, int rowsPerTerm = 1)
{
    /// <summary>About what the volatility of daily returns keeps from one row to the next.</summary>
    private const double SlowMemory = 0.97;

    private const double LeastExposure = 0.04;

    public InfluenceSeries(double[] terms, int rowsPerTerm = 1) : this(() => terms, rowsPerTerm)
    {
    }

    private double[] Correlations => field ??= Autocorrelations.Of(findTerms());

    /// <summary>The block lengths that it asks for, in rows, or null if it shows no dependence.</summary>
    public (double Stationary, double Circular)? Lengths =>
        Inflation(_ => 1) > 1.2 && BlockLength.Of(findTerms()) is var best
            ? (best.Stationary * rowsPerTerm, best.Circular * rowsPerTerm)
            : null;

    public Persistence Under(Scheme scheme)
    {
        double[] terms = findTerms();
        double all = Inflation(_ => 1), seen = Inflation(lag => scheme.Dependence.LagWeight((double)lag * rowsPerTerm));
        return new(
            all > seen && seen > 0 ? Math.Sqrt(all / seen) : 1, terms.Length / Math.Max(1, all), scheme.IsTuned,
            Autocorrelations.Drift(terms, Math.Pow(SlowMemory, rowsPerTerm)));
    }

    /// <summary>Null unless the column swings about zero, and the size of its swings moves the statistic.</summary>
    public Volatility? VolatilityOf(double[] column, Scheme scheme)
    {
        (Descriptives x, double[] terms) = (new(column), findTerms());
        if (terms.Length < 20 || terms.Length * rowsPerTerm > column.Length || new Descriptives(terms).IsDegenerate
            || !(Math.Abs(x.Mean) < 0.4 * x.Deviation(column.Length))
            || Elementwise.CountBelow(column, 0) < 0.25 * column.Length || Elementwise.IndexOfNonFinite(terms) >= 0)
        {
            return null;
        }

        double[] swings = x.Centred(column);
        double[] sizes = Array.ConvertAll(swings, Math.Abs);
        double[] squares = Array.ConvertAll(swings, swing => swing * swing);
        double exposure = Unexplained(terms, swings)
            - Math.Min(Unexplained(terms, swings, sizes), Unexplained(terms, swings, squares));
        return exposure > LeastExposure ? new(exposure, new InfluenceSeries(sizes).Under(scheme)) : null;
    }

    /// <summary>The share of the terms' variance that a regression on some values of the rows leaves.</summary>
    private double Unexplained(double[] terms, params double[][] predictors)
    {
        void Fill(int column, Span<double> sums)
        {
            for (int term = 0; term < sums.Length; term++)
                sums[term] = column == 0 ? 1 : Sums.Of(predictors[column - 1].AsSpan(term * rowsPerTerm, rowsPerTerm));
        }

        ColumnMatrix design = ColumnMatrix.Of(terms.Length, predictors.Length + 1, Fill);
        return Math.Pow(LeastSquares.RelativeResidual(design, terms), 2);
    }

    /// <summary>The long-run variance over the variance, with a weight for each lag.</summary>
    private double Inflation(Func<int, double> weight) =>
        1 + 2 * Correlations.Select((own, i) => weight(i + 1) * own).Sum();
}
