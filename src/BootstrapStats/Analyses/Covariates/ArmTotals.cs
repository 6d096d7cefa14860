namespace BootstrapStats;

/// <summary>
/// The totals of every arm, in the data or in one resample, and what all the comparisons of a metric share: the pooled
/// line and what each arm adds to its error. So a comparison costs the same however many arms there are.
/// </summary>
internal sealed class ArmTotals
{
    private readonly double[][] totals;
    private readonly Func<int, double[], double> varianceOf;
    private readonly double[] gradient = new double[CovariateSums.Width];
    private readonly Spread[] spreads;
    private Spread? ofAll;

    /// <param name="totals">Those of each arm, with the control last.</param>
    /// <param name="varianceOf">The variance of a combination of an arm's totals.</param>
    public ArmTotals(double[][] totals, Func<int, double[], double> varianceOf)
    {
        (this.totals, this.varianceOf, spreads) = (totals, varianceOf, new Spread[totals.Length]);
        Refit();
    }

    public PooledLine Line { get; private set; }

    public static ArmTotals Of(CovariateSums[] arms) =>
        new(Array.ConvertAll(arms, arm => arm.Totals), (arm, slopes) => arms[arm].Variance(slopes));

    /// <summary>To be called when the totals have changed.</summary>
    [MethodImpl(Simd.Hot)]
    public void Refit()
    {
        (Line, ofAll) = (default, null);
        foreach (double[] arm in totals)
            Line = Line.With(arm);
    }

    public CovariateFit Compare(int treatment, LocationScale y, Contrast contrast) =>
        new(Line, totals[treatment], totals[^1], y, contrast);

    /// <summary>What the treatment and the control each add to the variance of a comparison, before its factor.</summary>
    public (double First, double Second) OwnVariances(int treatment, in CovariateFit fit) =>
        (Variance(treatment, fit.ByTreatment), Variance(totals.Length - 1, fit.ByControl));

    public double StandardError(int treatment, in CovariateFit fit)
    {
        (double first, double second) = OwnVariances(treatment, fit);
        double others = totals.Length == 2 ? 0
            : (ofAll ??= FindSpreads()).At(fit.ByOthers) - spreads[treatment].At(fit.ByOthers)
                - spreads[^1].At(fit.ByOthers);
        return fit.Factor * Math.Sqrt(first + Math.Max(0, others) + second);
    }

    private double Variance(int arm, (double, double, double) by)
    {
        Line.Gradient(totals[arm], by, gradient);
        return varianceOf(arm, gradient);
    }

    private Spread FindSpreads()
    {
        Spread sum = default;
        for (int arm = 0; arm < totals.Length; arm++)
        {
            (double centre, double slope) = (Variance(arm, (0, 1, 0)), Variance(arm, (0, 0, 1)));

            // On one scale, or the smaller of the two would be lost in their sum.
            double scale = slope > 0 ? Elementwise.UnitScale(Math.Sqrt(slope / centre)) : 1;
            double cross = (Variance(arm, (0, 1, scale)) - centre - scale * scale * slope) / scale;
            spreads[arm] = new(centre, cross, slope);
            sum = new(sum.Centre + centre, sum.Cross + cross, sum.Slope + slope);
        }

        return sum;
    }

    /// <summary>The variances of what units do to the mean covariate and to the slope, and twice their covariance.</summary>
    private readonly record struct Spread(double Centre, double Cross, double Slope)
    {
        public double At((double Mean, double Centre, double Slope) by) =>
            by.Centre * (by.Centre * Centre + by.Slope * Cross) + by.Slope * by.Slope * Slope;
    }
}
