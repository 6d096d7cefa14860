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
    private const double Unclear = 0.5;

    public override string When =>
        "One of under 200 rows, or a cluster of them, holds over half the variance, and the verdict on no effect "
        + "changes without it";

    public override BootstrapWarning? Check(RunFacts facts, DefaultLimits limits)
    {
        // Zero is no value to rule out for a mean of amounts, but it is for a function such as R².
        EstimateFacts data = facts.Data;
        ValueRange range = data.Kind is StatisticKind.Unknown ? data.Kind.Range : limits.Procedure.Range;
        if (!limits.Procedure.RestsOnSpread || !limits.Procedure.IsStudentized || !HasPlainJackknife(facts)
            || !(data.NoEffect > range.Least && data.NoEffect < range.Greatest)
            || facts.Influence is not { } influence || influence.Largest() is not (var unit, > Most and var share))
        {
            return null;
        }

        // Without the row: its jackknife value, and the error that the other rows make.
        double without = influence.Values[unit], error = influence.StandardError(), rest = error * Math.Sqrt(1 - share);
        double t = -StudentT.Quantile(limits.Tail, data.Size!.Value.DegreesOfFreedom);
        double effect = Math.Abs(without - data.NoEffect);
        double margin = Math.Max(limits.Interval.Lower - data.NoEffect, data.NoEffect - limits.Interval.Upper);
        bool hides = margin < Unclear * error && effect > (t + 1) * rest, makes = margin > 0 && effect < t * rest;
        return !hides && !makes ? null : Warn(Invariant(
            $"One {(facts.Design.HasGroupedRows ? "cluster" : "row")}, {NameOf(data.Samples, unit)}, decides whether "
            + $"there is an effect: without it '{data.Name}' would be {without:G3} ")
            + (hides ? "and the effect clear" : "and the effect in doubt")
            + ". Check it for a mistake, and report the result with and without it.");
    }

    /// <summary>Whether each value of the jackknife is that of leaving out one unit, at little cost.</summary>
    private static bool HasPlainJackknife(RunFacts facts) =>
        facts.Design is { KeepsData: true, IsSerial: false, IsFitted: false }
        && facts.Data.Samples.Sum(sample => sample.Scheme.Total) < ManyRows
        && !facts.Design.Any(scheme => scheme.Counted is not null || scheme.Dependence.Units.StratumCount > 1);

    private static string NameOf(BoundSample[] samples, int unit)
    {
        int sample = 0;
        while (unit >= samples[sample].Scheme.Dependence.Units.UnitCount)
            unit -= samples[sample++].Scheme.Dependence.Units.UnitCount;
        (RowOrigin origin, SamplingUnits units) = (samples[sample].Origin, samples[sample].Scheme.Dependence.Units);
        return (units.AreSingleRows ? "" : "that of ") + origin.NameOf(units.RowOf(unit, 0));
    }
}
