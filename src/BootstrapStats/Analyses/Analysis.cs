namespace BootstrapStats;

/// <summary>
/// Data, statistic and resampler, bound together and ready for the engine. It holds no seed and no replicates, so
/// anything about any replicate can be computed again from it.
/// </summary>
internal abstract class Analysis(params BoundSample[] samples)
{
    private EstimateFacts?[]? facts;

    public abstract string[] Names { get; }

    public abstract double[] Estimates { get; }

    public int Width => Estimates.Length;

    /// <summary>The independent samples. There are none when the data is not at hand.</summary>
    public BoundSample[] Samples { get; } = samples;

    /// <summary>The scheme and the data, for the heading of a table.</summary>
    public virtual string Description =>
        Samples is [var first, var second] && first.Scheme.Description == second.Scheme.Description
            ? Invariant($"{first.Scheme.Description}, n = {first.Scheme.Total} and {second.Scheme.Total}")
            : string.Join(
                "; ", Samples.Select(sample => Invariant($"{sample.Scheme.Description}, n = {sample.Scheme.Total}")));

    /// <summary>That of the least informative sample, which errs towards wider intervals.</summary>
    public virtual SampleSize? Size =>
        Samples.Select(sample => sample.Scheme.Information).MinBy(size => size.DegreesOfFreedom);

    public virtual IEnumerable<BootstrapWarning> Warnings => Samples.SelectMany(sample => sample.Warnings);

    /// <summary>The model whose coefficients the components combine linearly, if there is one.</summary>
    public virtual Model? Model => null;

    /// <summary>The scores behind the standard errors, where they also give covariances.</summary>
    public virtual IScored? Scores => null;

    /// <summary>Every resample, where they are listed instead of drawn.</summary>
    public virtual Enumeration? Enumeration => Samples is [var only] ? only.Scheme.Enumeration : null;

    /// <inheritdoc cref="Scheme.Cases"/>
    public double Cases => Samples is [var only] ? only.Scheme.Cases : double.PositiveInfinity;

    public bool DependsOnReplicateCount => Any(scheme => scheme.DependsOnReplicateCount);

    public virtual long DroppedCount => Samples.Sum(sample => (long)sample.Origin.OriginalCount - sample.Origin.Count);

    public virtual StatisticKind Kind => new StatisticKind.Unknown();

    public ResamplingDesign Design => new(Samples);

    /// <summary>How the components are shown.</summary>
    public virtual Unit Unit => Unit.Plain;

    /// <summary>How the two sides of a comparison are shown.</summary>
    public virtual Unit ArmUnit => Unit.Plain;

    /// <summary>Whether the replicates depend on the seed.</summary>
    public virtual bool IsRandom => Enumeration is null;

    /// <summary>The value that a test takes as its null, unless it is given one.</summary>
    public virtual double NoEffect => 0;

    public virtual bool HasJackknife => true;

    /// <inheritdoc cref="Scheme.NestingRefusal"/>
    public string? NestingRefusal =>
        Samples.Select(sample => sample.Scheme.NestingRefusal).FirstOrDefault(reason => reason is not null);

    public virtual bool HasStandardErrors => false;

    /// <inheritdoc cref="FastPath.HasCheapErrors"/>
    public virtual bool HasCheapErrors => false;

    /// <summary>The same with standard errors from a jackknife of each resample, where the scheme allows it.</summary>
    public virtual Analysis? Jackknifed => null;

    /// <summary>Standard errors that are good enough to tell whether a component may be zero.</summary>
    public double[] RoughErrors => field ??= HasStandardErrors ? StandardErrors() : FromFewReplicates();

    public bool Any(Func<Scheme, bool> test) => Samples.Any(sample => test(sample.Scheme));

    /// <summary>What the data shows of a component, for the default interval and the warnings to go by.</summary>
    public EstimateFacts FactsOf(int component) =>
        (facts ??= new EstimateFacts[Width])[component] ??= CreateFacts(component);

    /// <summary>Whether it is a vector of built-in statistics, each of which <see cref="AsBuiltIn"/> gives.</summary>
    public virtual bool HasSeparateComponents => false;

    /// <summary>One component alone, as the built-in statistic that it is or turns out to be.</summary>
    public virtual Analysis? AsBuiltIn(int component) => null;

    /// <summary>
    /// The true value of each component in the world that is resampled. Bias and pivots are measured from it.
    /// </summary>
    /// <param name="key">The streams of the run.</param>
    /// <param name="options">Those of the run, whose number of replicates sets the accuracy.</param>
    public virtual double[] Centres(StreamKey key, BootstrapOptions options) =>
        Pooled(key) is { } pooled ? SimulatedCentre.Find(this, key, options, pooled) : Estimates;

    /// <summary>
    /// Writes the statistic of so many resamples together, from a given replicate on. Null unless they are simulated
    /// from a fitted model.
    /// </summary>
    public virtual Func<int, Pooling, Replicator>? Pooled(StreamKey key) => null;

