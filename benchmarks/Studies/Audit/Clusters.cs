using MathNet.Numerics.Distributions;
using static BootstrapStats.Benchmarks.Audit.Populations;

namespace BootstrapStats.Benchmarks.Audit;

/// <summary>Rows in clusters. Sizes are fixed, so they say nothing of the values and leave each truth alone.</summary>
internal sealed class Clusters(int[] sizes)
{
    public int Count => sizes.Length;

    public int[] Labels { get; } = [.. sizes.SelectMany((size, cluster) => Enumerable.Repeat(cluster, size))];

    public static Clusters Equal(int count, int size) => new([.. Enumerable.Repeat(size, count)]);

    /// <summary>Sizes in geometric progression.</summary>
    public static Clusters Unequal(int count, int smallest, int largest) => new([.. Enumerable.Range(0, count)
        .Select(i => (int)Math.Round(smallest * Math.Pow((double)largest / smallest, i / (count - 1.0))))]);

    /// <summary>Standard normal values with a given correlation inside a cluster.</summary>
    public double[] Normals(Random random, double correlation) => Draw(
        () => Math.Sqrt(correlation) * Gauss(random), shared => shared + Math.Sqrt(1 - correlation) * Gauss(random));

    /// <summary>Beta-binomial events with share p and a given correlation inside a cluster.</summary>
    public double[] Events(Random random, double p, double correlation) => Draw(
        () => Beta.Sample(random, p * (1 / correlation - 1), (1 - p) * (1 / correlation - 1)),
        own => Flip(random, own));

    private double[] Draw(Func<double> effect, Func<double, double> row)
    {
        double[] effects = Array.ConvertAll(sizes, _ => effect());
        return Array.ConvertAll(Labels, cluster => row(effects[cluster]));
    }
}
