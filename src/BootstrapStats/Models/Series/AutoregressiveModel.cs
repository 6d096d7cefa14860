using System.Numerics;

namespace BootstrapStats;

/// <summary>
/// An autoregression, fitted by least squares. Its coefficients are named "intercept", "lag1", "lag2" and so on.
/// </summary>
/// <example>
/// <code>
/// var random = new Random(1);
/// double level = 0;
/// double[] series = [.. Enumerable.Range(0, 300).Select(_ => level = 0.5 * level + random.NextDouble())];
/// Console.WriteLine(Bootstrap.Forecast(AutoregressiveModel.Fit(series, order: 1), steps: 5));
/// </code>
/// </example>
public sealed partial class AutoregressiveModel : Model
{
    private const int MaxSteps = 10_000;
    private const int ShrinkSteps = 100;

    private readonly LinearModel regression;
    private readonly double[]? bias;
    private readonly Deferred<int> burnIn;

    private AutoregressiveModel(
        double[] series, LinearModel regression, double[]? bias, double[] estimates, double[] residuals)
        : base(regression.Names, estimates, regression.Response, residuals, regression.Origin) =>
        (Series, this.regression, this.bias, burnIn) =
            (series, regression, bias, new(() => Recursion.BurnIn(estimates)));

    /// <summary>The number of lags.</summary>
    public int Order => Estimates.Length - 1;

    /// <summary>Whether the fitted process is stationary. If it is not, its errors cannot be resampled.</summary>
    public bool IsStationary => Recursion.HasRootsWithin(Estimates, 1 - 1e-10);

    internal double[] Series { get; }

    internal override string Description => Invariant($"AR({Order}){(bias is null ? "" : ", bias-corrected")}");

    internal override LeastSquares Linearisation => regression.Linearisation;

    internal override IEnumerable<Array> Contents => [Series];

    internal override bool IsLinear => bias is null;

    internal override bool HasFixedPredictors => false;

    internal override StatisticKind Kind => new StatisticKind.AutoregressiveCoefficient();

    internal override Resampler DefaultResampler => Resampler.Residual();

    internal override string? Unresamplable => IsStationary ? null
        : $"The fitted {Description} is not stationary, so a series simulated from it would wander off or explode. "
            + $"Fit the differences of the series, or take out its trend.";

    internal override IEnumerable<BootstrapWarning> Warnings =>
        Recursion.HasRootsWithin(Estimates, Math.Max(0.8, 1 - 8.0 / Series.Length)) ? [] :
        [
            new(WarningCode.UnitRoot, Unresamplable
                ??
                    "The series is close to a random walk (a unit root) for its length, so intervals may be too "
                    + "narrow. Fit the differences of the series, or use BiasCorrected()."),
        ];

    /// <summary>Fits an autoregression of a given order.</summary>
    /// <typeparam name="T">The type of a number.</typeparam>
    /// <param name="series">The values in order of time, with no gaps: at least 2·order + 2 of them.</param>
    /// <param name="order">The number of lags, from 0 to 1,000.</param>
    public static AutoregressiveModel Fit<T>(IEnumerable<T> series, int order) where T : INumberBase<T>
    {
        double[] values = Read(series);
        LinearModel regression = LinearModel.TryFit(
            LaggedData.Of(values, CheckOrder(order, values.Length)), out int aliased) ?? throw new ArgumentException(
            Invariant(
                $"lag{aliased} of series is constant or follows exactly from the earlier lags, so its coefficient "
                + $"cannot be estimated. Use a lower order."), nameof(series));
        return Corrected(values, regression, null);
    }

    /// <summary>Fits an autoregression of a given order, unless it is cancelled.</summary>
    /// <inheritdoc cref="Fit{T}(IEnumerable{T}, int)" path="/typeparam"/>
    /// <param name="series">The values in order of time, with no gaps: at least 2·order + 2 of them.</param>
    /// <param name="order">The number of lags, from 0 to 1,000.</param>
    /// <param name="cancellationToken">Stops the fit.</param>
    public static AutoregressiveModel Fit<T>(IEnumerable<T> series, int order, CancellationToken cancellationToken)
        where T : INumberBase<T>
    {
        using Cancellation.Scope watch = Cancellation.Watch(cancellationToken);
        return Fit(series, order);
    }

    /// <summary>
    /// Fits an autoregression whose order is chosen from the data. All the orders are compared on the same rows.
    /// </summary>
    /// <typeparam name="T">The type of a number.</typeparam>
    /// <param name="series">The values in order of time, with no gaps.</param>
    /// <param name="criterion">How the order is chosen.</param>
    /// <param name="maxOrder">The most lags to try; by default the lesser of 10·log₁₀ n and n/8.</param>
    public static AutoregressiveModel Fit<T>(
        IEnumerable<T> series, InformationCriterion criterion = InformationCriterion.Aic, int? maxOrder = null)
        where T : INumberBase<T>
    {
        double[] values = Read(series);
        int most = CheckOrder(
            maxOrder ?? Math.Min((int)(10 * PortableMath.Log10(values.Length)), values.Length / 8), values.Length,
            nameof(maxOrder));
        return Fit(values, LaggedData.ChooseOrder(values, most, Check.Defined(criterion)));
    }

