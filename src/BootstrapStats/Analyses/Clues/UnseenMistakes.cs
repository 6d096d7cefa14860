namespace BootstrapStats;

/// <summary>
/// Warns where a loss of probabilities has met few mistakes. Unlike a score it has no beta limits, since nothing says
/// how costly an unseen mistake would be.
/// </summary>
internal static class UnseenMistakes
{
    private const int Few = 4;

    public static IEnumerable<BootstrapWarning> WarningsOf(Analysis analysis, double rows, Func<double> standardError)
    {
        // The error of the total is the root of the rows' squared deviations, and a mistake adds at least the gap's.
        if (analysis.Properties.MistakeLoss - analysis.Estimates[0] is { } gap
            && rows * standardError() < Math.Sqrt(Few) * gap)
        {
            yield return new(
                WarningCode.SmallSample,
                $"Few rows or none favour the wrong class, so the interval for '{analysis.Names[0]}' cannot show what "
                + "such mistakes cost, and may be far too narrow. Use a larger test set, or Statistic.Accuracy, whose "
                + "limits allow for unseen mistakes.");
        }
    }
}
