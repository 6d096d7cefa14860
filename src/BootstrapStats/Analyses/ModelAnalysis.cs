namespace BootstrapStats;

/// <summary>
/// Combinations of the coefficients of a model: the coefficients themselves, unless others are given.
/// </summary>
internal sealed class ModelAnalysis : Analysis, IScored
{
    private readonly ModelSample sample;
    private readonly double[][] targets;
    private readonly string? name;
    private readonly Deferred<RowsPath?> rowsPath;
    private readonly ErrorsPath? errorsPath;
    private SplitWildPath? splitPath;

    public ModelAnalysis(ModelSample sample, double[][]? targets = null, string? name = null) : base(sample)
    {
        (this.sample, this.name, this.targets) =
            (sample, name, targets ?? Targets.Coefficients(sample.Model.Estimates.Length));
        Estimates = Array.ConvertAll(this.targets, target => Cholesky.Dot(target, Model.Estimates));
        rowsPath = new(() => Model.IsLinear ? new(Model.Linearisation!, this.targets) : null);
        errorsPath = Model.IsLinear && Model.HasFixedPredictors && sample.Errors is { } scheme
            ? new(Model.Linearisation!, this.targets, scheme)
            : null;
    }

    public override string[] Names => name is null ? Model.Names : [.. targets.Select(_ => name)];

    public override double[] Estimates { get; }

    public override string Description => $"{Model.Description}, {base.Description}";

    public override SampleSize? Size => base.Size is { } size && size.Units == sample.Scheme.RowCount
        ? size with
        {
            DegreesOfFreedom = Math.Max(1, size.DegreesOfFreedom + 1 - Model.ColumnCount - Model.AbsorbedCount),
        }
        : base.Size;

    public override bool HasStandardErrors => Model.IsStudentized && !Design.IsSurvey;

    public override bool HasJackknife => Model.ResidualFreedom > 0;

    public override StatisticKind Kind => Model.Kind;

    public override IScored? Scores => Model.HasScores && HasStandardErrors ? this : null;

    public override Model Model => sample.Model;

    public ModelSample Sample => sample;

    private SplitWildPath? SplitPath => sample.Errors is { ByOtherMultipliers: not null } scheme
        ? LazyInitializer.EnsureInitialized(ref splitPath, () => new(Model, targets, scheme))
        : null;

    public override double[] StandardErrors()
    {
        Refit own = OwnFit();
        return [.. Enumerable.Range(0, Width).Select(own.StandardError)];
    }

    public override Func<int, Pooling, Replicator>? Pooled(StreamKey key) => sample.IsCentredOnItsFit
        ? null
        : (parts, _) => new Writer(new PlainRefit(Model, targets, sample.CreatePooledFitter(key, parts)), Estimates);

    public Refit OwnFit()
    {
        var own = new PlainRefit(Model, targets, _ => (Model, sample.OwnDependence));
        own.TryMove(0, new double[Width]);
        return own;
    }

    public Refit CreateRefit(StreamKey key, bool studentize)
    {
        if (SplitPath is { } split)
            return split.CreateRefit(key);
        if (errorsPath is not null)
            return errorsPath.CreateRefit(key, studentize);
        var plain = new PlainRefit(Model, targets, sample.CreateFitter(key));
        return sample.Errors is { } errors
            ? Model.CreateErrorsRefit(targets, errors.CreateSource(), key) ?? plain
            : OfRows(sample.CreateSelector(key), plain);
    }

    public override Replicator CreateReplicator(StreamKey key, bool studentize = false)
    {
        Replicator replicator = new Writer(CreateRefit(key, studentize), Estimates);
        return sample.Scheme.Scale is { } scale ? replicator.Rescaled(Estimates, scale.Value, scale.Error) : replicator;
    }

    public override JackknifePlan PlanJackknife(int limit)
    {
        Deletions deletions = sample.Scheme.CreateDeletions(limit: limit);
        Replicator Create()
        {
            var draw = new Draw();
            Draw Select(int deletion) => deletions.Draw(deletion, draw);

            var plain = new PlainRefit(Model, targets, deletion => (Model.WithRows([.. Select(deletion).Rows]), null));
            return new Writer(
                Model.CreateRowsRefit(targets, Select, sample.Scheme.DependenceOf, plain)
                    ?? rowsPath.Value?.CreateDeletionRefit(Select, sample.Scheme.DependenceOf, plain) ?? plain,
                Estimates);
        }

        return new(new(BootstrapStage.Jackknife, deletions.Count, Width, Create), deletions.Groups);
    }

    public override Func<int, Analysis?> CreateNester(StreamKey key)
    {
        Func<int, ModelSample?> nest = sample.CreateNester(key);
        return replicate => nest(replicate) is { } inner ? new ModelAnalysis(inner, targets, name) : null;
    }

    protected override EstimateFacts CreateFacts(int component) => new ModelFacts(this, component, targets[component]);

    private Refit OfRows(Func<int, Draw> select, Refit plain) =>
        Model.CreateRowsRefit(targets, select, sample.Scheme.DependenceOf, plain)
        ?? rowsPath.Value?.CreateRefit(select, sample.Scheme.DependenceOf, plain) ?? plain;

    private sealed class Writer(Refit refit, double[] estimates) : Replicator
    {
        [MethodImpl(Simd.Hot)]
        public override void Compute(int replicate, Span<double> values)
        {
            if (!refit.TryMove(replicate, values))
            {
                values.Fill(double.NaN);
                return;
            }

            for (int i = 0; i < values.Length; i++)
                values[i] = i < estimates.Length ? estimates[i] + values[i] : refit.StandardError(i - estimates.Length);
        }
    }
}
