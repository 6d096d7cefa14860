namespace BootstrapStats;

/// <summary>
/// The bag of little bootstraps (Kleiner, Talwalkar, Sarkar and Jordan, 2014). Each subset is a tally of n rows with
/// few values, so a resample has the sample's size and the subset's cost.
/// </summary>
internal sealed class LittleBootstraps
{
    private const int FewestReplicatesEach = 20;
    private const int FewestRows = 100;

    /// <summary>The relative error of the standard error, over choices of subsets, that draws a warning.</summary>
    private const double NoisyError = 0.1;

    private readonly Analysis[] bags;
    private readonly BootstrapOptions options;

    private LittleBootstraps(Analysis whole, Analysis[] bags, int size, BootstrapOptions options) =>
        (Whole, this.bags, Size, this.options) = (whole, bags, size, options);

    public Analysis Whole { get; }

    public int Size { get; }

    public int Count => bags.Length;

    public long Seed => options.Seed!.Value;

    /// <summary>Binds and checks everything. The options must be resolved.</summary>
    public static LittleBootstraps Create<T>(
        Dataset<T> data, Estimator<T> statistic, int? subsetSize, int subsets, BootstrapOptions options)
    {
        if (data.Counts is not null)
        {
            throw new ArgumentException(
                "data is a tally, whose resamples cost only as much as its distinct values. Use Bootstrap.Run.",
                nameof(data));
        }

        if (!statistic.TakesWeights)
        {
            throw new ArgumentException(
                $"Little bootstraps give weights, but the statistic '{statistic.Name}' takes only rows. Write it with "
                + "Statistic.OfWeights, or use Bootstrap.Run.", nameof(statistic));
        }

        int rows = data.Rows.Length;
        int size = subsetSize ?? Math.Min(rows / 2, (int)Math.Round(PortableMath.Pow(rows, 0.7)));
        Check.That(
            size, size >= 2 && size <= rows / 2,
            Invariant($"from 2 to half of the {rows} rows; for so large a share, use Bootstrap.Run"),
            nameof(subsetSize));
        Check.That(subsets, subsets >= 2, "at least 2; 20 suits most work");
        Check.That(
            options.Replicates, options.Replicates / subsets >= FewestReplicatesEach,
            Invariant($"at least {FewestReplicatesEach} for each of the {subsets} subsets; 100 each suit most work"));
        var whole = SampleAnalysis<T>.Create(data, statistic, null, options);
        var random = new ReplicateRandom(StreamKey.FromSeed(options.Seed!.Value));
        var bags = new Analysis[subsets];
        for (int bag = 0; bag < subsets; bag++)
        {
            options.CancellationToken.ThrowIfCancellationRequested();
            Dataset<T> subset = Subset(data, size, random.Start(bag));
            var sample = new BoundSample<T>(subset, new CountedScheme(subset.Counts!));
            Estimator<T> own = statistic.Admit(subset);
            own.Validate(subset, sample.Scheme);
            bags[bag] = new SampleAnalysis<T>(sample, own);
            if (Elementwise.IndexOfNonFinite(bags[bag].Estimates) >= 0)
            {
                throw new ArgumentException(
                    Invariant(
                        $"The statistic '{statistic.Name}' has no finite value on a subset of {size} rows, as when it "
                        + $"needs a rare kind of row. Use larger subsets, or Bootstrap.Run."), nameof(subsetSize));
            }
        }

        foreach (Analysis bag in bags)
            Check.Same(bag.Width, whole.Width, "The number of components on a subset", nameof(statistic));
        return new(whole, bags, size, options);
    }

    /// <summary>How far each replicate lies from its own subset's estimate.</summary>
    public double[][] Deviations()
    {
        double[] values =
            Engine.Run(new(BootstrapStage.Replicates, options.Replicates, Whole.Width, CreateReplicator), options);
        new ReplicateTable(values, Whole.Width).RequireEnough(Seed);
        return [.. Enumerable.Range(0, Whole.Width).Select(own => ReplicateTable.Column(values, Whole.Width, own))];
    }

    /// <summary>Doubts about the subsets, given the deviations of one component.</summary>
    public IEnumerable<BootstrapWarning> WarningsOf(double[] deviations, double standardError)
    {
        double[] variances = [.. deviations.Index().Where(own => double.IsFinite(own.Item))
            .GroupBy(own => BagOf(own.Index), own => Math.Pow(own.Item / standardError, 2))
            .Select(squares => squares.Average())];
        double noise = standardError > 0 && variances.Length > 1
            ? new Descriptives(variances).Deviation(variances.Length - 1) / Math.Sqrt(variances.Length) / 2
            : 0;
        if (Size < FewestRows)
        {
            yield return new(WarningCode.SmallSample, Invariant(
                $"Subsets of {Size} rows are too small to stand for the data. Use larger ones, or Bootstrap.Run."));
        }
        else if (noise > NoisyError)
        {
            yield return new(WarningCode.SmallSample, Invariant(
                $"The subsets disagree, as they do with rare or extreme values, so the standard error is itself "
                + $"uncertain by about {noise:P0}. Use more or larger subsets, or Bootstrap.Run."));
        }
    }

    /// <summary>Distinct random rows, with whole counts that are as equal as they can be and add up to n.</summary>
    private static Dataset<T> Subset<T>(Dataset<T> data, int size, ReplicateRandom random)
    {
        (T[] rows, double[] counts) = (new T[size], new double[size]);
        (int total, HashSet<int> taken) = (data.Rows.Length, []);
        for (int next = 0; next < size;)
        {
            int row = random.Next(total);
            if (!taken.Add(row))
                continue;
            (rows[next], counts[next]) = (data.Rows[row], total / size + (next < total % size ? 1 : 0));
            next++;
        }

        // The built-in statistics read a tally in rising order. Other rows need not have one.
        return rows is (double[] or (double, double)[])
            ? Dataset<T>.Of(Counting.OfEntries(rows.Zip(counts)), data.Origin.Argument)
            : new(rows) { Counts = counts };
    }

    private int BagOf(int replicate) => (int)((long)replicate * bags.Length / options.Replicates);

    private Replicator CreateReplicator()
    {
        (int current, Replicator? own) = (-1, null);
        return Replicator.From((replicate, values) =>
        {
            int bag = BagOf(replicate);
            if (bag != current)
                (own, current) = (bags[bag].CreateReplicator(StreamKey.FromSeed(Seed).ForSample(bag)), bag);
            own!.Compute(replicate, values);
            for (int i = 0; i < values.Length; i++)
                values[i] -= bags[bag].Estimates[i];
        });
    }
}
