using System.Collections;
using System.Numerics;
using System.Runtime.InteropServices;
using MathNet.Numerics.LinearAlgebra;

namespace BootstrapStats;

/// <summary>A linear regression, fitted by ordinary or weighted least squares through a QR decomposition.</summary>
public sealed class LinearModel : Model
{
    private readonly LinearData data;

    private LinearModel(LinearData data, LeastSquares fit)
        : base(data.Names, fit.Coefficients, data.Response, data.RootWeights is null ? fit.Residuals : [.. fit.Residuals.Zip(data.RootWeights, (r, root) => r / root)], data.Origin) =>
        (this.data, Linearisation) = (data, fit);

    /// <summary>The share of the response's variation that the model explains: about its mean with an intercept, else about 0.</summary>
    public double RSquared
    {
        get
        {
            double[] total = data.WeightedResponse();
            for (int pass = 0; pass < 2 && data.HasIntercept; pass++)
                Elementwise.AddScaled(Linearisation.Q[0], -Sums.Weighted<double>(total, Linearisation.Q[0]), total);
            double length = LeastSquares.Length(total);
            return length > Spread.Rounding(LeastSquares.Length(data.WeightedResponse())) ? Math.Max(0, 1 - Math.Pow(LeastSquares.Length(Linearisation.Residuals) / length, 2)) : 0;
        }
    }

    /// <summary><see cref="RSquared"/>, adjusted for the number of coefficients.</summary>
    public double AdjustedRSquared => 1 - (1 - RSquared) * (Response.Length - (data.HasIntercept ? 1 : 0)) / (Response.Length - Estimates.Length);

    /// <summary>The leverage of each row: the diagonal of the hat matrix.</summary>
    public ImmutableArray<double> Leverages => ImmutableCollectionsMarshal.AsImmutableArray(Errors.Leverages);

    internal override LeastSquares Linearisation { get; }

    internal override bool IsLinear => true;

    internal override string Description => data.RootWeights is null ? "least squares" : "weighted least squares";

    private protected override double[]? RootWeights => data.RootWeights;

    /// <summary>Fits a regression on named columns.</summary>
    /// <param name="response">The variable to explain, with more rows than there are coefficients.</param>
    /// <param name="predictors">A name and a value for each row, for each predictor.</param>
    /// <param name="options">The intercept, weights and missing values.</param>
    /// <exception cref="ArgumentException">The lengths differ, a value is not finite, or a column is a linear combination of earlier ones.</exception>
    [OverloadResolutionPriority(1)]
    public static LinearModel Fit(IEnumerable<double> response, IEnumerable<(string Name, IEnumerable<double> Values)> predictors, LinearModelOptions? options = null)
    {
        var data = LinearData.Read(response, predictors, options ?? new());
        RequireEnoughRows(data.Response.Length, data.Names.Length, nameof(response));
        return TryFit(data, out int aliased) ?? throw new ArgumentException(
            $"The column '{data.Names[aliased]}' is zero or a linear combination of the columns before it, so its coefficient cannot be estimated. Remove it.", nameof(predictors));
    }

    /// <inheritdoc cref="Fit(IEnumerable{double}, IEnumerable{ValueTuple{string, IEnumerable{double}}}, LinearModelOptions)"/>
    public static LinearModel Fit(IEnumerable<double> response, IEnumerable<(string Name, double[] Values)> predictors, LinearModelOptions? options = null) =>
        Fit(response, Check.NotNull(predictors).Select(column => (column.Name, (IEnumerable<double>)column.Values)), options);

    /// <summary>Fits a regression on named columns of any numeric types or booleans.</summary>
    /// <inheritdoc cref="Fit(IEnumerable{double}, IEnumerable{ValueTuple{string, IEnumerable{double}}}, LinearModelOptions)"/>
    [OverloadResolutionPriority(-1)]
    public static LinearModel Fit<T>(IEnumerable<T> response, IEnumerable<(string Name, IEnumerable Values)> predictors, LinearModelOptions? options = null)
        where T : INumberBase<T> =>
        Fit(Numbers.AsDoubles(response), Check.NotNull(predictors).Select(column => (column.Name, Numbers.Unbox(column.Values, column.Name))), options);

    /// <summary>Fits a regression on the columns of a matrix.</summary>
    /// <param name="response">The variable to explain, with more rows than there are coefficients.</param>
    /// <param name="predictors">A row for each observation, without a column for the intercept.</param>
    /// <param name="names">A name for each column; x1, x2 and so on by default.</param>
    /// <param name="options">The intercept, weights and missing values.</param>
    public static LinearModel Fit(IEnumerable<double> response, double[,] predictors, IEnumerable<string>? names = null, LinearModelOptions? options = null)
    {
        int count = Check.NotNull(predictors).GetLength(1);
        string[] list = ComponentNames.Read(names) ?? [.. Enumerable.Range(1, count).Select(column => Invariant($"x{column}"))];
        Check.SameLength(list.Length, nameof(names), count, "a row of predictors");
        return Fit(response, list.Select((name, column) => (name, Enumerable.Range(0, predictors.GetLength(0)).Select(row => predictors[row, column]))), options);
    }

    /// <inheritdoc cref="Fit(IEnumerable{double}, double[,], IEnumerable{string}, LinearModelOptions)"/>
    public static LinearModel Fit(IEnumerable<double> response, Matrix<double> predictors, IEnumerable<string>? names = null, LinearModelOptions? options = null) =>
        Fit(response, Check.NotNull(predictors).ToArray(), names, options);

    /// <summary>The fitted mean at a point.</summary>
    /// <param name="predictors">A value for each predictor, in order, without the intercept.</param>
    public double Predict(IEnumerable<double> predictors) => Cholesky.Dot(Point(predictors), Estimates);

    internal static LinearModel? TryFit(LinearData data, out int aliased)
    {
        aliased = data.Response.Length;
        return data.Response.Length >= data.Columns.Length && data.Solve(out aliased) is { } fit ? new(data, fit) : null;
    }

    /// <summary>The combination of the coefficients that gives the mean at a point.</summary>
    internal double[] Point(IEnumerable<double> predictors)
    {
        double[] values = Check.AllFinite(predictors);
        Check.SameLength(values.Length, nameof(predictors), Estimates.Length - (data.HasIntercept ? 1 : 0), "the model, without its intercept,");
        return data.HasIntercept ? [1, .. values] : values;
    }

    internal double[] ResidualsUnder(ReadOnlySpan<double> coefficients)
    {
        double[] residuals = [.. Response];
        for (int j = 0; j < coefficients.Length; j++)
            Elementwise.AddScaled(data.Columns[j], -coefficients[j], residuals);
        return residuals;
    }

    internal override Model WithData(double[] simulated)
    {
        LinearData changed = data with { Response = simulated };
        return new LinearModel(changed, Linearisation.With(changed.WeightedResponse()));
    }

    internal override Model? WithRows(int[] rows) => TryFit(data.Select(rows), out _);
}
