namespace BootstrapStats;

internal sealed partial class ModelAnalysis
{
    /// <summary>From each unit's partial leverage (MacKinnon, Nielsen and Webb, 2023).</summary>
    public override Leverage? LeverageOf(int component)
    {
        if (sample.OwnDependence is not { Units: var units } own || (own.IsSerial && !sample.Scheme.KeepsUnits)
            || Model.Approximation(targets[component]) is not var (fit, target))
        {
            return null;
        }

        double[] squares = Loadings(fit, target);
        Elementwise.ShiftAndScale(squares, 0, Elementwise.UnitScale(LeastSquares.Length(squares)), squares);
        Elementwise.Multiply(squares, squares, squares);
        if (Model.ErrorVariances is { } variances)
            Elementwise.Multiply(squares, variances, squares);
        double Effective(SamplingUnits way)
        {
            double[] totals = new double[way.UnitCount];
            way.Totals(squares, totals);
            return Concentration.Of(totals);
        }

        double Error() =>
            LeastSquares.Length(
                Terms(fit, target, IsStepwise ? fit.Residuals : Model.Errors.Scaled(ResidualScaling.LeaveOneOut)));
        return new(sample.OwnDependence.Ways.Min(Effective), units.AreSingleRows ? Error : null);
    }

    public override Func<double, double>? WeakLimitsOf(int component) =>
        Model.LimitsToReach(targets[component], sample.Scheme.Dependence);

    public override Persistence? PersistenceOf(int component, BootstrapOptions options) =>
        sample.Scheme.BlockLength is not null && Model.Approximation(targets[component]) is var (fit, target)
            ? new InfluenceSeries(Terms(fit, target, fit.Residuals)).Under(sample.Scheme)
            : null;

    public override IEnumerable<BootstrapWarning> WarningsOf(int component) =>
        Model.WarningsOf(targets[component], Names[component], sample.Scheme.Dependence)
            .Concat(Model.Linearisation is { } fit ? WarningsOf(fit, component) : []);

    /// <summary>The influence on each coefficient, from which rows choose their block length.</summary>
    public static InfluenceSeries[] Influence(Model model) =>
        [.. Targets.Coefficients(model.Estimates.Length).Select(model.Approximation)
            .OfType<(LeastSquares Fit, double[] Target)>()
            .Select(own => new InfluenceSeries(Terms(own.Fit, own.Target, own.Fit.Residuals)))];

    private static double[] Loadings(LeastSquares fit, double[] target)
    {
        double[] loadings = new double[fit.RowCount];
        fit.Q.Combine(fit.Rotate(target), loadings);
        return loadings;
    }

    private static double[] Terms(LeastSquares fit, double[] target, double[] residuals)
    {
        double[] terms = Loadings(fit, target);
        Elementwise.Multiply(terms, residuals, terms);
        return terms;
    }

    private IEnumerable<BootstrapWarning> WarningsOf(LeastSquares fit, int component)
    {
        double[] loadings = Loadings(fit, targets[component]);
        if (sample.OwnDependence is not null)
        {
            return !RestsOnOneResponse(loadings) ? RepairWarnings(component) : [new(WarningCode.DegenerateDistribution,
                $"The rows that matter most to '{Names[component]}' all have the same response, as when a small group "
                + $"has no events, so they add too little to its standard error. Use more data, or Bootstrap.Compare "
                + $"with Statistic.Mean.")];
        }

        double length = LeastSquares.Length(loadings), classical = length * Model.ResidualStandardError;
        double ratio = LeastSquares.Length(
            Terms(fit, targets[component], Model.Errors.Scaled(ResidualScaling.Leverage))) / classical;

        // The robust variance has about as many degrees of freedom as there are effective rows.
        double rows = Concentration.Of([.. loadings.Select(loading => Math.Pow(loading / length, 2))]);
        return ratio > 1.1 && ratio * ratio > 1 + 2.5 * Math.Sqrt(2 / rows - 2.0 / fit.RowCount)
            ? [new(WarningCode.UnequalVariances, Invariant(
                $"The errors were resampled as alike, but those that matter to '{Names[component]}' are larger: its "
                + $"robust "
                + $"standard error is {ratio:F1} times as large. Use Resampler.Wild."))]
            : [];
    }

    /// <summary>Whether the rows with more than their share of the weight have most of it, and are all alike.</summary>
    private bool RestsOnOneResponse(double[] loadings)
    {
        (double length, double weight, int count, double response) = (LeastSquares.Length(loadings), 0, 0, 0);
        for (int row = 0; row < loadings.Length; row++)
        {
            double share = loadings[row] / length * (loadings[row] / length);
            if (share * loadings.Length < 1.2)
                continue;
            if (count++ > 0 && Model.Response[row] != response)
                return false;
            (weight, response) = (weight + share, Model.Response[row]);
        }

        return count > 1 && weight > 0.5;
    }
}
