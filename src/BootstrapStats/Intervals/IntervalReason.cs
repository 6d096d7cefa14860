namespace BootstrapStats;

/// <summary>One rule that had a part in making a default interval.</summary>
public sealed record IntervalReason
{
    internal IntervalReason(string rule, string message) => (Rule, Message) = (rule, message);

    /// <summary>The name under which the manual lists the rule. Rules may change from one release to the next.</summary>
    public string Rule { get; }

    /// <summary>What the rule did and why, in one sentence.</summary>
    public string Message { get; }

    /// <summary>The message.</summary>
    public override string ToString() => Message;
}
