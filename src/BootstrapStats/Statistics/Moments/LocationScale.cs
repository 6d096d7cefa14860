namespace BootstrapStats;

/// <summary>The change of units u = (x − Centre)·Scale that is made before any power is summed.</summary>
internal readonly record struct LocationScale(double Centre, double Scale)
{
    private const int CentreSample = 63;

    // Exact, because the scale is a power of two.
    private readonly double unit = 1 / Scale;

    /// <summary>
    /// Centres on a middling value of the data, not on the mean: whole numbers then stay whole, so sums and ties are
    /// exact, and an outlier does not cost the other values their digits.
    /// </summary>
    public static LocationScale CentreInplace(Span<double> values, ReadOnlySpan<double> counts = default)
    {
        Span<double> sample = stackalloc double[counts.IsEmpty ? Math.Min(CentreSample, values.Length) : CentreSample];
        double step = counts.IsEmpty ? 0 : Sums.Of(counts) / sample.Length, passed = 0;
        for (int i = 0, row = -1; i < sample.Length; i++)
        {
            while (passed < (i + 0.5) * step && row + 1 < counts.Length)
                passed += counts[++row];
            sample[i] = values[row >= 0 ? row : (int)((long)i * values.Length / sample.Length)];
        }

        return Apply(values, Selection.SelectInplace(sample, sample.Length / 2), levels: true);
    }

    public static LocationScale ScaleInplace(Span<double> values) => Apply(values, 0, levels: false);

    /// <summary>The sum of count values in the original units, from their sum in these.</summary>
    [MethodImpl(Simd.Inline)]
    public double Total(double sum, double count) => Centre * count + sum * unit;

    [MethodImpl(Simd.Inline)]
    public double Mean(double sum, double count) => sum == 0 && count > 0 ? Centre : Total(sum, count) / count;

    private static LocationScale Apply(Span<double> values, double centre, bool levels)
    {
        (double min, double max) = Elementwise.Range(values);
        if (levels && min < max && Rounding.IsNoSpread(min, max) && RoundingTies.AreSame(min, max))
        {
            // Scaled up, the rounding would pass for a spread.
            values.Fill(centre);
            min = max = centre;
        }

        var locationScale = new LocationScale(centre, Elementwise.UnitScale(Math.Max(max - centre, centre - min)));
        Elementwise.ShiftAndScale(values, -centre, locationScale.Scale, values);
        return locationScale;
    }
}

/// <summary>The units of the one or two variables of a statistic.</summary>
internal readonly record struct Standardization(LocationScale X, LocationScale Y = default)
{
    /// <summary>The columns are the values as they are.</summary>
    public static Standardization None => new(new(0, 1), new(0, 1));
}

/// <summary>The step u′ = Factor·u + Offset from one axis to another.</summary>
internal readonly record struct ChangeOfUnits(double Factor, double Offset)
{
    public static ChangeOfUnits Between(LocationScale from, LocationScale to) =>
        new(to.Scale / from.Scale, (from.Centre - to.Centre) * to.Scale);

    public double Sum(double count, double sum) => Factor * sum + Offset * count;

    /// <summary>Σ u′v′, from the sums of 1, u, v and uv.</summary>
    public double Products(ChangeOfUnits other, double count, double sum, double otherSum, double products) =>
        other.Factor * Sum(otherSum, products) + other.Offset * Sum(count, sum);
}
