namespace BootstrapStats;

/// <summary>Passes on a model's doubt about one of its own assumptions.</summary>
internal sealed class ModelRule(WarningCode code, string when) : InheritedRule(code)
{
    public override string When => when;

    protected override BootstrapWarning? Check(EstimateFacts facts) =>
        facts.Regression?.ModelWarnings.FirstOrDefault(warning => warning.Code == Code);
}
