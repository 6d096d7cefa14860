namespace BootstrapStats;

/// <summary>
/// A linear model of a quantile of the response, or of several at once, fitted exactly as by quantreg's <c>rq</c>.
/// </summary>
/// <remarks>
/// Of several equally good fits it gives the lowest. <see cref="Model.StandardErrors"/> are by default those of
/// <c>summary.rq(se = "nid")</c>, and <see cref="CovarianceType.Classical"/> gives <c>se = "iid"</c>. With several
/// quantiles the fitted values and residuals are those of the first; <see cref="AtQuantile"/> gives the others.
/// </remarks>
/// <example>
/// <code>
/// double[] price = [1, 1, 2, 2, 3, 3, 4, 4, 5, 5, 6, 6];
/// double[] sales = [48, 52, 45, 41, 40, 36, 37, 30, 27, 31, 22, 25];
/// Console.WriteLine(Bootstrap.Run(QuantileModel.Fit(sales, [("price", price)], 0.5)));
/// </code>
/// </example>
public sealed partial class QuantileModel : LinearIndexModel
{
    private const string Range = "strictly between 0 and 1, such as 0.9 for the 90th percentile";

    private readonly bool namesQuantiles;

    private QuantileModel(QuantileDesign design, double[] quantiles, Vertex[] vertices, bool namesQuantiles)
        : base(
            design.Data, [.. vertices.SelectMany(vertex => vertex.Coefficients)],
            [.. vertices[0].Residuals.Zip(design.Weights, (residual, weight) => residual / weight)],
            !namesQuantiles ? null
                : [.. quantiles.SelectMany(own => design.Data.Names.Select(name => Invariant($"{name}@{own}")))])
    {
        (Design, Quantiles, Vertices, this.namesQuantiles) = (design, [.. quantiles], vertices, namesQuantiles);
        analytic = [.. quantiles.Zip(vertices, (quantile, vertex) => new QuantileErrors(design, quantile, vertex))];
    }

    /// <summary>The quantiles that were fitted, in the order given.</summary>
    public ImmutableArray<double> Quantiles { get; }

    internal QuantileDesign Design { get; }

    internal Vertex[] Vertices { get; }

    internal override string Description => (Data.RootWeights is null ? "" : "weighted ")
        + $"quantile regression at {string.Join(", ", Quantiles.Select(quantile => Invariant($"{quantile}")))}";

    internal override IEnumerable<Array> Contents => [.. Data.Contents, Quantiles.ToArray()];

    internal override int ColumnCount => Data.Columns.Length;

    internal override StatisticKind Kind => new StatisticKind.StepwiseFit();

    internal override Resampler DefaultResampler => Resampler.Pairs;

    /// <summary>Fits one quantile.</summary>
    /// <typeparam name="T">Any type of number.</typeparam>
    /// <param name="response">The variable to explain, with more rows than there are coefficients.</param>
    /// <param name="predictors">The predictors, in any of the forms that every model takes.</param>
    /// <param name="quantile">Strictly between 0 and 1; the median by default.</param>
    /// <param name="options">The intercept, missing values, and weights, which multiply each row's loss.</param>
    /// <exception cref="ArgumentException">
    /// The lengths differ, a value is not finite, or a column is a linear combination of earlier ones.
    /// </exception>
    public static QuantileModel Fit<T>(
        IEnumerable<T> response, Predictors predictors, double quantile = 0.5, LinearModelOptions? options = null)
    {
        Check.That(quantile, quantile is > 0 and < 1, Range);
        using Cancellation.Scope watch = LinearModelOptions.Watch(options);
        return Fit(DesignReader.Read(response, predictors, options), [quantile], namesQuantiles: false);
    }

    /// <summary>
    /// Fits several quantiles, which a bootstrap then refits on the same resamples. Coefficients are named as
    /// "education@0.9".
    /// </summary>
    /// <typeparam name="T">Any type of number.</typeparam>
    /// <param name="response">The variable to explain, with more rows than one quantile has coefficients.</param>
    /// <param name="predictors">The predictors, in any of the forms that every model takes.</param>
    /// <param name="quantiles">Distinct, and each strictly between 0 and 1.</param>
    /// <param name="options">The intercept, missing values, and weights, which multiply each row's loss.</param>
    public static QuantileModel Fit<T>(
        IEnumerable<T> response, Predictors predictors, IEnumerable<double> quantiles, LinearModelOptions? options = null)
    {
        double[] list = [.. Check.NotNull(quantiles)];
        Check.That(list.Length, list.Length > 0, "at least 1", "The number of quantiles");
        foreach ((int index, double quantile) in list.Index())
        {
            string name = Invariant($"quantiles[{index}]");
            Check.That(quantile, quantile is > 0 and < 1, Range, name);
            Check.That(quantile, Array.IndexOf(list, quantile) == index, "different from those before it", name);
        }

        using Cancellation.Scope watch = LinearModelOptions.Watch(options);
        return Fit(DesignReader.Read(response, predictors, options), list, namesQuantiles: true);
    }

