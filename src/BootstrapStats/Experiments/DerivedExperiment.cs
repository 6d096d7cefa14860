namespace BootstrapStats;

/// <summary>A function of the components of another experiment. Over a model's scores it has a delta-method standard error.</summary>
internal sealed class DerivedExperiment(Experiment parent, Func<NamedValues, double> function, string name) : Experiment(parent.Samples)
{
    private const double StepShare = 1e-4;

    private readonly Lazy<double[]> steps = new(() => Array.ConvertAll(parent.StandardErrors(), error => StepShare * error));

    public override string[] Names { get; } = [name];

    public override double[] Estimates { get; } = [function(new(parent.Names, parent.Estimates))];

    public override string Description => parent.Description;

    public override SampleSize? Size => parent.Size;

    public override IEnumerable<BootstrapWarning> Warnings => parent.Warnings;

    public override Enumeration? Enumeration => parent.Enumeration;

    public override bool HasStandardErrors => parent is ModelExperiment { Model.Linearisation: not null, Kind: not SchemeKind.Rescaled };

    public override StreamKey KeyOf(int sample, StreamKey key) => parent.KeyOf(sample, key);

    public override int ReplicateOf(int sample, int replicate) => parent.ReplicateOf(sample, replicate);

    public override double[] StandardErrors() => [StandardError(((ModelExperiment)parent).OwnFit(), [.. parent.Estimates], new())];

    public override Replicator CreateReplicator(StreamKey key, bool studentize = false)
    {
        if (!studentize)
            return Over(parent.CreateReplicator(key));
        (Refit refit, double[] point, Scratch<double> scores) = (((ModelExperiment)parent).CreateRefit(key, studentize), new double[parent.Width], new());
        return Replicator.From((replicate, values) =>
        {
            values.Fill(double.NaN);
            if (!refit.TryMove(replicate, point))
                return;
            Elementwise.AddScaled(parent.Estimates, 1, point);
            values[0] = Apply(point);
            values[1] = StandardError(refit, point, scores);
        });
    }

    public override JackknifePlan PlanJackknife(int limit)
    {
        JackknifePlan plan = parent.PlanJackknife(limit);
        return plan with { Job = plan.Job with { Width = 1, CreateReplicator = () => Over(plan.Job.CreateReplicator()) } };
    }

    public override Func<int, Experiment?> CreateNester(StreamKey key)
    {
        Func<int, Experiment?> nest = parent.CreateNester(key);
        return replicate => nest(replicate) is { } inner ? new DerivedExperiment(inner, function, Names[0]) : null;
    }

    /// <summary>The function of what a replicator of the parent writes.</summary>
    public Replicator Over(Replicator components)
    {
        double[] point = new double[parent.Width];
        return Replicator.From((replicate, values) =>
        {
            components.Compute(replicate, point);
            values[0] = Apply(point);
        });
    }

    private double Apply(double[] point) => Elementwise.IndexOfNonFinite(point) < 0 ? function(new(parent.Names, point)) : double.NaN;

    private double StandardError(Refit refit, double[] point, Scratch<double> total)
    {
        bool isEmpty = true;
        for (int j = 0; j < point.Length; j++)
        {
            double centre = point[j], step = Math.Max(steps.Value[j], 1e-9 * Math.Abs(centre));
            point[j] = centre + step;
            double above = Apply(point);
            point[j] = centre - step;
            double rise = above - Apply(point);
            point[j] = centre;
            if (rise == 0)
                continue;
            ReadOnlySpan<double> scores = refit.Scores(j);
            if (isEmpty)
                total.Take(scores.Length).Clear();
            isEmpty = false;
            Elementwise.AddScaled(scores, rise / (2 * step), total.Span);
        }

        return isEmpty ? 0 : LeastSquares.Length(total.Span);
    }
}
