using Microsoft.Data.Analysis;

namespace BootstrapStats;

/// <summary>Generalized linear models on the columns of a frame.</summary>
public static class GeneralizedFrames
{
    /// <summary>Fits a logistic, probit, Poisson or gamma regression by column names. Text is a category.</summary>
    /// <param name="frame">The frame, which is not changed.</param>
    /// <param name="response">A column of numbers or booleans.</param>
    /// <param name="predictors">Columns of numbers, booleans, or text with at most 1,000 categories.</param>
    /// <param name="family">The distribution of the response, and its link.</param>
    /// <param name="options">The intercept, weights, offset and missing values.</param>
    public static GeneralizedLinearModel FitGeneralizedLinearModel(
        this DataFrame frame, string response, IEnumerable<string> predictors, Family family,
        LinearModelOptions? options = null) =>
        GeneralizedLinearModel.Fit(
            frame.ResponseOf(response, options), frame.PredictorsOf(predictors, options), family, options);
}
