using static BootstrapStats.CovariateSums;

namespace BootstrapStats;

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
