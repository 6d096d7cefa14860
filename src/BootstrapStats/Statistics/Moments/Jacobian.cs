namespace BootstrapStats;

/// <summary>The derivatives of each component of a formula by the totals that it reads. For one thread.</summary>
/// <param name="reads">As <see cref="MomentFormula.Reads"/>.</param>
internal sealed class Jacobian(int[][] reads)
{
    /// <summary>For each component, those by the totals that it reads, divided by its factor.</summary>
    public double[][] Slopes { get; } = Array.ConvertAll(reads, own => new double[own.Length]);

    /// <summary>They keep the squares of the slopes in range.</summary>
    public double[] Factors { get; } = new double[reads.Length];
}
