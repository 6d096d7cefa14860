using System.Collections;
using System.ComponentModel;
using System.Runtime.InteropServices;
using MathNet.Numerics.LinearAlgebra;

namespace BootstrapStats;

/// <summary>A linear regression, fitted by ordinary or weighted least squares through a QR decomposition.</summary>
/// <example>
/// <code>
/// double[] price = [1, 1, 2, 2, 3, 3, 4, 4, 5, 5, 6, 6];
/// double[] sales = [48, 52, 45, 41, 40, 36, 37, 30, 27, 31, 22, 25];
/// LinearModel model = LinearModel.Fit(sales, [("price", price)]);
/// Console.WriteLine(Bootstrap.Run(model));
/// </code>
/// </example>
public sealed class LinearModel : LinearIndexModel
{
    private LinearModel(LinearData data, LeastSquares fit)
        : base(data, fit.Coefficients,
            data.RootWeights is null ? fit.Residuals : [.. fit.Residuals.Zip(data.RootWeights, (r, root) => r / root)]) =>
        Linearisation = fit;

    /// <summary>
    /// The share of the response's variation that the model explains: about its mean with an intercept or absorbed
    /// factors, whose part it includes, and else about 0.
    /// </summary>
    public double RSquared
    {
        get
        {
            double[] total = Data.WeightedResponse();
            if (Data.Absorbed.Length > 0)
                new Absorption([(new int[total.Length], 1)], Data.RootWeights).ProjectOutInplace(total);
            for (int pass = 0; pass < 2 && Data.HasIntercept; pass++)
                Elementwise.AddScaled(Linearisation.Q[0], -Sums.Weighted<double>(total, Linearisation.Q[0]), total);
            double length = LeastSquares.Length(total);
            return length > Rounding.Of(LeastSquares.Length(Data.WeightedResponse()))
                ? Math.Max(0, 1 - Math.Pow(LeastSquares.Length(Linearisation.Residuals) / length, 2))
                : 0;
        }
    }

    /// <summary><see cref="RSquared"/>, adjusted for the number of coefficients.</summary>
    public double AdjustedRSquared =>
        1 - (1 - RSquared) * (Response.Length - (Data.HasIntercept || AbsorbedCount > 0 ? 1 : 0))
        / (Response.Length - Linearisation.ParameterCount);

    /// <summary>The leverage of each row: the diagonal of the hat matrix, with any absorbed factors.</summary>
    /// <remarks>It is approximate when the factors beside the largest have over 1,000 levels in all.</remarks>
    public ImmutableArray<double> Leverages => ImmutableCollectionsMarshal.AsImmutableArray(Errors.Leverages);

    internal override LeastSquares Linearisation { get; }

    internal override bool IsLinear => true;

    internal override int AbsorbedCount => Linearisation.Factors?.Rank ?? 0;

    internal override string Description => (Data.RootWeights is null ? "least squares" : "weighted least squares")
        + string.Concat(Data.Absorbed.Select((factor, position) =>
            Invariant($"{(position == 0 ? " absorbing" : " and")} {factor.Name} ({factor.LevelCount} levels)")));

    internal override IEnumerable<BootstrapWarning> Warnings =>
        field ??= [.. Data.Absorbed.SelectMany(factor => factor.Warnings())];

    /// <summary>Fits a regression on named columns.</summary>
    /// <param name="response">The variable to explain, with more rows than there are coefficients.</param>
    /// <param name="predictors">A name and a value for each row, for each predictor.</param>
    /// <param name="options">The intercept, weights, absorbed factors and missing values.</param>
    /// <exception cref="ArgumentException">
    /// The lengths differ, a value is not finite, or a column is a linear combination of earlier ones.
    /// </exception>
    [OverloadResolutionPriority(1)]
    public static LinearModel Fit(
        IEnumerable<double> response, IEnumerable<(string Name, IEnumerable<double> Values)> predictors,
        LinearModelOptions? options = null) =>
        FitColumns(response, Predictors.From(predictors), options);

    /// <inheritdoc cref="Fit(IEnumerable{double}, IEnumerable{ValueTuple{string, IEnumerable{double}}},
    /// LinearModelOptions)"/>
    public static LinearModel Fit(
        IEnumerable<double> response, IEnumerable<(string Name, double[] Values)> predictors,
        LinearModelOptions? options = null) =>
        FitColumns(response, Predictors.From(predictors), options);

    /// <summary>Fits a regression on named columns of numbers of any type, booleans or categories.</summary>
    /// <inheritdoc cref="Fit(IEnumerable{double}, IEnumerable{ValueTuple{string, IEnumerable{double}}},
    /// LinearModelOptions)"/>
    [OverloadResolutionPriority(-1)]
    public static LinearModel Fit<T>(
        IEnumerable<T> response, IEnumerable<(string Name, IEnumerable Values)> predictors,
        LinearModelOptions? options = null) =>
        FitColumns(response, Predictors.From(predictors), options);

    /// <summary>Fits a regression on predictors in any of the forms that every model takes.</summary>
    /// <inheritdoc cref="Fit(IEnumerable{double}, IEnumerable{ValueTuple{string, IEnumerable{double}}},
    /// LinearModelOptions)"/>
    [OverloadResolutionPriority(-2)]
    public static LinearModel Fit<T>(
        IEnumerable<T> response, Predictors predictors, LinearModelOptions? options = null) =>
        FitColumns(response, predictors, options);

