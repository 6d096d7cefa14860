namespace BootstrapStats;

/// <summary>
/// The events and the rows at risk at each time of a sample, counted as the independent rows they are worth.
/// </summary>
/// <param name="Times">The distinct times, in rising order.</param>
/// <param name="Events">The events at each.</param>
/// <param name="AtRisk">The rows that reach each, and then a zero.</param>
internal sealed record RiskSets(double[] Times, double[] Events, double[] AtRisk)
{
    /// <summary>The time that the statistic is about, unless it is a quantile.</summary>
    public double Horizon { get; private init; }

    /// <summary>Whether the statistic is the area under the curve up to the horizon, not its height.</summary>
    public bool IsArea { get; init; }

    /// <summary>Dependent rows are discounted by the greatest design effect of some statistics.</summary>
    public static RiskSets Of((double, double)[] rows, Scheme scheme, IEnumerable<CellTable> statistics)
    {
        var table = new SurvivalTable(rows);
        ReadOnlySpan<double> weights = new CellWeights(table, scheme).Load(scheme.Whole()).Weights;
        double effect = scheme.Dependence.Units.AreSingleRows ? 1 : DesignEffect(statistics, scheme);
        (double[] events, double[] atRisk) = (new double[table.Times.Length], new double[table.Times.Length + 1]);
        for (int level = events.Length - 1; level >= 0; level--)
        {
            events[level] = weights[2 * level] / effect;
            atRisk[level] = atRisk[level + 1] + weights[2 * level + 1] / effect + events[level];
        }

        return new(table.Times, events, atRisk);
    }

    public RiskSets Until(double time) => this with { Horizon = SurvivalRows.Matching(Times, time) };

    /// <summary>How many of the times are no later than this one.</summary>
    public int LevelsBy(double time) => Array.BinarySearch(Times, time) is var at && at >= 0 ? at + 1 : ~at;

    /// <summary>The rows that are known to outlive a time, with those that are censored at it.</summary>
    public double Outliving(double time) =>
        Array.BinarySearch(Times, time) is var at && at >= 0 ? AtRisk[at] - Events[at] : AtRisk[~at];

    public double EventsBy(double time) => Sums.Of(Events.AsSpan(0, LevelsBy(time)));

    private static double DesignEffect(IEnumerable<CellTable> statistics, Scheme scheme)
    {
        SamplingUnits units = scheme.Dependence.Units;
        double[] terms = new double[units.RowCount];
        double? effect = null;
        foreach (CellTable table in statistics)
        {
            CellWeights cells = new CellWeights(table, scheme).Load(scheme.Whole());
            cells.Value(withInfluences: true);
            cells.CopyInfluences(terms);
            if (Sums.Squares(terms, 0) is > 0 and var plain)
            {
                effect = Math.Max(effect ?? 1, scheme.Dependence.VarianceOfTotal(terms) / plain);
            }
        }

        // With nothing to show the dependence, each cluster counts as one row.
        double allowance = StudentT.Quantile(0.975, units.Size.DegreesOfFreedom) / 1.96;
        return effect * allowance * allowance ?? units.RowCount / units.EffectiveCount;
    }
}
