namespace BootstrapStats;

/// <summary>So few units do not stand for their population. Study: `defaults`.</summary>
internal sealed class FewUnitsRule : RunRule
{
    public override string When =>
        "`SmallSample`: under 10 rows, 15 clusters or 5 blocks, unless they come from a fitted distribution";

    public static IEnumerable<BootstrapWarning> Of(Scheme scheme, RowOrigin origin)
    {
        SamplingUnits units = scheme.Dependence.Units;
        (string unit, int fewest, string remedy) =
            units.AreSingleRows ? ("rows", 10, "Collect more data.")
            : scheme.Dependence.IsSerial ? ("blocks", 5, "Use a longer series or shorter blocks.")
            : scheme.KeepsUnits ? ("clusters", 15, "Prefer BootstrapTest.Coefficient with WildWeights.Webb.")
            : ("clusters", 15, "Collect data from more clusters.");
        return units.UnitCount >= fewest || scheme.Basis == SchemeBasis.Distribution ? [] :
        [
            new(WarningCode.SmallSample, Invariant(
                $"{origin.Argument} has only {units.UnitCount} {unit}, too few to show how the population varies, so "
                + $"intervals may be too narrow. {remedy}")),
        ];
    }

    public override IEnumerable<BootstrapWarning> Check(BootstrapRun run, IntervalProcedure? procedure) =>
        run.Analysis.Samples.SelectMany(sample => Of(sample.Scheme, sample.Origin));
}
