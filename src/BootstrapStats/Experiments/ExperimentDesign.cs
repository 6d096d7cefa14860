namespace BootstrapStats;

/// <summary>All that has been said of an experiment before it is run.</summary>
internal sealed record ExperimentDesign(Assignment Assignment)
{
    public Metric[] Metrics { get; init; } = [];

    /// <summary>The planned share of each arm.</summary>
    public (string Name, double Share)[]? Split { get; init; }

    public long? PlannedUnits { get; init; }

    public Segmentation? Segmentation { get; init; }
}
