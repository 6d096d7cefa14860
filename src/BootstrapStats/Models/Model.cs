using System.Runtime.InteropServices;

namespace BootstrapStats;

/// <summary>A fitted model, which <see cref="Bootstrap.Run(Model, Resampler, BootstrapOptions)"/> can resample. It is immutable and safe to share between threads.</summary>
public abstract class Model : Reportable
{
    private ResidualSet? errors;

    private protected Model(string[] names, double[] estimates, double[] response, double[] residuals, RowOrigin origin) =>
        (Names, Estimates, Response, RawResiduals, Origin) = (names, estimates, response, residuals, origin);

    /// <summary>The coefficients, by position or by name.</summary>
    public NamedValues Coefficients => new(Names, Estimates);

    /// <summary>The fitted value of each row.</summary>
    public ImmutableArray<double> FittedValues => ImmutableCollectionsMarshal.AsImmutableArray(Errors.Fitted);

    /// <summary>The response minus the fitted value, for each row.</summary>
    public ImmutableArray<double> Residuals => ImmutableCollectionsMarshal.AsImmutableArray(RawResiduals);

    /// <summary>The standard deviation of the errors, with divisor n − k; of a row with weight 1, if there are weights.</summary>
    public double ResidualStandardError => LeastSquares.Length(Errors.Values) / Math.Sqrt(Response.Length - Estimates.Length);

    /// <summary>How many rows of the data were dropped, under <see cref="LinearModelOptions.DropNonFinite"/>.</summary>
    public long DroppedCount => Origin.OriginalCount - Origin.Count;

    internal string[] Names { get; }

    internal double[] Estimates { get; }

    internal double[] Response { get; }

    internal RowOrigin Origin { get; }

    internal abstract string Description { get; }

    /// <summary>The least squares problem that the fit solves, exactly or to first order. Sandwich standard errors follow from it.</summary>
    internal virtual LeastSquares? Linearisation => null;

    /// <summary>Whether refitting on other rows is that same least squares problem.</summary>
    internal virtual bool IsLinear => false;

    /// <summary>Whether new errors leave the predictors as they are.</summary>
    internal virtual bool HasFixedPredictors => true;

    internal virtual bool HasStandardErrors => Linearisation is not null;

    internal virtual Resampler DefaultResampler => Resampler.Wild();

    /// <summary>Why no data can be simulated from the fit, if that is so.</summary>
    internal virtual string? Unresamplable => null;

    internal virtual IEnumerable<BootstrapWarning> Doubts => [];

    internal ResidualSet Errors => errors ??= new(
        RootWeights is null ? RawResiduals : [.. RawResiduals.Zip(RootWeights, (residual, root) => residual * root)],
        Linearisation is { } fit ? LeastSquares.Leverages(fit.Q) : Array.ConvertAll(Response, _ => (double)Estimates.Length / Response.Length),
        Estimates.Length, Origin, [.. Response.Zip(RawResiduals, (response, residual) => response - residual)], RootWeights);

    private protected double[] RawResiduals { get; }

    private protected virtual double[]? RootWeights => null;

    /// <summary>The analytic standard error of each coefficient.</summary>
    /// <param name="type">The estimator; <see cref="CovarianceType.Classical"/> by default.</param>
    /// <exception cref="NotSupportedException">The model comes from an estimator of your own that gives no such standard errors.</exception>
    public NamedValues StandardErrors(CovarianceType? type = null) =>
        new(Names, Linearisation is null && type is null && HasStandardErrors ? OwnStandardErrors() : Array.ConvertAll(Scores(type), scores => LeastSquares.Length(scores)));

    /// <summary>The analytic covariance matrix of the coefficients.</summary>
    /// <inheritdoc cref="StandardErrors"/>
    public double[,] Covariance(CovarianceType? type = null)
    {
        double[][] scores = Scores(type);
        double[,] covariance = new double[scores.Length, scores.Length];
        for (int row = 0; row < scores.Length; row++)
        {
            for (int column = 0; column <= row; column++)
                covariance[row, column] = covariance[column, row] = Sums.Weighted<double>(scores[row], scores[column]);
        }

        return covariance;
    }

    private protected override Report ToReport(NumberStyle style)
    {
        NamedValues? standardErrors = HasStandardErrors ? StandardErrors() : null;
        return new Report(
            Invariant($"Model: {Description}, n = {Response.Length}"),
            ["", "Estimate", "Std. error"],
            [.. Names.Select((name, j) => new[] { name, style.Number(Estimates[j]), standardErrors is null ? "" : style.Number(standardErrors[j]) })],
            [.. Origin.Warnings, .. Doubts]);
    }

    /// <summary>For a model with no linearisation.</summary>
    internal virtual double[] OwnStandardErrors() => throw new NotSupportedException();

    /// <summary>New data from the fitted model.</summary>
    internal virtual double[] Simulate(ErrorSource source, ReplicateRandom random) => source.NextResponse(random, Errors);

    /// <summary>The fit to simulated data, or null if it fails.</summary>
    internal abstract Model? WithData(double[] simulated);

    /// <summary>The fit to some of the rows, or null if it fails.</summary>
    internal abstract Model? WithRows(int[] rows);

    private protected static void RequireEnoughRows(int rows, int coefficients, string argument)
    {
        if (rows <= coefficients)
            throw new ArgumentException(Invariant($"{argument} has {rows} rows, but {coefficients} coefficients need at least {coefficients + 1}. Give more rows, or fit a smaller model."), argument);
    }

    private double[][] Scores(CovarianceType? type) => (type ?? CovarianceType.Classical).Scores(
        Linearisation ?? throw new NotSupportedException($"The estimator '{Description}' has no analytic covariance. Bootstrap the model to get one."), Errors);
}
