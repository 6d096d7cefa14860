namespace BootstrapStats;

/// <summary>The facts of a combination of a model's coefficients.</summary>
internal sealed class ModelFacts(ModelAnalysis analysis, int component, double[] target)
    : EstimateFacts(analysis, component)
{
    public override ModelFacts Regression => this;

    public Model Model => analysis.Model;

    /// <summary>Whether the errors are resampled as if they were all alike.</summary>
    public bool PoolsErrors => Sample.OwnDependence is null;

    /// <summary>Whether its replicates have only part of what correlates it with other coefficients.</summary>
    public bool HasPartialCorrelations => Sample.Errors?.ByOtherMultipliers is not null;

    /// <summary>Whether its two-way variance is not positive.</summary>
    public bool HasNegativeVariance => Sample.OwnDependence is { SubtractedCount: > 0 and var subtracted }
        && Model.Linearisation is not null && SignedScores.NeedsRepair(analysis.OwnFit().Scores(Component), subtracted);

    /// <summary>The model's doubts about its own assumptions.</summary>
    public BootstrapWarning[] ModelWarnings => field ??= [.. Model.WarningsOf(target, Name, Sample.Scheme.Dependence)];

    /// <summary>The limit at each probability that holds however weak the instruments are, if they may be.</summary>
    public Func<double, double>? AndersonRubinLimit => field ??= Model.LimitsToReach(target, Sample.Scheme.Dependence);

    private ModelSample Sample => analysis.Sample;

    /// <summary>The influence on each coefficient, from which rows choose their block length.</summary>
    public static InfluenceSeries[] Influence(Model model) =>
        [.. Targets.Coefficients(model.Estimates.Length).Select(model.Approximation)
            .OfType<(LeastSquares Fit, double[] Target)>()
            .Select(own => new InfluenceSeries(Terms(own.Fit, own.Target, own.Fit.Residuals)))];

    /// <summary>What the response of each row is multiplied by in it, where the fit is one of least squares.</summary>
    public double[]? FindLoadings() => Model.Linearisation is { } fit ? Loadings(fit, target) : null;

    /// <summary>What each row's residual adds to it, in the order of the rows.</summary>
    public double[]? FindInfluenceOfRows() =>
        Model.Approximation(target) is var (fit, own) ? Terms(fit, own, fit.Residuals) : null;

    /// <summary>Its standard error where each row's error has its own variance (HC2).</summary>
    public double FindRobustError() =>
        LeastSquares.Length(Terms(Model.Linearisation!, target, Model.Errors.Scaled(ResidualScaling.Leverage)));

    /// <summary>Its robust standard error in the fit that lacks one of some independent rows, or else NaN.</summary>
    public double FindErrorWithout(int row)
    {
        int[] others = [.. Enumerable.Range(0, Model.Response.Length).Where(other => other != row)];
        var refit = new PlainRefit(
            Model, [target], _ => (Model.WithRows(others), SamplingUnits.Independent(others.Length)));
        return Design.HasIndependentRows && Model.HasFixedPredictors && refit.TryMove(0, new double[1])
            ? refit.StandardError(0)
            : double.NaN;
    }

    public override Persistence? FindPersistence(BootstrapOptions options) =>
        Sample.Scheme.BlockLength is not null && FindInfluenceOfRows() is { } influence
            ? new InfluenceSeries(influence).Under(Sample.Scheme)
            : null;

    /// <summary>From each unit's partial leverage (MacKinnon, Nielsen and Webb, 2023).</summary>
    protected override Leverage? FindLeverage()
    {
        if (Sample.OwnDependence is not { } dependence || (dependence.IsSerial && !Sample.Scheme.KeepsUnits)
            || Model.Approximation(target) is not var (fit, own))
        {
            return null;
        }

        double[] squares = Loadings(fit, own);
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

        return new(dependence.Ways.Min(Effective), dependence.Units.AreSingleRows ? LeaveOneOutError : null);
    }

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

    private double LeaveOneOutError()
    {
        (LeastSquares fit, double[] own) = Model.Approximation(target)!.Value;
        return LeastSquares.Length(
            Terms(fit, own, Kind.IsStepwise ? fit.Residuals : Model.Errors.Scaled(ResidualScaling.LeaveOneOut)));
    }
}
