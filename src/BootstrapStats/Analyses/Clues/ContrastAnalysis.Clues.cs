namespace BootstrapStats;

internal sealed partial class ContrastAnalysis
{
    public override Analysis? TwinOf(int component) =>
        (sides[0].TwinOf(component), sides[1].TwinOf(component)) is ({ } first, { } second)
        && first.Properties.Quantile.HasValue == second.Properties.Quantile.HasValue
            ? new ContrastAnalysis(first, second, contrast, Streams)
            : null;

    public override Analysis? Jackknifed => (sides[0].Jackknifed, sides[1].Jackknifed) is ({ } first, { } second)
        ? new ContrastAnalysis(first, second, contrast, Streams)
        : null;

    public override DirectLimits? Direct => (sides[0].Direct, sides[1].Direct) is ({ } first, { } second)
        ? Compare(first, second)
        : null;

    public override DirectLimits? Rare
    {
        get
        {
            ValueCounts[] data = [.. sides.Select(side => side.Averaged).OfType<ValueCounts>()];
            if (data.Length < 2 || !data.Any(RareLimits.AreNeeded) || RareLimits.Typical(data) is not (> 0 and var size))
                return null;
            DirectLimits Of(Analysis side, ValueCounts own) => RareLimits.AreNeeded(own)
                ? RareLimits.Of(own, side.Estimates[0], size)
                : DirectLimits.Normal(side.Estimates[0], side.StandardErrors()[0]);
            return Compare(Of(sides[0], data[0]), Of(sides[1], data[1]));
        }
    }

    private bool IsRatio => contrast != Contrast.Difference;

    public override Denominator? DenominatorOf(int component)
    {
        static double Least(Analysis side) => side.Samples[0].Column is { } column && side.Properties.IsLocation
            ? Elementwise.Range(column).Min
            : side.Properties.Least >= 0 ? 1 : double.NaN;
        if (!IsRatio || Least(sides[1]) > 0)
            return null;
        double bottom = Math.Abs(sides[1].Estimates[component]),
            ratio = sides[0].Estimates[component] / sides[1].Estimates[component];
        double noise = sides[1].RoughError(component) / bottom,
            error = double.Hypot(sides[0].RoughError(component) / bottom, ratio * noise);
        return new(noise, error, error > 0 ? -ratio / error * noise * noise : 0,
            Least(sides[0]) >= 0 && Least(sides[1]) >= 0);
    }

    public override Leverage? LeverageOf(int component) =>
        sides.Select(side => side.LeverageOf(component)).MinBy(own => own?.Units);

    public override Persistence? PersistenceOf(int component, BootstrapOptions options) =>
        Persistence.Worst(sides.Select(side => side.PersistenceOf(component, options)));

    public override bool IsDrivenByOutlier(int component, double standardError) =>
        sides.Any(side => side.IsDrivenByOutlier(component, standardError));

    public override IEnumerable<BootstrapWarning> WarningsOf(int component)
    {
        foreach (BootstrapWarning warning in sides.SelectMany(side => side.WarningsOf(component)))
            yield return warning;
        foreach (BootstrapWarning warning in contrast.WarningsOf(Names[component], sides[1].Estimates[component]))
        {
            yield return warning;
        }

        foreach (BootstrapWarning warning in base.WarningsOf(component))
            yield return warning;

        // Records and thresholds hide that a sample has no events, or only events. Its estimate is then a whole number.
        foreach (Analysis side in sides.Where(side => side.Properties.Quantile is null && side.TwinOf(component) is null
            && double.IsInteger(side.Estimates[component]) && side.RoughError(component) == 0))
        {
            yield return new(WarningCode.DegenerateDistribution,
                $"Every resample of {side.Samples[0].Origin.Argument} gives '{side.Names[component]}' the same value, "
                + $"as when it has no events, so it adds nothing to the standard error. Use more data or, for a share, "
                + $"Statistic.Mean of zeros and ones.");
        }
    }

    private DirectLimits? Compare(DirectLimits first, DirectLimits second) =>
        DirectLimits.Compare(first, second, IsRatio, contrast == Contrast.RelativeChange ? -1 : 0);
}
