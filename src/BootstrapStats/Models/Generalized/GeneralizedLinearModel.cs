namespace BootstrapStats;

/// <summary>
/// A logistic, probit, Poisson or gamma regression, fitted by maximum likelihood. Its rows are resampled by default.
/// <see cref="Resampler.Parametric()"/> draws responses from the family, and the wild resamplers give the score
/// bootstrap of Kline and Santos (2012).
/// </summary>
/// <example>
/// <code>
/// var random = new Random(1);
/// double[] price = [.. Enumerable.Range(0, 200).Select(_ => 1 + 4 * random.NextDouble())];
/// bool[] bought = [.. price.Select(p => random.NextDouble() &lt; 1 / p)];
/// var model = GeneralizedLinearModel.Fit(bought, [("price", price)], Family.Logistic);
/// Console.WriteLine(Bootstrap.OddsRatios(model));
/// </code>
/// </example>
public sealed class GeneralizedLinearModel : LinearIndexModel
{
    /// <summary>In standard errors. With it, a 95% interval covers 92% of the time.</summary>
    private const double LargestBias = 0.5;

    private readonly WorkingFit fit;
    private readonly Deferred<Likelihood> likelihood;

    private GeneralizedLinearModel(LinearData data, Family family, WorkingFit fit, bool takesOneStep = false)
        : base(data, fit.Coefficients, fit.Residuals) =>
        (Family, this.fit, IsLinear, likelihood) =
            (family, fit, takesOneStep, new(() => Likelihood.Of(data, family, fit.Coefficients, out _)!));

    /// <summary>The family that was fitted.</summary>
    public Family Family { get; }

    /// <summary>
    /// Pearson's χ² over n − k. Well above 1, it shows that counts vary more than their family allows, and that the
    /// classical standard errors are too small. Only the gamma family's are scaled by it. NaN if n = k.
    /// </summary>
    public double Dispersion => ResidualFreedom > 0 ? ResidualStandardError * ResidualStandardError : double.NaN;

    internal override LeastSquares Linearisation => fit.Linearisation;

    internal override bool TakesFactors => true;

    internal override StatisticKind Kind => Family.Kind;

    internal override bool HasWeights => Data.RootWeights is not null;

    /// <summary>True under the score bootstrap, where a refit is one step of least squares.</summary>
    internal override bool IsLinear { get; }

    internal override string Description => $"{Family} regression{(IsLinear ? " by its scores" : "")}";

    internal override Resampler DefaultResampler => ResidualFreedom > 0 ? Resampler.Pairs : Resampler.Parametric();

    internal override bool HasKnownVariance => Family.IsDiscrete;

    internal override Func<double, double> InverseLink => Family.Mean;

    internal override Func<Random, double, double> NewOutcome
    {
        get
        {
            double dispersion = IsOverdispersed || !Family.IsDiscrete ? Dispersion : 1;
            return (random, mean) => double.IsFinite(mean) ? Family.Draw(random, mean, 1, dispersion) : mean;
        }
    }

    /// <summary>
    /// The weight of a single event is no number of trials, and does nothing for its precision. Counts that vary too
    /// much are taken, on the log scale, halfway between a constant excess and the negative binomial's growing one.
    /// </summary>
    internal override double[]? ErrorVariances
    {
        get
        {
            double[]? weights = Likelihood.WeightsOf(Data);
            if (Family.HasTrials)
                return Response.AsSpan().ContainsAnyExcept(0, 1) ? null : Relative(weights);
            double share = 1 / Dispersion;
            return !IsOverdispersed ? null : Array.ConvertAll(
                Relative([.. Errors.Fitted.Select((mean, row) => mean * (weights?[row] ?? 1))])!,
                count => Math.Sqrt(share + (1 - share) * count));
        }
    }

    /// <summary>The likelihood, to be climbed from this fit.</summary>
    internal Likelihood AtFit => likelihood.Value;

    /// <summary>Whether counts vary more than the family allows, by more than chance. Single trials cannot.</summary>
    internal bool IsOverdispersed
    {
        get
        {
            if (!Family.CountsEvents(HasWeights))
                return false;

            // The variance of a squared Pearson residual is about 2 + 1/(the expected count).
            double noise = Math.Sqrt((2 + 1 / Response.Select((y, row) =>
                y * Math.Pow(Data.RootWeights?[row] ?? 1, 2)).Average()) / (Response.Length - Estimates.Length));
            return Dispersion > Math.Max(1.2, 1 + 2.5 * noise);
        }
    }

