namespace BootstrapStats;

/// <summary>One step of the <see cref="DefaultPolicy"/>. It reads facts, and holds its own thresholds.</summary>
internal abstract class Rule
{
    public string Name => GetType().Name[..^nameof(Rule).Length];

    /// <summary>When it applies, with its thresholds, for the manual.</summary>
    public abstract string When { get; }
}

/// <summary>A rule that sets or moves limits, and so can be given as a reason for them.</summary>
internal abstract class LimitRule : Rule
{
    /// <summary>What it does and why, in one plain sentence for the user.</summary>
    public abstract string Sentence { get; }

    public IntervalReason Reason => field ??= new(Name, Sentence);
}

/// <summary>Gives an estimate the default interval of another that it is equivalent to.</summary>
internal abstract class EquivalenceRule : LimitRule
{
    /// <summary>Null where it does not apply.</summary>
    public abstract IDefaultInterval? Apply(RunFacts facts, DefaultPolicy policy);

    /// <summary>The estimate whose doubts it shares under any method, if there is one.</summary>
    public virtual RunFacts? SourceOfDoubts(RunFacts facts, DefaultPolicy policy) => null;
}

/// <summary>Chooses the method.</summary>
internal abstract class MethodRule : LimitRule
{
    /// <summary>Null where it does not apply.</summary>
    public abstract IntervalProcedure? Choose(RunFacts facts);
}

/// <summary>Changes the limits of the method that was chosen.</summary>
internal abstract class AdjustingRule : LimitRule
{
    /// <summary>The procedure as it is, where the rule does not apply.</summary>
    public abstract IntervalProcedure Apply(RunFacts facts, IntervalProcedure procedure);
}
