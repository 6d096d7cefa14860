namespace BootstrapStats;

/// <summary>
/// A linear regression with predictors that are correlated with its errors, fitted by two-stage least squares.
/// </summary>
/// <example>
/// <code>
/// double[] price = [1, 1, 2, 2, 3, 3, 4, 4, 5, 5, 6, 6];
/// double[] sales = [48, 52, 45, 41, 40, 36, 37, 30, 27, 31, 22, 25];
/// double[] tax = [0, 1, 0, 1, 1, 2, 1, 2, 2, 3, 3, 3];
/// var model = InstrumentalModel.Fit(sales, endogenous: [("price", price)], instruments: [("tax", tax)]);
/// Console.WriteLine(Bootstrap.Run(model));
/// </code>
/// </example>
public sealed class InstrumentalModel : LinearIndexModel
{
    private InstrumentStrength? underResampler;
    private Dependence? resamplersDependence;

    private InstrumentalModel(LinearData data, FirstStage first, LeastSquares second, double[] residuals)
        : base(data, second.Coefficients,
            data.RootWeights is null ? residuals : [.. residuals.Zip(data.RootWeights, (r, root) => r / root)]) =>
        (First, Linearisation) = (first, second.WithResiduals(residuals));

    internal FirstStage First { get; }

    internal override LeastSquares Linearisation { get; }

    internal override string Description => (Data.RootWeights is null ? "" : "weighted ") + "two-stage least squares";

    internal override bool HasFixedPredictors => false;

    internal override bool NeedsMultipliers => true;

    internal override IEnumerable<BootstrapWarning> Warnings => Strength(null).Warnings;

    /// <summary>A row's pull on its own fitted value goes through its predictors, not their projection.</summary>
    private protected override ResidualSet ErrorsForCovariance
    {
        get
        {
            double[] leverages = new double[Response.Length], loadings = new double[Response.Length];
            foreach ((int j, double[] target) in Targets.Coefficients(Estimates.Length).Index())
            {
                Linearisation.Q.Combine(Linearisation.Rotate(target), loadings);
                Elementwise.Multiply(loadings, Data.Weighted(Data.Columns[j]), loadings);
                Elementwise.AddScaled(loadings, 1, leverages);
            }

            return Errors with { Leverages = leverages };
        }
    }

    /// <summary>Fits the model. Its coefficients are the intercept, the endogenous predictors and the controls.</summary>
    /// <param name="response">The variable to explain.</param>
    /// <param name="endogenous">The predictors that may be correlated with the errors.</param>
    /// <param name="instruments">
    /// What moves those predictors, and the response only through them: at least as many columns as they have.
    /// </param>
    /// <param name="controls">The other predictors, which are their own instruments.</param>
    /// <param name="options">The intercept, weights and missing values.</param>
    /// <exception cref="ArgumentException">
    /// The lengths differ, a value is not finite, there are too few instruments, or a column adds nothing to others.
    /// </exception>
    public static InstrumentalModel Fit<T>(
        IEnumerable<T> response, Predictors endogenous, Predictors instruments, Predictors? controls = null,
        LinearModelOptions? options = null)
    {
        using Cancellation.Scope watch = LinearModelOptions.Watch(options);
        (LinearData data, string[] names) =
            InstrumentReader.Read(response, endogenous, instruments, controls ?? [], options);
        RequireEnoughRows(
            data.Response.Length, data.Names.Length - names.Length + data.Instruments.Length, nameof(response));
        return TryFit(data, names, out string? fault) ?? throw new ArgumentException(
            $"The instruments do not move '{fault}' apart from the controls and any other endogenous predictors, so "
            + "its coefficient cannot be estimated. Add an instrument for it, or remove it.", nameof(instruments));
    }

    /// <summary>
    /// How strongly the instruments move each endogenous predictor; below 10 they count as weak. With several such
    /// predictors it is Sanderson and Windmeijer's conditional F. NaN if there are too few clusters to tell.
    /// </summary>
    /// <param name="type">The covariance behind it; <see cref="CovarianceType.HC1"/> by default.</param>
    public NamedValues FirstStageF(CovarianceType? type = null) => new(First.Names, Strength(type).F);