    /// <summary>Lets C# 12, which does not rank overloads, choose one for predictors in square brackets.</summary>
    /// <inheritdoc cref="Fit(IEnumerable{double}, IEnumerable{ValueTuple{string, IEnumerable{double}}},
    /// LinearModelOptions)"/>
    [OverloadResolutionPriority(-3), EditorBrowsable(EditorBrowsableState.Never)]
    public static LinearModel Fit<T>(IEnumerable<T> response, Predictors predictors) =>
        FitColumns(response, predictors, null);

    /// <summary>Fits a regression on the columns of a matrix.</summary>
    /// <param name="response">The variable to explain, with more rows than there are coefficients.</param>
    /// <param name="predictors">A row for each observation, without a column for the intercept.</param>
    /// <param name="names">A name for each column; x1, x2 and so on by default.</param>
    /// <param name="options">The intercept, weights, absorbed factors and missing values.</param>
    public static LinearModel Fit(
        IEnumerable<double> response, double[,] predictors, IEnumerable<string>? names = null,
        LinearModelOptions? options = null)
    {
        int count = Check.NotNull(predictors).GetLength(1);
        string[] list =
            ComponentNames.Read(names) ?? [.. Enumerable.Range(1, count).Select(column => Invariant($"x{column}"))];
        Check.SameLength(list.Length, nameof(names), count, "a row of predictors");
        return Fit(
            response,
            list.Select((name, column) =>
                (name, Enumerable.Range(0, predictors.GetLength(0)).Select(row => predictors[row, column]))), options);
    }

    /// <inheritdoc cref="Fit(IEnumerable{double}, double[,], IEnumerable{string}, LinearModelOptions)"/>
    public static LinearModel Fit(
        IEnumerable<double> response, Matrix<double> predictors, IEnumerable<string>? names = null,
        LinearModelOptions? options = null) =>
        Fit(response, Check.NotNull(predictors).ToArray(), names, options);

    internal static LinearModel? TryFit(LinearData data, out int aliased)
    {
        aliased = data.Response.Length;
        return data.Response.Length >= data.Columns.Length && data.Solve(out aliased) is { } fit
            && data.Response.Length >= fit.ParameterCount
            ? new(data, fit)
            : null;
    }

    internal double[] ResidualsUnder(ReadOnlySpan<double> coefficients)
    {
        double[] residuals = [.. Response];
        for (int j = 0; j < coefficients.Length; j++)
            Elementwise.AddScaled(Data.Columns[j], -coefficients[j], residuals);
        return residuals;
    }

    internal override Model WithData(double[] simulated)
    {
        LinearData changed = Data with { Response = simulated };
        return new LinearModel(changed, Linearisation.With(changed.WeightedResponse()));
    }

    internal override void ProjectOutInplace(Span<double> vector) => Linearisation.Factors?.ProjectOutInplace(vector);

    /// <summary>A cluster that is drawn twice is two levels of each factor that is nested in the clusters.</summary>
    internal override Model? WithDrawnRows(int[] rows, Dependence dependence)
    {
        if (Data.Absorbed.Length == 0 || dependence is not { IsSerial: false, Units.HasClusters: true })
            return WithRows(rows);
        int[] clusters = dependence.Units.UnitOfEachRow, times = new int[Response.Length];
        int[] copies = Array.ConvertAll(rows, row => times[row]++);
        return WithDrawn((Data with { Absorbed = [] }).Select(rows) with
        {
            Absorbed = Array.ConvertAll(
                Data.Absorbed, factor => factor.Select(rows, factor.IsNestedIn(clusters) ? copies : null)),
        });
    }

    internal override Refit? CreateRowsRefit(
        double[][] targets, Func<int, Draw> select, Func<Draw, Dependence> dependenceOf, Refit plain) =>
        Data.Absorbed.Length == 0 ? null : new AbsorbedRowsRefit(this, targets, select, dependenceOf, plain);

    internal override LinearModel? Refit(LinearData data, double[] start) => TryFit(data, out _);

    private static LinearModel FitColumns<T>(IEnumerable<T> response, Predictors predictors, LinearModelOptions? options)
    {
        using Cancellation.Scope watch = LinearModelOptions.Watch(options);
        return Fit(DesignReader.Read(response, predictors, options, absorbs: true));
    }

    private static LinearModel Fit(LinearData data)
    {
        RequireEnoughRows(data.Response.Length, data.Names.Length, "response");
        LinearModel? model = TryFit(data, out int aliased);
        int absorbed = model?.AbsorbedCount ?? AbsorbedFactor.Together(data.Absorbed, null)?.Rank ?? 0;
        if (data.Response.Length <= data.Names.Length + absorbed)
        {
            throw new ArgumentException(Invariant(
                $"response has {data.Response.Length} rows, but the coefficients take {data.Names.Length} degrees of "
                + $"freedom and options.Absorb ({string.Join(", ", data.Absorbed.Select(factor => factor.Name))}) "
                + $"takes {absorbed}, which leaves none. Absorb factors with fewer levels, or give more rows."));
        }

        return model ?? throw data.Aliased(aliased, "predictors");
    }
}
