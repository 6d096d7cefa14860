using System.Text;

namespace BootstrapStats;

/// <summary>
/// Canonical decomposition (NFD) in the Basic Multilingual Plane. <see cref="string.Normalize()"/> does nothing under
/// invariant globalization and throws on broken text, and the same labels must give the same groups everywhere.
/// </summary>
internal static partial class UnicodeForm
{
    private const int FirstSyllable = 0xAC00, LastSyllable = 0xD7A3, Vowels = 21, Finals = 28;
    private const int FirstInitial = 0x1100, FirstVowel = 0x1161, NoFinal = 0x11A7;

    private static Dictionary<char, string> Parts => field ??= Read(PartTable);

    private static Dictionary<char, string> Classes => field ??= Read(ClassTable);

    public static string Decompose(string text)
    {
        if (Ascii.IsValid(text))
            return text;
        var result = new StringBuilder(text.Length + 4);
        foreach (char character in text)
        {
            if (Parts.TryGetValue(character, out string? parts))
            {
                foreach (char part in parts)
                    AppendInOrder(result, part);
            }
            else if (character is >= (char)FirstSyllable and <= (char)LastSyllable)
            {
                AppendHangul(result, character - FirstSyllable);
            }
            else
            {
                AppendInOrder(result, character);
            }
        }

        return result.ToString();
    }

    private static void AppendHangul(StringBuilder text, int syllable)
    {
        text.Append((char)(FirstInitial + syllable / (Vowels * Finals)));
        text.Append((char)(FirstVowel + syllable / Finals % Vowels));
        if (syllable % Finals > 0)
            text.Append((char)(NoFinal + syllable % Finals));
    }

    private static void AppendInOrder(StringBuilder text, char character)
    {
        // No language puts more marks on a letter, and the bound keeps the time linear.
        const int MostMarks = 30;
        (int own, int at) = (ClassOf(character), text.Length);
        while (own > 0 && at > Math.Max(0, text.Length - MostMarks) && ClassOf(text[at - 1]) > own)
            at--;
        if (at == text.Length)
            text.Append(character);
        else
            text.Insert(at, character);
    }

    private static int ClassOf(char character) => Classes.TryGetValue(character, out string? own) ? own[0] : 0;

    private static Dictionary<char, string> Read(string table) => table
        .Split([' ', '\r', '\n'], StringSplitOptions.RemoveEmptyEntries)
        .Select(entry => string.Concat(entry.Split(':').Select(code => (char)Convert.ToInt32(code, 16))))
        .ToDictionary(entry => entry[0], entry => entry[1..]);
}
