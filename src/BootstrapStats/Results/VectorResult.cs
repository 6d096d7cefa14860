using System.Diagnostics;

namespace BootstrapStats;

/// <summary>The joint bootstrap distribution of several numbers. Each component is a <see cref="BootstrapResult"/> from the same resamples.</summary>
[DebuggerDisplay("{Count} components")]
public sealed class VectorResult : ResamplingResult
{
    private readonly BootstrapResult[] components;

    internal VectorResult(BootstrapRun run) : base(run) =>
        components = [.. Enumerable.Range(0, run.Experiment.Width).Select(component => new BootstrapResult(run, component))];

    /// <summary>The number of components.</summary>
    public int Count => components.Length;

    /// <summary>The names of the components, in order.</summary>
    public ImmutableArray<string> Names => [.. Run.Experiment.Names];

    /// <summary>The components on the original data.</summary>
    public ImmutableArray<double> Estimates => [.. Run.Experiment.Estimates];

    internal override IReadOnlyList<BootstrapResult> Components => components;

    /// <summary>A component, by its position.</summary>
    /// <param name="index">From 0.</param>
    public BootstrapResult this[int index] => components[Check.That(index, index >= 0 && index < Count, Invariant($"from 0 to {Count - 1}"))];

    /// <summary>A component, by its name.</summary>
    /// <param name="name">One of <see cref="Names"/>.</param>
    public BootstrapResult this[string name] => components[ComponentNames.IndexOf(Run.Experiment.Names, name)];

    /// <summary>Goes through the components in order, for <c>foreach</c>.</summary>
    public IEnumerator<BootstrapResult> GetEnumerator() => Components.GetEnumerator();

    /// <summary>The covariance matrix of the replicates, with divisor B − 1.</summary>
    public double[,] Covariance()
    {
        double[][] centred = Array.ConvertAll(components, Centred);
        Distribution first = components[0].Evidence.Replicates;
        double[,] covariance = new double[Count, Count];
        double[] weighted = new double[first.Values.Length];
        for (int row = 0; row < Count; row++)
        {
            centred[row].CopyTo(weighted, 0);
            if (first.Weights is not null)
                Elementwise.Multiply(weighted, first.Weights, weighted);
            for (int column = 0; column <= row; column++)
                covariance[row, column] = covariance[column, row] = Sums.Weighted<double>(weighted, centred[column]) / first.Divisor;
        }

        return covariance;
    }

    private protected override ImmutableArray<BootstrapWarning> CollectWarnings() => [.. Run.Warnings, .. components.SelectMany(component => component.OwnWarnings)];

    private static double[] Centred(BootstrapResult component)
    {
        Distribution replicates = component.Evidence.Replicates;
        double[] centred = new double[replicates.Values.Length];
        Elementwise.ShiftAndScale(replicates.Values, -replicates.Spread.Mean, 1, centred);
        return centred;
    }
}
