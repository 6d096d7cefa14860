namespace BootstrapStats;

/// <summary>
/// No interval covers where the influence of the units is too skewed for their number. Study: the audit's lognormal and
/// Pareto cells.
/// </summary>
internal sealed class SkewedInfluenceRule() : InfluenceRule(WarningCode.HeavyTails)
{
    /// <summary>The L-skewness that is too much for a number of units, with straight lines in between.</summary>
    private static readonly (int Units, double Skewness)[] Thresholds =
    [
        (10, 0.38), (20, 0.43), (29, 0.46), (30, 0.57), (50, 0.595), (100, 0.59), (300, 0.66), (1000, 0.70),
        (100_000, 0.9),
    ];

    public override string When =>
        "The L-skewness of the influence is above about 0.38 for 10 units, 0.59 for 100 or 0.70 for 1,000; or a "
        + "spread of under 80 skewed values";

    protected override BootstrapWarning? Check(RunFacts facts, IntervalProcedure procedure)
    {
        bool isSpread = IsSpread(facts);
        bool IsTooSkewed(Tail tail, double share)
        {
            double threshold = Threshold(tail, share, procedure.IsStudentized);

            // The influence on a spread is a square, which is skewed even for normal data.
            return isSpread
                ? facts.Data.Columns.Any(SpoilsSpread)
                    || tail.Skewness > Math.Max(threshold + 0.02, 0.48 + 0.8 / Math.Sqrt(tail.Count))
                : tail.Skewness > threshold || (facts.Kind.IsLocation && tail is { Count: >= 200, Index: > 0.72 });
        }

        return facts.InfluenceParts.Any(
            part => part.Share > LeastShare && Tail.Of(part.Values) is { } tail && IsTooSkewed(tail, part.Share))
            ? WarnOfSkew(facts.Data)
            : null;
    }

    private static bool SpoilsSpread(ValueCounts column) => Tail.Of(column) is { Count: < 80 } own
        && own.Skewness > Math.Max(0.03 + 0.8 / Math.Sqrt(own.Count), 0.1 + own.Count / 400);

    private static double Threshold(Tail tail, double share, bool isStudentized)
    {
        double units = Math.Min(tail.Count, Thresholds[^1].Units);
        int next = Math.Max(1, Array.FindIndex(Thresholds, point => point.Units >= units));
        ((int from, double low), (int to, double high)) = (Thresholds[next - 1], Thresholds[next]);
        double along = Math.Max(0, Math.Log(units / from) / Math.Log((double)to / from));
        double threshold = Selection.Between(low, high, along) + (share < 0.7 ? 0.04 : 0) - (isStudentized ? 0 : 0.1);

        // The resamples with few events lengthen a studentized interval.
        return tail.LacksAtom && isStudentized
            ? Math.Max(threshold, tail.Count < 10 ? 0.8 : tail.Count < 25 ? 0.7 : 0.65)
            : threshold;
    }
}
