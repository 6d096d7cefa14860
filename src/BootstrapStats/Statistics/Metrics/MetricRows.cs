namespace BootstrapStats;

/// <summary>What rows of (actual, predicted) must be. A fault is the end of a sentence about the row.</summary>
internal static class MetricRows
{
    private const string Order = "Each row is (actual, predicted): check that the columns are not swapped";

    public static string? OfScore((double Actual, double Predicted) row) => row.Actual is 0 or 1
        ? null
        : Invariant($"has the actual class {row.Actual}, but it must be 0 or 1, or a boolean. {Order}, and pass ")
            + "label == positive for other labels.";

    public static string? OfDecision((double Actual, double Predicted) row) =>
        OfScore(row) ?? (row.Predicted is 0 or 1
            ? null
            : Invariant($"has the predicted class {row.Predicted}, but it must be 0 or 1, or a boolean. ")
                + "Turn a score into a class, as with score >= 0.5; for many classes use Statistic.MacroF1.");

    public static string? OfProbability((double Actual, double Predicted) row) =>
        OfScore(row) ?? (row.Predicted is >= 0 and <= 1
            ? null
            : Invariant($"has the probability {row.Predicted}, but it must be from 0 to 1. ")
                + "Divide a percentage by 100, or turn log odds into a probability.");

    public static string? OfClasses((double Actual, double Predicted) row) =>
        double.IsInteger(row.Actual) && double.IsInteger(row.Predicted)
            ? null
            : Invariant($"is {row}, but classes must be whole numbers or booleans. ")
                + "Turn a score into a class, as with score >= 0.5.";

    /// <summary>Refuses data without a kind of row that a metric needs.</summary>
    public static void RequireSome(
        Dataset<(double, double)> data, string metric, string kind, Predicate<(double Actual, double Predicted)> test)
    {
        if (!Array.Exists(data.Rows, test))
        {
            throw new ArgumentException(
                $"{data.Origin.Argument} has no {kind}, so its {metric} does not exist. Use rows that include some.",
                data.Origin.Argument);
        }
    }
}
