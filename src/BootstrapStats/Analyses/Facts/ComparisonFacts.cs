namespace BootstrapStats;

/// <summary>The facts of a contrast of two independent samples.</summary>
internal class ComparisonFacts(Analysis analysis, int component, Sides sides)
    : EstimateFacts(analysis, component, sides.Both)
{
    public sealed override Sides Sides => sides;

    /// <summary>The least that a side can be: by its data if it lies among them, and else by its kind.</summary>
    protected static double Least(EstimateFacts side) => side.Kind.IsLocation && side.Samples[0].Column is { } column
        ? Elementwise.Range(column).Min
        : side.Kind.Range.Least;

    protected override Denominator? FindDenominator()
    {
        (EstimateFacts first, EstimateFacts second) = (sides.First, sides.Second);

        // A baseline that is no average of its rows, such as a spread, hardly ever comes close to its floor of zero.
        bool isAverage = second.Kind.IsLocation && second.Samples[0].Column is not null;
        if (!sides.IsRatio || (isAverage ? Least(second) > 0 : Least(second) >= 0))
            return null;
        double bottom = Math.Abs(second.Estimate), ratio = first.Estimate / second.Estimate;
        double noise = second.StandardError / bottom, error = double.Hypot(first.StandardError / bottom, ratio * noise);
        return new(
            noise, error, error > 0 ? -ratio / error * noise * noise : 0, Least(first) >= 0 && Least(second) >= 0);
    }
}
