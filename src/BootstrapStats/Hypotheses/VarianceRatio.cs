namespace BootstrapStats;

/// <summary>The F statistic of groups, on values less the mean of their block. One belongs to one thread.</summary>
internal sealed class VarianceRatio
{
    private readonly RegroupingScheme scheme;
    private readonly double[] centred;
    private readonly double[] dealt;

    /// <summary>The sum of squares that rounding alone can leave.</summary>
    private readonly double noise;

    public VarianceRatio(double[] values, RegroupingScheme scheme)
    {
        (this.scheme, centred, dealt) = (scheme, new double[values.Length], new double[values.Length]);
        if (ResidualFreedom < 1)
        {
            throw new ArgumentException(
                Invariant(
                    $"values has {values.Length} rows in {scheme.GroupCount} groups, which leaves no variation within "
                    + $"groups for the F statistic. Give more rows for each label, or a statistic of your own."),
                nameof(values));
        }

        var all = new Descriptives(values);
        for (int block = 0; block < scheme.BlockCount; block++)
        {
            int[] rows = scheme.RowsOfBlock(block);
            double origin = values[rows[0]], mean = rows.Average(row => (values[row] - origin) * all.Scale);
            foreach (int row in rows)
                centred[row] = (values[row] - origin) * all.Scale - mean;
        }

        noise = values.Length * Math.Pow(Rounding.Of(Math.Max(-all.Min, all.Max)) / 4 * all.Scale, 2);
    }

    private int ResidualFreedom => centred.Length - scheme.GroupCount - scheme.BlockCount + 1;

    public double Of(Draw draw)
    {
        draw.CopyRows<double>(centred, dealt.AsSpan());
        double between = 0, within = 0;
        for (int group = 0; group < scheme.GroupCount; group++)
        {
            ReadOnlySpan<double> own = dealt.AsSpan(scheme.Group(group));
            double mean = own[0] + Sums.Deviations(own, own[0], 1) / own.Length;
            between += own.Length * mean * mean;
            within += Sums.Squares(own, mean);
        }

        return within > noise ? between / (scheme.GroupCount - 1) / (within / ResidualFreedom)
            : between > noise ? double.PositiveInfinity : double.NaN;
    }
}
