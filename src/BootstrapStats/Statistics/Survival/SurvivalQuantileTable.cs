namespace BootstrapStats;

/// <summary>
/// The time at which the Kaplan-Meier curve falls to 1 − p, or infinity. Its influences are those of the curve there,
/// which are its own up to a factor.
/// </summary>
internal sealed class SurvivalQuantileTable((double, double)[] rows, double probability) : SurvivalTable(rows)
{
    /// <summary>The relative rounding of a long product, within which the curve counts as equal to 1 − p.</summary>
    private const double Tolerance = 1e-11;

    public override double Evaluate(
        ReadOnlySpan<double> weights, Span<double> influences, bool wantsInfluences, Span<double> work)
    {
        Span<double> curve = Curve(weights, work);
        (double target, int level) = (1 - probability, 0);
        while (level < curve.Length && (curve[level] > target * (1 + Tolerance) || weights[2 * level] == 0))
        {
            level++;
        }

        double time = level == curve.Length ? double.PositiveInfinity
            : curve[level] < target * (1 - Tolerance) ? Times[level]
            : Times[level] / 2 + Times[EndOfFlat(weights, level)] / 2;
        if (wantsInfluences)
        {
            int reached = Math.Min(level + 1, curve.Length);
            curve[..reached].Fill(target);
            curve[reached..].Clear();
            Differentiate(weights, influences, work);
        }

        return time;
    }

    /// <summary>The level of the next event or, if there is none, of the last row.</summary>
    private int EndOfFlat(ReadOnlySpan<double> weights, int start)
    {
        int last = start;
        for (int level = start + 1; level < Times.Length; level++)
        {
            if (weights[2 * level] > 0)
            {
                return level;
            }

            last = weights[2 * level + 1] > 0 ? level : last;
        }

        return last;
    }
}
