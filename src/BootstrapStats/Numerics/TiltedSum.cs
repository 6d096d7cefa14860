namespace BootstrapStats;

/// <summary>The sum of n draws from n values, which have mean 0 and variance 1, and its exponential family.</summary>
internal sealed class TiltedSum(double[] values)
{
    private const double Tolerance = 1e-7;

    private readonly double least = values.Min(), greatest = values.Max();
    private StrongBox<double>? step;

    public double Least => least;

    public double Greatest => greatest;

    public TiltedSum Negated => field ??= new(Array.ConvertAll(values, value => -value));

    /// <summary>The spacing of the possible sums, or 0 where it is under 1% of their standard deviation.</summary>
    private double Step => (step ??= new(FindStep())).Value;

    public double[] Probabilities(double tilt)
    {
        double cumulant = Cumulants(tilt).Value;
        return Array.ConvertAll(values, value => Antilogarithm.Of(tilt * value - cumulant) / values.Length);
    }

    /// <summary>The cumulant generating function of one draw, and its first two derivatives.</summary>
    public (double Value, double Mean, double Variance) Cumulants(double tilt)
    {
        double edge = tilt > 0 ? greatest : least, total = 0, first = 0, second = 0;
        foreach (double value in values)
        {
            double distance = value - edge, weight = Antilogarithm.Of(tilt * distance);
            total += weight;
            first += weight * distance;
            second += weight * distance * distance;
        }

        first /= total;
        return (tilt * edge + Logarithm.Of(total / values.Length), edge + first, second / total - first * first);
    }

    /// <summary>The tilt that gives one draw a mean strictly inside the values: Newton's, kept in a bracket.</summary>
    public double Solve(double mean)
    {
        (double low, double high, double tilt) = (double.NegativeInfinity, double.PositiveInfinity, 0);
        for (int round = 0; round < 200; round++)
        {
            (_, double own, double variance) = Cumulants(tilt);
            if (Math.Abs(own - mean) <= 1e-13 * (greatest - least))
                break;
            (low, high) = own < mean ? (tilt, high) : (low, tilt);
            double reach = 1 + Math.Abs(tilt);
            tilt += Math.Clamp((mean - own) / Math.Max(variance, double.Epsilon), -reach, reach);
            if (!(tilt > low && tilt < high))
                tilt = (low + high) / 2;
        }

        return tilt;
    }

    /// <summary>P(sum ≥ s) by Barndorff-Nielsen's r*, with Daniels's second correction on a lattice.</summary>
    public double AtLeast(double sum)
    {
        int n = values.Length;
        double slack = Tolerance * Math.Sqrt(n);
        if (sum > n * greatest + slack)
            return 0;
        if (sum <= n * least + slack)
            return 1;

        // The approximation breaks down beside each end, where only one sum is left and its probability is known.
        ((double top, double topGap), (double bottom, double bottomGap)) = (End(), Negated.End());
        if (sum > n * greatest - topGap + slack)
            return top;
        if (sum <= n * least + bottomGap + slack)
            return 1 - bottom;
        if (Step > 0)
            sum = n * least + Step * (Math.Ceiling((sum - n * least - slack) / Step) - 0.5);
        return Math.Clamp(Gaussian.Cdf(-Score(sum)), top, 1 - bottom);
    }

    /// <summary>The largest s with P(sum ≥ s) at least as given.</summary>
    public double UpperQuantile(double probability)
    {
        (double low, double high) = (values.Length * least, values.Length * greatest);
        for (int round = 0; round < 60; round++)
        {
            double middle = (low + high) / 2;
            (low, high) = AtLeast(middle) >= probability ? (middle, high) : (low, middle);
        }

        double origin = values.Length * least;
        return Step > 0 ? origin + Step * Math.Round((low - origin) / Step) : low;
    }

    private double Score(double sum)
    {
        int n = values.Length;
        double root = Math.Sqrt(n);
        if (Math.Abs(sum) < 3e-3 * root) // The formula is 0/0 at the mean; this is its limit.
            return sum / root + values.Average(value => value * value * value) / (6 * root);
        double tilt = Solve(sum / n);
        (double cumulant, _, double variance) = Cumulants(tilt);
        double w = Math.CopySign(Math.Sqrt(2 * (tilt * sum - n * cumulant)), tilt);
        double u = (Step > 0 ? 2 * Math.Sinh(tilt * Step / 2) / Step : tilt) * Math.Sqrt(n * variance);
        return w + Math.Log(u / w) / w;
    }

    /// <summary>The probability of the greatest sum, and how far below it the next one lies.</summary>
    private (double Probability, double Gap) End() => (
        Math.Pow(values.Count(value => value >= greatest - Tolerance) / (double)values.Length, values.Length),
        greatest - values.Where(value => value < greatest - Tolerance).Max());

    private double FindStep()
    {
        double common = greatest - least, finest = 0.01 * Math.Sqrt(values.Length);
        foreach (double value in values)
        {
            double rest = Math.Abs(Math.IEEERemainder(value - least, common));
            while (rest > 10 * Tolerance)
                (common, rest) = (rest, Math.Abs(Math.IEEERemainder(common, rest)));
            if (common < finest)
                return 0;
        }

        return common;
    }
}
