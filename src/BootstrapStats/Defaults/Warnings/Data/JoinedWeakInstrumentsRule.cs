namespace BootstrapStats;

/// <summary>Anderson-Rubin limits do not carry over to a function of several coefficients.</summary>
internal sealed class JoinedWeakInstrumentsRule() : InheritedRule(WarningCode.WeakInstruments)
{
    public override string When => "A function of several coefficients, where the first-stage F is below 30";

    protected override BootstrapWarning? Check(EstimateFacts facts) =>
        !facts.Joined.Any(own => own.Regression?.AndersonRubinLimit is not null) ? null : Warn(
            $"The instruments may be weak, and the interval of '{facts.Name}' cannot allow for that as a coefficient's "
            + "does, so it may be too narrow. Derive from one coefficient's result, or use Bootstrap.Predict.");
}
