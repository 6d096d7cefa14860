namespace BootstrapStats;

/// <summary>
/// Warns where the influence of the units is so skewed, for their number, that no interval covers. The thresholds come
/// from simulation: they pass exponential and most lognormal data, and catch the mild-looking samples of worse.
/// </summary>
internal static class TailCheck
{
    private const int FewestEvents = 5;

    /// <summary>The L-skewness that is too much for a number of units, with straight lines in between.</summary>
    private static readonly (int Units, double Skewness)[] Thresholds =
        [(10, 0.38), (20, 0.43), (29, 0.46), (30, 0.57), (50, 0.595), (100, 0.59), (300, 0.66), (1000, 0.70),
            (100_000, 0.9)];

    public static void Apply(BootstrapRun run, int component, bool isStudentized, WarningList warnings)
    {
        Analysis analysis = run.Analysis;
        if (analysis is not { HasJackknife: true, Model: null, Scores: null, HasSeenData: true }
            || analysis.Properties.IsRobust
            || analysis.Direct is not null || analysis.Any(scheme => scheme.IsParametric)
            || Elementwise.IndexOfNonFinite(run.Influences[component].Values) >= 0)
        {
            return;
        }

        string name = analysis.Names[component];
        (ValueCounts Values, double Share)[] parts = [.. run.Influences[component].Parts()];
        if (analysis is { Samples.Length: > 1, Rare: null } && HasFewEvents(parts, analysis))
        {
            warnings.Add(
                WarningCode.SmallSample,
                $"In one sample fewer than {FewestEvents} units differ from the rest in their effect on '{name}', so "
                + "the interval may be too narrow. Use more data or, for a mean of values that are mostly zero, "
                + "Statistic.Mean.");
        }

        bool isSpread = analysis.Properties.IsSpread
            || (analysis.Samples is [{ Scheme.Dependence.Units.UnitsAreRows: true, Column: { } column }]
                && !analysis.Properties.IsLocation && run.Influences[component].FollowsSquares(column));
        if (parts.Any(part => part.Share > 0.3 && Tail.Of(part.Values) is { } tail
                && IsTooHeavy(tail, part.Share, isStudentized, isSpread, analysis))
            || (Averaged(parts, analysis) is { } averaged
                && (LogTailCheck.IsHeavy(averaged, analysis.Samples.Length > 1) || CountTailCheck.SpoilsMean(averaged)))
            || (isSpread && analysis.Columns.Any(CountTailCheck.SpoilsSpread)))
        {
            warnings.Add(
                WarningCode.HeavyTails,
                $"What drives '{name}' is too skewed for a sample of this size, which may well lack the rare large "
                + "values, so the interval may fall short. Use more data, logarithms, or a median or trimmed mean.");
        }
    }

    /// <summary>
    /// The values whose mean decides the statistic: as it is, as a sum, through a function, or as much the smaller arm.
    /// </summary>
    private static ValueCounts? Averaged((ValueCounts Values, double Share)[] parts, Analysis analysis)
    {
        if (analysis.Averaged is { } averaged)
            return averaged;
        if (analysis.Samples is [] || analysis.Any(scheme => !scheme.Dependence.AreIndependentRows))
            return null;
        BoundSample smallest = analysis.Samples.MinBy(sample => sample.Scheme.Total)!;
        if (smallest is not { Scheme.Total: <= LogTailCheck.MostValues, Numbers: { } numbers }
            || analysis.Samples.Count(sample => sample.Scheme.Total < 3 * smallest.Scheme.Total) > 1)
        {
            return null;
        }

        // The influence on any function of a mean is a straight line in the values.
        return parts.Length == analysis.Samples.Length
            && parts[Array.IndexOf(analysis.Samples, smallest)] is { Share: > 0.3, Values.Values: var effects }
            && effects.Length == numbers.Values.Length
            && Math.Abs(MathNet.Numerics.Statistics.Correlation.Pearson(effects, numbers.Values)) > 0.99
                ? numbers
                : null;
    }

    /// <summary>Such a sample understates its error, and the others hide that from the replicates.</summary>
    private static bool HasFewEvents((ValueCounts Values, double Share)[] parts, Analysis analysis) =>
        parts.Length == analysis.Samples.Length && parts.Any(
            part => part.Values.Total >= 2 * FewestEvents
                && Tail.WithoutAtom(part.Values).Total is > 0 and < FewestEvents);

    private static bool IsTooHeavy(Tail tail, double share, bool isStudentized, bool isSpread, Analysis analysis)
    {
        double threshold = Threshold(tail.Count) + (share < 0.7 ? 0.04 : 0) - (isStudentized ? 0 : 0.1);

        // The resamples with few events lengthen a studentized interval.
        if (tail.LacksAtom && isStudentized)
            threshold = Math.Max(threshold, tail.Count < 10 ? 0.8 : tail.Count < 25 ? 0.7 : 0.65);

        // The influence on a spread is a square, which is skewed even for normal data.
        if (isSpread)
        {
            bool isSkewed = analysis.Columns.Any(
                column => Tail.Of(column) is { Count: < 80 } own
                    && own.Skewness > Math.Max(0.03 + 0.8 / Math.Sqrt(own.Count), 0.1 + own.Count / 400));
            return isSkewed || tail.Skewness > Math.Max(threshold + 0.02, 0.48 + 0.8 / Math.Sqrt(tail.Count));
        }

        return tail.Skewness > threshold
            || (analysis.Properties.IsLocation && tail is { Count: >= 200, Index: > 0.72 });
    }

    private static double Threshold(double units)
    {
        int next =
            Math.Max(1, Array.FindIndex(Thresholds, point => point.Units >= Math.Min(units, Thresholds[^1].Units)));
        ((int from, double low), (int to, double high)) = (Thresholds[next - 1], Thresholds[next]);
        return Selection.Between(low, high,
            Math.Clamp(Math.Log(units / from) / Math.Log((double)to / from), 0, 1));
    }
}