    /// <summary>
    /// The values of the endogenous predictor's coefficient that the Anderson-Rubin test does not reject. It keeps its
    /// level however weak the instruments are.
    /// </summary>
    /// <param name="level">The confidence level, strictly between 0 and 1.</param>
    /// <param name="type">The covariance behind it; <see cref="CovarianceType.HC1"/> by default.</param>
    /// <exception cref="NotSupportedException">There are several endogenous predictors.</exception>
    /// <exception cref="ArgumentException">There are too few clusters for so many instruments.</exception>
    public ConfidenceSet AndersonRubin(double level = 0.95, CovarianceType? type = null)
    {
        Check.Level(level);
        if (First.Names.Length > 1)
        {
            throw new NotSupportedException(
                $"The Anderson-Rubin set is for one endogenous predictor, but there are {string.Join(", ", First.Names)}"
                + ". Use BootstrapTest.Coefficient, and look at FirstStageF.");
        }

        AndersonRubinTest test = Strength(type).Test ?? throw new ArgumentException(
            "The covariance of the instruments' coefficients is singular, as it is unless there are more clusters than "
            + "instruments. Use fewer instruments, or more clusters.", nameof(type));
        return new("Anderson-Rubin", First.Names[0], level, test.Accepted(level));
    }

    internal override IEnumerable<BootstrapWarning> WarningsUnder(Scheme scheme) => Under(scheme.Dependence).Warnings;

    /// <summary>
    /// A combination moves in a line with the endogenous coefficient, so it takes on that one's Anderson-Rubin limits,
    /// beside the error that it would have if that were known.
    /// </summary>
    internal override Func<double, double>? LimitsToReach(double[] target, Dependence dependence)
    {
        if (First.Positions is not [var only] || Under(dependence) is not { IsInDoubt: true, Test: { } test })
            return null;
        (double[] ofControls, double[] slopes) = First.Rotate(target);
        (double slope, double[] loadings) = (slopes[0], new double[Response.Length]);
        (Sandwich sandwich, double[] own) = (new(Estimates.Length), Targets.Coefficients(Estimates.Length)[only]);
        First.Q.AddCombination(ofControls, 1, loadings);
        double rest = LeastSquares.Length(sandwich.Robust(loadings, Linearisation.Residuals, dependence));
        double error = LeastSquares.Length(ScoresOf(own, sandwich, dependence));
        if (!(Math.Abs(slope) * error > rest / 2))
            return null;
        return probability =>
        {
            int side = probability < 0.5 ? -1 : 1;
            double move = side * slope * (test.Limit(slope > 0 ? probability : 1 - probability) - Estimates[only]);
            return Cholesky.Dot(target, Estimates) + side * (move < 0 ? 0 : double.IsFinite(move)
                ? LeastSquares.Length([move, rest * Gaussian.Quantile(probability)])
                : move);
        };
    }

    internal override Refit CreateRowsRefit(
        double[][] targets, Func<int, Draw> select, Func<Draw, Dependence> dependenceOf, Refit plain) =>
        new TwoStageRowsRefit(this, targets, select, dependenceOf, plain);

    internal override Refit CreateErrorsRefit(double[][] targets, ErrorSource source, StreamKey key) =>
        new TwoStageWildRefit(Process, targets, source, new(key));

    internal override double[] Simulate(ErrorSource source, ReplicateRandom random) =>
        Process.Simulate(source.Next(random)).Response;

    internal override Model? FitSimulated(ErrorSource source, ReplicateRandom random) =>
        Refit(Process.Simulate(source.Next(random)), Estimates);

    /// <summary>A new response alone would hold the endogenous predictors fixed.</summary>
    internal override Model? WithData(double[] simulated) => throw new NotSupportedException();

    internal override InstrumentalModel? Refit(LinearData data, double[] start) => TryFit(data, First.Names, out _);

    private EfficientProcess Process => field ??= new(this, Estimates);

    private static InstrumentalModel? TryFit(LinearData data, string[] endogenous, out string? fault)
    {
        if (FirstStage.TryFit(data, endogenous, out fault) is not { } first)
            return null;
        if (first.Projected(data).Solve(out int aliased) is not { } second)
        {
            fault = data.Names[aliased];
            return null;
        }

        double[] residuals = data.WeightedResponse();
        double size = LeastSquares.Length(residuals);
        for (int j = 0; j < data.Columns.Length; j++)
            Elementwise.AddScaled(data.Weighted(data.Columns[j]), -second.Coefficients[j], residuals);
        if (LeastSquares.Length(residuals) <= Rounding.Of(size))
            Array.Clear(residuals);
        return new(data, first, second, residuals);
    }

    private InstrumentStrength Strength(CovarianceType? type) => InstrumentStrength.Of(this, type ?? CovarianceType.HC1);

    private InstrumentStrength Under(Dependence dependence)
    {
        // A run asks once for each coefficient and interval.
        lock (First)
        {
            if (resamplersDependence != dependence)
                (underResampler, resamplersDependence) = (InstrumentStrength.Of(this, dependence), dependence);
            return underResampler!;
        }
    }
}
