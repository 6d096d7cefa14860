namespace BootstrapStats;

/// <summary>
/// The published tests take the standard errors as known, which the largest of many t statistics does not forgive. This
/// puts an observed t on the scale of its replicates, and notes where that cannot be trusted.
/// </summary>
internal sealed class GapCorrection
{
    private const double LargestShortfall = 1.5;
    private const double LargestIgnoredShortfall = 1.12;
    private const double LargestSkewOfMean = 0.2;

    private readonly LossResamples resamples;
    private readonly bool isApplied;
    private readonly double centring;
    private readonly double freedom;
    private readonly double fewestRows;
    private readonly List<(double Shortfall, double Rows)> seen = [];
    private readonly List<double> skews = [];
    private (int First, int Second)? constant;

    public GapCorrection(LossResamples resamples, bool isApplied, double comparisons)
    {
        (this.resamples, this.isApplied) = (resamples, isApplied);

        // The largest of more t statistics lies further out, where a noisy standard error tells more.
        fewestRows = 80 * Math.Max(1, Math.Pow(comparisons / 20, 1.0 / 3));
        Dependence dependence = resamples.Scheme.Dependence;
        double n = dependence.RowCount, weights = 1, squares = 1;
        for (int lag = 1; lag < n && dependence.LagWeight(lag) is var weight and > 1e-9; lag++)
            (weights, squares) = (weights + 2 * weight * (1 - lag / n), squares + 2 * weight * weight * (1 - lag / n));
        (double units, double strata) = (dependence.Units.UnitCount, dependence.Units.StratumCount);
        (double lost, double own) = dependence.IsSerial ? (weights / n, n / squares - 1)
            : (strata / units, units - strata);
        centring = Math.Sqrt(Math.Max(0, 1 - lost));
        freedom = 1 / (1 / Math.Max(1, own) + 1.0 / resamples.Count);
    }

    /// <summary>About the gaps that have been corrected so far.</summary>
    public ImmutableArray<BootstrapWarning> Warnings =>
    [
        .. resamples.Table.Origin.Warnings, .. resamples.Scheme.Dependence.Warnings,
        .. resamples.Scheme.Warnings, .. OfPersistence(), .. OfSkew(), .. OfConstants(),
        .. FewUnitsRule.Of(resamples.Scheme, resamples.Table.Origin),
    ];

    /// <summary>The gap between two models, and its t statistic, each on the scale of its replicates.</summary>
    public (double Mean, double T) Of(int first, int second, LossGap gap)
    {
        Cancellation.Heed();
        if (gap.Error == 0)
        {
            constant ??= gap.Mean == 0 ? null : (first, second);
            return (gap.Mean, gap.T);
        }

        Dependence dependence = resamples.Scheme.Dependence;
        double[] differences = resamples.Differences(first, second);
        double shortfall = 1;
        if (dependence.IsSerial || dependence.AreIndependentRows)
        {
            Persistence persistence = new InfluenceSeries(differences).Under(resamples.Scheme);
            seen.Add((persistence.Shortfall, persistence.EffectiveRows));
            shortfall = dependence.IsSerial ? persistence.Shortfall : 1;
        }

        // Against a benchmark only the model's setbacks mislead; in a set, either of the two may be the lucky one.
        double setbacks = -SkewOfMean(differences);
        skews.Add(first == resamples.Table.Names.Length ? setbacks : Math.Abs(setbacks));
        if (!isApplied)
            return (gap.Mean, gap.T);

        // Wallace's normal deviate of Student's t.
        double shrink = centring / shortfall, t = shrink * gap.T,
            z = (8 * freedom + 1) / (8 * freedom + 3) * Math.Sqrt(freedom * Logarithm.Of(1 + t * t / freedom));

        // Rare large setbacks skew t upwards and its replicates downwards, by skew·z²/2 between them.
        double skew = t > 0 ? setbacks : 0;
        return (shrink * gap.Mean, skew > 1e-6 ? Logarithm.Of(1 + skew * z) / skew : Math.CopySign(z, t));
    }

    [MethodImpl(Simd.Hot)]
    private static double SkewOfMean(double[] values)
    {
        var spread = new Descriptives(values);
        double squares = 0, cubes = 0;
        foreach (double value in values)
        {
            double x = (value - spread.Mean) * spread.Scale;
            (squares, cubes) = (squares + x * x, cubes + x * x * x);
        }

        return cubes / (squares * Math.Sqrt(squares));
    }

    private IEnumerable<BootstrapWarning> OfConstants() => constant is not var (first, second) ? [] :
    [
        new(WarningCode.DegenerateDistribution,
            $"The gap between {Label(first)} and {Label(second)} is the same in every resample, so it was taken as "
            + "certain. Check whether their losses differ only by a constant."),
    ];

    // The model that looks best is the one whose sample lacks the rare losses, so the others must speak for it.
    private IEnumerable<BootstrapWarning> OfSkew() =>
        skews.OrderDescending().ElementAtOrDefault(skews.Count / 4) > LargestSkewOfMean
            ? [new(WarningCode.HeavyTails,
                "A few large losses drive the differences between the models. One that has been spared them by luck "
                + "looks better than it is, so the p-values may be too small. Use a longer series, or a loss that "
                + "gives less weight to extremes.")]
            : [];

    private string Label(int model) =>
        model < resamples.Table.Names.Length ? $"'{resamples.Table.Names[model]}'" : "the benchmark";

    private IEnumerable<BootstrapWarning> OfPersistence()
    {
        if (seen.Count == 0)
            yield break;

        // The worst of many estimates is mostly noise, so the upper quartile speaks for them.
        double shortfall = seen.Select(own => own.Shortfall).OrderDescending().ElementAt(seen.Count / 4),
            rows = seen.Select(own => own.Rows).Order().ElementAt(seen.Count / 4);
        Scheme scheme = resamples.Scheme;
        if (rows < fewestRows && 2 * rows < scheme.RowCount)
        {
            yield return new(WarningCode.SmallSample, Invariant(
                $"The differences in loss change so slowly that they are worth only about {rows:F0} independent "
                + $"values, so the p-values may be too small. Use a longer series."));
        }

        if (shortfall > (isApplied && scheme.Dependence.IsSerial ? LargestShortfall : LargestIgnoredShortfall))
        {
            yield return new(WarningCode.SerialCorrelation, Invariant(
                $"The differences in loss depend on their past more than the resamples do, so the standard "
                + $"errors should be about {shortfall:F1} times as large, and the p-values may be too small. Use "
                + $"Resampler.Stationary, with longer blocks."));
        }
    }
}
