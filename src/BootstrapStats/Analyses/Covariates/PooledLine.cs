using static BootstrapStats.CovariateSums;

namespace BootstrapStats;

/// <summary>Parallel lines through some arms, from their totals. It adds up over the arms.</summary>
/// <param name="Count">The number of rows.</param>
/// <param name="SumX">The sum of the covariate.</param>
/// <param name="RawSquares">That of its squares.</param>
/// <param name="Squares">The same about each arm's own mean.</param>
/// <param name="Products">The sum of its products with the metric, about those means.</param>
internal readonly record struct PooledLine(double Count, double SumX, double RawSquares, double Squares, double Products)
{
    /// <summary>Below this share of the raw sum of squares, the covariate's spread is only rounding.</summary>
    private const double Constant = 1e-10;

    public double MeanX => SumX / Count;

    /// <summary>What the products are divided by. It is infinite if there is no slope to fit.</summary>
    public double Divisor => Squares > Constant * RawSquares ? Squares : double.PositiveInfinity;

    /// <summary>In the units of the totals.</summary>
    public double Slope => Products / Divisor;

    public static PooledLine Of(IEnumerable<CovariateSums> arms) =>
        arms.Aggregate(default(PooledLine), (line, arm) => line.With(arm.Totals));

    [MethodImpl(Simd.Inline)]
    public PooledLine With(double[] arm) => new(
        Count + arm[Rows], SumX + arm[X], RawSquares + arm[Xx], Squares + (arm[Xx] - arm[X] * arm[X] / arm[Rows]),
        Products + (arm[Xy] - arm[X] * arm[Y] / arm[Rows]));

    /// <summary>A unit moves its own arm's mean, the mean covariate of all arms, and the slope.</summary>
    /// <param name="arm">The totals of its arm.</param>
    /// <param name="by">How much each of the three counts.</param>
    /// <param name="gradient">Gets the derivatives by those totals.</param>
    [MethodImpl(Simd.Hot)]
    public void Gradient(double[] arm, (double Mean, double Centre, double Slope) by, Span<double> gradient)
    {
        (double x, double y, double slope) = (arm[X] / arm[Rows], arm[Y] / arm[Rows], Slope);
        gradient[Rows] = (by.Slope * x - by.Mean) * (y - slope * x) - by.Centre * MeanX;
        gradient[X] = by.Centre - by.Mean * slope + by.Slope * (2 * slope * x - y);
        gradient[Y] = by.Mean - by.Slope * x;
        (gradient[Xx], gradient[Xy]) = (-by.Slope * slope, by.Slope);
    }
}
