using Microsoft.Data.Analysis;

namespace BootstrapStats;

/// <summary>Reads a frame's columns as any model takes them.</summary>
internal static class FrameModels
{
    public static double[] ResponseOf(this DataFrame frame, string name, LinearModelOptions? options) =>
        Reader(frame, options).Numbers(name);

    /// <summary>Text is a category.</summary>
    public static Predictors PredictorsOf(this DataFrame frame, IEnumerable<string> names, LinearModelOptions? options)
    {
        ArgumentNullException.ThrowIfNull(names);
        ColumnReader reader = Reader(frame, options);
        return [.. names.Select(name => (name, reader.Predictor(name)))];
    }

    private static ColumnReader Reader(DataFrame frame, LinearModelOptions? options) => new(
        frame, options?.DropNonFinite == true,
        "Fill it in, or set LinearModelOptions.DropNonFinite to leave such rows out.");
}
