namespace BootstrapStats;

/// <summary>
/// What a finished run shows of one estimate: the facts of the data, the replicates and the jackknife.
/// </summary>
internal sealed class RunFacts(BootstrapRun run, int component, BootstrapDistribution bootstrap)
{
    private RunFacts? given;
    private StrongBox<Persistence?>? persistence;
    private StrongBox<Ties?>? ties;

    public BootstrapRun Run => run;

    public EstimateFacts Data { get; } = run.Analysis.FactsOf(component);

    public StatisticKind Kind => Data.Kind;

    public ResamplingDesign Design => Data.Design;

    public BootstrapDistribution Bootstrap => bootstrap;

    public EmpiricalDistribution Replicates => bootstrap.Replicates;

    /// <summary>
    /// The facts of the statistic as the caller gave it, where these are of a built-in one that equals it.
    /// </summary>
    public RunFacts AsGiven => given ?? this;

    /// <summary>Where it is a function of one number of another run.</summary>
    public MappedSource? Source => run.Source;

    /// <summary>Where it is a function of one mean, a run of that mean on the same resamples.</summary>
    public MappedSource? OfOneMean => field ??= Data.OneMean is var (mean, map)
        ? new(BootstrapRun.Execute(mean, run.LaterOptions with { Progress = null }), 0, own => Kind.Range.Clamp(map(own)))
        : null;

    /// <summary>The share of the resamples on which it is NaN.</summary>
    public double UndefinedShare => 1 - (double)Replicates.Values.Length / run.Count;

    /// <summary>The share of the resamples on which any component of the run is not finite.</summary>
    public double FailedShare => (double)run.Table.Failed.Length / run.Count;

    /// <summary>Whether there are enough replicates, and they differ.</summary>
    public bool Varies => bootstrap is { HasEnough: true, Replicates.IsDegenerate: false };

    public Ties? Ties => (ties ??= new(Ties.Of(Replicates, bootstrap.Estimate))).Value;

    /// <summary>Null where there is no jackknife, or the statistic throws on its samples.</summary>
    public Influence? Influence => Data.HasJackknife ? run.PossibleInfluenceOf(component) : null;

    /// <inheritdoc cref="Influence.Parts"/>
    public (ValueCounts Values, double Share)[] InfluenceParts => Influence?.Parts ?? [];

    /// <summary>Whether it goes by the labels of simulated groups, as a variance between them does.</summary>
    public bool GoesByLabels => run.GoesByLabels[component];

    public Persistence? Persistence => (persistence ??= new(Data.FindPersistence(run.LaterOptions))).Value;

    /// <summary>The distribution with the standard errors and the jackknife of the built-in statistic.</summary>
    public BootstrapDistribution OfBuiltIn =>
        given is null ? bootstrap : run.DistributionOf(component) with { Estimate = bootstrap.Estimate };

    /// <summary>The distribution with standard errors from a jackknife of each resample, if it has any.</summary>
    public BootstrapDistribution? Jackknifed =>
        Influence is { } own && run.JackknifedErrors(component) is { } errors && errors.Any(double.IsFinite)
            ? bootstrap with { OwnError = () => own.StandardError(), ReplicateErrors = () => errors }
            : null;

    /// <summary>What the table of replicates says of those that failed.</summary>
    public IEnumerable<BootstrapWarning> Failures => given?.Failures
        ?? run.Table.WarningsOf(component, run.Analysis.Width > 1 ? Data.Name : null);

    public static RunFacts Of(BootstrapRun run, int component) => new(run, component, run.DistributionOf(component));

    /// <summary>
    /// Its standard error without the unit that holds a row: the spread of the replicates that lack it or, where none
    /// does, that of a refitted model. NaN if there is neither.
    /// </summary>
    public double ErrorWithout(int sample, int row)
    {
        const int Enough = 2000;
        Scheme scheme = Data.Samples[sample].Scheme;
        if (scheme.Form != ResampleForm.Rows || scheme.Enumeration is not null)
            return Data.Regression?.FindErrorWithout(row) ?? double.NaN;
        (ReplicateRandom random, Draw draw) = (new(run.Analysis.KeyOf(sample, run.Key)), new());
        bool Lacks(double value, int replicate)
        {
            scheme.Draw(random.Start(replicate), draw);
            return double.IsFinite(value) && !draw.Rows.Contains(row);
        }

        double[] lacking = [.. run.Table.All(component).Take(Enough).Where(Lacks)];
        return lacking.Length < 2 ? double.NaN : new EmpiricalDistribution(lacking).StandardDeviation;
    }

    /// <summary>The facts of the built-in statistic that it is or turns out to be, with the same replicates.</summary>
    public RunFacts? AsBuiltIn() =>
        run.AsBuiltIn(component) is { } builtIn ? new(builtIn, 0, bootstrap) { given = this } : null;
}
