using System.Runtime.InteropServices;

namespace BootstrapStats;

/// <summary>
/// A fitted model, which <see cref="Bootstrap.Run(Model, Resampler, BootstrapOptions)"/> can resample. It is immutable
/// and safe to share between threads.
/// </summary>
public abstract class Model : Reportable
{
    private ResidualSet? errors;

    private protected Model(
        string[] names, double[] estimates, double[] response, double[] residuals, RowOrigin origin) =>
        (Names, Estimates, Response, RawResiduals, Origin) = (names, estimates, response, residuals, origin);

    /// <summary>The coefficients, by position or by name.</summary>
    public NamedValues Coefficients => new(Names, Estimates);

    /// <summary>The fitted value of each row.</summary>
    public ImmutableArray<double> FittedValues => ImmutableCollectionsMarshal.AsImmutableArray(Errors.Fitted);

    /// <summary>The response minus the fitted value, for each row.</summary>
    public ImmutableArray<double> Residuals => ImmutableCollectionsMarshal.AsImmutableArray(RawResiduals);

    /// <summary>
    /// The standard deviation of the errors, with divisor n − k; of a row with weight 1, if there are weights.
    /// </summary>
    public double ResidualStandardError =>
        LeastSquares.Length(Errors.Values) / Math.Sqrt(ResidualFreedom);

    /// <summary>How many rows of the data were dropped, under <see cref="LinearModelOptions.DropNonFinite"/>.</summary>
    public long DroppedCount => Origin.OriginalCount - Origin.Count;

    internal string[] Names { get; }

    internal double[] Estimates { get; }

    internal double[] Response { get; }

    internal RowOrigin Origin { get; }

    internal abstract string Description { get; }

    /// <summary>The data as it was given, which identifies it.</summary>
    internal abstract IEnumerable<Array> Contents { get; }

    /// <summary>
    /// The least squares problem that the fit solves, exactly or to first order. Sandwich standard errors follow from
    /// it.
    /// </summary>
    internal virtual LeastSquares? Linearisation => null;

    /// <summary>Whether refitting on other rows is that same least squares problem.</summary>
    internal virtual bool IsLinear => false;

    /// <summary>Whether it can be refitted with a factor on each row's weight, though it is not linear.</summary>
    internal virtual bool TakesFactors => false;

    /// <summary>Whether the caller gave it weights.</summary>
    internal virtual bool HasWeights => RootWeights is not null;

    /// <summary>The degrees of freedom that absorbed factors take, beside the coefficients.</summary>
    internal virtual int AbsorbedCount => 0;

    /// <summary>Whether new errors leave the predictors as they are.</summary>
    internal virtual bool HasFixedPredictors => true;

    /// <summary>Whether <see cref="ScoresOf"/> gives its standard errors under any dependence.</summary>
    internal virtual bool HasScores => Linearisation is not null;

    internal virtual bool HasStandardErrors => HasScores;

    internal virtual StatisticKind Kind => new StatisticKind.Coefficient();

    /// <summary>Whether its standard errors make good pivots.</summary>
    internal virtual bool IsStudentized => HasStandardErrors && !Kind.IsStepwise;

    /// <summary>The number of coefficients that one fit has, where a model holds several fits.</summary>
    internal virtual int ColumnCount => Estimates.Length;

    internal virtual Resampler DefaultResampler => Resampler.Wild();

    /// <summary>Whether errors with the mean 0 centre the estimator on its fit.</summary>
    internal virtual bool IsCentredByErrors => Linearisation is not null;

    /// <summary>
    /// What the variance of each weighted residual is in proportion to, where it is known that they are not alike.
    /// </summary>
    internal virtual double[]? ErrorVariances => null;

    /// <summary>Whether the mean settles each row's variance, so that classical errors need no residuals.</summary>
    internal virtual bool HasKnownVariance => false;

    /// <summary>How many more rows it has than coefficients and absorbed levels.</summary>
    internal int ResidualFreedom => Response.Length - ColumnCount - AbsorbedCount;

    /// <summary>Whether this fit to a resample can be resampled in its turn.</summary>
    internal virtual bool CanBeNested => true;

