namespace BootstrapStats;

/// <summary>A range of paths is easily taken for a confidence interval. Study: `drawdowns`.</summary>
internal sealed class OnePathRule() : DataRule(WarningCode.PathDependent)
{
    public override string When => "A drawdown";

    public override BootstrapWarning? Check(EstimateFacts facts, IntervalProcedure? procedure) =>
        facts.Kind.OfSides is not StatisticKind.Path ? null : Warn(
            $"'{facts.Name}' describes one path, so its limits are no confidence interval. They show the range over "
            + "resampled paths of the same length, which take the data's mean return as the truth. Expect a future "
            + "path to fall outside them more often than the level says.");
}
