namespace BootstrapStats;

/// <summary>Why the steps of a history may be a poor guide to the future.</summary>
internal static class HistoryWarnings
{
    /// <summary>With fewer steps or blocks, the spread of the history says little of the true one.</summary>
    private const int FewBlocks = 10;

    public static IEnumerable<BootstrapWarning> Of<T>(Dataset<T> history, Scheme scheme)
    {
        double[][] series = [.. Numbers.Series(history.Rows) ?? []];
        if (series.Any(LooksCumulative))
        {
            yield return new(
                WarningCode.UnitRoot,
                "Each step of history is close to the one before, as prices and running totals are, so paths made of "
                + "its steps have no meaning. Give the change in each step, such as returns.");
        }
        else if (scheme.DrawsUniformly && series.Max(SerialCheck.Correlation) is { } correlation)
        {
            yield return new(WarningCode.SerialCorrelation, Invariant(
                $"Neighbouring steps of history are correlated ({correlation:F2}), but they were drawn as independent, so "
                + $"the paths probably have the wrong spread. Use Resampler.Stationary()."));
        }

        if (scheme.Warnings.Any(own => own.Code == WarningCode.OffCentre))
        {
            yield return new(
                WarningCode.OffCentre,
                "Moving blocks seldom draw the first and last steps of history, so the paths mostly lack them. Use "
                + "Resampler.CircularBlock.");
        }

        if (scheme.RowCount / (scheme.BlockLength ?? 1) is var blocks and < FewBlocks)
        {
            yield return new(WarningCode.SmallSample, Invariant(
                $"The history has only {blocks:F0} {(scheme.BlockLength > 1 ? "blocks" : "steps")}, so the future may "
                + $"well be further out than these paths. Use a longer history, or go by a more cautious quantile."));
        }
    }

    /// <summary>A random walk's correlation is above 1 − 15/n in about 19 of 20 samples.</summary>
    private static bool LooksCumulative(double[] values) =>
        SerialCheck.LagOneInplace([.. values]) > Math.Max(0.7, 1 - 15.0 / values.Length);
}