    /// <summary>Fits an autoregression whose order is chosen from the data, unless it is cancelled.</summary>
    /// <inheritdoc cref="Fit{T}(IEnumerable{T}, int)" path="/typeparam"/>
    /// <param name="series">The values in order of time, with no gaps.</param>
    /// <param name="criterion">How the order is chosen.</param>
    /// <param name="maxOrder">The most lags to try, or null for the lesser of 10·log₁₀ n and n/8.</param>
    /// <param name="cancellationToken">Stops the fit.</param>
    public static AutoregressiveModel Fit<T>(
        IEnumerable<T> series, InformationCriterion criterion, int? maxOrder, CancellationToken cancellationToken)
        where T : INumberBase<T>
    {
        using Cancellation.Scope watch = Cancellation.Watch(cancellationToken);
        return Fit(series, criterion, maxOrder);
    }

    /// <summary>The expected values of the series after its end.</summary>
    /// <param name="steps">How many, from 1 to 10,000.</param>
    public ImmutableArray<double> Predict(int steps) => [.. Continue(Estimates, new double[CheckSteps(steps)])];

    internal static int CheckSteps(int steps) => Check.That(steps, steps is >= 1 and <= MaxSteps, "from 1 to 10,000");

    /// <summary>The values that follow the series, under these coefficients and errors.</summary>
    internal Span<double> Continue(ReadOnlySpan<double> coefficients, ReadOnlySpan<double> errors)
    {
        double[] path = [.. Series.AsSpan(^Order..), .. errors];
        Recursion.RunInplace(coefficients, path);
        return path.AsSpan(Order);
    }

    internal override double[] Simulate(ErrorSource source, ReplicateRandom random) =>
        Simulate(source, random, Estimates[0] / (1 - Estimates.Skip(1).Sum()), Series.Length);

    /// <summary>
    /// Whole sets of errors are used up as the burn-in, so that the last set lines up with the rows it was made for.
    /// </summary>
    internal double[] Simulate(ErrorSource source, ReplicateRandom random, double mean, int length)
    {
        int rows = Response.Length, sets = 2 + (burnIn.Value + Order - 1 + length - Series.Length) / rows;
        double[] path = new double[Order + sets * rows], series = new double[length];
        for (int set = 0; set < sets; set++)
            source.Next(random).CopyTo(path.AsSpan(Order + set * rows));
        Recursion.RunInplace([0, .. Estimates.AsSpan(1)], path);
        Elementwise.ShiftAndScale(path.AsSpan(^series.Length..), mean, 1, series);
        return series;
    }

    internal override Model? WithData(double[] simulated) =>
        LinearModel.TryFit(LaggedData.Of(simulated, Order, Names), out _) is { } refit
            ? Corrected(simulated, refit, bias)
            : null;

    internal override Model? WithRows(int[] rows) =>
        regression.WithRows(rows) is LinearModel refit ? Corrected(Series, refit, bias) : null;

    private static double[] Read<T>(IEnumerable<T> series) where T : INumberBase<T> =>
        Dataset<double>.Read(Check.AllFinite(Numbers.AsDoubles(Counting.RequireOrder(series)), nameof(series)), false,
            nameof(series)).Rows;

    private static int CheckOrder(int order, int length, string name = "order")
    {
        int most = (int)Math.Min(Math.Min(LaggedData.MaxOrder, (length - 2) / 2), LinearData.MaxCells / length - 1);
        return Check.That(
            order, order >= 0 && order <= most, Invariant($"from 0 to {most} for a series of {length} values"), name);
    }

    private static AutoregressiveModel Corrected(double[] series, LinearModel regression, double[]? bias)
    {
        double[] estimates = [.. regression.Estimates], residuals = regression.Linearisation.Residuals;
        if (bias is null || !Recursion.HasRootsWithin(estimates))
            return new(series, regression, bias, estimates, residuals);

        // A margin inside the unit circle keeps the mean of the process, and the burn-in, finite.
        for (int share = ShrinkSteps; share >= 0; share--)
        {
            for (int lag = 1; lag < estimates.Length; lag++)
                estimates[lag] = regression.Estimates[lag] - bias[lag] * share / ShrinkSteps;
            if (Recursion.HasRootsWithin(estimates, 0.999))
                break;
        }

        residuals = regression.ResidualsUnder([0, .. estimates.AsSpan(1)]);
        estimates[0] = new Descriptives(residuals).Mean;
        Elementwise.ShiftAndScale(residuals, -estimates[0], 1, residuals);
        return new(series, regression, bias, estimates, residuals);
    }
}
