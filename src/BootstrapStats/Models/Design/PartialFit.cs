namespace BootstrapStats;

/// <summary>The fit to a resample that lacks a level of a category. What it cannot estimate is NaN.</summary>
internal sealed class PartialFit(Model fit, string[] names, int[] kept, bool[] isLost)
    : Model(names, Spread(fit.Estimates, kept, isLost), fit.Response, [.. fit.Residuals], fit.Origin)
{
    internal override string Description => fit.Description;

    internal override IEnumerable<Array> Contents => fit.Contents;

    internal override LeastSquares? Linearisation => fit.Linearisation;

    internal override double[]? Project(double[] target) =>
        target.Where((factor, j) => factor != 0 && isLost[j]).Any() ? null : [.. kept.Select(j => target[j])];

    internal override double[] OwnStandardErrors() => Spread(fit.OwnStandardErrors(), kept, isLost);

    internal override Model? WithData(double[] simulated) => null;

    internal override Model? WithRows(int[] rows) => null;

    private static double[] Spread(double[] values, int[] kept, bool[] isLost) =>
        [.. isLost.Select((lost, j) => lost ? double.NaN : values[Array.IndexOf(kept, j)])];
}
