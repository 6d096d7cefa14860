namespace BootstrapStats;

/// <summary>A rule that raises a doubt. Its warning says what was seen, what may be wrong, and what to do.</summary>
internal abstract class WarningRule(WarningCode code) : Rule
{
    public WarningCode Code => code;

    protected BootstrapWarning Warn(string message) => new(code, message);
}

/// <summary>Goes by the data alone, and so serves any interval or test.</summary>
internal abstract class DataRule(WarningCode code) : WarningRule(code)
{
    /// <param name="facts">Those of the estimate.</param>
    /// <param name="procedure">That of the default interval, or null for any other inference.</param>
    public abstract BootstrapWarning? Check(EstimateFacts facts, IntervalProcedure? procedure);
}

/// <summary>A <see cref="DataRule"/> whose doubt about an estimate is also one about whatever is made from it.</summary>
internal abstract class InheritedRule(WarningCode code) : DataRule(code)
{
    public override BootstrapWarning? Check(EstimateFacts facts, IntervalProcedure? procedure) =>
        facts.WithParts.Select(Check).FirstOrDefault(warning => warning is not null);

    protected abstract BootstrapWarning? Check(EstimateFacts facts);
}

/// <summary>Goes by the replicates, and so serves any method. Every interval pays for these, so each is quick.</summary>
internal abstract class ReplicateRule(WarningCode code) : WarningRule(code)
{
    /// <summary>Fewer replicates have no shape to speak of.</summary>
    private const int Fewest = 99;

    /// <inheritdoc cref="DataRule.Check"/>
    public abstract BootstrapWarning? Check(RunFacts facts, IntervalProcedure? procedure);

    /// <summary>Tilted resamples are off centre by design, and a path has no true value to miss.</summary>
    protected static bool HasShape(RunFacts facts) =>
        facts is { Varies: true, Replicates.Count: >= Fewest, Design.IsTilted: false }
        && facts.Kind.OfSides is not StatisticKind.Path;

    /// <summary>
    /// Whether an odd shape of the replicates is a sign of failure. Smaller resamples are the remedy for such failures,
    /// and those of small counts have rules of their own.
    /// </summary>
    protected static bool ShapeMatters(RunFacts facts, IntervalProcedure? procedure) =>
        HasShape(facts) && !facts.Design.IsRescaled && !SmallCountRule.Watches(facts.Data, procedure);
}

/// <summary>Says where the default interval in particular may fall short.</summary>
internal abstract class IntervalRule(WarningCode code) : WarningRule(code)
{
    public abstract BootstrapWarning? Check(RunFacts facts, DefaultLimits limits);
}

/// <summary>A default interval at one level, with what its method met on the way as its warnings.</summary>
internal sealed record DefaultLimits(IntervalProcedure Procedure, ConfidenceInterval Interval, IntervalSide Side)
{
    public double Tail => IntervalProcedure.TailOf(Interval.Level, Side);

    public BootstrapWarning? Reported(WarningCode code) => Interval.Warnings.FirstOrDefault(own => own.Code == code);
}
