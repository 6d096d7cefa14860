using System.Collections.Concurrent;
using System.Globalization;
using System.Text;
using SkiaSharp;

namespace BootstrapStats;

/// <summary>The fonts to choose from. On Linux, Skia cannot say which has a letter, so they are tried in turn.</summary>
/// <param name="families">Their names.</param>
/// <param name="open">Opens a family, in bold or not.</param>
internal sealed class FontShelf(IEnumerable<string> families, Func<string, bool, SKTypeface?> open)
{
    private static readonly string[] UsualSans =
        ["Segoe UI", "Helvetica", "DejaVu Sans", "Noto Sans", "Liberation Sans", "Arial", "Open Sans", "Roboto"];

    private static readonly string[] SansWords = ["Sans", "Gothic", "Hei", " UI"];

    private static readonly Lazy<FontShelf> installed = new(() => new(
        SKFontManager.Default.FontFamilies,
        (family, isBold) => SKFontManager.Default.MatchFamily(family, isBold ? SKFontStyle.Bold : SKFontStyle.Normal)));

    private readonly string[] ranked = [.. families.OrderBy(Rank).ThenBy(family => family, StringComparer.Ordinal)];
    private readonly ConcurrentDictionary<(string Family, bool IsBold), SKTypeface?> opened = [];

    public static FontShelf Installed => installed.Value;

    /// <summary>The family for ordinary text: a sans-serif if there is one. Null if none has Latin letters.</summary>
    public string? Ordinary => Array.Find(ranked, family => Has(Open(family, false), "Aa0"));

    /// <summary>Whether a font has all the letters of a text. Joiners and the like need none.</summary>
    public static bool Has(SKTypeface? font, string text)
    {
        int[] letters = [.. text.EnumerateRunes().Where(rune => !IsUnseen(rune)).Select(rune => rune.Value)];
        return font is not null && (letters.Length == 0 || font.ContainsGlyphs(letters));
    }

    public static bool IsUnseen(Rune rune) => rune.Value is (>= 0xFE00 and <= 0xFE0F) or (>= 0xE0100 and <= 0xE01EF)
        || Rune.GetUnicodeCategory(rune) is UnicodeCategory.Format or UnicodeCategory.Control
            or UnicodeCategory.LineSeparator or UnicodeCategory.ParagraphSeparator;

    /// <summary>The best font that has all the letters of a text, or null.</summary>
    public SKTypeface? Find(string text, bool isBold) => ranked
        .SelectMany(family => new[] { Open(family, isBold), Open(family, false) })
        .FirstOrDefault(font => Has(font, text));

    /// <summary>Says what to install for a letter that no font has.</summary>
    public InvalidOperationException Lacks(Rune letter, string label)
    {
        string package = letter.Value switch
        {
            < 0x250 => "fonts-dejavu-core",
            (>= 0x1100 and < 0x1200) or (>= 0x2E80 and < 0xA000) or (>= 0xAC00 and < 0xD800)
                or (>= 0xF900 and < 0xFB00) or (>= 0xFF00 and < 0xFFF0) or (>= 0x20000 and < 0x40000)
                => "fonts-noto-cjk",
            (>= 0x2600 and < 0x27C0) or (>= 0x1F000 and < 0x20000) => "fonts-noto-color-emoji",
            _ => "fonts-noto-core",
        };
        string cause = Ordinary is null && letter.IsAscii
            ? "No font is installed, so the plot would have no text."
            : Invariant($"No installed font has the letter '{letter}' (U+{letter.Value:X4}) of the label \"{label}\".");
        return new(
            $"{cause} Install one, such as the package {package} on Debian and Ubuntu, and start the program again. Or "
            + "load a file with ScottPlot.Fonts.AddFontFile, as regular and as bold, and set Fonts.Default to its name "
            + "before making the plot.");
    }

    // The regional faces of Noto Sans CJK have the same letters, and one of them must come first.
    private static int Rank(string family) =>
        Array.IndexOf(UsualSans, family) is var place && place >= 0 ? place - UsualSans.Length
        : family.Contains("Mono", StringComparison.Ordinal) ? 3
        : !SansWords.Any(word => family.Contains(word, StringComparison.Ordinal)) ? 2
        : family.EndsWith(" JP", StringComparison.Ordinal) ? 0
        : 1;

    private SKTypeface? Open(string family, bool isBold) =>
        opened.GetOrAdd((family, isBold), key => open(key.Family, key.IsBold));
}
