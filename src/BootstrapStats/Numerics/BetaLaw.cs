using MathNet.Numerics;

namespace BootstrapStats;

/// <summary>
/// The beta distribution for shapes of any size, where MathNet's continued fraction runs out of steps.
/// </summary>
internal static class BetaLaw
{
    private const double Large = 1e5;
    private const double NearlyNormal = 2000;

    public static double Cdf(double x, double a, double b)
    {
        if (x is <= 0 or >= 1)
            return x <= 0 ? 0 : 1;
        if (Math.Min(a, b) > NearlyNormal)
        {
            // Paulson's cube roots.
            (double low, double high) = (Math.Cbrt(a * (1 - x)), Math.Cbrt(b * x));
            return Gaussian.Cdf(
                3 * (high * (1 - 1 / (9 * b)) - low * (1 - 1 / (9 * a))) / Math.Sqrt(high * high / b + low * low / a));
        }

        return b > Large ? SpecialFunctions.GammaLowerRegularized(a, -(b + (a - 1) / 2) * LogOfOneMinus(x))
            : a > Large ? SpecialFunctions.GammaUpperRegularized(b, -(a + (b - 1) / 2) * Math.Log(x))
            : SpecialFunctions.BetaRegularized(a, b, x);
    }

    /// <summary>By halving on the scale of the log odds, so that a share near 0 keeps its digits.</summary>
    public static double Quantile(double probability, double a, double b)
    {
        static double Share(double logOdds) => 1 / (1 + Math.Exp(-logOdds));
        (double low, double high) = (-700, 40);
        while (high - low > 1e-12 * (1 + Math.Abs(low)))
        {
            double middle = (low + high) / 2;
            (low, high) = Cdf(Share(middle), a, b) < probability ? (middle, high) : (low, middle);
        }

        return Share((low + high) / 2);
    }

    private static double LogOfOneMinus(double x) => x < 1e-5 ? -x * (1 + x / 2 + x * x / 3) : Math.Log(1 - x);
}
