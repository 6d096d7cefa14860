namespace BootstrapStats;

/// <summary>One marginal effect.</summary>
/// <param name="Column">The column that changes.</param>
/// <param name="Levels">All the 0/1 columns of its predictor, or null for a slope.</param>
/// <param name="Baseline">The column of the level that it changes from, if that has one.</param>
internal sealed record MarginalEffect(int Column, int[]? Levels, int? Baseline);

/// <summary>Averages marginal effects over the rows at some coefficients. For one thread.</summary>
internal sealed class EffectAverager(GeneralizedLinearModel model, MarginalEffect[] effects)
{
    private readonly double[]? own = Likelihood.WeightsOf(model.Data);
    private readonly ColumnMatrix work = new(model.Response.Length, 5);
    private double[] coefficients = [], index = [];
    private double total;

    private Span<double> Weights => work[0];

    private Span<double> Shifted => work[1];

    /// <summary>The effect in each row.</summary>
    private Span<double> Values => work[2];

    /// <summary>Its derivative by the row's index.</summary>
    private Span<double> Rates => work[3];

    private Span<double> Spare => work[4];

    /// <param name="at">The coefficients.</param>
    /// <param name="counts">How often each row counts; once, if this is empty.</param>
    public EffectAverager MoveTo(double[] at, ReadOnlySpan<double> counts = default)
    {
        if (counts.IsEmpty)
            Weights.Fill(1);
        else
            counts.CopyTo(Weights);
        if (own is not null)
            Elementwise.Multiply(Weights, own, Weights);
        (coefficients, index, total) = (at, Likelihood.IndexOf(model.Data, at), Sums.Of(Weights));
        return this;
    }

    public double[] Averages()
    {
        model.Family.Slopes(index, Values);
        (double slope, double before, int[]? removed) = (Average(Values), 0, null);
        double[] averages = new double[effects.Length];
        foreach ((int i, MarginalEffect effect) in effects.Index())
        {
            if (effect.Levels is not null && effect.Levels != removed)
            {
                model.Family.Means(IndexAt(removed = effect.Levels, effect.Baseline), Values);
                before = Average(Values);
            }

            if (effect.Levels is not null)
                model.Family.Means(IndexAt(effect.Levels, effect.Column), Values);
            averages[i] = effect.Levels is null ? coefficients[effect.Column] * slope : Average(Values) - before;
        }

        return averages;
    }

    /// <summary>
    /// A combination of the effects to first order: its derivative by each coefficient, and what each row adds to it
    /// by its own predictors.
    /// </summary>
    public (double[] Gradient, double[] OwnTerms) Linearise(double[] target)
    {
        (double[] gradient, double[] terms) = (new double[coefficients.Length], new double[index.Length]);
        foreach ((MarginalEffect effect, double factor) in effects.Zip(target).Where(pair => pair.Second != 0))
        {
            Elementwise.AddScaled(effect.Levels is null ? OfSlope(effect.Column) : OfChange(effect), factor, gradient);
            Elementwise.AddScaled(Values, factor, terms);
        }

        Elementwise.ShiftAndScale(terms, -Average(terms), 1 / total, terms);
        if (own is not null)
            Elementwise.Multiply(terms, own, terms);
        return (gradient, terms);
    }

    /// <summary>The gradient. It leaves the effect of each row in <see cref="Values"/>.</summary>
    [MethodImpl(Simd.Hot)]
    private double[] OfSlope(int column)
    {
        Span<double> rates = Rates;
        model.Family.Slopes(index, Values);
        double slope = Average(Values);
        Elementwise.ShiftAndScale(Values, 0, coefficients[column], Values);
        model.Family.Means(index, rates);
        for (int row = 0; row < rates.Length; row++)
            rates[row] = model.Family.Bend(index[row], rates[row]);
        Elementwise.Multiply(rates, Values, rates);
        double[] gradient = ThroughIndex();
        gradient[column] += slope;
        return gradient;
    }

    /// <inheritdoc cref="OfSlope"/>
    private double[] OfChange(MarginalEffect effect)
    {
        model.Family.Means(IndexAt(effect.Levels!, effect.Column), Values);
        model.Family.Slopes(Shifted, Rates);
        model.Family.Means(IndexAt(effect.Levels!, effect.Baseline), Spare);
        Elementwise.AddScaled(Spare, -1, Values);
        model.Family.Slopes(Shifted, Spare);
        (double after, double before) = (Average(Rates), Average(Spare));
        Elementwise.AddScaled(Spare, -1, Rates);
        double[] gradient = ThroughIndex();
        foreach (int j in effect.Levels!)
            gradient[j] = j == effect.Column ? after : j == effect.Baseline ? -before : 0;
        return gradient;
    }

    private double[] ThroughIndex()
    {
        Elementwise.Multiply(Rates, Weights, Rates);
        return Array.ConvertAll(model.Data.Columns, column => Sums.Weighted<double>(Rates, column) / total);
    }

    /// <summary>The index with every row at one level, which is the reference if it has no column.</summary>
    private Span<double> IndexAt(int[] levels, int? column)
    {
        Elementwise.ShiftAndScale(index, column is { } chosen ? coefficients[chosen] : 0, 1, Shifted);
        foreach (int j in levels)
            Elementwise.AddScaled(model.Data.Columns[j], -coefficients[j], Shifted);
        return Shifted;
    }

    private double Average(ReadOnlySpan<double> values) => Sums.Weighted<double>(Weights, values) / total;
}
