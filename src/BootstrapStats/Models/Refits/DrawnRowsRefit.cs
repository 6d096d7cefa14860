namespace BootstrapStats;

/// <summary>Refits resampled rows as weights on the original ones, so that no row is copied.</summary>
/// <param name="select">Makes the draw of a replicate.</param>
/// <param name="dependenceOf">The dependence of a draw.</param>
/// <param name="plain">Takes the resamples of rows that this path cannot fit. Without it they fail.</param>
/// <param name="sandwich">Turns the terms of rows into scores.</param>
internal abstract class DrawnRowsRefit(
    Func<int, Draw> select, Func<Draw, Dependence> dependenceOf, Refit? plain, Sandwich sandwich) : Refit
{
    private readonly Scratch<double> drawnTerms = new();
    private Draw? draw;
    private Dependence? dependence;

    /// <summary>How often the current resample holds each row.</summary>
    public abstract Span<double> Counts { get; }

    [MethodImpl(Simd.Hot)]
    public sealed override bool TryMove(int replicate, Span<double> deviations)
    {
        (draw, dependence) = (select(replicate), null);
        draw.CopyWeights(Counts);
        bool hasRows = draw.Weights.IsEmpty;
        if (TryFit(hasRows, deviations))
            return true;
        draw = null;
        return hasRows && plain is not null && plain.TryMove(replicate, deviations);
    }

    public sealed override ReadOnlySpan<double> Scores(int target)
    {
        if (draw is null)
            return plain!.Scores(target);
        Prepare();
        return ScoresOf(Terms(target));
    }

    /// <summary>The scores of the current resample, from a term for each row of the data.</summary>
    public ReadOnlySpan<double> ScoresOf(ReadOnlySpan<double> terms)
    {
        draw!.CopyRows(terms, drawnTerms.Take(draw.Count));
        return sandwich.OfTerms(drawnTerms.Span, draw.Weights, Prepare());
    }

    [MethodImpl(Simd.Hot)]
    public sealed override double StandardError(int target) =>
        (draw is not null && Prepare() is { IsSerial: false, AreIndependentRows: true }
            ? sandwich.OfIndependentRows(SquaredTerms(target), draw.Count)
            : null)
        ?? base.StandardError(target);

    /// <summary>Fits to <see cref="Counts"/>, whole if the draw has rows, and writes the deviations.</summary>
    protected abstract bool TryFit(bool hasRows, Span<double> deviations);

    /// <summary>Works out the residuals of the current fit, which only standard errors need.</summary>
    protected abstract void FindResiduals();

    /// <summary>What each row of the data adds to a combination's error each time that it is drawn.</summary>
    protected abstract Span<double> Terms(int target);

    [MethodImpl(Simd.Hot)]
    protected virtual double SquaredTerms(int target) => Sums.WeightedSquares<double>(Counts, Terms(target), 0);

    /// <summary>Finds the residuals of the current draw, once, and gives its dependence.</summary>
    [MethodImpl(Simd.Hot)]
    protected Dependence Prepare()
    {
        if (dependence is null)
            FindResiduals();
        return dependence ??= dependenceOf(draw!);
    }
}
