namespace BootstrapStats;

/// <summary>
/// Where one row holds most of the variance, the verdict on an effect can be that row's alone. In larger samples such a
/// row shows as a heavy tail. Study: the audit's influential rows.
/// </summary>
internal sealed class InfluentialRowRule() : IntervalRule(WarningCode.InfluentialRow)
{
    private const int ManyRows = 200;
    private const double Most = 0.5;

    /// <summary>A limit that clears no effect by fewer standard errors than this leaves it in doubt.</summary>
    private const double Unclear = 0.25;

    /// <summary>In standard errors, so that a verdict that any row could tip is passed over.</summary>
    private const double Decisive = 3;

    public override string When =>
        "One of under 200 rows, or a cluster of them, holds over half the variance. Without it an effect in doubt "
        + "becomes clear, or the estimate falls to no effect, by over 3 standard errors";

    public override BootstrapWarning? Check(RunFacts facts, DefaultLimits limits)
    {
        // Zero is no value to rule out for a mean of amounts, but it is for a function such as R².
        EstimateFacts data = facts.Data;
        ValueRange range = data.Kind is StatisticKind.Unknown ? ValueRange.All : limits.Procedure.Range;
        if (!limits.Procedure.RestsOnSpread || !limits.Procedure.IsStudentized || !HasPlainJackknife(facts)
            || !(data.NoEffect > range.Least && data.NoEffect < range.Greatest)
            || facts.Influence is not { } influence || influence.Largest() is not (var position, > Most))
        {
            return null;
        }

        (int sample, int row) = Locate(data.Samples, position);
        (double without, double error) = (influence.Values[position], facts.ErrorWithout(sample, row));

        // By how many standard errors no effect lies outside the interval, with the row and without it.
        double Margin(ConfidenceInterval own) =>
            Math.Max(own.Lower - data.NoEffect, data.NoEffect - own.Upper) / influence.StandardError();
        double margin = Margin(limits.Interval);
        double other = Math.Abs(without - data.NoEffect) / error
            + StudentT.Quantile(limits.Tail, data.Size!.Value.DegreesOfFreedom);

        // An effect that only a bound makes clear is still in doubt.
        ConfidenceInterval unbounded = (limits.Procedure with { Bounds = [] })
            .Build(limits.Interval.Level, new() { Side = limits.Side });
        bool hides = Math.Min(margin, Margin(unbounded)) < Unclear && other > 0 && other - margin > Decisive;
        bool makes = other < 0 && Math.Abs(data.Estimate - without) > Decisive * error;
        if (!hides && !makes)
            return null;
        string name = data.Samples[sample].Origin.NameOf(row);
        return Warn(
            (facts.Design.HasGroupedRows ? $"One cluster, that of {name}," : $"One row, {name},")
            + Invariant($" sways the evidence for an effect: without it '{data.Name}' would be {without:G3}, and the ")
            + (hides ? "effect would be much clearer." : "data would show none.")
            + " Check it for a mistake, and report the result with and without it.");
    }

    /// <summary>Whether each value of the jackknife is that of leaving out one unit, at little cost.</summary>
    private static bool HasPlainJackknife(RunFacts facts) =>
        facts.Design is { KeepsData: true, IsSerial: false, IsFitted: false }
        && facts.Data.Samples.Sum(sample => sample.Scheme.Total) < ManyRows
        && !facts.Design.Any(scheme => scheme.Counted is not null || scheme.Dependence.Units.StratumCount > 1);

    /// <summary>The sample and the first row of a unit, from its position among those of all the samples.</summary>
    private static (int Sample, int Row) Locate(BoundSample[] samples, int unit)
    {
        int sample = 0;
        while (unit >= samples[sample].Scheme.Dependence.Units.UnitCount)
            unit -= samples[sample++].Scheme.Dependence.Units.UnitCount;
        return (sample, samples[sample].Scheme.Dependence.Units.RowOf(unit, 0));
    }
}
