namespace BootstrapStats;

internal sealed partial class StreamAnalysis<T>
{
    /// <summary>From this many events, and as many other rows, a share is too mild to need beta limits.</summary>
    private const int ManyEvents = 200;

    /// <summary>The skewness of the replicates that moves a limit by about a twentieth of a standard error.</summary>
    private const double Skewed = 0.07;

    private readonly EmpiricalDistribution linearised;
    private readonly Denominator? denominator;

    /// <summary>Where the rows have weights, how many equal rows they are worth.</summary>
    private readonly double? weightedRows;

    public override bool HasSeenData => true;

    /// <summary>The third cumulant of a Poisson-weighted sum is the sum of the cubes of its terms.</summary>
    public override double? Acceleration => units.AreAll ? null : linearised.StandardisedMoment(3) / 6;

    public override IEnumerable<ValueCounts> Columns => Column is { } column ? [new(column)] : [];

    public override DirectLimits? Direct =>
        Properties.IsProportion && !IsOpenTotal ? OfShare()
        : totals.Share is { } form ? ScoreLimits.Of(
            form,
            Estimates[0],
            OwnError(),
            Size?.DegreesOfFreedom ?? StreamUnits.Most,
            isKeyed ? EffectiveUnits : null)
        : null;

    public override ValueCounts? Averaged => Properties.IsMean && Column is { } column
        ? new([.. column.AsSpan(0, units.Count), 0], [.. Enumerable.Repeat(1.0, units.Count), units.Zeros])
        : null;

    /// <summary>By enough to matter, and by more than the replicates would be by chance.</summary>
    private bool IsSkewed =>
        Math.Abs(linearised.StandardisedMoment(3)) > Math.Max(Skewed, 3 * Math.Sqrt(6 / linearised.Count));

    /// <summary>The rows, where they are single numbers and all held, with the zeros last.</summary>
    private double[]? Column => isKeyed || !units.AreAll || typeof(T) != typeof(double) ? null
        : field ??=
            [.. units.Column(1).Select(own => units.Standardization.X.Total(own, 1)), .. new double[ListedZeros]];

    private double EffectiveUnits => Math.Min(
        isKeyed ? units.Weight * Concentration.Of(units.Column(0)) : Rows, weightedRows ?? Rows);

    public override Denominator? DenominatorOf(int component) => denominator;

    public override Leverage? LeverageOf(int component) => units.AreAll ? new(EffectiveUnits) : null;

    public override IEnumerable<BootstrapWarning> WarningsOf(int component) =>
        UnseenMistakes.WarningsOf(this, Rows, OwnError);

    public override bool IsDrivenByOutlier(int component, double standardError) =>
        Column is { } column && Outlier.InHeavyTails(new(column)) is not null;

    private double OwnError() => units.AreAll ? errors.Value.Own() : linearised.StandardDeviation;

    /// <summary>From the replicates of the two sums, so that it needs no units. Null where it cannot be zero.</summary>
    private Denominator? FindDenominator(T[] examples)
    {
        if (formula.Fraction(examples) is not var (top, bottom) || bottom.Min() > 0 || bottom.Max() < 0)
            return null;
        double[] own = totals.Linearised(fixesCount: true), below = totals.MovesOfLast();
        double scale = Math.Sqrt(UnitCount / Math.Max(1.0, UnitCount - 1) / own.Length);
        double length = LeastSquares.Length(own);
        return new(
            scale * LeastSquares.Length(below), scale * length,
            length > 0 ? scale * Sums.Weighted<double>(own, below) / length : 0, bottom.Min() >= 0 && top.Min() >= 0);
    }

    /// <summary>Keyed or weighted rows count as the independent ones that would give their standard error.</summary>
    private DirectLimits OfShare()
    {
        double scale = formula.IsTotal ? Rows : 1, share = Math.Clamp(Estimates[0] / scale, 0, 1);
        if (!isKeyed && weightedRows is null)
        {
            return ShareLimits.Of(share, Rows, scale, bootstrapSuffices: false) with
            {
                IsNeeded = Math.Min(share, 1 - share) * Rows < ManyEvents,
            };
        }

        double error = OwnError() * StudentT.Quantile(0.975, Size?.DegreesOfFreedom ?? StreamUnits.Most) / 1.96;
        double trials = share is 0 or 1 ? EffectiveUnits : share * (1 - share) / (error * error);
        return ShareLimits.Of(share, Math.Min(Rows, trials), scale, bootstrapSuffices: false);
    }
}
