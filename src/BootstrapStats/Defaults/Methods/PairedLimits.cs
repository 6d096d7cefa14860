namespace BootstrapStats;

/// <summary>
/// Limits for a paired comparison that rests on few mistakes or few disagreements. They are found as a reach from the
/// estimate, which for a ratio is on the scale of its logarithm.
/// </summary>
internal sealed class PairedLimits(JointInfluence joint, SamplingUnits units, bool[] differs, Contrast contrast)
{
    private readonly bool isRatio = contrast != Contrast.Difference;

    private (double First, double Second) Slopes => isRatio ? (1 / joint.First, -1 / joint.Second) : (1, -1);

    /// <summary>Null unless both sides have an influence and, for a ratio, are positive.</summary>
    public static PairedLimits? Of(Sides sides) =>
        (!sides.IsRatio || sides.Both.All(side => side.Estimate > 0)) && sides.Pairing?.FindInfluence() is { } joint
            ? new(joint, sides.Pairing.Units, sides.Pairing.Differs, sides.Contrast)
            : null;

    /// <summary>For two shares or scores. Null where both have many events, and they differ on many units.</summary>
    public AnalyticLimits? OfShares(AnalyticLimits first, AnalyticLimits second)
    {
        Func<double, double>? few = ReachOfChanges(Math.Max(first.Step * Slopes.First, -second.Step * Slopes.Second));
        if (!first.IsSparse && !second.IsSparse)
        {
            return few is null ? null : Limits(few);
        }

        // Each side's own limits, joined by their correlation (Newcombe, 1998).
        (double one, double other, double both) = (joint.Error(1, 0), joint.Error(0, 1), joint.Error(1, -1));
        double correlation = one * other > 0
            ? Math.Clamp((one * one + other * other - both * both) / (2 * one * other), -1, 1)
            : 0;
        return Limits(probability =>
        {
            (double a, double b) = (Reach(first, probability), Reach(second, 1 - probability));
            return double.IsInfinity(a + b)
                ? a + b
                : Math.Max(few?.Invoke(probability) ?? 0, Math.Sqrt((a - b) * (a - b) + 2 * (1 - correlation) * a * b));
        });
    }

    /// <summary>Null unless the sides differ on few units.</summary>
    public AnalyticLimits? OfFewChanges() => ReachOfChanges(step: 0) is { } reach ? Limits(reach) : null;

    private double Reach(AnalyticLimits side, double probability) => isRatio
        ? Math.Abs(Math.Log(Math.Max(0, side.At(probability)) / side.Estimate))
        : Math.Abs(side.At(probability) - side.Estimate);

    private AnalyticLimits Limits(Func<double, double> reach)
    {
        double Limit(double probability)
        {
            double move = (probability < 0.5 ? -1 : 1) * reach(probability);
            return isRatio
                ? contrast.Of(joint.First * Math.Exp(move), joint.Second)
                : joint.First - joint.Second + move;
        }

        return new(AnalyticMethod.Beta, contrast.Of(joint.First, joint.Second), Limit)
        {
            IsSparse = true,
            WhyUnbounded = _ => AnalyticLimits.ZeroBaseline,
        };
    }

    /// <summary>
    /// The wins and the losses are each taken as gamma, with one more than was seen for an upper limit, even if none
    /// was. The step is the size of a win where none shows it.
    /// </summary>
    private Func<double, double>? ReachOfChanges(double step)
    {
        (double[] effects, double[] changes) = (new double[units.UnitCount], new double[units.UnitCount]);
        units.Totals(joint.Mix(Slopes.First, Slopes.Second), effects);
        units.Totals(Array.ConvertAll(differs, own => own ? 1.0 : 0), changes);
        double noise = 1e-9 * joint.Error(Slopes.First, 0);
        ILookup<bool, double> parts = effects.Index()
            .ToLookup(unit => changes[unit.Index] > 0 && Math.Abs(unit.Item) > noise, unit => unit.Item);
        double[] changed = [.. parts[true]];
        if (!MostlyZeroRule.AreFew(changed.Length, effects.Length))
        {
            return null;
        }

        double length = LeastSquares.Length(changed), unitSize = (double)units.RowCount / units.UnitCount;
        double typical = changed.Length == 0 ? step * unitSize : length / changed.Sum(Math.Abs) * length;
        if (!(typical > 0))
        {
            return null;
        }

        double rest = LeastSquares.Length(parts[false].ToArray());
        double Part(int sign, double probability)
        {
            double[] sizes = Array.ConvertAll(changed, effect => Math.Max(0, sign * effect / typical));
            (double sum, double squares) = (Sums.Of(sizes), Sums.Squares(sizes, 0));
            return probability >= 0.5 ? GammaLimits.Quantile(probability, sum + 1, squares + 1) - sum
                : sum == 0 ? 0
                : sum - GammaLimits.Quantile(probability, sum, squares);
        }

        return probability => double.Hypot(
            typical * double.Hypot(Part(1, probability), Part(-1, 1 - probability)),
            rest * Gaussian.Quantile(probability));
    }
}
