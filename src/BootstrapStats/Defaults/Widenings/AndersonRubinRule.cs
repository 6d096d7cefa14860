namespace BootstrapStats;

/// <summary>These limits hold however weak the instruments are. Study: the audit's instruments.</summary>
internal sealed class AndersonRubinRule : WideningRule
{
    public override string When => "One endogenous predictor, with a first-stage F below 30";

    public override string Sentence =>
        "The instruments may be weak, so the limits were widened to the Anderson-Rubin ones, which allow for that.";

    protected override string WhyUnbounded =>
        "The instruments are too weak to rule out values however distant. The model's AndersonRubin set shows whether "
        + "any are ruled out. Use stronger instruments, or collect more data.";

    protected override Func<BootstrapDistribution, AdjustedLimit>? Widen(RunFacts facts, IntervalProcedure procedure) =>
        facts.Data.Regression?.AndersonRubinLimit is { } limit ? Reaching(limit) : null;
}
