namespace BootstrapStats;

/// <summary>What comparisons of the losses of many models share. It is immutable and safe to share.</summary>
public abstract class ModelComparisonResult : Reportable
{
    private readonly bool isCorrected;

    private protected ModelComparisonResult(
        LossResamples resamples, bool isCorrected, double[] pValues, ImmutableArray<BootstrapWarning> warnings,
        double alpha)
    {
        (Resamples, this.isCorrected, Names) = (resamples, isCorrected, [.. resamples.Table.Names]);
        (MeanLosses, PValues) = (ByName(resamples.Means), ByName(pValues));
        Warnings = Rejects(1.0 / (ReplicateCount + 1), alpha) ? warnings : warnings.Add(new(
            WarningCode.TooFewReplicates, Invariant(
                $"With {ReplicateCount:N0} replicates the test can never reject at {alpha:G3}. "
                + $"Use at least {Math.Ceiling(Quantiles.Snap(1 / alpha)) - 1:N0}.")));
    }

    /// <summary>The names of the models, in the order given.</summary>
    public ImmutableArray<string> Names { get; }

    /// <summary>The mean loss of each model.</summary>
    public IReadOnlyDictionary<string, double> MeanLosses { get; }

    /// <summary>
    /// The p-value of each model, which allows for all the others. Against a benchmark it is StepM's, and a small one
    /// says that the model is better. In a confidence set, a small one says that it is not the best.
    /// </summary>
    public IReadOnlyDictionary<string, double> PValues { get; }

    /// <inheritdoc cref="ResamplingResult.Seed"/>
    public long Seed => Resamples.Seed;

    /// <summary>The number of resamples.</summary>
    public int ReplicateCount => Resamples.Count;

    /// <inheritdoc cref="ResamplingResult.BlockLength"/>
    public double? BlockLength => Resamples.Scheme.BlockLength;

    /// <inheritdoc cref="ResamplingResult.Warnings"/>
    public ImmutableArray<BootstrapWarning> Warnings { get; }

    private protected LossResamples Resamples { get; }

    /// <summary>The names, from the lowest mean loss.</summary>
    private protected IEnumerable<string> Ranked => Names.OrderBy(name => MeanLosses[name]);

    /// <summary>The table as plain data, with its warnings, for JSON.</summary>
    public TableSummary Summary() => SummaryOfTable();

    // 1 − level is rounded, and must not put a p-value that equals it on the wrong side.
    private protected static bool Rejects(double p, double alpha) => p < 1 && p <= alpha + 1e-14;

    private protected string Source(NumberStyle style) =>
        $"{Resamples.Scheme.Description}, {style.Count(Resamples.Scheme.RowCount)} losses, "
        + $"{style.Count(ReplicateCount)} replicates" + Invariant($", seed {Seed}")
        + (isCorrected ? "" : ", uncorrected");

    private System.Collections.ObjectModel.ReadOnlyDictionary<string, double> ByName(double[] values) =>
        new(new OrderedDictionary<string, double>(Names.Select((name, i) => KeyValuePair.Create(name, values[i]))));
}
