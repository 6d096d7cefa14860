namespace BootstrapStats;

/// <summary>A statistic of one sample.</summary>
internal sealed class SampleExperiment<T> : Experiment
{
    private readonly Dataset<T> data;
    private readonly Estimator<T> estimator;
    private readonly Design design;
    private readonly FastPath? fast;

    private SampleExperiment(Dataset<T> data, Estimator<T> estimator, Design design)
    {
        (this.data, this.estimator, this.design) = (data, estimator, design);
        fast = estimator.Prepare(data.Rows, design);
        Estimates = fast?.Estimate is { } estimate ? [estimate] : [.. estimator.CreateEvaluator(design).Values(data.Rows, Draw.Whole(design.RowCount))];
        Names = estimator.Names(Estimates.Length);
    }

    public override string[] Names { get; }

    public override double[] Estimates { get; }

    public override string Description => Invariant($"{design.Name}, n = {design.RowCount}");

    public override SampleSize? Size => design.Layout.Units.Size;

    public override bool HasStandardErrors => estimator.HasStandardError;

    public override IEnumerable<BootstrapWarning> Warnings => data.Origin.Kept is null ? design.Warnings : design.Warnings.Prepend(new(
        WarningCode.DroppedRows,
        Invariant($"{data.Origin.OriginalCount - data.Origin.Count} of the {data.Origin.OriginalCount} rows of {data.Origin.Argument} held NaN or infinity and were dropped. Check that they are missing at random.")));

    /// <summary>Binds and checks everything, so that a run can no longer fail for its arguments.</summary>
    public static SampleExperiment<T> Create(Dataset<T> data, Estimator<T> statistic, DataResampler? resampler, int replicates)
    {
        Design design = (resampler ?? Resampler.Iid).Bind(data, replicates);
        statistic.Validate(data, design);
        var experiment = new SampleExperiment<T>(data, statistic, design);
        if (experiment.Width == 0)
            throw new ArgumentException("The statistic returned no numbers for the data. It must return at least one.", nameof(statistic));
        int bad = Elementwise.IndexOfNonFinite(experiment.Estimates);
        return bad < 0 ? experiment : throw new ArgumentException(
            Invariant($"The statistic '{experiment.Names[bad]}' is {experiment.Estimates[bad]} on {data.Origin.Argument} itself, so there is no estimate to resample. ")
            + "Look for missing values, a constant variable, a division by zero or an overflow.", nameof(statistic));
    }

    public override double[] StandardErrors()
    {
        if (fast?.StandardError() is { } error)
            return [error];
        double[] errors = new double[Width];
        Write(estimator.CreateEvaluator(design).StandardErrors(data.Rows, Draw.Whole(design.RowCount)), errors);
        return errors;
    }

    public override Replicator CreateReplicator(StreamKey key, bool studentize = false)
    {
        var plain = new Lazy<Replicator>(() => CreatePlainReplicator(key, studentize), LazyThreadSafetyMode.None);
        return fast?.CreateReplicator(key, studentize, plain) ?? plain.Value;
    }

    public override JackknifePlan PlanJackknife(int limit)
    {
        Func<Lazy<Replicator>, Replicator>? createFast = fast?.PrepareJackknife();
        var deletions = new Deletions(design.Layout.Units, createFast is null ? limit : int.MaxValue);
        Replicator CreatePlain()
        {
            (Evaluator<T> evaluator, Draw draw) = (estimator.CreateEvaluator(design), new Draw());
            return Replicator.From((sample, values) =>
            {
                deletions.Draw(sample, draw);
                Write(evaluator.Values(data.Rows, draw), values);
            });
        }

        Replicator Create() => createFast?.Invoke(new(CreatePlain, LazyThreadSafetyMode.None)) ?? CreatePlain();
        return new(new(BootstrapStage.Jackknife, deletions.Count, Width, Create) { IsTrivial = createFast is not null }, deletions.Groups);
    }

    public override Func<int, Experiment> CreateNester(StreamKey key)
    {
        var sampler = new Sampler<T>(data.Rows, design, key);
        return replicate =>
        {
            T[] rows = sampler.MoveTo(replicate).CopyRows();
            return new SampleExperiment<T>(new(rows), estimator, design.Nested(rows, sampler.Draw));
        };
    }

    public override Array Resample(StreamKey key, int replicate) => new Sampler<T>(data.Rows, design, key).MoveTo(replicate).CopyRows();

    public override int[] ResampleIndices(StreamKey key, int replicate) => design is SimulatedDesign<T>
        ? throw new InvalidOperationException($"The {design.Name} resampler makes new values, which have no positions in the data. Use Resample<T>.")
        : Array.ConvertAll(new Sampler<T>(data.Rows, design, key).MoveTo(replicate).Draw.Rows.ToArray(), data.Origin.PositionOf);

    private Replicator CreatePlainReplicator(StreamKey key, bool studentize)
    {
        var sampler = new Sampler<T>(data.Rows, design, key);
        Evaluator<T> evaluator = estimator.CreateEvaluator(design);
        return Replicator.From((replicate, values) =>
        {
            sampler.MoveTo(replicate);
            Write(evaluator.Values(sampler.Source, sampler.Draw), values);
            if (studentize && Elementwise.IndexOfNonFinite(values[..Width]) < 0)
                Write(evaluator.StandardErrors(sampler.Source, sampler.Draw), values[Width..]);
        });
    }

    private void Write(ReadOnlySpan<double> numbers, Span<double> target)
    {
        if (numbers.Length != Width)
        {
            throw new InvalidOperationException(Invariant(
                $"The statistic has {Width} components on the data, but a function returned {numbers.Length}. Always return the same number, with NaN for one that does not exist."));
        }

        numbers.CopyTo(target);
    }
}
