namespace BootstrapStats;

/// <summary>What a resampler needs of a fit.</summary>
/// <param name="Values">The residuals, times the square roots of any weights.</param>
/// <param name="Leverages">The leverage of each row.</param>
/// <param name="Parameters">The number of coefficients that were fitted.</param>
/// <param name="Origin">The rows in the caller's data.</param>
/// <param name="Fitted">The fitted values.</param>
/// <param name="RootWeights">The square roots of the weights, if there are any.</param>
internal sealed record ResidualSet(double[] Values, double[] Leverages, int Parameters, RowOrigin Origin, double[] Fitted, double[]? RootWeights = null)
{
    private const double FullLeverage = 1 - 1e-10;

    public double[] Scaled(ResidualScaling scaling) => [.. Values.Zip(Leverages, (residual, leverage) => scaling switch
    {
        ResidualScaling.None => residual,
        ResidualScaling.DegreesOfFreedom => residual * Math.Sqrt((double)Values.Length / (Values.Length - Parameters)),
        _ when leverage >= FullLeverage => 0,
        ResidualScaling.Leverage => residual / Math.Sqrt(1 - leverage),
        _ => residual / (1 - leverage),
    })];

    public double[] Centred(ResidualScaling scaling)
    {
        double[] scaled = Scaled(scaling);
        Elementwise.ShiftAndScale(scaled, -new Spread(scaled).Mean, 1, scaled);
        return scaled;
    }

    public IEnumerable<BootstrapWarning> LeverageWarnings => Array.FindIndex(Leverages, leverage => leverage >= FullLeverage) is var row and >= 0
        ? [new(WarningCode.FullLeverage, Invariant(
            $"Row {Origin.PositionOf(row)} has leverage 1: it is fitted exactly, so its residual is 0 and adds no variance. Do not trust the coefficient that it alone determines, or use Resampler.Residual."))]
        : [];
}
