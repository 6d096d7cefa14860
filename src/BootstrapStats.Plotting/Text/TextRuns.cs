using System.Globalization;
using System.Text;
using HarfBuzzSharp;

namespace BootstrapStats;

/// <summary>
/// Cuts a line into runs of one script and one direction, in the order in which they are seen. It follows the implicit
/// rules of Unicode's bidirectional algorithm, which are enough for names; explicit embeddings are ignored.
/// </summary>
internal static class TextRuns
{
    private enum Kind { Neutral, Left, Right, Number }

    /// <summary>The runs from left to right. The letters of each are in the order in which they are read.</summary>
    public static (string Text, bool IsRightToLeft)[] Of(string line)
    {
        Rune[] runes = [.. line.EnumerateRunes()];
        int[] levels = Levels(runes);
        List<(string Text, int Level, Script Script)> runs = [];
        for (int i = 0; i < runes.Length; i++)
        {
            Script script = UnicodeFunctions.Default.GetScript(runes[i].Value);

            // Accents, joiners and signs of length belong to the word before them.
            bool clings = script == Script.Inherited || (script == Script.Common && Rune.IsLetter(runes[i]));

            // Spaces, digits and plain punctuation keep the label's own font, even beside an emoji.
            if (script == Script.Common && runes[i].IsAscii)
                script = Script.Latin;
            if (i > 0 && runs[^1].Level == levels[i] && (clings || runs[^1].Script == script))
                runs[^1] = runs[^1] with { Text = runs[^1].Text + runes[i] };
            else
                runs.Add((runes[i].ToString(), levels[i], script));
        }

        for (int level = 2; level >= 1; level--)
        {
            for (int start = 0, end; start < runs.Count; start = end + 1)
            {
                end = runs.FindIndex(start, run => run.Level < level) is var next && next < 0 ? runs.Count : next;
                runs.Reverse(start, end - start);
            }
        }

        return [.. runs.Select(run => (run.Text, run.Level == 1))];
    }

    /// <summary>0 for left to right, 1 for right to left, and 2 for left to right within that.</summary>
    private static int[] Levels(Rune[] runes)
    {
        Kind[] kinds = Array.ConvertAll(runes, KindOf);
        Kind line = kinds.FirstOrDefault(kind => kind is Kind.Left or Kind.Right, Kind.Left), last = line;
        bool IsDigit(int i) => i >= 0 && i < runes.Length && Rune.IsDigit(runes[i]);
        for (int i = 0; i < runes.Length; i++)
        {
            if (i > 0 && UnicodeFunctions.Default.GetScript(runes[i].Value) == Script.Inherited)
                kinds[i] = kinds[i - 1];
            else if (IsDigit(i - 1) && IsDigit(i + 1) && runes[i].Value is '.' or ',' or ':' or '/' or '٫' or '٬')
                kinds[i] = Kind.Number;
            if (kinds[i] == Kind.Number && last == Kind.Left)
                kinds[i] = Kind.Left;
            last = kinds[i] is Kind.Left or Kind.Right ? kinds[i] : last;
        }

        // What is neutral goes with its neighbours if they agree, and else with the line; but brackets go in pairs.
        Kind Side(IEnumerable<Kind> beside) =>
            beside.FirstOrDefault(kind => kind != Kind.Neutral, line) == Kind.Left ? Kind.Left : Kind.Right;
        Stack<Kind> brackets = [];
        for (int i = 0; i < runes.Length; i++)
        {
            if (kinds[i] != Kind.Neutral)
                continue;
            UnicodeCategory category = Rune.GetUnicodeCategory(runes[i]);
            Kind before = i == 0 ? line : Side([kinds[i - 1]]);
            kinds[i] = category == UnicodeCategory.ClosePunctuation && brackets.TryPop(out Kind opening) ? opening
                : before == Side(kinds.Skip(i)) ? before
                : line;
            if (category == UnicodeCategory.OpenPunctuation)
                brackets.Push(kinds[i]);
        }

        return Array.ConvertAll(
            kinds, kind => kind == Kind.Right ? 1 : kind == Kind.Left && line == Kind.Left ? 0 : 2);
    }

    private static Kind KindOf(Rune rune) =>
        Rune.IsDigit(rune) ? Kind.Number
        : UnicodeFunctions.Default.GetScript(rune.Value) is var script && script == Script.Common ? Kind.Neutral
        : script.HorizontalDirection == Direction.RightToLeft ? Kind.Right
        : script == Script.Inherited ? Kind.Neutral
        : Kind.Left;
}
