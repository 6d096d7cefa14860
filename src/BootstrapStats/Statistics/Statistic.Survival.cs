namespace BootstrapStats;

public static partial class Statistic
{
    /// <summary>
    /// The Kaplan-Meier share that survives a time, from rows of (time, event), where the event is false or 0 if the
    /// time is censored. Events come before censorings at a tie. Its standard error is Greenwood's.
    /// </summary>
    /// <param name="time">
    /// In the units of the data, which are seconds for a <see cref="TimeSpan"/>. A run refuses a time beyond the
    /// follow-up of the data; a resample that ends sooner keeps the last value of its curve.
    /// </param>
    public static PairedStatistic SurvivalAt(double time)
    {
        Check.That(time, time >= 0 && double.IsFinite(time), "finite and at least 0, in the units of the data");
        CellTable Tabulate((double, double)[] rows) => SurvivalTable.At(rows, time);
        return new BuiltInPaired(
            new CellEstimator<(double, double)>(Invariant($"survival at {time}"), new StatisticKind.Survival(), Tabulate)
            {
                Fault = SurvivalRows.Fault,
                Require = data => SurvivalRows.RequireFollowed(data, time),
                Risks = (rows, scheme) => RiskSets.Of(rows, scheme, [Tabulate(rows)]).Until(time),
            });
    }

    /// <summary>
    /// The time by which a share has had the event, from the Kaplan-Meier curve of rows of (time, event). Where the
    /// curve is flat at that share it is the middle of the flat part, as in R. A resample whose curve does not fall so
    /// far gives infinity, so a limit may be unbounded; data whose curve does not is refused.
    /// </summary>
    /// <param name="probability">The share, strictly between 0 and 1: 0.5 for the median survival time.</param>
    public static PairedStatistic SurvivalQuantile(double probability)
    {
        Check.That(probability, probability is > 0 and < 1, "strictly between 0 and 1; for the median, pass 0.5");
        string name = probability == 0.5 ? "median survival" : Invariant($"{probability} quantile of survival");
        var kind = new StatisticKind.SurvivalQuantile(probability);
        CellTable Tabulate((double, double)[] rows) => new SurvivalQuantileTable(rows, probability);
        return new BuiltInPaired(new CellEstimator<(double, double)>(name, kind, Tabulate)
        {
            Fault = SurvivalRows.Fault,
            Require = data => SurvivalRows.RequireReached(data, probability),
            Risks = (rows, scheme) => RiskSets.Of(rows, scheme, [Tabulate(rows)]),
        });
    }

    /// <summary>
    /// The mean time that is survived up to a horizon: the area under the Kaplan-Meier curve of rows of (time, event).
    /// </summary>
    /// <param name="time">
    /// The horizon, in the units of the data, which are seconds for a <see cref="TimeSpan"/>. A run refuses one beyond
    /// the follow-up of the data; a resample that ends sooner keeps the last value of its curve.
    /// </param>
    public static PairedStatistic RestrictedMeanSurvival(double time)
    {
        Check.That(time, time > 0 && double.IsFinite(time), "finite and above 0, in the units of the data");
        string name = Invariant($"mean survival to {time}");
        var kind = new StatisticKind.RestrictedMean(time);
        CellTable Tabulate((double, double)[] rows) => new RestrictedMeanTable(rows, time);
        return new BuiltInPaired(new CellEstimator<(double, double)>(name, kind, Tabulate)
        {
            Fault = SurvivalRows.Fault,
            Require = data => SurvivalRows.RequireFollowed(data, time),
            Risks = (rows, scheme) =>
                RiskSets.Of(rows, scheme, [Tabulate(rows)]).Until(time) with { IsArea = true },
        });
    }
}
