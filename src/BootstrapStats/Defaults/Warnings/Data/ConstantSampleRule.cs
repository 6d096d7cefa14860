namespace BootstrapStats;

/// <summary>A sample that does not vary hides behind the others, which do.</summary>
internal sealed class ConstantSampleRule() : InheritedRule(WarningCode.DegenerateDistribution)
{
    public override string When =>
        "One of several samples is constant, or every resample of it gives the same whole number";

    public override BootstrapWarning? Check(EstimateFacts facts, IntervalProcedure? procedure) =>
        base.Check(facts, procedure) is { } warning && !ConstantReplicatesRule.IsAllowedFor(facts, procedure)
            ? warning
            : null;

    protected override BootstrapWarning? Check(EstimateFacts facts)
    {
        if (facts.Samples.Length < 2)
            return null;
        if (Array.Find(facts.Samples, own => own.Column is { } all && !all.AsSpan().ContainsAnyExcept(all[0]))
            is { } same)
        {
            return Warn(
                $"Every value of {same.Origin.Argument} is the same, though others may occur, so the interval may be "
                + "too narrow. Collect more data.");
        }

        // Records and thresholds hide that a sample has no events, or only events. Its estimate is then a whole number.
        return facts.Sides?.Both.FirstOrDefault(IsFixed) is not { } side ? null : Warn(
            $"Every resample of {side.Samples[0].Origin.Argument} gives '{side.Name}' the same value, as when it has "
            + "no events, so the interval may be too narrow. Collect more data or, for a share, take the mean of "
            + "zeros and ones.");
    }

    private static bool IsFixed(EstimateFacts side) =>
        !side.Kind.IsQuantile && double.IsInteger(side.Estimate) && side.BuiltIn is null && side.StandardError == 0;
}
