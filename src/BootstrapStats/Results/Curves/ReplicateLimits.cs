namespace BootstrapStats;

/// <summary>Limits at each point of any curve, from the first three moments of its replicates.</summary>
internal static class ReplicateLimits
{
    /// <summary>The skewness of a count of four. A point with more rests on too few rows to show their spread.</summary>
    private const double Thin = 0.5;

    public static bool Varies(BootstrapResult point) =>
        point.Distribution.HasEnough && !point.Distribution.Replicates.IsDegenerate;

    /// <summary>The limits at a normal score.</summary>
    public static (double Lower, double Upper)[] At(VectorResult result, double[] grid, double z)
    {
        int[] varying = [.. Enumerable.Range(0, grid.Length).Where(point => Varies(result[point]))];
        (double[] skews, var reaches) = (new double[grid.Length], new (double Down, double Up)[grid.Length]);
        foreach (int point in varying)
        {
            skews[point] = result[point].Distribution.Replicates.StandardisedMoment(3);
            reaches[point] = Reach(result[point], skews[point], z);
        }

        int[] solid = Array.FindAll(varying, point => Math.Abs(skews[point]) <= Thin);

        // Where few rows or none speak, as at the end of the data, the curve is no surer than where more do.
        double Longer(int point) => Math.Max(reaches[point].Down, reaches[point].Up);
        double Borrowed(int point, int[] lenders) =>
            lenders.Length == 0 ? 0 : Longer(lenders.MinBy(other => Math.Abs(grid[other] - grid[point])));

        return [.. result.Select((own, point) =>
        {
            (double down, double up) = reaches[point];
            if (varying.Length == 0 || !own.Distribution.HasEnough)
                down = up = double.PositiveInfinity;
            else if (!Varies(own))
                down = up = Math.Max(Borrowed(point, varying), Borrowed(point, solid));
            else if (skews[point] > Thin)
                up = Math.Max(up, Borrowed(point, solid));
            else if (skews[point] < -Thin)
                down = Math.Max(down, Borrowed(point, solid));
            return (own.Estimate - down - own.Distribution.Slack(), own.Estimate + up + own.Distribution.Slack());
        })];
    }

    /// <summary>The signs that these limits may not hold.</summary>
    public static IEnumerable<BootstrapWarning> Doubts(VectorResult result)
    {
        if (!result.Any(Varies))
        {
            yield return new(WarningCode.DegenerateDistribution,
                "Every resample gives the same curve, so they say nothing of its uncertainty, and the band is as wide "
                + "as it can be. Check whether the data is constant, or the grid lies outside it.");
        }

        if (result.FirstOrDefault(point => Varies(point) && IsExtreme(point)) is { } extreme)
        {
            yield return new(WarningCode.ExtremeStatistic,
                $"The curve {extreme.Name} is the most extreme that any resample gives, as a maximum or a far quantile "
                + "is, so the band may miss there. Keep the grid well inside the data.");
        }
    }

    private static bool IsExtreme(BootstrapResult point)
    {
        EmpiricalDistribution replicates = point.Distribution.Replicates;
        (double below, double tied) = replicates.Locate(point.Estimate);
        return tied > 0.3 * replicates.Count && (below == 0 || below + tied == replicates.Count);
    }

    // On the side of the longer tail the variance grows with the value, by the third cumulant over the second. For a
    // count that gives Wilson's limit. The other side is not shortened, and a bias only ever widens.
    private static (double Down, double Up) Reach(BootstrapResult point, double skewness, double z)
    {
        double error = point.StandardError, lean = z * skewness / 2;
        double Side(double own, double bias) => z * error * (own + double.Hypot(1, own)) + Math.Max(0, bias);
        return point.Distribution.Replicates.HasInfinite
            ? (double.PositiveInfinity, double.PositiveInfinity)
            : (Side(Math.Max(0, -lean), point.Bias), Side(Math.Max(0, lean), -point.Bias));
    }
}
