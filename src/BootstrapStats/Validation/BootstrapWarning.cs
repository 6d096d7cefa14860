namespace BootstrapStats;

/// <summary>A doubt about a result.</summary>
/// <param name="Code">The kind of doubt, for programs to test.</param>
/// <param name="Message">What was seen and what to do about it. The wording may change between releases.</param>
public sealed record BootstrapWarning(WarningCode Code, string Message)
{
    /// <summary>The code and the message.</summary>
    public override string ToString() => $"{Code}: {Message}";
}
