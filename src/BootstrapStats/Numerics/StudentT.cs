using MathNet.Numerics;

namespace BootstrapStats;

/// <summary>
/// Quantiles of Student's t. MathNet's own inverse throws beyond ±800, which few degrees of freedom soon reach.
/// </summary>
internal static class StudentT
{
    private const int SeriesIsExactAbove = 1000;
    private const int MaxSteps = 50;

    public static double Quantile(double probability, int degreesOfFreedom)
    {
        double tail = Math.Min(probability, 1 - probability);
        return tail == 0.5 ? 0 : Math.CopySign(UpperQuantile(tail, degreesOfFreedom), probability - 0.5);
    }

    private static double UpperQuantile(double tail, double df)
    {
        if (df == 1)
            return 1 / Math.Tan(Math.PI * tail);
        double t = Series(-Gaussian.Quantile(tail), df);
        if (df > SeriesIsExactAbove)
            return t;

        // Newton's method on the log of the tail against the log of t, which is concave, so it converges from anywhere.
        double logConstant =
            SpecialFunctions.GammaLn((df + 1) / 2) - SpecialFunctions.GammaLn(df / 2) - Math.Log(df * Math.PI) / 2;
        for (int i = 0; i < MaxSteps; i++)
        {
            double area = UpperTail(t, df), density = Math.Exp(logConstant - (df + 1) / 2 * Math.Log(1 + t * t / df));
            double step = Math.Log(area / tail) * area / (t * density);
            t *= Math.Exp(Math.Clamp(step, -2, 2));
            if (Math.Abs(step) < 1e-9)
                break;
        }

        return t;
    }

    private static double UpperTail(double t, double df) => t < 1
        ? (1 - SpecialFunctions.BetaRegularized(0.5, df / 2, t * t / (df + t * t))) / 2
        : SpecialFunctions.BetaRegularized(df / 2, 0.5, df / (df + t * t)) / 2;

    // Abramowitz and Stegun, 26.7.5.
    private static double Series(double z, double df)
    {
        double s = z * z;
        double first = (s + 1) / 4, second = ((5 * s + 16) * s + 3) / 96,
            third = (((3 * s + 19) * s + 17) * s - 15) / 384;
        double fourth = ((((79 * s + 776) * s + 1482) * s - 1920) * s - 945) / 92160;
        return z * (1 + (first + (second + (third + fourth / df) / df) / df) / df);
    }
}
