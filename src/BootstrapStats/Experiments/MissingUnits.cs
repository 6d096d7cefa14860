namespace BootstrapStats;

/// <summary>Looks for the sign that an experiment has several rows for each user, and was not told so.</summary>
internal static class MissingUnits
{
    /// <summary>The rows of one user mostly lie together in a file, and resemble each other.</summary>
    public static BootstrapWarning[] WarningsOf<T>(string metric, T[] column, params Arm[] arms)
    {
        double? correlation = arms.Select(arm => arm.Rows.Take(SerialCheck.Most).Select(row => column[row]).ToArray())
            .SelectMany(Parts).Max(values => SerialCheck.Correlation(Array.FindAll(values, double.IsFinite)));
        return !(correlation > 0) ? [] :
        [
            new(WarningCode.SerialCorrelation, Invariant(
                $"Neighbouring rows have similar values of '{metric}' (a correlation of {correlation:F2}), as when "
                + $"each user has several rows. They were taken as independent, so the interval is probably too "
                + $"narrow. Say which rows belong to one user with WithUnits.")),
        ];
    }

    /// <summary>The values of a metric, or the numerators and the denominators of a ratio.</summary>
    private static double[][] Parts<T>(T[] rows) => Numbers.Pairs(rows) is { } pairs
        ? [Array.ConvertAll(pairs, pair => pair.Item1), Array.ConvertAll(pairs, pair => pair.Item2)]
        : Numbers.Of(rows) is { } numbers ? [numbers] : [];
}
