using MathNet.Numerics.Distributions;

namespace BootstrapStats;

/// <summary>The standard normal distribution.</summary>
internal static class Gaussian
{
    /// <summary>A score beyond any that replicates can resolve.</summary>
    public const double Far = 8;

    public static double Cdf(double z) => Normal.CDF(0, 1, z);

    public static double Quantile(double probability) => Normal.InvCDF(0, 1, probability);
}
