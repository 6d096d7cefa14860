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

/// <summary>An analysis of covariance: two of the arms compared, each at the mean covariate of all.</summary>
internal readonly struct CovariateFit
{
    private readonly Contrast contrast;
    private readonly double unit, difference, bySecond, firstRows, secondRows;

    [MethodImpl(Simd.Hot)]
    public CovariateFit(in PooledLine line, double[] treatment, double[] control, LocationScale y, Contrast contrast)
    {
        (this.contrast, unit, firstRows, secondRows) = (contrast, 1 / y.Scale, treatment[Rows], control[Rows]);
        (double slope, double meanX) = (line.Slope, line.MeanX);
        (double firstImbalance, double secondImbalance) =
            (treatment[X] / firstRows - meanX, control[X] / secondRows - meanX);
        double first = treatment[Y] / firstRows - slope * firstImbalance;
        double second = control[Y] / secondRows - slope * secondImbalance;
        (First, Second, difference) = (y.Centre + first * unit, y.Centre + second * unit, (first - second) * unit);
        bySecond = contrast == Contrast.Difference ? -1 : -First / Second;
        ByOthers = (0, (1 + bySecond) * slope / line.Count, -(firstImbalance + bySecond * secondImbalance) / line.Divisor);
    }

    public double First { get; }

    public double Second { get; }

    public double Value => contrast == Contrast.Difference ? difference
        : contrast == Contrast.Ratio ? First / Second : difference / Second;

    /// <summary>What the derivatives are to be multiplied by.</summary>
    public double Factor => contrast == Contrast.Difference ? unit : unit / Math.Abs(Second);

    /// <summary>For <see cref="PooledLine.Gradient"/>, in an arm that is not compared.</summary>
    public (double Mean, double Centre, double Slope) ByOthers { get; }

    public (double Mean, double Centre, double Slope) ByTreatment => ByOthers with { Mean = 1 / firstRows };

    public (double Mean, double Centre, double Slope) ByControl => ByOthers with { Mean = bySecond / secondRows };
}
