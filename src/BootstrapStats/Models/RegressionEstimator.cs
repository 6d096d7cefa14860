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

    /// <summary>The name.</summary>
    public override string ToString() => Name;

    internal virtual LeastSquares? Linearise(double[] residuals, TRow[] rows, double[] coefficients) => null;
}
