namespace BootstrapStats;

/// <summary>
/// Blocks lose the dependence that crosses their joins. An autoregression says how much that is, and the default
/// interval is widened by it, or warns. The allowances for volatility come from simulations of GARCH returns.
/// </summary>
internal static class PersistenceSafeguard
{
    /// <summary>Below this many rows, spells of high volatility often go unseen.</summary>
    private const double ShortSeries = 1000;

    /// <summary>What unseen spells commonly do to the variance of a spread.</summary>
    private const double UnseenInflation = 6;

    /// <summary>A function with more exposure than this is a measure of spread.</summary>
    private const double SpreadExposure = 0.75;

    /// <summary>With more, as a shortfall has, no widening makes up for a short series. A quantile's does.</summary>
    private const double TailExposure = 0.15;

    public static IntervalRule Apply(IntervalRule rule, BootstrapRun run, int component, WarningList warnings)
    {
        Analysis analysis = run.Analysis;
        if (analysis.PersistenceOf(component, run.LaterOptions) is not { } persistence)
            return rule;
        bool hasReturns = (analysis.Properties.IsSpread || persistence.Spells is not null)
            && analysis.Columns.Any(LooksLikeReturns);
        Spells? spells = hasReturns ? persistence.Spells : null;
        bool isSpread = analysis.Properties.IsSpread || spells?.Exposure > SpreadExposure;
        int rows = hasReturns ? (int)analysis.Columns.Min(column => column.Total) : 0;
        bool isTailMean = analysis.Properties.Quantile is null && spells?.Exposure > TailExposure;
        bool mayMissSpells = hasReturns && (isSpread ? IsShort(persistence, rows)
            : persistence.IsAutomatic ? isTailMean && rows < ShortSeries
            : IsShort(spells!.Sizes, rows));
        Warn(persistence, analysis.Names[component], mayMissSpells, warnings);
        if (!persistence.IsAutomatic)
            return rule;

        double upward = isSpread && analysis.Any(scheme => HasSpells(persistence, scheme.RowCount))
            ? ForCalm(persistence)
            : 1;
        double stretch = !hasReturns ? persistence.Shortfall
            : isSpread ? persistence.Shortfall * ForDrift(persistence, rows)
            : Math.Max(persistence.Shortfall, ForExposure(spells!, rows));
        if (stretch <= 1.03 && upward == 1)
            return rule;
        rule = rule.Widened(bootstrap => (p, limit) =>
            bootstrap.Estimate + stretch * (p > 0.5 ? upward : 1) * (limit - bootstrap.Estimate));

        // Spells move a statistic either way, however short the few rows in its tail make one side of the interval.
        return spells is null || isSpread ? rule : rule.Widened(bootstrap => (p, _) =>
            bootstrap.Estimate + stretch * bootstrap.Replicates.StandardDeviation * StudentT.Quantile(p, rows - 1));
    }

    private static bool HasSpells(Persistence persistence, double rows) => rows > 1.3 * persistence.EffectiveRows;

    /// <summary>A calm stretch understates both a spread and its persistence, so the upper limit needs more.</summary>
    private static double ForCalm(Persistence persistence) => 1 + 5 / Math.Sqrt(persistence.EffectiveRows);

    /// <summary>A few years cannot tell spells that last weeks from those that last months.</summary>
    private static double ForDrift(Persistence persistence, double rows) =>
        persistence.Drift > 1 ? 1 + 0.7 * Math.Min(1, Math.Pow(ShortSeries / rows, 2)) : 1;

    /// <summary>The exposed share of the variance grows as that of a spread does, and the rest stays.</summary>
    private static double ForExposure(Spells spells, double rows)
    {
        Persistence sizes = spells.Sizes;
        double inflation = rows / sizes.EffectiveRows, seen = inflation / (sizes.Shortfall * sizes.Shortfall);
        double allowance = ForDrift(sizes, rows) * (HasSpells(sizes, rows) ? Math.Sqrt(ForCalm(sizes)) : 1);
        double wanted = Math.Max(inflation * allowance * allowance, rows < ShortSeries ? UnseenInflation : 1);
        return Math.Sqrt((1 + spells.Exposure * (wanted - 1)) / (1 + spells.Exposure * (seen - 1)));
    }

    /// <summary>Blocks of the caller's own length get no allowance, so they need a longer series.</summary>
    private static bool IsShort(Persistence persistence, double rows) => rows < ShortSeries
        || (persistence.IsAutomatic
            ? persistence.EffectiveRows < 60
            : persistence.EffectiveRows < 400 || (persistence.Drift > 1.5 && rows < 2 * ShortSeries));

    private static void Warn(Persistence persistence, string name, bool mayMissSpells, WarningList warnings)
    {
        if (mayMissSpells)
        {
            warnings.Add(
                WarningCode.SmallSample,
                $"The series is too short to show how its calm and wild spells vary, so the interval for '{name}' may "
                + "be too narrow. Use a longer series or, if the rows are independent, Resampler.Iid.");
        }

        if (persistence.EffectiveRows < 12)
        {
            warnings.Add(WarningCode.SmallSample, Invariant(
                $"For '{name}' the series is so persistent that it is worth only about {persistence.EffectiveRows:F0} "
                + $"independent values, so the interval may be too narrow. Use a longer series."));
        }

        if (!persistence.IsAutomatic && persistence.Shortfall is > 1.12 and var shortfall)
        {
            warnings.Add(WarningCode.SerialCorrelation, Invariant(
                $"The blocks are too short for '{name}', whose standard error should be about {shortfall:F1} times as "
                + $"large. Use longer ones, or leave the length out to have one chosen."));
        }
    }

    /// <summary>A series whose own values hardly depend on one another can have only its spread to blame.</summary>
    private static bool LooksLikeReturns(ValueCounts series) =>
        Math.Abs(Statistic.Autocorrelation().Evaluate(series.Values)) < Math.Max(0.2, 2.2 / Math.Sqrt(series.Total));
}
