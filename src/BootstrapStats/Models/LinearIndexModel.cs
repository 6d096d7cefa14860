namespace BootstrapStats;

/// <summary>A regression on named predictors, whose fit depends on them through one linear combination.</summary>
public abstract class LinearIndexModel : Model
{
    private protected LinearIndexModel(LinearData data, double[] estimates, double[] residuals, string[]? names = null)
        : base(names ?? data.Names, estimates, data.Response, residuals, data.Origin) => Data = data;

    internal LinearData Data { get; }

    internal override IEnumerable<Array> Contents => Data.Contents;

    /// <summary>What gives the fitted value from the linear combination, if it is not that itself.</summary>
    internal virtual Func<double, double>? InverseLink => null;

    private protected override double[]? RootWeights => Data.RootWeights;

    /// <summary>The fitted value at a point.</summary>
    /// <param name="predictors">A value for each coefficient but the intercept, as <see cref="At"/> gives them.</param>
    public double Predict(IEnumerable<double> predictors) =>
        Cholesky.Dot(Point(predictors), Estimates) is var index && InverseLink is { } inverse ? inverse(index) : index;

    /// <summary>A point to predict at, from a value or a level for each predictor.</summary>
    /// <param name="values">The name and the value of each predictor, in any order.</param>
    /// <example>
    /// <code>
    /// double[] price = [1, 1, 2, 2, 3, 3, 4, 4, 5, 5, 6, 6];
    /// double[] sales = [48, 52, 45, 41, 40, 36, 37, 30, 27, 31, 22, 25];
    /// LinearModel model = LinearModel.Fit(sales, [("price", price)]);
    /// double expected = model.Predict(model.At(("price", 2.5)));
    /// </code>
    /// </example>
    public double[] At(params (string Name, object Value)[] values)
    {
        RequireNothingAbsorbed();
        string[] given = ComponentNames.Read(Check.NotNull(values).Select(value => value.Name), nameof(values))!;
        string[] wanted = Array.ConvertAll(Data.Terms, term => term.Name);
        Array.ForEach(given, name => ComponentNames.IndexOf(wanted, name, nameof(values)));
        return wanted.Except(given).FirstOrDefault() is { } missing
            ? throw new ArgumentException(
            $"values has nothing for '{missing}'. Give a value for each predictor.", nameof(values))
            : [.. Data.Terms.SelectMany(term => term.Encode(values[Array.IndexOf(given, term.Name)].Value))];
    }

    /// <summary>The combination of the coefficients at a point.</summary>
    internal virtual double[] Point(IEnumerable<double> predictors)
    {
        RequireNothingAbsorbed();
        double[] values = Check.AllFinite(predictors);
        Check.SameLength(
            values.Length, nameof(predictors), Estimates.Length - (Data.HasIntercept ? 1 : 0),
            "the model, without its intercept,");
        return Data.HasIntercept ? [1, .. values] : values;
    }

    internal override Model? WithRows(int[] rows) => WithDrawn(Data.Select(rows));

    /// <summary>A level that has no rows costs only the coefficients that it leaves without a meaning.</summary>
    internal Model? WithDrawn(LinearData drawn) =>
        drawn.Identified() is not var (kept, isLost) ? Refit(drawn, Estimates)
            : Refit(drawn.Keep(kept), [.. kept.Select(j => Estimates[j])]) is { } fit
            ? new PartialFit(fit, Names, kept, isLost)
            : null;

    /// <summary>The same kind of fit to other data, from coefficients that are near; null if it fails.</summary>
    internal abstract LinearIndexModel? Refit(LinearData data, double[] start);

    private void RequireNothingAbsorbed()
    {
        if (Data.Absorbed is [var factor, ..])
        {
            throw new NotSupportedException(
                $"A prediction needs the effect of a level of '{factor.Name}', but that factor was absorbed and not "
                + "estimated. Move its Factor from options.Absorb to the predictors, which take up to 1,000 levels, or "
                + "read FittedValues for the rows of the data.");
        }
    }
}
