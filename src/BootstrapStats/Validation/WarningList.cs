namespace BootstrapStats;

/// <summary>Collects warnings, keeping the first of each built-in kind.</summary>
internal sealed class WarningList
{
    private ImmutableArray<BootstrapWarning> warnings = [];

    public ImmutableArray<BootstrapWarning> All => warnings;

    public void Add(WarningCode code, string message) => Add(new(code, message));

    public void Add(BootstrapWarning warning)
    {
        if (warning.Code == WarningCode.Custom ? !warnings.Contains(warning) : !Has(warning.Code))
            warnings = warnings.Add(warning);
    }

    public bool Has(WarningCode code) => warnings.Any(warning => warning.Code == code);
}
