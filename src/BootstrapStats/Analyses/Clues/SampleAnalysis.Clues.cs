namespace BootstrapStats;

internal sealed partial class SampleAnalysis<T>
{
    /// <summary>Beyond this, probing each component of a function would cost too much.</summary>
    private const int WidestWithTwins = 32;

    private StrongBox<Analysis?>?[]? twins;
    private InfluenceSeries[]? influence;

    public override Analysis? TwinOf(int component) =>
        ((twins ??= new StrongBox<Analysis?>[Width])[component] ??= new(
            estimator.Component(component) is { } alone ? new SampleAnalysis<T>(sample, alone, Names[component])
            : !estimator.MayHaveTwin || Width > WidestWithTwins ? null
            : Twins.Find(
            sample, new ComponentEstimator<T>(estimator, component), Estimates[component], Names[component])))
        .Value;

    public override Analysis? Jackknifed =>
        JackknifedEstimator<T>.Suits(Scheme) ? new SampleAnalysis<T>(this, new JackknifedEstimator<T>(estimator))
            : null;

    public override DirectLimits? Direct =>
        Scheme.IsParametric || Scheme.Centre == SchemeCentre.Tilted || IsDesignBased ? null
        : Properties is { IsProportion: true, IsRobust: false } ? OfShare()
        : estimator.RisksOf(Rows, Scheme) is { } sets ? new SurvivalLimits(sets).Of(Estimates[0], Properties.Quantile)
        : Properties.IsMetric && estimator.ShareOf(Rows, Scheme.Whole()) is { } form
            ? ScoreLimits.Of(form, Estimates[0], StandardErrors()[0], Scheme.Dependence.Units)
        : Properties.Quantile is > 0 and < 1 && sample.Column is { } column
            ? QuantileLimits.Of(
                Properties.Quantile.Value, Estimates[0], Scheme.Total,
                rank => Scheme.Counted is { } counted
                    ? column[counted.Tree.ValueAt(rank - 1)]
                    : Selection.SelectInplace(column.ToArray(), (int)rank - 1))
        : null;

    public override ValueCounts? Averaged =>
        Properties.IsMean && Scheme is { Dependence.AreIndependentRows: true, Centre: SchemeCentre.Estimate }
        ? sample.Numbers : null;

    public override IEnumerable<ValueCounts> Correlated =>
        Properties.IsPearsonCorrelation && Scheme is { Dependence.AreIndependentRows: true, IsParametric: false }
        && Numbers.Pairs(Rows) is { } pairs
            ? [new(Array.ConvertAll(pairs, pair => pair.Item1), sample.Data.Counts),
                new(Array.ConvertAll(pairs, pair => pair.Item2), sample.Data.Counts)]
            : [];

    /// <summary>How many rows of equal weight the sample is worth.</summary>
    private double EffectiveRows =>
        Properties.Weights is { } weights ? Concentration.Of(weights, sample.Data.Counts) : Scheme.Total;

    public override Denominator? DenominatorOf(int component) =>
        estimator.Formula?.Fraction(Rows) is var (top, bottom) ? Denominator.OfSums(top, bottom, Scheme.Dependence)
            : null;

    public override Leverage? LeverageOf(int component) => Scheme.Dependence.IsSerial
        ? null
        : new(Math.Min(Scheme.Dependence.Units.EffectiveCount, EffectiveRows));

    public override Persistence? PersistenceOf(int component, BootstrapOptions options) =>
        Scheme.BlockLength is not null && (influence ??= estimator.Influence(Rows, options)).Length == Width
            ? influence[component].Under(Scheme) with
            {
                Spells = Properties.IsSpread || Properties.IsMean || sample.Column is not { } column ? null
                    : influence[component].SpellsOf(column, Scheme),
            }
            : null;

    public override IEnumerable<BootstrapWarning> WarningsOf(int component) =>
        Scheme.DrawsUniformly && Properties.IsSpread && sample.Column is { } column
            ? SerialCheck.OfSpread(column, sample.Origin.Argument)
            : HasStandardErrors ? UnseenMistakes.WarningsOf(this, Scheme.Total, () => StandardErrors()[0])
            : [];

    public override bool IsDrivenByOutlier(int component, double standardError)
    {
        if (Scheme.IsParametric || sample.Numbers is not { } numbers || Outlier.InHeavyTails(numbers) is not { } outlier)
            return false;
        if (estimator.Formula is not null)
            return true;
        SamplingUnits units = Scheme.Dependence.Units;
        var draw = new Draw();
        Scheme.CreateDeletions().Draw(
            Enumerable.Range(0, units.UnitCount).First(unit => units.Holds(unit, outlier.Row)), draw);
        return estimator.CreateEvaluator(Scheme).TryValues(Rows, draw) is { } without && without.Length == Width
            && Math.Abs(without[component] - Estimates[component]) > 0.7 * Math.Sqrt(outlier.Share) * standardError;
    }

    /// <summary>
    /// Dependent or weighted rows count as the independent ones that would give their standard error.
    /// </summary>
    private DirectLimits OfShare()
    {
        SamplingUnits units = Scheme.Dependence.Units;
        double scale = Properties.Factor * (estimator.IsTotal ? Scheme.Total : 1);
        double share = Math.Clamp(Estimates[0] / scale, 0, 1);
        double trials = EffectiveRows;
        bool isPlain = units.AreSingleRows && trials > Scheme.Total * (1 - 1e-9);
        if (!isPlain)
        {
            double error = StandardErrors()[0] / scale * StudentT.Quantile(0.975, units.Size.DegreesOfFreedom) / 1.96;
            trials = Math.Min(trials, share is 0 or 1 ? units.EffectiveCount : share * (1 - share) / (error * error));
        }

        return ShareLimits.Of(share, trials, scale,
            isPlain && Scheme is { Form: not ResampleForm.Values, MakesWholeSamples: true });
    }
}
