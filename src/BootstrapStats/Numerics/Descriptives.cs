namespace BootstrapStats;

/// <summary>The range, mean and spread of finite values, summed in units that keep their squares in range.</summary>
internal readonly struct Descriptives
{
    private readonly double squares;

    /// <param name="values">At least one value.</param>
    /// <param name="weights">How many times each value counts, or nothing for once.</param>
    public Descriptives(ReadOnlySpan<double> values, ReadOnlySpan<double> weights = default)
    {
        (Min, Max) = Elementwise.Range(values);
        Scale = Elementwise.UnitScale(Max / 2 - Min / 2);
        if (weights.IsEmpty)
        {
            Count = values.Length;
            Mean = values[0] + Sums.Deviations(values, values[0], Scale) / Count / Scale;
            double residual = Sums.Deviations(values, Mean, Scale);
            squares = Math.Max(0, Sums.Squares(values, Mean, Scale) - residual * residual / Count);
            return;
        }

        double[] scaled = new double[values.Length];
        Elementwise.ShiftAndScale(values, -values[0], Scale, scaled);
        Count = Sums.Of(weights);
        double mean = Sums.Weighted(weights, scaled) / Count;
        Mean = values[0] + mean / Scale;
        squares = Sums.WeightedSquares(weights, scaled, mean);
    }

    public double Count { get; }

    public double Min { get; }

    public double Max { get; }

    public double Mean { get; }

    /// <summary>A power of two that brings the deviations near 1.</summary>
    public double Scale { get; }

    /// <summary>Whether the values differ by no more than rounding.</summary>
    public bool IsDegenerate => Rounding.IsNoSpread(Min, Max);

    /// <summary>The size of the largest finite value, or 0.</summary>
    public static double FiniteMagnitude(ReadOnlySpan<double> values)
    {
        double largest = 0;
        foreach (double value in values)
            largest = Math.Abs(value) > largest && double.IsFinite(value) ? Math.Abs(value) : largest;
        return largest;
    }

    /// <summary>The square root of the sum of squared deviations over a divisor.</summary>
    public double Deviation(double divisor) => Math.Sqrt(squares / divisor) / Scale;

    /// <summary>A copy of the values less the mean, times the scale.</summary>
    public double[] Centred(ReadOnlySpan<double> values)
    {
        double[] centred = new double[values.Length];
        Elementwise.ShiftAndScale(values, -Mean, Scale, centred);
        return centred;
    }
}
