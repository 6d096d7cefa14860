using MathNet.Numerics.Distributions;

namespace BootstrapStats.Benchmarks.Audit;

/// <summary>Draws a sample of a given size.</summary>
internal delegate T[] Population<T>(Random random, int count);

/// <summary>The sources of data that the cells share.</summary>
internal static class Populations
{
    // Long enough for a GARCH variance to forget where it started.
    private const int BurnIn = 500;

    public static Population<T> Iid<T>(Func<Random, T> draw) => (random, count) =>
    {
        var rows = new T[count];
        for (int i = 0; i < count; i++)
            rows[i] = draw(random);
        return rows;
    };

    public static double Gauss(Random random) => Normal.Sample(random, 0, 1);

    public static double Flip(Random random, double p) => random.NextDouble() < p ? 1 : 0;

    /// <summary>The standard normal quantile.</summary>
    public static double Z(double p) => Normal.InvCDF(0, 1, p);

    public static double LognormalMean(double sigma) => Math.Exp(sigma * sigma / 2);

    public static double LognormalGini(double sigma) => 2 * Normal.CDF(0, 1, sigma / Math.Sqrt(2)) - 1;

    public static Population<double> Normals(double mean = 0, double spread = 1) =>
        Iid(random => mean + spread * Gauss(random));

    public static Population<double> Exponentials(double mean = 1) =>
        Iid(random => Exponential.Sample(random, 1 / mean));

    public static Population<double> Lognormals(double sigma, double median = 1) =>
        Iid(random => median * Math.Exp(sigma * Gauss(random)));

    /// <summary>From 1 up, with mean shape / (shape − 1).</summary>
    public static Population<double> Paretos(double shape) => Iid(random => Pareto.Sample(random, 1, shape));

    /// <summary>Geometric counts, whose variance is mean × (1 + mean).</summary>
    public static Population<double> LongCounts(double mean) =>
        Iid(random => Math.Floor(Exponential.Sample(random, Math.Log(1 + 1 / mean))));

    public static Population<double> Counts(double mean) => Iid<double>(random => Poisson.Sample(random, mean));

    public static Population<double> Events(double p) => Iid(random => Flip(random, p));

    /// <summary>Student's t, scaled to variance 1.</summary>
    public static Population<double> HeavyTails(double freedom, double mean = 0) =>
        Iid(random => mean + Gauss(random) * Math.Sqrt((freedom - 2) / ChiSquared.Sample(random, freedom)));

    /// <summary>Zero unless the visitor buys, and then lognormal with mean 1.</summary>
    public static Population<double> Revenue(double buyers, double sigma) =>
        Iid(random => random.NextDouble() < buyers ? Math.Exp(sigma * Gauss(random)) / LognormalMean(sigma) : 0);

    /// <summary>Lognormal times read off a coarse clock, so the median is rounded too.</summary>
    public static Population<double> Ticks(double median, double sigma) =>
        Iid(random => Math.Round(median * Math.Exp(sigma * Gauss(random))));

    /// <summary>The paired difference of two right-or-wrong scores.</summary>
    public static Population<double> WinsAndLosses(double wins, double losses) =>
        Iid<double>(random => random.NextDouble() is var u && u < wins ? 1 : u < wins + losses ? -1 : 0);

    public static Population<(double, double)> Correlated(double rho) => Iid(random =>
    {
        double x = Gauss(random);
        return (x, rho * x + Math.Sqrt(1 - rho * rho) * Gauss(random));
    });

    /// <summary>A scale that both share makes a multivariate t, with the same correlation.</summary>
    public static Population<(double, double)> CorrelatedTails(double rho, double freedom) => (random, count) =>
        Array.ConvertAll(Correlated(rho)(random, count), pair =>
        {
            double scale = Math.Sqrt(freedom / ChiSquared.Sample(random, freedom));
            return (scale * pair.Item1, scale * pair.Item2);
        });

    public static Population<(double, double)> Both(Population<double> first, Population<double> second) =>
        (random, count) => [.. first(random, count).Zip(second(random, count))];

    /// <summary>A stationary normal AR(1) with variance 1.</summary>
    public static Population<double> Ar(double phi, double mean = 0) => (random, count) =>
    {
        var series = new double[count];
        double state = Gauss(random), shock = Math.Sqrt(1 - phi * phi);
        for (int i = 0; i < count; i++)
            series[i] = mean + (state = phi * state + shock * Gauss(random));
        return series;
    };

    /// <summary>GARCH(1,1) with normal shocks and variance 1.</summary>
    public static Population<double> Garch(double alpha, double beta, double mean = 0) => (random, count) =>
    {
        var series = new double[count];
        double variance = 1;
        for (int i = -BurnIn; i < count; i++)
        {
            double shock = Math.Sqrt(variance) * Gauss(random);
            variance = 1 - alpha - beta + alpha * shock * shock + beta * variance;
            if (i >= 0)
                series[i] = mean + shock;
        }

        return series;
    };

    /// <summary>Normal returns in calm and wild spells of some mean length, with standard deviations 1 and 2.</summary>
    public static Population<double> Spells(double length) => (random, count) =>
    {
        var series = new double[count];
        bool isWild = random.NextDouble() < 0.5;
        for (int i = 0; i < count; i++)
        {
            isWild ^= random.NextDouble() < 1 / length;
            series[i] = (isWild ? 2 : 1) * Gauss(random);
        }

        return series;
    };

    public static double SpellsQuantile(double p) => MathNet.Numerics.RootFinding.Bisection.FindRoot(
        x => (Normal.CDF(0, 1, x) + Normal.CDF(0, 2, x)) / 2 - p, -20, 20, 1e-12);

    /// <summary>The mean of the returns below their quantile.</summary>
    public static double SpellsShortfall(double p) =>
        -(Normal.PDF(0, 1, SpellsQuantile(p)) + 4 * Normal.PDF(0, 2, SpellsQuantile(p))) / (2 * p);
}
