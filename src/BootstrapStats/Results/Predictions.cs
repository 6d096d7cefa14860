namespace BootstrapStats;

/// <summary>
/// Simulates new observations of a model, with the uncertainty of its coefficients and their own errors.
/// </summary>
internal sealed class Predictions
{
    private readonly BootstrapRun run;
    private readonly ErrorScheme? scheme;
    private readonly double[] pool;
    private readonly Model model;

    public Predictions(BootstrapRun run, ModelSample sample)
    {
        MethodChecks.RequireTestable(run.Analysis);
        if (run.Analysis.Design.IsSurvey)
        {
            throw new ArgumentException(
                "resampler is a survey's, whose weights say nothing of a new observation's error. For the mean at a "
                + "point, use Bootstrap.Run and Derive.");
        }

        model = sample.Model;
        (this.run, scheme, pool) =
            (run, sample.Errors, [.. sample.Model.Errors.Centred(ResidualScaling.Leverage).Order()]);
    }

    /// <summary>Takes each replicate's error in the mean off the prediction, and adds a new error.</summary>
    public Prediction AtPoint(BootstrapResult mean, double weight)
    {
        ReplicateTable outcomes = Simulate(
            1, mean.Estimate,
            (replicate, errors) => errors[0] = 2 * mean.Estimate - replicate[0] + errors[0] / Math.Sqrt(weight));
        return new(mean.Estimate, () => mean, outcomes[0], Warnings);
    }

    /// <summary>
    /// Continues the observed series under each replicate's coefficients (Pascual, Romo and Ruiz, 2004).
    /// </summary>
    public Forecast Ahead(AutoregressiveModel model, VectorResult coefficients, int steps)
    {
        ReplicateTable outcomes =
            Simulate(steps, 0, (replicate, errors) => model.Continue(replicate, errors).CopyTo(errors));
        return new(model, run, Warnings, [.. model.Predict(steps).Select((estimate, step) => new Prediction(
            estimate,
            () => coefficients.Derive(
                b => model.Continue([.. b], new double[step + 1])[step], Invariant($"mean at step {step + 1}")),
            outcomes[step], Warnings))]);
    }

    private ImmutableArray<BootstrapWarning> Warnings =>
        [.. DefaultPolicy.Current.WarningsOf(run), .. run.Table.WarningsOf(0)];

    private ReplicateTable Simulate(int width, double mean, ValueWriter<double[]> turnErrorsIntoOutcomes)
    {
        Replicator Create()
        {
            (ReplicateRandom random, double[] values) = (new(run.Key.ForSample(1)), new double[run.Analysis.Width]);
            NewErrors draw = scheme?.CreateNewErrors() ?? model.CreateNewErrors() ?? DrawFromPool;
            Func<Random, double, double>? outcome = model.NewOutcome;
            return Replicator.From((replicate, outcomes) =>
            {
                run.Table.Read(replicate % run.Table.Attempted, values);
                if (outcome is not null)
                {
                    outcomes[0] = outcome(random.Start(replicate), values[0]);
                    return;
                }

                draw(random.Start(replicate), mean, outcomes);
                turnErrorsIntoOutcomes(values, outcomes);
            });
        }

        // A short enumeration of signs is gone through several times, each with new errors.
        var job =
            new Job(BootstrapStage.Replicates, Math.Max(run.Table.Attempted, run.Options.Replicates), width, Create);
        return new ReplicateTable(Engine.Run(job, run.Options with { Progress = null }), width).RequireEnough(run.Seed);
    }

    // A new error falls between any two neighbouring ones with probability 1/(n + 1). Drawing the residuals themselves
    // would miss that.
    private void DrawFromPool(ReplicateRandom random, double mean, Span<double> errors)
    {
        foreach (ref double error in errors)
        {
            double rank = Math.Clamp((pool.Length + 1) * random.NextDouble() - 1, 0, pool.Length - 1);
            error = Selection.Between(pool[(int)rank], pool[(int)Math.Ceiling(rank)], rank - (int)rank);
        }
    }
}
