using static BootstrapStats.CovariateSums;

namespace BootstrapStats;

/// <summary>
/// Parallel lines through the arms, from their totals: an analysis of covariance. The first arm is compared with the
/// last, each at the mean covariate of all.
/// </summary>
internal readonly struct CovariateFit
{
    /// <summary>Below this share of the raw sum of squares, the covariate's spread is only rounding.</summary>
    private const double Constant = 1e-10;

    private readonly double[][] totals;
    private readonly Contrast contrast;
    private readonly double rows, meanX, squares, slope, unit, difference;

    [MethodImpl(Simd.Hot)]
    public CovariateFit(double[][] totals, LocationScale y, Contrast contrast)
    {
        (this.totals, this.contrast, unit) = (totals, contrast, 1 / y.Scale);
        double products = 0, raw = 0;
        foreach (double[] arm in totals)
        {
            (rows, meanX, raw) = (rows + arm[Rows], meanX + arm[X], raw + arm[Xx]);
            squares += arm[Xx] - arm[X] * arm[X] / arm[Rows];
            products += arm[Xy] - arm[X] * arm[Y] / arm[Rows];
        }

        meanX /= rows;
        squares = squares > Constant * raw ? squares : double.PositiveInfinity;
        slope = products / squares;
        double first = totals[0][Y] / totals[0][Rows] - slope * Imbalance(totals[0]);
        double second = totals[^1][Y] / totals[^1][Rows] - slope * Imbalance(totals[^1]);
        (First, Second, difference) = (y.Centre + first * unit, y.Centre + second * unit, (first - second) * unit);
    }

    public double First { get; }

    public double Second { get; }

    /// <summary>In the units of the totals.</summary>
    public double Slope => slope;

    public double Value => contrast == Contrast.Difference ? difference
        : contrast == Contrast.Ratio ? First / Second : difference / Second;

    /// <summary>The derivatives of the value by the totals of one arm, divided by the returned factor.</summary>
    public double Gradient(int arm, Span<double> gradient)
    {
        double bySecond = contrast == Contrast.Difference ? -1 : -First / Second;
        double[] own = totals[arm];
        (double x, double y) = (own[X] / own[Rows], own[Y] / own[Rows]);

        // A unit moves its own arm's means, the mean covariate of all arms, and the slope.
        double byMean = (arm == 0 ? 1 : arm == totals.Length - 1 ? bySecond : 0) / own[Rows];
        double byCentre = (1 + bySecond) * slope / rows;
        double bySlope = -(Imbalance(totals[0]) + bySecond * Imbalance(totals[^1])) / squares;
        gradient[Rows] = (bySlope * x - byMean) * (y - slope * x) - byCentre * meanX;
        gradient[X] = byCentre - byMean * slope + bySlope * (2 * slope * x - y);
        gradient[Y] = byMean - bySlope * x;
        (gradient[Xx], gradient[Xy]) = (-bySlope * slope, bySlope);
        return contrast == Contrast.Difference ? unit : unit / Math.Abs(Second);
    }

    private double Imbalance(double[] arm) => arm[X] / arm[Rows] - meanX;
}
