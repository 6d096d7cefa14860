namespace BootstrapStats;

/// <summary>The facts of a statistic of one sample.</summary>
internal sealed class SampleFacts<T>(
    Analysis analysis, int component, BoundSample<T> sample, Estimator<T> estimator, bool hasRoomForColumns,
    Func<BootstrapOptions, InfluenceSeries[]> findInfluence)
    : EstimateFacts(analysis, component)
{
    public override string StatisticName => estimator.Name;

    public override ValueCounts? Averaged =>
        Kind is StatisticKind.Mean && Scheme is { Dependence.AreIndependentRows: true, Centre: SchemeCentre.Estimate }
            ? sample.Numbers
            : null;

    public override IEnumerable<ValueCounts> Margins => Numbers.Pairs(Data) is { } pairs
        ? Numbers.Margins(pairs).Select(margin => new ValueCounts(margin, sample.Data.Counts))
        : [];

    public override EventCount? Events => Kind is StatisticKind.Share share ? Count(share.Whole) : null;

    public override ShareForm? ScoreAsShare =>
        Kind is StatisticKind.Score ? field ??= estimator.ShareOf(Data, Scheme.Whole()) : null;

    public override RiskSets? Risks => field ??= estimator.RisksOf(Data, Scheme);

    public override Func<long, double>? OrderStatistic =>
        Kind is not StatisticKind.Quantile || Data is not double[] column ? null
        : Scheme.Counted is { } counted ? rank => column[counted.Tree.ValueAt(rank - 1)]
        : rank => estimator.InOrder(Data)![rank - 1];

    public override Smoothness? Smoothness => estimator.Formula?.SmoothnessOf(Component);

    public override MeanFunction? OneMean => field ??=
        Scheme.Form != ResampleForm.Values && hasRoomForColumns
        && estimator.Formula?.Forms?.OfOneMean(Component) is var (term, map)
            ? new(new BuiltInMatch<T>(sample, Name, ValueRange.All).Bind(new SimpleForm(term)), map)
            : null;

    public override double? EffectiveClusters => Units.AreSingleRows ? null : Units.EffectiveCount;

    private T[] Data => sample.Data.Rows;

    private Scheme Scheme => sample.Scheme;

    private SamplingUnits Units => Scheme.Dependence.Units;

    /// <summary>How many rows of equal weight the sample is worth.</summary>
    private double EffectiveRows =>
        ((Kind as StatisticKind.Mean)?.Weights ?? (Kind as StatisticKind.Quantile)?.Weights) is { } weights
            ? Concentration.Of(weights, sample.Data.Counts)
            : Scheme.Total;

    public override Persistence? FindPersistence(BootstrapOptions options)
    {
        if (Scheme.BlockLength is null || findInfluence(options) is var all && PersistenceIn(all) is not { } own)
            return null;
        return Kind is StatisticKind.Spread or StatisticKind.Mean || sample.Column is not { } column
            ? own
            : own with { Volatility = all[Component].VolatilityOf(column, Scheme) };
    }

    public override double? Without(int row)
    {
        int holder = Enumerable.Range(0, Units.UnitCount).First(unit => Units.Holds(unit, row));
        return Evaluate(Data, Scheme.CreateDeletions().Draw(holder, new()));
    }

    public override double? With(int row, double value)
    {
        if (sample.Column is not { } column || Scheme.Counted is not null)
            return null;
        double[] changed = [.. column];
        changed[row] = value;
        try
        {
            return Evaluate(Numbers.AsRows<T>(changed), Scheme.Whole());
        }
        catch (OverflowException)
        {
            // The caller's type of number cannot hold it.
            return null;
        }
    }

    protected override Denominator? FindDenominator() =>
        estimator.Fraction(Data) is var (top, bottom) ? Denominator.OfSums(top, bottom, Scheme.Dependence) : null;

    protected override Leverage? FindLeverage() =>
        Scheme.Dependence.IsSerial ? null : new(Math.Min(Units.EffectiveCount, EffectiveRows));

    private double Evaluate(T[] rows, Draw draw) =>
        estimator.CreateEvaluator(Scheme).TryValues(rows, draw) is { } values && values.Length == Analysis.Width
            ? values[Component]
            : double.NaN;

    private EventCount Count(double whole)
    {
        (double share, double rows) = (Math.Clamp(Estimate / whole, 0, 1), EffectiveRows);
        if (Units.AreSingleRows && rows > Scheme.Total * (1 - 1e-9))
            return new(share, rows, AreRows: true);
        double trials = share is 0 or 1 ? Units.EffectiveCount
            : EventCount.EffectiveTrials(share, StandardError / whole, Units.Size);
        return new(share, Math.Min(rows, trials), AreRows: false);
    }
}
