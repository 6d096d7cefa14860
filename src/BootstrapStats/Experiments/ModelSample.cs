namespace BootstrapStats;

/// <summary>A model and the design that resamples its rows or its errors.</summary>
internal sealed class ModelSample(Model model, Resampler resampler, Design design) : BoundSample(design, model.Origin)
{
    public Model Model => model;

    public override Array Contents => new[] { model.Response, model.Errors.Values };

    public override IEnumerable<BootstrapWarning> Warnings => base.Warnings.Concat(model.Doubts);

    /// <summary>What the original fit is studentized by: null for the classical standard error.</summary>
    public Layout? OwnLayout => Design is ErrorDesign { IsClassical: true } ? null : Design.Layout;

    /// <param name="model">The fit.</param>
    /// <param name="resampler">Null for the model's default.</param>
    /// <param name="replicates">B.</param>
    /// <param name="residuals">Those of a restricted fit, in place of the model's own.</param>
    public static ModelSample Bind(Model model, Resampler? resampler, int replicates, ResidualSet? residuals = null)
    {
        resampler ??= Check.NotNull(model).DefaultResampler;
        residuals ??= Check.NotNull(model).Errors;
        if (resampler is DataResampler { MakesValues: true } simulating)
            resampler = new ResidualResampler(simulating.Name, simulating, ResidualScaling.DegreesOfFreedom);
        if (resampler is ResponseResampler && !model.HasFixedPredictors)
            throw new ArgumentException($"The {resampler.Name} resampler needs fixed predictors, which an autoregression does not have. Use Resampler.Parametric.", nameof(resampler));
        if (resampler is ModelResampler && model.Unresamplable is { } reason)
            throw new UnresamplableException(reason, nameof(model));
        Design design = resampler is ModelResampler errors
            ? errors.Bind(residuals, replicates)
            : ((DataResampler)resampler).Bind(new Dataset<double>(residuals.Values, residuals.Origin), replicates);
        return design.Kind != SchemeKind.Bayesian || model.IsLinear ? new(model, resampler, design) : throw new ArgumentException(
            $"The {resampler.Name} resampler gives weights, but {model.Description} takes only rows. Use Resampler.Pairs.", nameof(resampler));
    }

    /// <summary>For one thread: the selection of rows of each replicate.</summary>
    public Func<int, Draw> CreateSelector(StreamKey key)
    {
        (ReplicateRandom random, Draw draw) = (new(key), new());
        return replicate =>
        {
            Design.Draw(random.Start(replicate), draw);
            return draw;
        };
    }

    /// <summary>For one thread: the whole fit to each replicate, and what it is studentized by.</summary>
    public Func<int, (Model? Fit, Layout? Layout)> CreateFitter(StreamKey key)
    {
        if (Design is ErrorDesign errors)
        {
            (ReplicateRandom random, ErrorSource source) = (new(key), errors.CreateSource());
            return replicate => (model.WithData(model.Simulate(source, random.Start(replicate))), errors.IsClassical ? null : source.Layout);
        }

        Func<int, Draw> select = CreateSelector(key);
        return replicate => select(replicate) is var draw ? (model.WithRows([.. draw.Rows]), Design.LayoutOf(draw)) : default;
    }

    /// <summary>For one thread: gives a resample as a sample in its own right, or null if its fit fails.</summary>
    public Func<int, ModelSample?> CreateNester(StreamKey key)
    {
        (Func<int, (Model? Fit, Layout? Layout)> fitter, Func<int, Draw> select) = (CreateFitter(key), CreateSelector(key));
        return replicate => fitter(replicate).Fit is not { } fit ? null
            : Design is ErrorDesign ? Bind(fit, resampler, replicates: 0)
            : new(fit, resampler, Design.Nested(fit.Response, select(replicate)));
    }

    /// <summary>The response of a resample.</summary>
    public override Array Rows(StreamKey key, int replicate) => Design is ErrorDesign errors
        ? model.Simulate(errors.CreateSource(), new ReplicateRandom(key).Start(replicate))
        : Array.ConvertAll([.. RequireRows(CreateSelector(key)(replicate)).Rows], row => model.Response[row]);
}
