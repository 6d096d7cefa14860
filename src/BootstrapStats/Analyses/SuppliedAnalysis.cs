namespace BootstrapStats;

/// <summary>Replicates that were made elsewhere, with whatever came with them.</summary>
internal sealed class SuppliedAnalysis : Analysis
{
    private readonly double[] replicates;
    private readonly double[]? jackknife;
    private readonly double[]? errors;
    private readonly double? ownError;

    public SuppliedAnalysis(double estimate, double[] replicates, ReplicateExtras extras, string name = "statistic")
    {
        (this.replicates, Names) = (replicates, [name]);
        Estimates = [Check.Finite(estimate)];
        jackknife = extras.JackknifeValues is null ? null : Check.AllFinite(extras.JackknifeValues);
        if (jackknife is not null)
            Check.That(jackknife.Length, jackknife.Length >= 2, "at least 2", "The number of extras.JackknifeValues");
        errors = extras.ReplicateStandardErrors?.ToArray();
        if (errors is not null)
        {
            Check.SameLength(errors.Length, "extras.ReplicateStandardErrors", replicates.Length, nameof(replicates));
            int negative = Array.FindIndex(errors, error => error < 0);
            Check.That(
                errors[Math.Max(0, negative)], negative < 0, "at least 0",
                Invariant($"extras.ReplicateStandardErrors[{negative}]"));
        }

        ownError = Check.That(
            extras.StandardError, extras.StandardError is null or (>= 0 and < double.PositiveInfinity),
            "finite and at least 0");
        int? size = Check.That(extras.SampleSize, extras.SampleSize is null or >= 2, "at least 2") ?? jackknife?.Length;
        Size = size is { } n ? new SampleSize(n, n - 1) : null;
    }

    public override string[] Names { get; }

    public override double[] Estimates { get; }

    public override string Description => "supplied";

    public override SampleSize? Size { get; }

    public override StatisticKind Kind => new StatisticKind.Supplied();

    public override bool IsRandom => false;

    public override bool HasStandardErrors => errors is not null;

    public override bool HasJackknife => jackknife is not null;

    public override double[] StandardErrors() =>
        [ownError ?? Deviation(new(Array.FindAll(replicates, double.IsFinite)))];

    public override Replicator CreateReplicator(StreamKey key, bool studentize = false) =>
        Replicator.From((replicate, values) =>
        {
            values[0] = replicates[replicate];
            if (studentize)
                values[1] = errors![replicate];
        });

    public override JackknifePlan PlanJackknife(int limit) => jackknife is null
        ? throw new InvalidOperationException(
            "BCa needs jackknife values, which replicates alone do not give. "
            + "Set ReplicateExtras.JackknifeValues, or use IntervalMethod.BC.")
        : new(new(
            BootstrapStage.Jackknife, jackknife.Length, 1,
            () => Replicator.From((unit, values) => values[0] = jackknife[unit]))
        { IsTrivial = true },
            [new(jackknife.Length)]);

    public override Func<int, Analysis?> CreateNester(StreamKey key) => throw new InvalidOperationException(
        "Supplied replicates have no data to resample again. "
        + "For a studentized interval, set ReplicateExtras.ReplicateStandardErrors.");

    private static double Deviation(Descriptives spread) => spread.Deviation(spread.Count - 1);
}
