namespace BootstrapStats;

/// <summary>A model and the scheme that resamples its rows or its errors.</summary>
internal sealed class ModelSample(Model model, Scheme scheme, ErrorScheme? errors = null, ModelResampler? inner = null)
    : BoundSample(scheme, model.Origin)
{
    public Model Model => model;

    /// <summary>The scheme, where it makes errors. Null where it resamples rows.</summary>
    public ErrorScheme? Errors => errors;

    /// <summary>
    /// Errors with the mean 0 centre least squares on its fit, but not an estimator that looks for another middle.
    /// </summary>
    public bool IsCentredOnItsFit => !model.HasFixedPredictors || (Scheme.Centre != SchemeCentre.Fitted
        && (errors is null || errors.FollowsTheModel || model.IsCentredByErrors));

    public override IEnumerable<Array> Contents => model.Contents;

    public override double Magnitude => model.Response.Max(Math.Abs);

    public override IEnumerable<BootstrapWarning> Warnings =>
        base.Warnings.Concat(model.WarningsUnder(Scheme));

    /// <summary>What the original fit is studentized by: null for the classical standard error.</summary>
    public Dependence? OwnDependence => errors is { IsClassical: true } ? null : Scheme.Dependence;

    /// <param name="model">The fit.</param>
    /// <param name="resampler">Null for the model's default.</param>
    /// <param name="replicates">B.</param>
    /// <param name="residuals">Those of a restricted fit, in place of the model's own.</param>
    public static ModelSample Bind(Model model, Resampler? resampler, int replicates, ResidualSet? residuals = null)
    {
        resampler ??= Check.NotNull(model).DefaultResampler;
        residuals ??= Check.NotNull(model).Errors;
        if (model.ResidualFreedom == 0 && model.HasKnownVariance && resampler.ForErrors?.AsksForFamily != true)
        {
            throw new ArgumentException(
                $"The model has a coefficient for each row, which leaves the {resampler.Name} resampler nothing to "
                + "resample. Use Resampler.Parametric(), which draws the events in each row anew.", nameof(resampler));
        }

        if (resampler.ForErrors is { } ofErrors)
        {
            if (ofErrors.NeedsLeastSquares && (!model.HasFixedPredictors || model.Linearisation is null))
            {
                throw new ArgumentException(
                    $"The {resampler.Name} resampler needs least squares on fixed predictors, which "
                    + $"{model.Description} is not. " + (model.HasFixedPredictors
                        ? "Resample its rows with Resampler.Stationary."
                        : "Fit enough lags to leave the errors uncorrelated, and use Resampler.Wild."),
                    nameof(resampler));
            }

            if (model.NeedsMultipliers)
            {
                residuals = ofErrors.MultipliesResiduals
                    ? residuals with { Values = Array.ConvertAll(residuals.Values, _ => 1.0) }
                    : throw new ArgumentException(
                        $"The {resampler.Name} resampler cannot simulate both stages of {model.Description}. "
                        + "Use Resampler.Wild, WildCluster, Pairs or Cluster.", nameof(resampler));
            }

            if (ofErrors.NeedsFixedPredictors && !model.HasFixedPredictors)
            {
                throw new ArgumentException(
                    $"The {resampler.Name} resampler needs fixed predictors, which an autoregression does not have. "
                    + "Use Resampler.Parametric.", nameof(resampler));
            }

            if (model.Unresamplable is { } reason)
                throw new UnresamplableException(reason, nameof(model));
            ofErrors = ofErrors.Tuned(residuals.Values.Length, () => ModelFacts.Influence(model));
            (model, ErrorScheme errors) = model.BindErrors(ofErrors, residuals, replicates);
            return new(model, errors, errors, ofErrors.Inner);
        }

        Scheme scheme = resampler.ForRows!.Bind(
            new Dataset<double>(residuals.Values, residuals.Origin), replicates, () => ModelFacts.Influence(model));
        SurveyRules.RequireWeights(model, scheme);
        bool isSurvey = scheme.Basis == SchemeBasis.Survey;
        return scheme.Form != ResampleForm.Weights || model.IsLinear || (isSurvey && model.TakesFactors)
            ? new(model, scheme) : throw new ArgumentException(
            $"The {resampler.Name} resampler gives weights, but {model.Description} takes only rows. "
            + (isSurvey ? "Write it with Statistic.OfWeights." : "Use Resampler.Pairs."),
                nameof(resampler));
    }

    /// <summary>For one thread: the selection of rows of each replicate.</summary>
    public Func<int, Draw> CreateSelector(StreamKey key)
    {
        (ReplicateRandom random, Draw draw) = (new(key), new());
        return replicate =>
        {
            Scheme.Draw(random.Start(replicate), draw);
            return draw;
        };
    }

    /// <summary>For one thread: the whole fit to each replicate, and what it is studentized by.</summary>
    public Func<int, (Model? Fit, Dependence? Dependence)> CreateFitter(StreamKey key)
    {
        if (errors is not null)
        {
            (ReplicateRandom random, ErrorSource source) = (new(key), errors.CreateSource());
            return replicate => (model.FitSimulated(source, random.Start(replicate)),
                errors.IsClassical ? null : source.Dependence);
        }

        Func<int, Draw> select = CreateSelector(key);
        return replicate =>
            select(replicate) is var draw
                ? (model.WithDrawnRows([.. draw.Rows], Scheme.Dependence), Scheme.DependenceOf(draw))
                : default;
    }

    /// <summary>For one thread: the fit to the resamples from a replicate on, pooled.</summary>
    public Func<int, (Model? Fit, Dependence? Dependence)> CreatePooledFitter(StreamKey key, int parts)
    {
        if (errors is null)
        {
            var pool = new PooledSampler<double>(model.Response, Scheme, key, parts);
            return first => (model.WithRows([.. pool.MoveTo(first).Draw.Rows]), null);
        }

        (ReplicateRandom random, ErrorSource source) = (new(key), errors.CreateSource());
        int rows = Scheme.RowCount;
        var stacked = new Deferred<Model?>(
            () => model.WithRows([.. Enumerable.Range(0, parts * rows).Select(row => row % rows)]));
        return first => (stacked.Value?.WithData(
            [.. Enumerable.Range(first, parts).SelectMany(part => model.Simulate(source, random.Start(part)))]), null);
    }

    /// <summary>For one thread: gives a resample as a sample in its own right, or null if its fit fails.</summary>
    public Func<int, ModelSample?> CreateNester(StreamKey key)
    {
        (Func<int, (Model? Fit, Dependence? Dependence)> fitter, Func<int, Draw> select) =
            (CreateFitter(key), CreateSelector(key));
        return replicate => fitter(replicate).Fit is not { CanBeNested: true } fit ? null
            : inner is not null ? Bind(fit, inner, replicates: 0)
            : new(fit, Scheme.Nested(fit.Response, select(replicate)));
    }

    /// <summary>The response of a resample.</summary>
    public override Array Rows(StreamKey key, int replicate) => errors is not null
        ? model.Simulate(errors.CreateSource(), new ReplicateRandom(key).Start(replicate))
        : Array.ConvertAll([.. RequireRows(CreateSelector(key)(replicate)).Rows], row => model.Response[row]);
}