    private protected override double[] RootWeights => fit.Roots;

    /// <summary>
    /// The residuals, in standard deviations, that would move the fit as far as its bias does to first order (Cordeiro
    /// and McCullagh, 1991).
    /// </summary>
    private double[] BiasResiduals
    {
        get
        {
            if (field is not null)
                return field;
            double[] index = Likelihood.IndexOf(Data, Estimates), information = new double[index.Length];
            Family.Information(index, information);
            double deviation = (Family.HasTrials && !HasWeights) || ResidualFreedom == 0 ? 1 : ResidualStandardError;
            return field = [.. information.Select((own, row) => own <= 0 ? 0
                : -deviation * Errors.Leverages[row] * Family.Bend(index[row], Errors.Fitted[row])
                    / (2 * Math.Sqrt(own) * (Data.RootWeights?[row] ?? 1)))];
        }
    }

    /// <summary>Fits a generalized linear model.</summary>
    /// <typeparam name="T">Any type of number, or <see cref="bool"/>.</typeparam>
    /// <param name="response">
    /// The variable to explain, with more rows than there are coefficients. For counts, and shares of several trials,
    /// as many will do.
    /// </param>
    /// <param name="predictors">Named columns of numbers, booleans or categories, in any of their forms.</param>
    /// <param name="family">The distribution of the response, and its link.</param>
    /// <param name="options">The intercept, weights, offset and missing values.</param>
    /// <exception cref="ArgumentException">
    /// A response is outside the family's range, a column is a linear combination of earlier ones, the predictors
    /// separate the responses, or the fit does not converge.
    /// </exception>
    public static GeneralizedLinearModel Fit<T>(
        IEnumerable<T> response, Predictors predictors, Family family, LinearModelOptions? options = null)
    {
        Check.NotNull(family);
        using Cancellation.Scope watch = LinearModelOptions.Watch(options);
        LinearData data = DesignReader.Read(response, predictors, options, takesOffset: true);
        if (data.Response.Length != data.Names.Length || !family.CountsEvents(data.RootWeights is not null))
            RequireEnoughRows(data.Response.Length, data.Names.Length, nameof(response));
        foreach ((int row, double value) in data.Response.Index())
        {
            if (family.Objection(value, data.RootWeights is not null) is { } wanted)
            {
                throw new ArgumentException(
                    Invariant($"response[{data.Origin.PositionOf(row)}] is {value}, but in a {family} regression it ")
                    + $"must be {wanted}.", nameof(response));
            }
        }

        (double[] reached, bool hasConverged) =
            (Likelihood.Of(data, family, null, out int aliased) ?? throw data.Aliased(aliased, nameof(predictors)))
            .Maximise();
        return hasConverged && WorkingFit.At(data, family, reached) is { } fit
            ? new(data, family, fit)
            : throw Separation.Explain(data, family, reached, nameof(predictors));
    }

    /// <summary>The fitted mean at a point that has an offset.</summary>
    /// <param name="predictors">A value for each coefficient but the intercept, as <c>At</c> gives them.</param>
    /// <param name="offset">The known term there, such as the logarithm of the exposure.</param>
    public double Predict(IEnumerable<double> predictors, double offset) =>
        Family.Mean(Cholesky.Dot(PointWithoutOffset(predictors), Estimates) + Check.Finite(offset));

    /// <summary>
    /// The average marginal effects, as the coefficients of a model to pass to <c>Bootstrap.Run</c>. Each is the slope
    /// of the mean, averaged over the rows with their weights; for a 0/1 column or a level, it is the change in the
    /// mean from 0 or from the reference. Each predictor moves alone, so a square or a product of others does not
    /// follow them.
    /// </summary>
    public Model MarginalEffects() => new MarginalEffects(this);

    internal double[] PointWithoutOffset(IEnumerable<double> predictors) => base.Point(predictors);

    internal override double[] Point(IEnumerable<double> predictors) => Data.Offset is null
        ? base.Point(predictors)
        : throw new ArgumentException(
            "The model has an offset, so a prediction needs one too. Give it after the predictors: 0 for one unit of "
            + "exposure.", nameof(predictors));

