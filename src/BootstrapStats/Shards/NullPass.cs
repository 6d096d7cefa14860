namespace BootstrapStats;

/// <summary>The main pass of a <see cref="NullRun"/>.</summary>
internal sealed class NullPass(NullRun test, BootstrapOptions options, Array[] hypothesis)
    : PlannedPass(options, test.Count(options), 1)
{
    public override (double[] Values, double[]? Extras) Run(int first, int count, bool prepareInterval) =>
        (test.Replicates(first, count, Options), null);

    protected override PlanIdentity Identify() => PlanIdentity.Of(test, hypothesis, Options, Count);
}
