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
        else if (series.Any(HasTrend))
        {
            yield return new(
                WarningCode.Trend,
                "The history rises or falls over time, but the paths go back to its overall average, so the future may "
                + "lie well outside them. Use only its recent part, or fit the trend and simulate the residuals.");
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

    /// <summary>A t test of the slope at 0.2%, on as many independent steps as the residuals are worth.</summary>
    private static bool HasTrend(double[] values)
    {
        var spread = new Descriptives(values);
        double[] time = [.. values.Select((_, step) => step - (values.Length - 1) / 2.0)];
        double[] residuals = new double[values.Length];
        Elementwise.ShiftAndScale(values, -spread.Mean, spread.Scale, residuals);
        double squares = Sums.Squares(time, 0), slope = Sums.Weighted<double>(time, residuals) / squares;
        Elementwise.AddScaled(time, -slope, residuals);
        double unexplained = Sums.Squares(residuals, 0);
        double correlation = double.MaxNumber(0, SerialCheck.LagOneInplace(residuals));
        int freedom = Math.Max(1, (int)(values.Length * (1 - correlation) / (1 + correlation)) - 2);
        return Math.Abs(slope) * Math.Sqrt(squares * freedom) > StudentT.Quantile(0.999, freedom) * Math.Sqrt(unexplained);
    }
}
