using MathNet.Numerics.Statistics;

namespace BootstrapStats;

/// <summary>
/// Limits for a ROC curve. Each threshold gives two shares, and so an ellipse on the arcsine scale, where the variance
/// of a share depends only on its number of rows. The band is what the ellipses sweep out. Unlike the replicates, they
/// allow for scores beyond the highest and lowest that were seen.
/// </summary>
internal sealed class RocLimits
{
    private readonly double[] grid;
    private readonly List<(Angles Across, Angles Up)> thresholds = [];

    /// <summary>How many independent rows each class is worth.</summary>
    private readonly double negatives, positives;

    public RocLimits((double Actual, double Score)[] rows, Dependence dependence, double[] grid)
    {
        this.grid = grid;
        var path = new RocPath(rows);
        double[] counts = path.Count(Draw.Whole(rows.Length)), totals = new double[2], before = new double[counts.Length];
        for (int cell = 0; cell < counts.Length; cell++)
            (before[cell], totals[cell % 2]) = (totals[cell % 2], totals[cell % 2] + counts[cell]);

        double Rank(int cell) => (before[cell] + counts[cell] / 2) / totals[cell % 2];
        double Worth(int kind) => totals[kind] / (dependence.AreIndependentRows ? 1 : Math.Max(
            DesignEffect(dependence, RanksWithin(rows, kind)),
            DesignEffect(dependence, AreaInfluence(path.Cells, totals, Rank))));
        (negatives, positives) = (Worth(0), Worth(1));

        thresholds.Add((Angles.Of(0, negatives), Angles.Of(0, positives)));
        for (int cell = 0; cell < counts.Length; cell += 2)
        {
            double steps = Math.Max(counts[cell], counts[cell + 1]);
            for (int step = 1; step <= steps; step++)
            {
                double Share(int own) => (before[own] + counts[own] * step / steps) / totals[own % 2];
                thresholds.Add((Angles.Of(Share(cell), negatives), Angles.Of(Share(cell + 1), positives)));
            }
        }
    }

    /// <summary>The limits at a normal score.</summary>
    public (double Lower, double Upper)[] At(double z) =>
        Array.ConvertAll(grid, rate => rate == 1 ? (1, 1) : At(rate, z));

    /// <summary>How many times the variance of a sum exceeds that for independent rows; at least 1.</summary>
    private static double DesignEffect(Dependence dependence, double[] terms) =>
        Sums.Squares(terms, 0) is > 1e-20 and var plain ? Math.Max(1, dependence.VarianceOfTotal(terms) / plain) : 1;

    /// <summary>The centred rank of each row of a class among that class, and 0 for the other rows.</summary>
    private static double[] RanksWithin((double Actual, double Score)[] rows, int kind)
    {
        int[] own = [.. Enumerable.Range(0, rows.Length).Where(row => rows[row].Actual == kind)];
        double[] scores = RoundingTies.Merged(Array.ConvertAll(own, row => rows[row].Score));
        double[] ranks = scores.Ranks(), terms = new double[rows.Length];
        for (int at = 0; at < own.Length; at++)
            terms[own[at]] = ranks[at] - (own.Length + 1) / 2.0;
        return terms;
    }

    /// <summary>How each row moves the area under the curve, which shows the dependence between the classes.</summary>
    private static double[] AreaInfluence(int[] cells, double[] totals, Func<int, double> rank)
    {
        double Placement(int cell) => cell % 2 == 0 ? rank(cell + 1) : 1 - rank(cell - 1);
        double area = cells.Where(cell => cell % 2 == 0).Average(Placement);
        return Array.ConvertAll(cells, cell => (Placement(cell) - area) * cells.Length / totals[cell % 2]);
    }

    private (double Lower, double Upper) At(double rate, double z)
    {
        double angle = Math.Asin(Math.Sqrt(rate)), low = Math.PI / 2, high = 0;
        Cancellation.Heed();

        // The thresholds are in order, and only those nearby have an ellipse that reaches this rate.
        double width = 1.001 * Math.Abs(z) / Math.Sqrt(4 * negatives);
        int first = Bisection.First(0, thresholds.Count, at => thresholds[at].Across.High >= angle - width);
        for (int at = first; at < thresholds.Count; at++)
        {
            (Angles across, Angles up) = thresholds[at];
            if (across.Low > angle + width)
                break;
            double distance = Math.Max(0, Math.Max(across.Low - angle, angle - across.High)),
                left = z * z - 4 * negatives * distance * distance;
            if (left < 0)
                continue;
            double reach = Math.Sqrt(left / (4 * positives));
            (low, high) = (Math.Min(low, up.Low - reach), Math.Max(high, up.High + reach));
        }

        return (Math.Pow(Math.Sin(Math.Max(0, low)), 2), Math.Pow(Math.Sin(Math.Min(Math.PI / 2, high)), 2));
    }

    /// <summary>A share on the arcsine scale, with half a row added to each side. 0 and 1 reach the ends.</summary>
    private readonly record struct Angles(double Low, double High)
    {
        public static Angles Of(double share, double rows)
        {
            double angle = Math.Asin(Math.Sqrt((share * rows + 0.5) / (rows + 1)));
            return new(share == 0 ? 0 : angle, share == 1 ? Math.PI / 2 : angle);
        }
    }
}
