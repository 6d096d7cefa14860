namespace BootstrapStats;

/// <summary>
/// A function of the components of another analysis. Of only one, or over a model's scores, it has a delta-method
/// standard error.
/// </summary>
internal sealed class DerivedAnalysis(Analysis parent, Func<NamedValues, double> function, string name, int? only = null)
    : Analysis(parent.Samples)
{
    private const double StepShare = 1e-4;

    private readonly Deferred<double[]> steps =
        new(() => Array.ConvertAll(parent.StandardErrors(), error => StepShare * error));

    public override string[] Names { get; } = [name];

    public override double[] Estimates { get; } = [function(new(parent.Names, parent.Estimates))];

    public override string Description => parent.Description;

    public override SampleSize? Size => parent.Size;

    public override IEnumerable<BootstrapWarning> Warnings => parent.Warnings;

    public override Enumeration? Enumeration => parent.Enumeration;

    public override bool HasStandardErrors =>
        !Design.IsRescaled && (only is null ? parent.Scores is not null : parent.HasStandardErrors);

    public override bool HasJackknife => parent.HasJackknife;

    public override StatisticKind Kind => parent.Kind.UnderFunction();

    public override bool IsRandom => parent.IsRandom;

    /// <summary>Whether no effect is 1.</summary>
    public bool IsRatio { get; init; }

    public override double NoEffect => IsRatio ? 1 : only is { } used && parent.ArmsOf(used) is not null
        && Apply([.. parent.Estimates.Select(_ => parent.NoEffect)]) is var none && double.IsFinite(none) ? none : 0;

    public override StreamKey KeyOf(int sample, StreamKey key) => parent.KeyOf(sample, key);

    public override int ReplicateOf(int sample, int replicate) => parent.ReplicateOf(sample, replicate);

    public override double[] Centres(StreamKey key, BootstrapOptions options) =>
        parent.Centres(key, options) is var centres && centres.SequenceEqual(parent.Estimates)
            ? Estimates
            : [Apply(centres)];

    public override double Slack(int component) => Enumerable.Range(0, parent.Width).Sum(used =>
    {
        double Move(double step) => Math.Abs(
            Apply([.. parent.Estimates.Select((value, j) => j == used ? value + step : value)]) - Estimates[0]);
        return parent.Slack(used) is > 0 and var slack ? double.MaxNumber(Move(slack), Move(-slack)) : 0;
    });

    public override double[] StandardErrors() => only is { } used
        ? [Slope([.. parent.Estimates], used) * parent.StandardErrors()[used]]
        : [StandardError(parent.Scores!.OwnFit(), [.. parent.Estimates], new())];

    public override Replicator CreateReplicator(StreamKey key, bool studentize = false)
    {
        if (!studentize)
            return Over(parent.CreateReplicator(key));
        if (only is { } used)
        {
            (Replicator inner, double[] both) = (parent.CreateReplicator(key, studentize), new double[2 * parent.Width]);
            return Replicator.From((replicate, values) =>
            {
                inner.Compute(replicate, both);
                double[] own = both[..parent.Width];
                (values[0], values[1]) = (Apply(own), Slope(own, used) * both[parent.Width + used]);
            }, inner);
        }

        (Refit refit, double[] point, Scratch<double> scores) =
            (parent.Scores!.CreateRefit(key, studentize), new double[parent.Width], new());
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

    public override int JackknifeLimit(int replicates) => parent.JackknifeLimit(replicates);

    public override JackknifePlan PlanJackknife(int limit)
    {
        JackknifePlan plan = parent.PlanJackknife(limit);
        return new(
            plan.Job with { Width = 1, CreateReplicator = () => Over(plan.Job.CreateReplicator()) }, plan.Groups);
    }

    public override Func<int, Analysis?> CreateNester(StreamKey key)
    {
        Func<int, Analysis?> nest = parent.CreateNester(key);
        return replicate => nest(replicate) is { } inner ? new DerivedAnalysis(inner, function, Names[0], only) : null;
    }

    /// <summary>The function of what a replicator of the parent writes.</summary>
    public Replicator Over(Replicator components)
    {
        double[] point = new double[parent.Width];
        return Replicator.From((replicate, values) =>
        {
            components.Compute(replicate, point);
            values[0] = Apply(point);
        }, components);
    }

    protected override EstimateFacts CreateFacts(int component) => new DerivedFacts(
        this, [.. Used().Select(parent.FactsOf)], Used().Where(HasPole).Select(parent.FactsOf),
        isOfVector: only is null);

    /// <summary>The components that the function reads.</summary>
    private IEnumerable<int> Used() => Enumerable.Range(0, parent.Width).Where(used =>
    {
        double[] point = [.. parent.Estimates];
        point[used] *= 1 + 1e-6;
        return Apply(point) != Estimates[0];
    });

    private bool HasPole(int used)
    {
        double At(double share)
        {
            double[] point = [.. parent.Estimates];
            point[used] *= share;
            try
            {
                return Apply(point);
            }
            catch (Exception exception) when (exception is not (OutOfMemoryException or OperationCanceledException))
            {
                // The function has no meaning there.
                return double.NaN;
            }
        }

        return Math.Abs(At(1e-9)) > 1e6 * Math.Abs(Estimates[0]) && At(1e-9) * At(-1e-9) < 0;
    }

    /// <summary>A component that failed costs the replicate only if the function reads it.</summary>
    private double Apply(double[] point)
    {
        if (Array.TrueForAll(point, double.IsNaN))
            return double.NaN;
        var components = new NamedValues(parent.Names, point);
        double value = function(components);
        return components.GaveNaN ? double.NaN : value;
    }

    private double Slope(double[] point, int j) => Math.Abs(SignedSlope(point, j));

    private double SignedSlope(double[] point, int j)
    {
        double centre = point[j], step = Math.Max(steps.Value[j], 1e-9 * Math.Abs(centre));
        point[j] = centre + step;
        double above = Apply(point);
        point[j] = centre - step;
        double rise = above - Apply(point);
        point[j] = centre;
        return rise == 0 ? 0 : rise / (2 * step);
    }

    private double StandardError(Refit refit, double[] point, Scratch<double> total)
    {
        bool isEmpty = true;
        for (int j = 0; j < point.Length; j++)
        {
            double slope = SignedSlope(point, j);
            if (slope == 0)
                continue;

            // A coefficient that the resample could not estimate has no scores.
            ReadOnlySpan<double> scores = refit.Scores(j);
            if (scores.IsEmpty)
                return double.NaN;
            if (isEmpty)
                total.Take(scores.Length).Clear();
            isEmpty = false;
            Elementwise.AddScaled(scores, slope, total.Span);
        }

        return isEmpty ? 0 : SignedScores.StandardError(total.Span, refit.SubtractedCount);
    }
}
