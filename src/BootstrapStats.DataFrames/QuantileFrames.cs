using Microsoft.Data.Analysis;

namespace BootstrapStats;

/// <summary>Quantile regressions on the columns of a data frame.</summary>
public static class QuantileFrames
{
    /// <summary>Fits one quantile of a column.</summary>
    /// <param name="frame">The frame.</param>
    /// <param name="response">The column to explain.</param>
    /// <param name="predictors">The columns that explain it. Text is a category.</param>
    /// <param name="quantile">Strictly between 0 and 1; the median by default.</param>
    /// <param name="options">The intercept, weights and missing values.</param>
    public static QuantileModel FitQuantileModel(
        this DataFrame frame, string response, IEnumerable<string> predictors, double quantile = 0.5,
        LinearModelOptions? options = null) =>
        QuantileModel.Fit(
            frame.ResponseOf(response, options), frame.PredictorsOf(predictors, options), quantile, options);

    /// <summary>Fits several quantiles of a column, with coefficients named as "education@0.9".</summary>
    /// <param name="frame">The frame.</param>
    /// <param name="response">The column to explain.</param>
    /// <param name="predictors">The columns that explain it. Text is a category.</param>
    /// <param name="quantiles">Distinct, and each strictly between 0 and 1.</param>
    /// <param name="options">The intercept, weights and missing values.</param>
    public static QuantileModel FitQuantileModel(
        this DataFrame frame, string response, IEnumerable<string> predictors, IEnumerable<double> quantiles,
        LinearModelOptions? options = null) =>
        QuantileModel.Fit(
            frame.ResponseOf(response, options), frame.PredictorsOf(predictors, options), quantiles, options);
}
