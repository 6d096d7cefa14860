namespace BootstrapStats;

/// <summary>Combinations of the coefficients of a model: the coefficients themselves, unless others are given.</summary>
internal sealed class ModelExperiment : Experiment
{
    private readonly ModelSample sample;
    private readonly double[][] targets;
    private readonly string? name;
    private readonly Lazy<RowsPath?> rowsPath;
    private readonly ErrorsPath? errorsPath;

    public ModelExperiment(ModelSample sample, double[][]? targets = null, string? name = null) : base(sample)
    {
        (this.sample, this.name, this.targets) = (sample, name, targets ?? Targets.Coefficients(sample.Model.Estimates.Length));
        Estimates = Array.ConvertAll(this.targets, target => Cholesky.Dot(target, Model.Estimates));
        rowsPath = new(() => Model.IsLinear ? new(Model.Linearisation!, this.targets) : null);
        errorsPath = Model.IsLinear && Model.HasFixedPredictors && sample.Design is ErrorDesign design ? new(Model.Linearisation!, this.targets, design) : null;
    }

    public override string[] Names => name is null ? Model.Names : [name];

    public override double[] Estimates { get; }

    public override string Description => $"{Model.Description}, {base.Description}";

    public override SampleSize? Size => base.Size is { } size && size.Units == sample.Design.RowCount
        ? size with { DegreesOfFreedom = Math.Max(1, size.DegreesOfFreedom + 1 - Model.Estimates.Length) }
        : base.Size;

    public override bool HasStandardErrors => Model.HasStandardErrors;

    public override bool CallsUserCode => !Model.IsLinear || sample.Design.CallsUserCode;

    public Model Model => sample.Model;

    public override double[] StandardErrors()
    {
        Refit own = OwnFit();
        return [.. Enumerable.Range(0, Width).Select(own.StandardError)];
    }

    /// <summary>The original fit, for its scores.</summary>
    public Refit OwnFit()
    {
        var own = new PlainRefit(Model, targets, _ => (Model, sample.OwnLayout));
        own.TryMove(0, new double[Width]);
        return own;
    }

    public Refit CreateRefit(StreamKey key, bool studentize)
    {
        if (errorsPath is not null)
            return errorsPath.CreateRefit(key, studentize);
        var plain = new PlainRefit(Model, targets, sample.CreateFitter(key));
        return sample.Design is ErrorDesign ? plain : rowsPath.Value?.CreateRefit(sample.CreateSelector(key), sample.Design.LayoutOf, plain) ?? plain;
    }

    public override Replicator CreateReplicator(StreamKey key, bool studentize = false)
    {
        Replicator replicator = new Writer(CreateRefit(key, studentize), Estimates);
        return sample.Design.Rescaling is { } rescaling ? replicator.Rescaled(Estimates, rescaling.Value, rescaling.Error) : replicator;
    }

    public override JackknifePlan PlanJackknife(int limit)
    {
        var deletions = new Deletions(sample.Design.Layout.Units, limit);
        Replicator Create()
        {
            var draw = new Draw();
            Draw Select(int deletion)
            {
                deletions.Draw(deletion, draw);
                return draw;
            }

            var plain = new PlainRefit(Model, targets, deletion => (Model.WithRows([.. Select(deletion).Rows]), null));
            return new Writer(rowsPath.Value?.CreateRefit(Select, sample.Design.LayoutOf, plain) ?? plain, Estimates);
        }

        return new(new(BootstrapStage.Jackknife, deletions.Count, Width, Create), deletions.Groups);
    }

    public override Func<int, Experiment?> CreateNester(StreamKey key)
    {
        Func<int, ModelSample?> nest = sample.CreateNester(key);
        return replicate => nest(replicate) is { } inner ? new ModelExperiment(inner, targets, name) : null;
    }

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