    /// <summary>Draws a new observation from its mean, where it is not that mean plus an error.</summary>
    internal virtual Func<Random, double, double>? NewOutcome => null;

    /// <summary>Why no data can be simulated from the fit, if that is so.</summary>
    internal virtual string? Unresamplable => null;

    internal virtual IEnumerable<BootstrapWarning> Warnings => [];

    /// <summary>
    /// Whether it has several equations, whose errors must move together. An error scheme then hands it the multiplier
    /// of each row.
    /// </summary>
    internal virtual bool NeedsMultipliers => false;

    internal virtual ResidualSet Errors => errors ??= new(
        RootWeights is null ? RawResiduals : [.. RawResiduals.Zip(RootWeights, (residual, root) => residual * root)],
        Linearisation is { } fit
            ? fit.Leverages()
            : Array.ConvertAll(Response, _ => (double)ColumnCount / Response.Length),
        ColumnCount + AbsorbedCount, Origin,
        [.. Response.Zip(RawResiduals, (response, residual) => response - residual)], RootWeights)
    {
        AbsorbedLeverages = Linearisation?.Factors?.Leverages,
        Hat = Linearisation is { Q: var q }
            ? new(q, AbsorbedCount > 0 ? ProjectOutInplace : null, IsLinear && HasFixedPredictors)
            : null,
    };

    private protected double[] RawResiduals { get; }

    private protected virtual double[]? RootWeights => null;

    private protected virtual ResidualSet ErrorsForCovariance => Errors;

    /// <summary>The analytic standard error of each coefficient.</summary>
    /// <param name="type">
    /// The estimator; <see cref="CovarianceType.Classical"/> by default, or HC1 where the model comes from an estimator
    /// of your own that gives its scores.
    /// </param>
    /// <exception cref="NotSupportedException">
    /// The model comes from an estimator of your own that gives no such standard errors.
    /// </exception>
    public NamedValues StandardErrors(CovarianceType? type = null) =>
        new(Names,
            !HasScores && type is null && HasStandardErrors
                ? OwnStandardErrors()
                : Scores(type).StandardErrors());

    /// <summary>The analytic covariance matrix of the coefficients.</summary>
    /// <inheritdoc cref="StandardErrors"/>
    public double[,] Covariance(CovarianceType? type = null) => Scores(type).Covariance(nameof(type));

    /// <summary>The table as plain data, with its warnings, for JSON.</summary>
    public TableSummary Summary() => SummaryOfTable();

    internal override Report ToReport(NumberStyle style)
    {
        NamedValues? errors = HasStandardErrors ? StandardErrors() : null;

        // Without standard errors, or with an exact fit, the coefficients themselves set the digits.
        double noise = 1e-12 * Estimates.Max(Math.Abs);
        var column = new ColumnStyle(style, Estimates, errors is not null && errors.Max() > noise
            ? errors
            : Estimates.Where(own => Math.Abs(own) > noise).Select(own => own / 1000));
        return new(
            Invariant($"Model: {Description}, n = {Response.Length}"), ["", "Estimate", "Std. error"],
            Names.Select((name, j) =>
                new ReportRow(name, column.Cell(Estimates[j]), errors is null ? "" : column.Cell(errors[j]))),
            [.. Origin.Warnings, .. Warnings]);
    }

    /// <summary>The scores of a combination, or none if it has no meaning in this fit.</summary>
    internal virtual ReadOnlySpan<double> ScoresOf(double[] target, Sandwich sandwich, Dependence? dependence) =>
        Linearisation is not { } fit || Project(target) is not { } own ? []
        : dependence is null && HasKnownVariance ? fit.Rotate(own)
        : sandwich.Scores(fit, own, fit.Residuals, dependence);

    /// <summary>For a model with no scores.</summary>
    internal virtual double[] OwnStandardErrors() => throw new NotSupportedException();

    /// <summary>
    /// A combination of the coefficients in the columns of the linearisation, or null if it has no meaning.
    /// </summary>
    internal virtual double[]? Project(double[] target) => target;

    /// <summary>A least squares problem that shows which rows move a combination, and that in its columns.</summary>
    internal virtual (LeastSquares Fit, double[] Target)? Approximation(double[] target) =>
        Linearisation is { } fit ? (fit, target) : null;

