namespace BootstrapStats;

/// <summary>
/// A way of fitting a regression, such as maximum likelihood or a robust fit. Derive from it and pass it to
/// <see cref="RegressionModel.Fit"/>. Its methods run on several threads at once, and may overwrite the arrays they are
/// given.
/// </summary>
/// <typeparam name="TRow">The predictors of one observation.</typeparam>
public abstract class RegressionEstimator<TRow>
{
    /// <summary>Creates an estimator.</summary>
    /// <param name="name">The name that results print.</param>
    /// <param name="coefficientNames">A different name for each coefficient.</param>
    protected RegressionEstimator(string name, IEnumerable<string> coefficientNames)
    {
        (Name, CoefficientNames) = (Check.Name(name), ComponentNames.Read(Check.NotNull(coefficientNames))!);
        Check.That(
            CoefficientNames.Length, CoefficientNames.Length > 0, "at least 1", "The number of coefficientNames");
    }

    /// <summary>The name that results print.</summary>
    public string Name { get; }

    /// <summary>
    /// Whether <see cref="StandardErrors"/> is available. If it is, the default interval is studentized.
    /// </summary>
    public virtual bool HasStandardErrors => false;

    /// <summary>
    /// Whether <see cref="Scores"/> and <see cref="Information"/> are available. If they are, the model has sandwich and
    /// clustered standard errors, the default interval is studentized by those, and the wild resamplers give the score
    /// bootstrap of Kline and Santos (2012), which needs no refits.
    /// </summary>
    public virtual bool HasScores => false;

    internal string[] CoefficientNames { get; }

    /// <summary>
    /// The coefficients, or null if the fit fails. On a resample a failure costs that replicate, and is counted.
    /// </summary>
    /// <param name="response">The response of each row.</param>
    /// <param name="rows">The predictors of each row.</param>
    /// <param name="start">
    /// On a resample, the coefficients of the original fit, which are a good place to start. Otherwise null.
    /// </param>
    public abstract double[]? Fit(double[] response, TRow[] rows, double[]? start);

    /// <summary>The mean response for a row. It must not change the coefficients.</summary>
    /// <param name="row">The predictors.</param>
    /// <param name="coefficients">The coefficients.</param>
    public abstract double Predict(TRow row, double[] coefficients);

    /// <summary>The standard error of each coefficient of a fit.</summary>
    /// <param name="response">The response of each row.</param>
    /// <param name="rows">The predictors of each row.</param>
    /// <param name="coefficients">What <see cref="Fit"/> gave for them.</param>
    /// <exception cref="NotSupportedException"><see cref="HasStandardErrors"/> is false.</exception>
    public virtual double[] StandardErrors(double[] response, TRow[] rows, double[] coefficients) =>
        throw new NotSupportedException(
            $"The estimator '{Name}' has no standard errors of its own. Bootstrap the model to get them.");

    /// <summary>
    /// What each row adds to the equations that the fit solves, such as the slope of its log-likelihood: one array for
    /// each row, with a number for each coefficient. At the fit they add up to zero.
    /// </summary>
    /// <param name="response">The response of each row.</param>
    /// <param name="rows">The predictors of each row.</param>
    /// <param name="coefficients">What <see cref="Fit"/> gave for them, or a point close to that.</param>
    /// <exception cref="NotSupportedException"><see cref="HasScores"/> is false.</exception>
    public virtual double[][] Scores(double[] response, TRow[] rows, double[] coefficients) => throw NoScores();

    /// <summary>
    /// How fast the sum of the <see cref="Scores"/> falls as the coefficients rise: entry [i, j] is minus the derivative
    /// of sum i by coefficient j. It is a sum over the rows and not a mean. For least squares it is XᵀX.
    /// </summary>
    /// <inheritdoc cref="Scores"/>
    public virtual double[,] Information(double[] response, TRow[] rows, double[] coefficients) => throw NoScores();

    /// <summary>The name.</summary>
    public override string ToString() => Name;

    internal virtual LeastSquares? Linearise(double[] residuals, TRow[] rows, double[] coefficients) => null;

    private NotSupportedException NoScores() => new(
        $"The estimator '{Name}' gives no scores or no information. Override HasScores, Scores and Information "
        + "together.");
}
