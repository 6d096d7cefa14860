using MathNet.Numerics;

namespace BootstrapStats;

internal static class ChiSquare
{
    /// <summary>The chance of a value above this one. One minus the CDF would lose the far tail.</summary>
    public static double UpperTail(double value, int freedom) =>
        double.IsPositiveInfinity(value) ? 0
        : value > 0 ? SpecialFunctions.GammaUpperRegularized(freedom / 2.0, value / 2)
        : 1;
}