    /// <summary>Its own doubts about one combination.</summary>
    internal virtual IEnumerable<BootstrapWarning> WarningsOf(double[] target, string name, Dependence dependence) =>
        [];

    /// <summary>For one thread: draws the errors of new observations, where the model says what they are like.</summary>
    internal virtual NewErrors? CreateNewErrors() => null;

    /// <summary>
    /// For one thread: a quicker way than whole refits for rows or weights, which may fall back on those.
    /// </summary>
    internal virtual Refit? CreateRowsRefit(
        double[][] targets, Func<int, Draw> select, Func<Draw, Dependence> dependenceOf, Refit plain) => null;

    /// <summary>Takes the absorbed factors out of a vector over the weighted rows.</summary>
    internal virtual void ProjectOutInplace(Span<double> vector)
    {
    }

    /// <summary>What a combination tends to where <see cref="Project"/> finds no meaning in it.</summary>
    internal virtual double LimitOf(double[] target) => double.NaN;

    /// <summary>Binds a resampler of errors, and gives the model that is refitted under it.</summary>
    internal virtual (Model Model, ErrorScheme Errors) BindErrors(
        ModelResampler resampler, ResidualSet residuals, int replicates) => (this, resampler.Bind(residuals, replicates));

    /// <summary>What the model makes of the replicates that failed.</summary>
    internal virtual IEnumerable<BootstrapWarning> WarningsOf(ReplicateTable table, string[] names) => [];

    /// <summary>New data from the fitted model.</summary>
    internal virtual double[] Simulate(ErrorSource source, ReplicateRandom random) =>
        source.NextResponse(random, Errors);

    internal virtual Model? FitSimulated(ErrorSource source, ReplicateRandom random) =>
        WithData(Simulate(source, random));

    /// <summary>For one thread: a quicker way than whole refits for new errors.</summary>
    internal virtual Refit? CreateErrorsRefit(double[][] targets, ErrorSource source, StreamKey key) => null;

    /// <summary>Its warnings, once a scheme has said what is resampled, and which rows depend on which.</summary>
    internal virtual IEnumerable<BootstrapWarning> WarningsUnder(Scheme scheme) => Warnings;

    /// <summary>Limits for a combination that hold where the data barely identifies it.</summary>
    internal virtual Func<double, double>? LimitsToReach(double[] target, Dependence dependence) => null;

    /// <summary>The fit to simulated data, or null if it fails.</summary>
    internal abstract Model? WithData(double[] simulated);

    /// <summary>The fit to some of the rows, or null if it fails.</summary>
    internal abstract Model? WithRows(int[] rows);

    /// <summary>The same for rows that were drawn from a sample with this dependence.</summary>
    internal virtual Model? WithDrawnRows(int[] rows, Dependence dependence) => WithRows(rows);

    /// <summary>The analytic scores of some combinations of the coefficients.</summary>
    internal ScoreSet Scores(CovarianceType? type, double[][] targets)
    {
        LeastSquares fit = Linearisation ?? throw new NotSupportedException(
            $"The estimator '{Description}' has no analytic covariance. Bootstrap the model to get one.");
        if ((type ??= CovarianceType.Classical) == CovarianceType.Classical)
        {
            return HasKnownVariance ? new(Array.ConvertAll(targets, target => fit.Rotate(target)), 0)
                : type.Scores(fit, Errors, targets);
        }

        Check.That(type, ResidualFreedom > 0, "Classical, since a coefficient for each row leaves no residuals");
        return type.Scores(fit, ErrorsForCovariance, targets);
    }

    private protected static void RequireEnoughRows(int rows, int coefficients, string argument)
    {
        if (rows <= coefficients)
        {
            throw new ArgumentException(
                Invariant(
                    $"{argument} has {rows} rows, but {coefficients} coefficients need at least {coefficients + 1}. "
                    + $"Give more rows, or fit a smaller model."), argument);
        }
    }

    private protected virtual ScoreSet Scores(CovarianceType? type) =>
        Scores(type, Targets.Coefficients(Estimates.Length));
}
