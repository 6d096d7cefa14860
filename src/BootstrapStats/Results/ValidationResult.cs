namespace BootstrapStats;

/// <summary>
/// Estimates of a model's loss on new data. It is immutable and safe to share between threads.
/// </summary>
public sealed class ValidationResult : Reportable
{
    /// <summary>The share of the rows that a resample holds, as Efron rounds it.</summary>
    private const double InBag = 0.632;

    private readonly BootstrapRun run;
    private readonly Average optimism;
    private readonly Average outOfBag;

    internal ValidationResult(BootstrapRun run, double? noInformation)
    {
        (this.run, NoInformation) = (run, noInformation);
        double[] values = run.Table.Values();
        double[] Column(ValidationPart part) => ReplicateTable.Column(values, run.Analysis.Width, (int)part);
        double[] onResample = Column(ValidationPart.LossOnResample), onData = Column(ValidationPart.LossOnData),
            leftOut = Column(ValidationPart.LossOutOfBag), sizes = Column(ValidationPart.RowsOutOfBag),
            gaps = [.. onData.Zip(onResample, (all, own) => all - own)];
        FailedReplicates = [.. Enumerable.Range(0, run.Count)
            .Where(b => !double.IsFinite(gaps[b]) || (sizes[b] > 0 && !double.IsFinite(leftOut[b])))];
        (optimism, outOfBag) = (Average.Of(gaps), Average.Of(leftOut));
        if (2 * optimism.Count < run.Count || outOfBag.Count < Math.Max(1, sizes.Count(size => size != 0) / 2.0))
        {
            throw new InvalidOperationException(Invariant(
                $"Of {run.Count} resamples (seed {Seed}), {optimism.Count} gave a loss on the data and "
                + $"{outOfBag.Count} on rows that were left out, which is too few to trust. Use more data, strata that "
                + $"keep every class in the resamples, or a model that can be fitted when rows repeat."));
        }

        Warnings =
        [
            .. DefaultPolicy.Current.WarningsOf(run), .. Failures(),
            .. Memorising(Average.Of(onResample), Average.Of(onData)),
        ];
    }

    /// <summary>The loss of the model of all the data on that same data, which flatters it.</summary>
    public double Apparent => run.Analysis.Estimates[0];

    /// <summary>The mean of a refitted model's loss on the data minus its loss on its own resample.</summary>
    public double Optimism => optimism.Mean;

    /// <summary>The apparent loss plus the optimism. It is too hopeful for a model that memorises its rows.</summary>
    public double Corrected => Apparent + Optimism;

    /// <summary>
    /// The mean loss of a refitted model on the rows that its resample left out. It is a little gloomy, since each
    /// model saw only about 63% of the rows.
    /// </summary>
    public double OutOfBag => outOfBag.Mean;

    /// <summary>Efron's .632 estimate: 0.368 of the apparent loss and 0.632 of that out of bag.</summary>
    public double Point632 => (1 - InBag) * Apparent + InBag * OutOfBag;

    /// <summary>
    /// The loss when outcomes are paired with predictors at random. Null unless <c>withOutcome</c> was given.
    /// </summary>
    public double? NoInformation { get; }

    /// <summary>The seed. With it, <c>Bootstrap.Run</c> draws the same resamples.</summary>
    public long Seed => run.Seed;

    /// <summary>The number of resamples that were drawn, failed ones included.</summary>
    public int ReplicateCount => run.Count;

    /// <summary>How many resamples gave a loss that was not finite, or an exception that was counted.</summary>
    public int FailedCount => FailedReplicates.Length;

    /// <summary>The numbers of the resamples that failed, counted from 0.</summary>
    public ImmutableArray<int> FailedReplicates { get; }

    /// <summary>Doubts about the result, each with what to do about it.</summary>
    public ImmutableArray<BootstrapWarning> Warnings { get; }

