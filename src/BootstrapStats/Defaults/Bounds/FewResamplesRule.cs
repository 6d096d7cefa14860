namespace BootstrapStats;

/// <summary>
/// The data is one of the listed resamples, so no p-value is below 2 over their number. The interval must agree with
/// that.
/// </summary>
internal sealed class FewResamplesRule : AdjustingRule
{
    public override string When =>
        "All the resamples were listed, and there are fewer than 2/(1 − level) of them, as for the signs of 5 "
        + "clusters";

    public override string Sentence =>
        "There are too few different resamples to rule out any value at this level, so the interval is open.";

    public override IntervalProcedure Apply(RunFacts facts, IntervalProcedure procedure)
    {
        if (procedure is not { RestsOnSpread: true, IsStudentized: true } || !facts.Replicates.IsExact)
            return procedure;
        double count = facts.Replicates.Count;
        bool IsTooFar(double tail) => Quantiles.Snap(tail * count) < 1;
        AdjustedLimit open = (p, limit) => IsTooFar(Math.Min(p, 1 - p)) ? (p - 0.5) * double.PositiveInfinity : limit;
        string why =
            Invariant($"There are only {count:N0} different resamples, too few to rule out any value at this level. ")
            + (facts.Design.Any(scheme => scheme.KeepsUnits)
                ? "Use Webb's weights (WildWeights.Webb), which give more, or a lower level."
                : "Use a lower level, or collect more data.");
        return procedure with { Bounds = procedure.Bounds.Add(new(Reason, _ => open)), WhyUnbounded = _ => why };
    }
}
