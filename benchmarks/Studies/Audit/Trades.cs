namespace BootstrapStats.Benchmarks.Audit;

/// <summary>Every cell of the audit, named after its trade.</summary>
internal static class Trades
{
    public static Cell[] Cells { get; } =
    [
        .. Trade("plain", PlainCells.All),
        .. Trade("ab", ExperimentCells.All),
        .. Trade("perf", PerformanceCells.All),
        .. Trade("quant", FinanceCells.All),
        .. Trade("econ", EconomicsCells.All),
        .. Trade("series", SeriesCells.All),
        .. Trade("iv", InstrumentCells.All),
        .. Trade("cluster", ClusterCells.All),
        .. Trade("panel", PanelCells.All),
        .. Trade("glm", GeneralizedCells.All),
        .. Trade("trials", TrialCells.All),
        .. Trade("rq", QuantileCells.All),
        .. Trade("survey", SurveyCells.All),
        .. Trade("bio", BiologyCells.All),
        .. Trade("surv", SurvivalCells.All),
        .. Trade("eval", EvaluationCells.All),
        .. Trade("metric", MetricCells.All),
        .. Trade("tally", TallyCells.All),
        .. Trade("stream", StreamCells.All),
        .. Trade("cuped", CupedCells.All),
        .. Trade("inequality", InequalityCells.All),
        .. Trade("shape", ShapeCells.All),
        .. Trade("agreement", AgreementCells.All),
        .. Trade("mediation", MediationCells.All),
        .. Trade("distance", DistanceCells.All),
        .. Trade("smoother", SmootherCells.All),
        .. Trade("two speeds", TwoSpeedCells.All),
        .. Trade("one row", InfluentialRowCells.All),
        .. Trade("groups", SimulatedGroupCells.All),
        .. Trade("descriptive", DescriptiveCells.All),
        .. Trade("own", OwnFormCells.All),
    ];

    private static IEnumerable<Cell> Trade(string trade, Cell[] cells) =>
        cells.Select(cell => cell with { Name = $"{trade}: {cell.Name}" });
}
