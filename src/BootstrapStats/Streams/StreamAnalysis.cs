namespace BootstrapStats;

/// <summary>What is left of a stream once it has gone by: its totals, and all its units or a sample of them.</summary>
internal sealed class StreamAnalysis<T> : Analysis
{
    private const int FewestUnits = 15;

    /// <summary>More zeros than this for each other unit would hardly change the shape of a jackknife.</summary>
    private const int ZerosPerUnit = 64;

    /// <summary>The skewness of the replicates that moves a limit by about a twentieth of a standard error.</summary>
    private const double Skewed = 0.07;

    private readonly MomentFormula<T> formula;
    private readonly StreamTotals totals;
    private readonly StreamUnits units;
    private readonly bool isKeyed;
    private readonly Deferred<StreamErrors> errors;
    private readonly EmpiricalDistribution linearised;
    private readonly StreamFacts<T> facts;

    /// <param name="formula">The statistic.</param>
    /// <param name="statistic">What is known of it.</param>
    /// <param name="totals">Those of the whole stream.</param>
    /// <param name="units">They must not change any more.</param>
    /// <param name="isKeyed">Whether the units are keys.</param>
    /// <param name="dropped">How many rows were not finite.</param>
    public StreamAnalysis(
        MomentFormula<T> formula, StreamStatistic statistic, StreamTotals totals, StreamUnits units, bool isKeyed,
        long dropped)
    {
        (this.formula, this.totals, this.units, this.isKeyed) = (formula, totals, units, isKeyed);
        (Names, Estimates, DroppedCount) = ([formula.Name], [totals.Estimate], dropped);
        errors = new(() => new(units, totals, isKeyed));
        Kind = statistic.Kind;
        linearised = new(totals.Linearised(fixesCount: !IsOpenTotal));
        facts = new(this, totals, units, linearised, statistic.Fraction);
    }

    public override string[] Names { get; }

    public override double[] Estimates { get; }

    public override StatisticKind Kind { get; }

    public override long DroppedCount { get; }

    public bool IsOfTimes { get; init; }

    public override Unit Unit => IsOfTimes && Kind.HasUnitsOfData ? Unit.Seconds : Unit.Plain;

    public override string Description => Invariant($"Poisson stream{(isKeyed ? " by key" : "")}, n = {Rows}");

    /// <summary>Many keys are counted only roughly, which is left out unless a correction needs a number.</summary>
    public override SampleSize? Size => isKeyed && !HasJackknife && facts.Denominator is not { Noise: > 0.2 } ? null
        : new(int.CreateSaturating(UnitCount), Math.Max(1, int.CreateSaturating(UnitCount) - 1));

    public override IEnumerable<BootstrapWarning> Warnings
    {
        get
        {
            if (DroppedCount > 0)
                yield return RowOrigin.Dropped(DroppedCount, Rows + DroppedCount, "the stream");
            if (UnitCount < FewestUnits)
            {
                yield return new(
                    WarningCode.SmallSample,
                    Invariant(
                        $"The stream has only {UnitCount} {(isKeyed ? "keys" : "rows")}, so intervals may be too "
                        + $"narrow. Collect more data."));
            }
        }
    }

    /// <summary>That of a sample of the units shows only their tails, which a mild stream has no use for.</summary>
    public override bool HasJackknife => units.AreAll || IsSkewed;

    public override bool HasStandardErrors => units.AreAll && formula.Columns <= StreamErrors.MostColumns;

    public bool IsKeyed => isKeyed;

    public long Rows => (long)totals.Rows;

    public long UnitCount => isKeyed ? units.Count * units.Weight : Rows;

    /// <summary>A sum over keys, whose number is random too: as if drawn from countless others that are zero.</summary>
    public bool IsOpenTotal => isKeyed && formula.IsTotal;

    /// <summary>How many rows of zeros go with the units that are held, where each needs a place in an array.</summary>
    public int ListedZeros => (int)Math.Min(
        IsOpenTotal ? long.MaxValue : units.Zeros / units.Weight, ZerosPerUnit * Math.Max(units.Count, FewestUnits));

    /// <summary>By enough to matter, and by more than the replicates would be by chance.</summary>
    private bool IsSkewed =>
        Math.Abs(linearised.StandardisedMoment(3)) > Math.Max(Skewed, 3 * Math.Sqrt(6 / linearised.Count));

    public override double[] StandardErrors() => [errors.Value.Own()];

    /// <summary>Only the standard errors are ever asked for, since the run has the values.</summary>
    public override Replicator CreateReplicator(StreamKey key, bool studentize = false)
    {
        Func<int, double> errorOf = studentize && HasStandardErrors ? errors.Value.OfReplicates() : throw Gone();
        return Replicator.From((replicate, values) =>
            (values[0], values[1]) = (totals.Value(replicate, fixesCount: !isKeyed), errorOf(replicate)));
    }

    public override JackknifePlan PlanJackknife(int limit)
    {
        double[] all = [.. Enumerable.Range(0, units.Width)
            .Select(total => Sums.Of(units.Column(total)) + units.Zeros / units.Weight * units.Zero[total])];
        Replicator Create() => Replicator.From((unit, values) =>
        {
            Span<double> rest = stackalloc double[all.Length];
            all.CopyTo(rest);
            Elementwise.AddScaled(unit < units.Count ? units[unit] : units.Zero, -1, rest);
            values[0] = formula.Value(rest, units.Standardization)
                * (formula.IsTotal && !isKeyed ? all[0] / rest[0] : 1);
        });
        int count = units.Count + ListedZeros;
        return new(new(BootstrapStage.Jackknife, count, 1, Create) { IsTrivial = true }, [new(count)]);
    }

    public override Func<int, Analysis?> CreateNester(StreamKey key) => throw Gone();

    protected override EstimateFacts CreateFacts(int component) => facts;

    private static InvalidOperationException Gone() =>
        new("This method needs the rows again, and a stream is read only once. "
            + "Use the default interval, or BCa, Percentile, BC, Basic or Normal.");
}
