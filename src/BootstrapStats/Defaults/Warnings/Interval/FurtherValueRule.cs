namespace BootstrapStats;

/// <summary>
/// The samples that miss a skewness or a Gini coefficient are those that lack their far values, and nothing in their
/// influence shows it. So the function is tried with one such value. Study: the audit's inequality and shape.
/// </summary>
internal sealed class FurtherValueRule() : InfluenceRule(WarningCode.HeavyTails)
{
    private const int FewestValues = 10;
    private const double Samples = 3;
    private const double Far = 1.4;

    public override string When =>
        "A function of one column moves by over 1.4 standard errors if its most extreme value is replaced by one "
        + "that every third sample would have";

    /// <summary>How many standard errors it moves by, at the end that moves it more.</summary>
    public static double Move(EstimateFacts facts, double error)
    {
        if (facts.Kind is not (StatisticKind.Unknown or StatisticKind.Shape or StatisticKind.TailMean)
            || facts.Samples is not [{ Column: { Length: >= FewestValues } column }])
        {
            return 0;
        }

        double[] sorted = [.. column.Order()];
        double End(int side)
        {
            double extreme = side > 0 ? sorted[^1] : sorted[0], further = Further(sorted, side);
            return side * (further - extreme) > 0 && facts.With(Array.IndexOf(column, extreme), further) is { } moved
                ? Math.Abs(moved - facts.Estimate) / error
                : 0;
        }

        return double.MaxNumber(End(1), End(-1));
    }

    protected override BootstrapWarning? Check(RunFacts facts, IntervalProcedure procedure) =>
        !(Move(facts.Data, facts.Replicates.StandardDeviation) > Far) ? null : Warn(
            $"'{facts.Data.Name}' depends strongly on the most extreme values, and one more, such as another sample "
            + "might well have, would move it a long way. The true value may lie outside this interval. Collect more "
            + "data.");

    /// <summary>
    /// The outermost 2√n values are taken to go on as an exponential tail; positive ones, in logarithms.
    /// </summary>
    private static double Further(double[] sorted, int side)
    {
        int count = (int)Math.Min(sorted.Length / 2, 2 * Math.Sqrt(sorted.Length));
        bool inLogs = sorted[0] > 0;
        double At(int depth) =>
            (side > 0 ? sorted[^(depth + 1)] : sorted[depth]) is var own && inLogs ? Math.Log(own) : own;
        double excess = Enumerable.Range(0, count).Average(At) - At(count);
        double further = At(count) + excess * Math.Log(Samples * count);
        further = inLogs ? Math.Exp(further) : further;

        // Values from 0 to 1 are most likely shares or scores, which go no further.
        return sorted[0] >= 0 && sorted[^1] <= 1 ? Math.Clamp(further, 0, 1) : further;
    }
}
