namespace BootstrapStats;

/// <summary>Checks the labels that put the rows of an experiment into arms, units and segments.</summary>
internal static class GroupLabels
{
    /// <summary>The most arms, and the most segments.</summary>
    public const int Most = 100;

    public const int MostNamed = 5;

    /// <summary>Refuses a missing label, and makes those that are the same text equal.</summary>
    public static void AdmitInplace<TLabel>(TLabel[] labels, string argument)
    {
        if (Array.FindIndex(labels, label => label is null or double.NaN or float.NaN) is var missing and >= 0)
        {
            throw new ArgumentException(
                Invariant($"{argument} gives no label for rows[{missing}]. Give it one, or remove the row."), argument);
        }

        LabelText.Unify(labels);
    }

    /// <summary>Distinct labels in the order of the table. They must print differently.</summary>
    public static TLabel[] InOrder<TLabel>(IEnumerable<TLabel> distinct, string argument)
    {
        TLabel[] sorted = distinct.First() is IComparable and not string
            ? [.. distinct.Order()]
            : [.. distinct.OrderBy(label => Arm.NameOf(label), StringComparer.Ordinal)];
        string[] names = Array.ConvertAll(sorted, label => Arm.NameOf(label));
        return names.Distinct().Count() == names.Length ? sorted : throw new ArgumentException(
            $"{argument} gives different labels that print alike: {string.Join(", ", names.Take(MostNamed))}. "
            + "Select a string, a number or an enum.",
            argument);
    }
}