    /// <summary>
    /// Efron and Tibshirani's .632+ estimate, which moves from .632 towards the loss out of bag as the model overfits.
    /// </summary>
    /// <param name="noInformation">
    /// The loss of a model that knows nothing, such as 0.5 for an AUC. By default, <see cref="NoInformation"/>.
    /// </param>
    /// <exception cref="InvalidOperationException">Neither it nor <c>withOutcome</c> was given.</exception>
    public double Point632Plus(double? noInformation = null)
    {
        double blind = noInformation is { } given ? Check.Finite(given, nameof(noInformation))
            : NoInformation ?? throw new InvalidOperationException(
                "The .632+ estimate needs the loss when outcomes are unrelated to predictors, and Validate cannot tell "
                + "which part of a row is its outcome. Give Validate withOutcome: (row, other) => row with "
                + "{ Y = other.Y }, or pass that loss here, such as 0.5 for an AUC.");

        // As a share of the way to no information, it serves a score that falls as well as a loss that rises.
        double way = blind - Apparent, gap = OutOfBag - Apparent;
        if (!(gap / way > 0) || way == 0)
            return Point632;
        double overfit = Math.Min(1, gap / way);
        return Point632 + overfit * way * (1 - InBag) * InBag * overfit / (1 - (1 - InBag) * overfit);
    }

    /// <summary>The table as plain data, with its warnings, for JSON.</summary>
    public TableSummary Summary() => SummaryOfTable();

    internal override Report ToReport(NumberStyle style)
    {
        var column = new ColumnStyle(style, [Apparent, OutOfBag], [10 * optimism.Error, 10 * outOfBag.Error]);
        ReportRow Row(string name, double value, double? error = null) =>
            new(name, column.Cell(value), error is { } own ? column.Cell(own) : "");
        List<ReportRow> rows =
        [
            Row("Apparent", Apparent), Row("Optimism-corrected", Corrected, optimism.Error),
            Row("Out-of-bag", OutOfBag, outOfBag.Error), Row(".632", Point632, InBag * outOfBag.Error),
        ];
        if (NoInformation is { } blind)
            rows.AddRange([Row(".632+", Point632Plus()), Row("No information", blind)]);
        return new($"Validation: {run.Describe(style)}", ["", "Loss", "Monte Carlo error"], rows, Warnings) { Seed = Seed };
    }

    private IEnumerable<BootstrapWarning> Failures() => FailedCount == 0 ? [] :
    [
        new(WarningCode.FailedReplicates, Invariant(
            $"The fit or its loss failed on {FailedCount} of {ReplicateCount} resamples, the first being replicate "
            + $"{FailedReplicates[0]}. An infinite loss counts; the others were left out, which may flatter the model. "
            + $"Look at a failed resample to see why; strata keep every class in the resamples.")),
    ];

    // An ordinary model does about as much better than the apparent loss on its resample as it does worse on the data.
    // One that memorises cannot do better, and the rows that it has seen hide most of its optimism.
    private IEnumerable<BootstrapWarning> Memorising(Average onResample, Average onData) =>
        Math.Abs(onResample.Mean - Apparent) + 3 * onResample.Error + 1e-9 * Math.Abs(Apparent)
            < (Math.Abs(onData.Mean - Apparent) - 3 * onData.Error) / 3
        ? [new(WarningCode.LargeBias,
            "The model all but memorises its rows, so the optimism-corrected and .632 estimates are too hopeful. "
            + "Go by the out-of-bag or .632+ estimate.")]
        : [];

    /// <summary>The mean of the values that are not NaN, and its standard deviation over seeds.</summary>
    private readonly record struct Average(double Mean, double Error, int Count)
    {
        public static Average Of(double[] values)
        {
            double[] known = Array.FindAll(values, value => !double.IsNaN(value));
            if (known.Length == 0 || !known.All(double.IsFinite))
                return new(known.Sum(), double.NaN, known.Length);
            var summary = new Descriptives(known);
            return new(summary.Mean, summary.Deviation(known.Length * (known.Length - 1.0)), known.Length);
        }
    }
}