    /// <summary>One of the fitted quantiles as a model of its own, to predict from or to get its residuals.</summary>
    /// <param name="quantile">One of <see cref="Quantiles"/>.</param>
    public QuantileModel AtQuantile(double quantile)
    {
        int index = Quantiles.IndexOf(quantile);
        Check.That(quantile, index >= 0, $"one of those of the {Description}");
        return new(Design, [quantile], [Vertices[index]], namesQuantiles: false);
    }

    /// <summary>The factors of a combination that belong to one quantile.</summary>
    internal ReadOnlySpan<double> PartOf(double[] target, int index) => target.AsSpan(index * ColumnCount, ColumnCount);

    internal override double[] Point(IEnumerable<double> predictors) => Quantiles.Length == 1
        ? base.Point(predictors)
        : throw new InvalidOperationException(Invariant(
            $"The model has several quantiles. Choose the one to predict, as in model.AtQuantile({Quantiles[0]})."));

    /// <summary>The residuals are not centred, since the fit is no mean.</summary>
    internal override (Model Model, ErrorScheme Errors) BindErrors(
        ModelResampler resampler, ResidualSet residuals, int replicates)
    {
        if (Quantiles is not [var quantile] || !resampler.MultipliesResiduals
            || resampler.Bind(residuals, replicates).Dependence.Units.HasClusters)
        {
            throw new ArgumentException(
                $"The {resampler.Name} resampler would move the quantiles of a {Description}. Use Resampler.Pairs, "
                + "or Resampler.Cluster or Resampler.Stationary for dependent rows; for one quantile, also "
                + "Resampler.Wild.",
                nameof(resampler));
        }

        // A fit draws each residual towards 0 by its leverage over the density there.
        double sparsity = double.MaxNumber(0, analytic[0].Sparsity());
        return (this, new QuantileWildScheme(quantile, [.. Vertices[0].Residuals.Select((residual, row) =>
            Math.Abs(residual + Design.Leverages[row] * sparsity * (residual < 0 ? quantile - 1 : quantile))
            / Design.Weights[row] * (Data.RootWeights?[row] ?? 1))]));
    }

    /// <summary>Weights say how much each residual counts, and not how large a new one is.</summary>
    internal override NewErrors CreateNewErrors()
    {
        (double[] pool, double[] ranks) = ([.. RawResiduals], [.. Design.Weights]);
        Array.Sort(pool, ranks);
        (double average, double below) = (ranks.Average(), 0);
        foreach (ref double rank in ranks.AsSpan())
            (rank, below) = (below + (rank / average + 1) / 2, below + rank / average);
        return (random, _, errors) =>
        {
            foreach (ref double error in errors)
            {
                double rank = Math.Clamp((pool.Length + 1) * random.NextDouble(), ranks[0], ranks[^1]);
                int found = Array.BinarySearch(ranks, rank), next = ~found;
                error = found >= 0 ? pool[found] : Selection.Between(
                    pool[next - 1], pool[next], (rank - ranks[next - 1]) / (ranks[next] - ranks[next - 1]));
            }
        };
    }

    internal override Refit CreateRowsRefit(
        double[][] targets, Func<int, Draw> select, Func<Draw, Dependence> dependenceOf, Refit plain) =>
        new QuantileRefit(this, targets, select, plain);

    internal override Model? WithData(double[] simulated) => Refit(Data with { Response = simulated }, Estimates);

    internal override Model? WithRows(int[] rows)
    {
        LinearData drawn = Data.Select(rows);
        if (drawn.Identified() is not var (columns, isLost))
            return Refit(drawn, Estimates);
        int[] kept = [.. Quantiles.SelectMany((_, index) => columns.Select(j => index * ColumnCount + j))];
        return Refit(drawn.Keep(columns), [.. kept.Select(j => Estimates[j])]) is { } fit
            ? new PartialFit(fit, Names, kept, [.. Quantiles.SelectMany(_ => isLost)])
            : null;
    }

    internal override QuantileModel? Refit(LinearData data, double[] start) =>
        QuantileDesign.Of(data, out _) is { } design
        ? TryFit(design, [.. Quantiles], start.Chunk(data.Columns.Length), namesQuantiles)
        : null;

    private static QuantileModel Fit(LinearData data, double[] quantiles, bool namesQuantiles)
    {
        RequireEnoughRows(data.Response.Length, data.Names.Length, "response");
        QuantileDesign design = QuantileDesign.Of(data, out int aliased) ?? throw data.Aliased(aliased, "predictors");
        return TryFit(design, quantiles, quantiles.Select(_ => design.Fit.Coefficients), namesQuantiles)
            ?? throw new ArgumentException(
                "The search for the quantile fit did not end, as when predictors are all but collinear or a "
                + "quantile is all but 0 or 1. Centre or remove such predictors, or fit a nearer quantile.");
    }

    private static QuantileModel? TryFit(
        QuantileDesign design, double[] quantiles, IEnumerable<double[]> starts, bool namesQuantiles) =>
        quantiles.Zip(starts, design.Solve).OfType<Vertex>().ToArray() is var vertices
        && vertices.Length == quantiles.Length
            ? new(design, quantiles, vertices, namesQuantiles)
            : null;
}
