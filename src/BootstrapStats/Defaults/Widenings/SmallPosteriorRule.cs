namespace BootstrapStats;

/// <summary>A posterior's quantiles make no allowance for a small sample, or for skew. Study: `schemes`.</summary>
internal sealed class SmallPosteriorRule : WideningRule
{
    public override string When =>
        "`Bayesian` with under 50 rows for a mean or quantile, under 200 for any other statistic, or an "
        + "acceleration above 0.03";

    public override string Sentence =>
        "A posterior is too narrow for a small or skewed sample, so the limits were widened to those of a method "
        + "that allows for that.";

    protected override Func<BootstrapDistribution, AdjustedLimit>? Widen(RunFacts facts, IntervalProcedure procedure)
    {
        if (!facts.Design.IsPosterior || procedure.Method != IntervalMethod.Percentile
            || (facts.Data.Size?.Units >= (facts.Kind.IsLocation ? 50 : 200)
                && !(Math.Abs(procedure.Distribution.Acceleration()) > 0.03)))
        {
            return null;
        }

        return Reaching(facts.Data.HasStandardError ? IntervalMethod.Studentized : IntervalMethod.ExpandedBCa);
    }
}
