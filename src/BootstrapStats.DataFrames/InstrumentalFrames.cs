using Microsoft.Data.Analysis;

namespace BootstrapStats;

/// <summary>Fits instrumental models to the columns of a data frame.</summary>
public static class InstrumentalFrames
{
    /// <summary>Fits two-stage least squares. A column of text is a category.</summary>
    /// <param name="frame">The data.</param>
    /// <param name="response">The column to explain.</param>
    /// <param name="endogenous">The predictors that may be correlated with the errors.</param>
    /// <param name="instruments">What moves those predictors, and the response only through them.</param>
    /// <param name="controls">The other predictors.</param>
    /// <param name="options">The intercept, weights and missing values.</param>
    public static InstrumentalModel FitInstrumental(
        this DataFrame frame, string response, IEnumerable<string> endogenous, IEnumerable<string> instruments,
        IEnumerable<string>? controls = null, LinearModelOptions? options = null) =>
        InstrumentalModel.Fit(
            frame.ResponseOf(response, options), frame.PredictorsOf(endogenous, options),
            frame.PredictorsOf(instruments, options), frame.PredictorsOf(controls ?? [], options), options);
}
