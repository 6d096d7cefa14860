namespace BootstrapStats;

/// <summary>A statistic of ranks or classes. Its standard error comes from the influence of each row.</summary>
internal sealed class CellEstimator<T>(string name, StatisticKind kind, Func<T[], CellTable> tabulate)
    : Estimator<T>(name)
{
    /// <summary>What is wrong with a row, as the end of a sentence about it, or null.</summary>
    public Func<T, string?> Fault { get; init; } = static _ => null;

    /// <summary>Refuses data whose rows are sound, but on which the statistic does not exist.</summary>
    public Action<Dataset<T>>? Require { get; init; }

    /// <summary>For a statistic of censored times.</summary>
    public Func<T[], Scheme, RiskSets>? Risks { get; init; }

    /// <summary>Whether it has a corner wherever the weights carry a value past a cut, as trimming does.</summary>
    public bool HasCuts { get; init; }

    /// <summary>Whether a value at either end counts by its size, and not just by its rank.</summary>
    public bool SumsExtremes { get; init; }

    public override bool RanksInfinity => !SumsExtremes;

    public override bool HasStandardError => !kind.IsStepwise && kind is not StatisticKind.RobustSpread;

    public override bool IsSmooth => !kind.IsStepwise && !HasCuts;

    public override bool TakesWeights => true;

    public override StatisticKind KindOn(T[] data) => kind;

    public override void Validate(Dataset<T> data, Scheme scheme)
    {
        data.Require(Fault);
        Require?.Invoke(data);
    }

    public override InfluenceSeries[] Influence(T[] data, BootstrapOptions options)
    {
        double[] influences = new double[data.Length];
        if (Load(data, Draw.Whole(data.Length), new IidScheme("iid", data.Length)) is not { } cells
            || double.IsNaN(cells.Value(withInfluences: true)))
        {
            return [];
        }

        cells.CopyInfluences(influences);
        return [new(influences)];
    }

    public override ShareForm? ShareOf(T[] data, Draw whole) =>
        Load(data, whole, new IidScheme("iid", data.Length))?.Share;

    public override RiskSets? RisksOf(T[] data, Scheme scheme) => Risks?.Invoke(data, scheme);

    public override Evaluator<T> CreateEvaluator(Scheme scheme) => new PlainEvaluator(this, scheme);

    public override FastPath? Prepare(T[] data, Scheme scheme) =>
        scheme.Form != ResampleForm.Values && Tabulate(data) is { } table
            ? new CellPath(table, scheme, HasStandardError) : null;

    public override FastPath? PrepareCounted(T[] data, CountedScheme scheme) => Prepare(data, scheme);

    private CellTable? Tabulate(T[] rows) =>
        IsUsable(rows) && Array.TrueForAll(rows, row => Fault(row) is null) ? tabulate(rows) : null;

    /// <summary>Sorts the drawn rows afresh.</summary>
    private CellWeights? Load(T[] data, Draw draw, Scheme scheme)
    {
        var rows = new T[draw.Count];
        draw.CopyRows<T>(data, rows.AsSpan());
        return Tabulate(rows) is { } table ? new CellWeights(table, scheme).Load(InOrder(draw)) : null;
    }

    private static Draw InOrder(Draw draw) => draw.Weights.IsEmpty ? Draw.Whole(draw.Count) : draw;

    private sealed class PlainEvaluator(CellEstimator<T> owner, Scheme scheme) : ScalarEvaluator<T>
    {
        protected override double Value(T[] data, Draw draw) => owner.Load(data, draw, scheme)?.Value() ?? double.NaN;

        protected override double StandardError(T[] data, Draw draw) =>
            owner.Load(data, draw, scheme) is { } cells && !double.IsNaN(cells.Value(withInfluences: true))
                ? cells.Error(InOrder(draw), scheme.DependenceOf(draw))
                : double.NaN;
    }
}
