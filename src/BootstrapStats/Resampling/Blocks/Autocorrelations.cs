namespace BootstrapStats;

/// <summary>The autocorrelations of the simple model that suits a series best, by Schwarz's rule.</summary>
internal static class Autocorrelations
{
    private const int MostLags = 24;
    private const int Horizon = 4000;
    private const double Faded = 1e-4;

    /// <summary>How much of its past a slowly moving level may keep from one step to the next.</summary>
    private static readonly double[] Memories = [0.5, 0.65, 0.75, 0.82, 0.87, 0.9, 0.93, 0.95, 0.97, 0.985];

    /// <summary>From lag 1 until they fade.</summary>
    public static double[] Of(double[] series) => Centred(series) is not { } centred ? []
        : Memories.Select(memory => HiddenLevel(centred, memory)).Prepend(Autoregression(centred))
            .MinBy(fit => fit.Score).Correlations();

    /// <summary>
    /// How well the fading sum of the past foretells the next value, in standard errors. It shows a slowly moving level
    /// that is too faint for Schwarz's rule.
    /// </summary>
    public static double Drift(double[] series, double memory)
    {
        if (Centred(series) is not { } centred)
            return 0;
        (double products, double squares) = OnPast(centred, memory);
        return products / Math.Sqrt(squares * Sums.Squares(centred, 0) / centred.Length);
    }

    private static double[]? Centred(double[] series)
    {
        var spread = new Descriptives(series);
        return spread.IsDegenerate || Elementwise.IndexOfNonFinite(series) >= 0 ? null : spread.Centred(series);
    }

    /// <summary>The sums for a regression of each value on the fading sum of those before it.</summary>
    private static (double Products, double Squares) OnPast(double[] centred, double memory)
    {
        double level = 0, products = 0, squares = 0;
        foreach (double value in centred)
            (products, squares, level) = (products + value * level, squares + level * level, value + memory * level);
        return (products, squares);
    }

    /// <summary>Yule and Walker's equations, by Durbin's recursion.</summary>
    private static (double Score, Func<double[]> Correlations) Autoregression(double[] centred)
    {
        int n = centred.Length, most = Math.Min(MostLags, n / 10);
        double squares = Sums.Squares(centred, 0), unexplained = 1, least = 0;
        double[] best = [], lags = [];
        double[] rho = [.. Enumerable.Range(0, most + 1)
            .Select(lag => Sums.Weighted<double>(centred.AsSpan(lag), centred) / squares)];
        for (int order = 1; order <= most; order++)
        {
            double[] earlier = lags;
            double partial = (rho[order] - earlier.Select((lag, i) => lag * rho[order - 1 - i]).Sum()) / unexplained;
            lags = [.. earlier.Select((lag, i) => lag - partial * earlier[^(i + 1)]), partial];
            unexplained *= 1 - partial * partial;
            if (n * Logarithm.OfAny(unexplained) + order * Logarithm.Of(n) is var score && score < least)
                (least, best) = (score, lags);
        }

        return (least, () => Extend(best, rho[..(best.Length + 1)]));
    }

    /// <summary>
    /// An ARMA(1, 1), whose correlations are small but last long, as those of squared returns do. An autoregression
    /// would need dozens of lags for them.
    /// </summary>
    private static (double Score, Func<double[]> Correlations) HiddenLevel(double[] centred, double memory)
    {
        (double products, double squares) = OnPast(centred, memory);
        int n = centred.Length;
        double gain = products / squares, decay = Math.Min(memory + gain, 1 - 4.0 / n);
        if (!(decay > memory))
            return (double.PositiveInfinity, () => []);
        double first = (decay - memory) * (1 - decay * memory) / (1 - 2 * decay * memory + memory * memory);
        return (
            n * Logarithm.OfAny(1 - gain * products / Sums.Squares(centred, 0)) + Logarithm.Of(n) + 1,
            () => Extend([decay], [1, first]));
    }

    private static double[] Extend(double[] lags, double[] known)
    {
        List<double> all = [.. known];
        for (int quiet = 0; quiet < lags.Length && all.Count < Horizon;)
        {
            double next = 0;
            for (int lag = 1; lag <= lags.Length; lag++)
                next += lags[lag - 1] * all[^lag];
            all.Add(next);
            quiet = Math.Abs(next) < Faded ? quiet + 1 : 0;
        }

        return [.. all.Skip(1)];
    }
}
