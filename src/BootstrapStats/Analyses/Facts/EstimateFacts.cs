namespace BootstrapStats;

/// <summary>
/// What the data shows of one estimate. Facts measure, and leave all judgement to the rules. Each is found when it is
/// first asked for, and is null or empty where it has no meaning.
/// </summary>
/// <param name="analysis">Gives the estimate.</param>
/// <param name="component">Which of its estimates this is.</param>
/// <param name="parts">The estimates that it is made from.</param>
internal class EstimateFacts(Analysis analysis, int component, params EstimateFacts[] parts)
{
    private StrongBox<Denominator?>? denominator;
    private StrongBox<Leverage?>? leverage;

    public string Name => analysis.Names[component];

    /// <summary>What its statistic is called in the library, whatever name the caller gave it.</summary>
    public virtual string StatisticName => parts is [var first, ..] ? first.StatisticName : Name;

    public double Estimate => analysis.Estimates[component];

    /// <inheritdoc cref="Analysis.NoEffect"/>
    public double NoEffect => analysis.NoEffect;

    public StatisticKind Kind => field ??= analysis.Kind;

    public ResamplingDesign Design => analysis.Design;

    public BoundSample[] Samples => analysis.Samples;

    /// <inheritdoc cref="Analysis.Size"/>
    public SampleSize? Size => analysis.Size;

    /// <summary>The number of rows of its smallest sample.</summary>
    public virtual long Rows => Design.KeepsData ? Samples.Min(sample => sample.Scheme.Total) : Size?.Units ?? 0;

    /// <summary>Whether it has a standard error on each resample, with no nested bootstrap.</summary>
    public bool HasStandardError => analysis.HasStandardErrors;

    /// <summary>Its own, or else a rough one.</summary>
    public virtual double StandardError => analysis.RoughErrors[component];

    public bool HasJackknife => analysis.HasJackknife;

    /// <summary>Whether a jackknife of each resample could give it standard errors.</summary>
    public bool CanJackknifeResamples => analysis.Jackknifed is not null;

    /// <summary>BCa's acceleration, where it does not come from the jackknife.</summary>
    public virtual double? Acceleration => null;

    /// <inheritdoc cref="Analysis.AsBuiltIn"/>
    public EstimateFacts? BuiltIn => analysis.AsBuiltIn(component)?.FactsOf(0);

    /// <summary>This estimate, after all that it is made from.</summary>
    public IEnumerable<EstimateFacts> WithParts => parts.SelectMany(part => part.WithParts).Append(this);

    /// <summary>The two sides, where it is their plain contrast.</summary>
    public virtual Sides? Sides => null;

    /// <summary>The components of a vector that it is a function of.</summary>
    public virtual EstimateFacts[] Joined => [];

    /// <summary>The values of each sample whose rows are single numbers.</summary>
    public virtual IEnumerable<ValueCounts> Columns => Samples.Select(sample => sample.Numbers).OfType<ValueCounts>();

    /// <summary>The values, where it is the mean of independent rows, or a multiple of that.</summary>
    public virtual ValueCounts? Averaged => null;

    /// <summary>The two columns, where the rows are pairs of numbers.</summary>
    public virtual IEnumerable<ValueCounts> Margins => [];

    /// <summary>Where it is a share.</summary>
    public virtual EventCount? Events => null;

    /// <summary>Where it is a classifier's score.</summary>
    public virtual ShareForm? ScoreAsShare => null;

    /// <summary>Where it is a statistic of censored times.</summary>
    public virtual RiskSets? Risks => null;

    /// <summary>The value of a rank, counted from 1, where it is a quantile of one column.</summary>
    public virtual Func<long, double>? OrderStatistic => null;

    /// <summary>How many equal clusters or blocks the sample is worth, where its rows are grouped.</summary>
    public virtual double? EffectiveClusters => null;

    /// <summary>Where it is a combination of a model's coefficients.</summary>
    public virtual ModelFacts? Regression => null;

    /// <summary>Where it is a user's function of means.</summary>
    public virtual Smoothness? Smoothness => null;

    /// <summary>Where it is a user's function of just one mean.</summary>
    public virtual MeanFunction? OneMean => null;

    /// <summary>Null where it has none, or one that cannot be zero.</summary>
    public Denominator? Denominator => (denominator ??= new(FindDenominator())).Value;

    public Leverage? Leverage => (leverage ??= new(FindLeverage())).Value;

    /// <summary>Its value if a row had another, where it is a statistic of one column of numbers.</summary>
    public virtual double? With(int row, double value) => null;

    protected Analysis Analysis => analysis;

    protected int Component => component;

    /// <summary>Under blocks. It may cost as much as a jackknife.</summary>
    public virtual Persistence? FindPersistence(BootstrapOptions options) =>
        Persistence.Worst(parts.Select(part => part.FindPersistence(options)));

    /// <summary>Its value without the unit that holds a row, where it is a statistic of one sample.</summary>
    public virtual double? Without(int row) => null;

    /// <summary>The persistence of its own influence, given that of every component.</summary>
    protected Persistence? PersistenceIn(InfluenceSeries[] all) =>
        all.Length == analysis.Width ? all[component].Under(Samples[0].Scheme) : null;

    protected virtual Denominator? FindDenominator() => parts is [var only] ? only.Denominator : null;

    protected virtual Leverage? FindLeverage() => parts.Select(part => part.Leverage).MinBy(own => own?.Units);
}
