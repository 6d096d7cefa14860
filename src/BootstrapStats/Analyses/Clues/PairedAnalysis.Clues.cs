namespace BootstrapStats;

internal sealed partial class PairedAnalysis<T>
{
    private InfluenceSeries[]? influence;

    public override Analysis? TwinOf(int component) =>
        (first.TwinOf(component), second.TwinOf(component)) is ({ } one, { } other)
        && one.Properties.Quantile.HasValue == other.Properties.Quantile.HasValue
        && one.HasStandardErrors == other.HasStandardErrors
        && (Width == 1 || Scheme.BlockLength is null)
        && new PairedAnalysis<T>(sample, estimator, one, other) is var twin
        && (twin.HasStandardErrors || !one.HasStandardErrors)
            ? twin
            : null;

    public override Analysis? Jackknifed =>
        JackknifedEstimator<T>.Suits(Scheme) ? new SampleAnalysis<(T, T)>(sample, estimator).Jackknifed : null;

    public override DirectLimits? Direct
    {
        get
        {
            if ((first.Direct, second.Direct) is not ({ } one, { } other))
            {
                return null;
            }

            // Far quantiles count as independent, which errs towards wider limits.
            if (!HasStandardErrors)
            {
                return one.IsNeeded || other.IsNeeded
                    ? DirectLimits.Compare(one, other, IsRatio, contrast == Contrast.RelativeChange ? -1 : 0)
                    : null;
            }

            return CreateLimits()?.OfShares(one, other);
        }
    }

    public override DirectLimits? Rare => HasStandardErrors ? CreateLimits()?.OfFewChanges() : null;

    private bool IsRatio => contrast != Contrast.Difference;

    private bool[] Differs => field ??=
        Array.ConvertAll(sample.Data.Rows, row => !EqualityComparer<T>.Default.Equals(row.Item1, row.Item2));

    public override Denominator? DenominatorOf(int component)
    {
        static double Least(Analysis side) => side.Samples[0].Column is { } column && side.Properties.IsLocation
            ? Elementwise.Range(column).Min
            : side.Properties.Least >= 0 ? 0 : double.NaN;
        if (!IsRatio || Least(second) > 0)
        {
            return null;
        }

        double bottom = second.Estimates[component], ratio = first.Estimates[component] / bottom;
        double top = first.RoughError(component) / bottom, noise = Math.Abs(second.RoughError(component) / bottom);
        double error = RoughError(component);

        // The three errors settle the covariance of the ratio with its denominator.
        double lean = (top * top - error * error - Math.Pow(ratio * noise, 2)) / (2 * ratio * error);
        return new(
            noise, error, double.IsFinite(lean) ? Math.Clamp(lean, -noise, noise) : 0,
                Least(first) >= 0 && Least(second) >= 0);
    }

    public override Leverage? LeverageOf(int component) =>
        new[] { first.LeverageOf(component), second.LeverageOf(component) }.MinBy(own => own?.Units);

    public override Persistence? PersistenceOf(int component, BootstrapOptions options) =>
        Scheme.BlockLength is not null && (influence ??= estimator.Influence(sample.Data.Rows, options)).Length == Width
            ? influence[component].Under(Scheme)
            : null;

    public override bool IsDrivenByOutlier(int component, double standardError) =>
        !HasStandardErrors
        && (first.IsDrivenByOutlier(component, standardError) || second.IsDrivenByOutlier(component, standardError));

    public override IEnumerable<BootstrapWarning> WarningsOf(int component)
    {
        IEnumerable<BootstrapWarning> warnings = contrast.WarningsOf(Names[component], second.Estimates[component]);
        if (Properties.IsMetric)
        {
            warnings = warnings.Concat(first.WarningsOf(component)).Concat(second.WarningsOf(component));
        }

        int changed = Differs.Count(differs => differs);
        bool areFew = changed is > 0 and < RareLimits.Few && 2 * changed < Differs.Length;
        return !areFew || HasStandardErrors || TwinOf(component) is { HasStandardErrors: true }
            ? warnings
            : warnings.Append(new(WarningCode.SmallSample, Invariant(
                $"first and second differ in only {changed} rows, so the interval for '{Names[component]}' may be " +
                $"too narrow. Use more data, or a built-in mean or metric, whose limits allow for that.")));
    }

    private PairedLimits? CreateLimits() =>
        IsRatio && !(first.Estimates[0] > 0 && second.Estimates[0] > 0)
            ? null
            : new(JointInfluence.Of(first, second)!.AtData(), Scheme.Dependence.Units, Differs, contrast);
}