    internal override (Model Model, ErrorScheme Errors) BindErrors(
        ModelResampler resampler, ResidualSet residuals, int replicates)
    {
        if (resampler.AsksForFamily)
            return (this, FamilyScheme.Of(this, nameof(resampler)));
        ErrorScheme errors = resampler.Bind(residuals, replicates);
        return errors.FollowsTheModel ? (this, errors)
            : errors.ByMultipliers is not null ? (new GeneralizedLinearModel(Data, Family, fit, true), errors)
            : throw new ArgumentException(
                $"The {resampler.Name} resampler adds errors to the fitted values, which has no meaning for a {Family} "
                + "regression. Use Resampler.Pairs, Resampler.Parametric() or Resampler.Wild.", nameof(resampler));
    }

    internal override IEnumerable<BootstrapWarning> WarningsOf(ReplicateTable table, string[] names)
    {
        if (table.Failed.IsEmpty)
            return [];
        (double[] values, bool[] isInfinite, int count) = (new double[names.Length], new bool[names.Length], 0);
        foreach (int replicate in table.Failed)
        {
            table.Read(replicate, values);
            count += values.Any(double.IsInfinity) ? 1 : 0;
            for (int j = 0; j < values.Length; j++)
                isInfinite[j] |= double.IsInfinity(values[j]);
        }

        string affected = string.Join(", ", names.Where((_, j) => isInfinite[j]).Distinct().Select(name => $"'{name}'"));
        return count == 0 ? [] : [new(WarningCode.Separation, Invariant(
            $"In {count} of {table.Attempted} resamples the predictors foretold some responses perfectly, so "
            + $"there was no finite coefficient for {affected}, whose limits may be very wide or infinite. Merge "
            + $"rare levels, fit fewer predictors, or collect more data."))];
    }

    internal override IEnumerable<BootstrapWarning> WarningsUnder(Scheme scheme) =>
        FamilyScheme.AdviceUnder(scheme, this);

    /// <summary>Neither scores nor whole clusters show the bias that a coefficient for each cluster adds.</summary>
    internal override IEnumerable<BootstrapWarning> WarningsOf(double[] target, string name, Dependence dependence)
    {
        double[] rotated = Linearisation.Rotate(target), pull = new double[rotated.Length];
        Linearisation.Q.Dots(BiasResiduals, pull);
        return Math.Abs(Cholesky.Dot(rotated, pull)) / LeastSquares.Length(rotated) is > LargestBias and var bias
            ? [new(WarningCode.LargeBias, Invariant(
                $"With {Estimates.Length} coefficients for {Response.Length} rows, the estimate of '{name}' has a bias "
                + $"of about {bias:F1} standard errors, so its interval may miss. Fit fewer predictors or levels; with "
                + $"an effect for each firm or person, use LinearModel with Absorb."))]
            : [];
    }

    internal override Refit? CreateRowsRefit(
        double[][] targets, Func<int, Draw> select, Func<Draw, Dependence> dependenceOf, Refit plain) =>
        IsLinear ? null : new NewtonRefit(AtFit, targets, select, dependenceOf, plain);

    internal override Model? WithData(double[] simulated)
    {
        LinearData changed = Data with { Response = simulated };
        if (IsLinear)
        {
            WorkingFit moved = fit.Step(simulated.Zip(Errors.Fitted, (response, mean) => response - mean));
            return new GeneralizedLinearModel(changed, Family, moved, takesOneStep: true);
        }

        return simulated.All(y => double.IsFinite(y) && Family.Objection(y, hasWeights: true) is null)
            ? FitOrLimit(changed)
            : null;
    }

    internal override Model? WithRows(int[] rows) => FitOrLimit(Data.Select(rows));

    internal override GeneralizedLinearModel? Refit(LinearData data, double[] start) =>
        Likelihood.Of(data, Family, start, out _)?.Maximise() is (var reached, true)
        && WorkingFit.At(data, Family, reached) is { } own
            ? new(data, Family, own)
            : null;

    private static double[]? Relative(double[]? values) =>
        values?.Average() is { } average ? Array.ConvertAll(values, value => value / average) : null;

    private Model? FitOrLimit(LinearData data) => Refit(data, Estimates) ?? (Model?)LimitFit.Of(data, Family);
}