    /// <summary>The statistic's own standard errors on the original sample.</summary>
    public virtual double[] StandardErrors() => throw new NotSupportedException();

    /// <summary>
    /// Writes the values of each replicate and, when studentizing, their own standard errors after them.
    /// </summary>
    public abstract Replicator CreateReplicator(StreamKey key, bool studentize = false);

    /// <summary>The limit of the jackknife that goes with a run of so many replicates.</summary>
    public virtual int JackknifeLimit(int replicates) => Deletions.GroupedLimit;

    /// <param name="limit">About the most samples to take where each costs a whole evaluation.</param>
    public abstract JackknifePlan PlanJackknife(int limit);

    /// <summary>The same for a use that names no unit, so that one sample may stand for many with its effect.</summary>
    public virtual JackknifePlan PlanInfluence(int limit) => PlanJackknife(limit);

    /// <summary>
    /// For one thread: gives the analysis that has a resample for its data, or null if there is none.
    /// </summary>
    public abstract Func<int, Analysis?> CreateNester(StreamKey key);

    /// <summary>The size of the numbers that a component was computed from, as far as that is known.</summary>
    public virtual double Magnitude(int component) => Estimates[component];

    /// <summary>The two values that a component compares, if it does.</summary>
    public virtual (double First, double Second)? ArmsOf(int component) => null;

    /// <summary>How far the binning of the data may have moved a component.</summary>
    public virtual double Slack(int component) => 0;

    /// <summary>The statistic as a smooth function of weights, if it is one.</summary>
    public virtual WeightedStatistic? CreateWeighted() => null;

    /// <summary>The influence of each row of its one sample, if the statistic can give it.</summary>
    public virtual Scorer? CreateScorer() => null;

    /// <summary>The same statistic and data under another resampler, if it is a statistic of one sample.</summary>
    public virtual Analysis? Under(DataResampler resampler) => null;

    /// <summary>The streams that one of the samples draws from.</summary>
    public virtual StreamKey KeyOf(int sample, StreamKey key) => key;

    /// <summary>Which of a sample's own resamples a replicate uses.</summary>
    public virtual int ReplicateOf(int sample, int replicate) => replicate;

    /// <summary>
    /// Refuses a statistic that has no value on the data, so that a run can no longer fail for its arguments.
    /// </summary>
    public void RequireEstimates(string argument)
    {
        if (Width == 0)
        {
            throw new ArgumentException(
                "The statistic returned no numbers for the data. It must return at least one.", argument);
        }

        int bad = Elementwise.IndexOfNonFinite(Estimates);
        if (bad >= 0)
        {
            throw new ArgumentException(
                Invariant(
                    $"The statistic '{Names[bad]}' is {Estimates[bad]} on "
                    + $"{string.Join(" and ", Samples.Select(sample => sample.Origin.Argument))} as given, so there is "
                    + $"no estimate to resample. ")
                + "Look for missing values, a constant variable, a division by zero or an overflow.", argument);
        }
    }

    protected virtual EstimateFacts CreateFacts(int component) => new(this, component);

    /// <summary>The larger of each distance so far and that of some values from the estimates.</summary>
    protected double[] Widest(double[] distances, double[] values) =>
        [.. distances.Select((distance, j) => double.MaxNumber(distance, Math.Abs(values[j] - Estimates[j])))];

    /// <summary>Copies what a user's function returned, which must be as long as it was on the data.</summary>
    protected void Write(ReadOnlySpan<double> numbers, Span<double> target) =>
        ComponentNames.RequireWidth(numbers, Width).CopyTo(target);

    private double[] FromFewReplicates()
    {
        var lenient = new BootstrapOptions { CountExceptionsAsFailures = true, MaxDegreeOfParallelism = 1 };
        var table = new ReplicateTable(
            Passes.Replicates(this, StreamKey.FromSeed(0), 0, Enumeration?.Count ?? 99, lenient), Width);
        return [.. Estimates.Select((_, component) => new EmpiricalDistribution(table[component]).StandardDeviation)];
    }
}

/// <summary>A jackknife pass, and how its samples fall into strata.</summary>
internal sealed record JackknifePlan(Job Job, IReadOnlyList<DeletionGroup> Groups)
{
    /// <summary>Where it is not known how the statistic depends on the number of rows.</summary>
    public SizeProbe? Size { get; init; }
}

/// <summary>What shows how a function depends on the number of rows.</summary>
/// <param name="KeptShare">As <see cref="Deletions.KeptShare"/>.</param>
/// <param name="Doubled">The statistic of a jackknife sample, or with −1 of the data, taken twice; or null.</param>
internal sealed record SizeProbe(Func<int, double> KeptShare, Func<int, double[]?> Doubled);

/// <summary>Fits whose scores give the covariances of an analysis's components.</summary>
internal interface IScored
{
    /// <summary>The original fit.</summary>
    Refit OwnFit();

    Refit CreateRefit(StreamKey key, bool studentize);
}
