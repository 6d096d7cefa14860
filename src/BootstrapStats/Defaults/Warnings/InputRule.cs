namespace BootstrapStats;

/// <summary>Passes on what the readers of the data, the scheme and the model noticed.</summary>
internal sealed class InputRule : RunRule
{
    public override string When =>
        "The data, the scheme or the model raised a doubt when it was read, such as dropped rows or correlated "
        + "neighbours";

    // That moving blocks are off centre bears on the bias, which a default interval allows for.
    public override IEnumerable<BootstrapWarning> Check(BootstrapRun run, IntervalProcedure? procedure) =>
        run.Warnings.Where(
            warning => warning.Code != WarningCode.OffCentre || procedure is null || run.Analysis.Design.IsTilted);
}
