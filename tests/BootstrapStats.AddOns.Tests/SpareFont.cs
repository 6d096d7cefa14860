using System.Runtime.CompilerServices;
using ScottPlot;

namespace BootstrapStats.Tests;

/// <summary>Lets the plots be drawn on a machine with no font, in the way that the error there advises.</summary>
internal static class SpareFont
{
    public static string Latin { get; } = string.Concat(Enumerable.Range(32, 95).Select(code => (char)code));

    [ModuleInitializer]
    public static void LoadIfNeeded()
    {
        string letters = Latin + "…∞≤µ";
        if (FontShelf.Installed.Find(letters, isBold: true) is not null)
            return;
        string path = Path.Combine(AppContext.BaseDirectory, "spare.ttf");
        using var file = BlankFont.Of("Spare", letters).OpenStream();
        byte[] bytes = new byte[file.Length];
        file.Read(bytes, bytes.Length);
        File.WriteAllBytes(path, bytes);
        Fonts.AddFontFile("Spare", path);
        Fonts.AddFontFile("Spare", path, bold: true);
        Fonts.Default = "Spare";
    }
}
