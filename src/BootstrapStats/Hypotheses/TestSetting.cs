namespace BootstrapStats;

/// <summary>Where a test came from.</summary>
/// <param name="Title">The kind of test and its scheme.</param>
/// <param name="Name">What was tested.</param>
/// <param name="Seed">The seed.</param>
/// <param name="FailedCount">The replicates that were left out.</param>
/// <param name="Warnings">Warnings.</param>
/// <param name="Extend">Gives the same test with more replicates.</param>
/// <param name="MostReplicates">How far it can be extended.</param>
internal sealed record TestSetting(
    string Title, string Name, long Seed, int FailedCount, ImmutableArray<BootstrapWarning> Warnings,
    Func<int, TestResult> Extend, int MostReplicates)
{
    /// <summary>The limits of the matching interval at a level, where there is one.</summary>
    public Func<double, (double Lower, double Upper)>? LimitsAt { get; init; }

    /// <summary>The number of cases, where an interval from an enumeration was inverted.</summary>
    public double? Enumerated { get; init; }

    public IntervalMethod Method { get; init; } = LabelMethod.InvertedTest;
}
