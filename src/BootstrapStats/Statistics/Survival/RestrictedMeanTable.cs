namespace BootstrapStats;

/// <summary>The area under the Kaplan-Meier curve, from 0 to a horizon.</summary>
internal sealed class RestrictedMeanTable((double, double)[] rows, double horizon)
    : SurvivalTable(rows, horizon, static (_, hasEvents) => !hasEvents)
{
    private readonly double end = horizon;

    public override double Evaluate(
        ReadOnlySpan<double> weights, Span<double> influences, bool wantsInfluences, Span<double> work)
    {
        Span<double> curve = Curve(weights, work);
        double area = 0, next = end;
        for (int level = curve.Length - 1; level >= 0; level--)
        {
            curve[level] = area += curve[level] * (next - Times[level]);
            next = Times[level];
        }

        if (wantsInfluences)
        {
            Differentiate(weights, influences, work);
        }

        return Math.Min(end, next + area);
    }
}
