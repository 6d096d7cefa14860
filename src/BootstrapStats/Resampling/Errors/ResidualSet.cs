namespace BootstrapStats;

/// <summary>What a resampler needs of a fit.</summary>
/// <param name="Values">The residuals, times the square roots of any weights.</param>
/// <param name="Leverages">The leverage of each row.</param>
/// <param name="Parameters">The number of coefficients that were fitted.</param>
/// <param name="Origin">The rows in the caller's data.</param>
/// <param name="Fitted">The fitted values.</param>
/// <param name="RootWeights">The square roots of the weights, if there are any.</param>
internal sealed record ResidualSet(
    double[] Values, double[] Leverages, int Parameters, RowOrigin Origin, double[] Fitted,
    double[]? RootWeights = null)
{
    private const double FullLeverage = 1 - 1e-10;

    /// <summary>Absorbed factors' part of each leverage. A row that they fit moves no coefficient.</summary>
    public double[]? AbsorbedLeverages { get; init; }

    /// <summary>What gave the residuals, where the fit is least squares, at least to first order.</summary>
    public HatMatrix? Hat { get; init; }

    public double[] Scaled(ResidualScaling scaling)
    {
        double[] scaled = [.. Values];
        for (int row = 0; row < scaled.Length && scaling != ResidualScaling.None; row++)
            scaled[row] = Scaled(scaled[row], Leverages[row], scaling);
        return scaled;
    }

    public double[] Centred(ResidualScaling scaling)
    {
        double[] scaled = Scaled(scaling);
        Elementwise.ShiftAndScale(scaled, -new Descriptives(scaled).Mean, 1, scaled);
        return scaled;
    }

    public IEnumerable<BootstrapWarning> LeverageWarnings =>
        FirstFittedExactly() is var row and >= 0
            ? [new(WarningCode.FullLeverage, Invariant(
                $"Row {Origin.PositionOf(row)} has leverage 1: the model fits it exactly, so the resamples show "
                + $"no error in it, and the interval of the coefficient that it alone determines is too narrow. "
                + $"Merge its level with another, or use Resampler.Residual."))]
            : [];

    private double Scaled(double residual, double leverage, ResidualScaling scaling) => scaling switch
    {
        ResidualScaling.DegreesOfFreedom => residual * Math.Sqrt((double)Values.Length / (Values.Length - Parameters)),
        _ when leverage >= FullLeverage => 0,
        ResidualScaling.Leverage => residual / Math.Sqrt(1 - leverage),
        _ => residual / (1 - leverage),
    };

    private int FirstFittedExactly()
    {
        for (int row = 0; row < Leverages.Length; row++)
        {
            if (Leverages[row] >= FullLeverage && !(AbsorbedLeverages?[row] >= FullLeverage))
                return row;
        }

        return -1;
    }
}
