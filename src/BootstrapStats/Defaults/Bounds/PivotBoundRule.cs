namespace BootstrapStats;

/// <summary>
/// A studentized limit goes wild when the standard errors of the resamples do, as they do for two-speed timings or one
/// influential row. Percentiles do not, so they hold it in check. The pivots of a fitted model are left alone, since
/// they can be exact, and so are those of an autoregression, whose bias moves its percentiles and not its pivots.
/// Studies: the audit's scores, and `table2`.
/// </summary>
internal sealed class PivotBoundRule : AdjustingRule
{
    private const double LeastReach = 0.65;
    private const double MostReach = 1.5;

    /// <summary>From this many units a long pivot is seldom noise, so only an absurd one is cut.</summary>
    private const int LargeSample = 200;

    private const double MostReachIfLarge = 3.25;

    /// <summary>
    /// Where a few rows have much leverage, the percentiles of a wild bootstrap are themselves too short.
    /// </summary>
    private const double MostReachIfWild = 2.5;

    /// <summary>How many times further or nearer than the percentiles a limit lies where trust starts to go.</summary>
    private const double Doubtful = 2;

    private const double Useless = 4;
    private const double InnermostTail = 0.1;

    public override string When =>
        "A studentized limit lies much further from the estimate than those of expanded BCa and expanded percentile, "
        + "or much nearer than the percentile one. [The formulas](default-formulas.md#bounds) have the factors";

    public override string Sentence =>
        "The standard errors of the resamples were too unsteady to trust, so a limit was kept close to the "
        + "percentiles of the resamples.";

    public static bool IsLarge(EstimateFacts facts) => (facts.Design.IsSerial ? facts.Rows : facts.Size?.Units)
        * ((facts.Kind.OfSides as StatisticKind.TailMean)?.ShareOfRows ?? 1) >= LargeSample;

    public override IntervalProcedure Apply(RunFacts facts, IntervalProcedure procedure)
    {
        if (procedure is not { RestsOnSpread: true, IsStudentized: true, Distribution.Size: not null }
            || facts.Kind is StatisticKind.AutoregressiveCoefficient
            || facts.Design is { IsFitted: true } or { IsParametric: true } or { IsRescaled: true })
        {
            return procedure;
        }

        (double least, double most) = IsLarge(facts.Data) ? (0, MostReachIfLarge)
            : facts.Design.Any(scheme => scheme.KeepsUnits) ? (0, MostReachIfWild)
            : Factors(Distrust(facts, procedure));
        AdjustedLimit Prepare(BootstrapDistribution bootstrap)
        {
            var reaches = new PercentileReaches(bootstrap, () => facts.Influence is not null);
            return (probability, limit) =>
            {
                double bounded = Bound(reaches, probability, limit, least, most);
                return bounded < limit
                    ? double.MaxNumber(bounded, Math.Min(limit, LeastUpperLimit(facts, probability)))
                    : bounded;
            };
        }

        return procedure with { Bounds = procedure.Bounds.Add(new(Reason, Prepare)) };
    }

    /// <summary>
    /// The resamples of a small sample cannot vary much more than it does, so their percentiles are no check on the
    /// upper limit of a spread. The chi-squared limit of normal data takes their place.
    /// </summary>
    private static double LeastUpperLimit(RunFacts facts, double probability)
    {
        if (probability is <= 0.5 or >= 1
            || facts is not { Kind: StatisticKind.Spread, Design.HasIndependentRows: true })
        {
            return double.NegativeInfinity;
        }

        int freedom = facts.Data.Size!.Value.DegreesOfFreedom;
        double ratio = freedom / GammaLimits.Quantile(1 - probability, mean: freedom, variance: 2.0 * freedom);
        double factor = facts.Kind is StatisticKind.StandardDeviation ? Math.Sqrt(ratio) : ratio;
        return facts.Bootstrap.Estimate * (1 + MostReach * (factor - 1));
    }

    private static (double Least, double Most) Factors(double distrust) =>
        (Selection.Between(LeastReach, 1, distrust), Selection.Between(MostReach, 1, distrust));

    private static double Bound(PercentileReaches reaches, double probability, double limit, double least, double most)
    {
        // Near the middle every reach is close to zero, and their ratios are only noise.
        double tail = Math.Min(probability, 1 - probability), side = probability < 0.5 ? -1 : 1;
        double own = side * (limit - reaches.Estimate), outer = 0.5 + side * (0.5 - Math.Min(tail, InnermostTail));
        double bounded = reaches.Cap(own, outer, most);
        if (least > 0 && tail <= InnermostTail)
            bounded = Math.Max(bounded, least * reaches.Percentile(outer));
        return bounded == own ? limit : reaches.Estimate + side * bounded;
    }

    /// <summary>
    /// From 0, where the usual limits are about those of the percentiles, to 1, where they are far off.
    /// </summary>
    private static double Distrust(RunFacts facts, IntervalProcedure procedure)
    {
        (Func<double, double> limit, PercentileReaches reaches) =
            (procedure.LimitFunction(), new(procedure.Distribution, () => facts.Influence is not null));
        double Stray(double probability)
        {
            double own = Math.Abs(limit(probability) - reaches.Estimate);
            return double.MaxNumber(reaches.Percentile(probability) / own, reaches.Excess(own, probability, Doubtful));
        }

        double stray = double.MaxNumber(double.MaxNumber(Stray(0.025), Stray(0.975)), Doubtful);
        return Math.Min(1, (stray - Doubtful) / (Useless - Doubtful));
    }
}
