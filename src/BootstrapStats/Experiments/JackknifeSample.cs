namespace BootstrapStats;

/// <summary>One component's jackknife values, stratum by stratum, and what follows from them.</summary>
internal sealed class JackknifeSample(double[] values, IReadOnlyList<DeletionGroup> groups)
{
    public double[] Values => values;

    /// <summary>Σu³ / (6(Σu²)^1.5), or NaN when the values are all equal or not all finite.</summary>
    public double Acceleration()
    {
        if (values.Length == 0 || Elementwise.IndexOfNonFinite(values) >= 0)
            return double.NaN;
        (double min, double max) = Elementwise.Range(values);
        double scale = Elementwise.UnitScale(max / 2 - min / 2), squares = 0, cubes = 0;
        foreach ((ArraySegment<double> part, int weight) in Strata())
        {
            var spread = new Spread(part);
            if (spread.IsDegenerate)
                continue;

            // The mean is rounded, which the third power of close values would feel.
            double n = part.Count, factor = (n - 1) / n, offset = Sums.Deviations(part, spread.Mean, scale) / n;
            double second = Sums.Squares(part, spread.Mean, scale), third = Sums.Cubes(part, spread.Mean, scale);
            squares += weight * factor * factor * (second - n * offset * offset);
            cubes -= weight * factor * factor * factor * (third - 3 * offset * second + 2 * n * offset * offset * offset);
        }

        return squares > 0 ? cubes / (6 * squares * Math.Sqrt(squares)) : double.NaN;
    }

    public double Bias(double estimate) => Strata().Sum(stratum => (stratum.Values.Count - 1) * (new Spread(stratum.Values).Mean - estimate));

    public double StandardError() =>
        Strata().Aggregate(0.0, (error, stratum) => double.Hypot(error, new Spread(stratum.Values).Deviation(stratum.Values.Count / (stratum.Values.Count - 1.0))));

    private IEnumerable<(ArraySegment<double> Values, int Weight)> Strata()
    {
        int start = 0;
        foreach ((int count, int weight) in groups)
        {
            if (count > 1)
                yield return (new(values, start, count), weight);
            start += count;
        }
    }
}
