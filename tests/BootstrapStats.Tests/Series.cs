using MathNet.Numerics.Distributions;

namespace BootstrapStats.Tests;

internal static class Series
{
    /// <summary>AR(1) with standard normal errors, after a burn-in of 100.</summary>
    public static double[] Autoregressive(double rho, int count, Random random)
    {
        double value = 0;
        return Enumerable.Range(0, count + 100).Select(_ => value = rho * value + Normal.Sample(random, 0, 1))
            .ToArray()[100..];
    }
}
