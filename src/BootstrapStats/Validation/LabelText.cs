using System.Text;

namespace BootstrapStats;

/// <summary>When labels are the same, and when they only look as if they were meant to be.</summary>
internal static class LabelText
{
    private const int MostNamed = 3;

    /// <summary>
    /// Gives labels that differ only in Unicode form or by rounding one spelling, the shortest among them, in place.
    /// </summary>
    public static TLabel[] Unify<TLabel>(TLabel[] labels)
    {
        if (Array.Exists(labels, label => label is double))
            UnifyNumbers(labels);
        if (typeof(TLabel).IsValueType)
            return labels;
        (Dictionary<string, string> formOf, Dictionary<string, string> spellingOf) = ([], []);
        foreach (TLabel label in labels)
        {
            if (label is not string text || Ascii.IsValid(text) || formOf.ContainsKey(text))
                continue;
            string form = formOf[text] = UnicodeForm.Decompose(text);
            if (!spellingOf.TryGetValue(form, out string? other) || Precedes(text, other))
                spellingOf[form] = Ascii.IsValid(form) ? form : text;
        }

        for (int row = 0; formOf.Count > 0 && row < labels.Length; row++)
        {
            if (labels[row] is string text && formOf.TryGetValue(text, out string? form))
                labels[row] = (TLabel)(object)spellingOf[form];
        }

        return labels;
    }

    /// <summary>A label as it is spelt among others, or else as it was given.</summary>
    public static TLabel AsIn<TLabel>(IEnumerable<TLabel> labels, TLabel label)
    {
        if (label is double number)
            return (TLabel)(object)RoundingTies.AsIn([.. labels.OfType<double>().Order()], number);
        if (label is not string text)
            return label;
        string form = UnicodeForm.Decompose(text);
        return labels.FirstOrDefault(other => other is string own && UnicodeForm.Decompose(own) == form, label);
    }

    /// <summary>A warning if some labels differ only in case, spaces or a final full stop.</summary>
    /// <param name="distinct">Each label once.</param>
    /// <param name="owner">What the caller knows the labels as.</param>
    public static BootstrapWarning[] Warnings<TLabel>(IEnumerable<TLabel> distinct, string owner)
    {
        if (typeof(TLabel).IsValueType)
            return [];
        var seen = new Dictionary<string, string>(StringComparer.OrdinalIgnoreCase);
        (List<string> pairs, int count) = ([], 0);
        foreach (string text in distinct.OfType<string>())
        {
            string bare = Bare(text);
            if (!seen.TryAdd(bare, text) && ++count <= MostNamed)
                pairs.Add($"'{seen[bare]}' and '{text}'");
        }

        string more = count > MostNamed ? Invariant($"; and {count - MostNamed:N0} more") : "";
        return count == 0 ? [] : [new(WarningCode.SimilarLabels,
            $"Labels of {owner} differ only in case, width, spaces or a final full stop, and were kept apart: "
            + $"{string.Join("; ", pairs)}{more}. If they mean the same, spell them alike.")];
    }

    private static void UnifyNumbers<TLabel>(TLabel[] labels)
    {
        double[] distinct = [.. labels.OfType<double>().Distinct()];
        var spellingOf = distinct.Zip(RoundingTies.Merged(distinct)).Where(own => !own.First.Equals(own.Second))
            .ToDictionary();
        for (int row = 0; spellingOf.Count > 0 && row < labels.Length; row++)
        {
            if (labels[row] is double number && spellingOf.TryGetValue(number, out double spelling))
                labels[row] = (TLabel)(object)spelling;
        }
    }

    private static bool Precedes(string text, string other) =>
        text.Length == other.Length ? string.CompareOrdinal(text, other) < 0 : text.Length < other.Length;

    private static string Bare(string text)
    {
        if (text.AsSpan().ContainsAnyExceptInRange('!', '~'))
            text = string.Concat(UnicodeForm.Decompose(text).Where(each => !IsSpace(each)).Select(Narrow));
        return text.EndsWith('.') ? text[..^1] : text;
    }

    /// <summary>East Asian keyboards type full-width forms of the ASCII characters.</summary>
    private static char Narrow(char character) =>
        character is >= '\uFF01' and <= '\uFF5E' ? (char)(character - 0xFEE0) : character;

    private static bool IsSpace(char character) => char.IsWhiteSpace(character) || character is '\u200B' or '\uFEFF';
}
