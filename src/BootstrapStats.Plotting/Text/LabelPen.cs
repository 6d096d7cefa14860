using ScottPlot;
using SkiaSharp;

namespace BootstrapStats;

/// <summary>
/// Draws shaped lines where ScottPlot would have put their text. Over the outlines goes the text itself, in blank glyphs
/// and all but transparent, so that an SVG can be searched, copied from and read aloud.
/// </summary>
/// <param name="pack">The render under way.</param>
/// <param name="texts">All that will be drawn.</param>
internal sealed class LabelPen(RenderPack pack, IEnumerable<string> texts) : IDisposable
{
    private readonly SKTypeface? blank = BlankFont.Of("sans-serif", string.Concat(texts));
    private readonly SKPaint ink = new() { IsAntialias = true };

    // Skia leaves out what is wholly transparent, and writes no opacity for black.
    private readonly SKPaint unseen = new() { Color = SKColors.Gray.WithAlpha(1) };

    public void Draw(ShapedLine[] lines, LabelStyle style, Color colour, Pixel anchor, Alignment alignment)
    {
        MeasuredText box = style.Measure(string.Join('\n', lines.Select(_ => ".")), pack.Paint);
        float baseline = box.Rect(alignment).Top - box.Bottom;
        ink.Color = colour.ToSKColor();
        pack.Canvas.Save();
        pack.Canvas.Translate(anchor.X, anchor.Y);
        pack.Canvas.RotateDegrees(style.Rotation);
        foreach (ShapedLine line in lines)
        {
            baseline += style.LineSpacing ?? box.LineHeight;
            var origin = new SKPoint(-line.Width * alignment.HorizontalFraction(), baseline);
            line.Draw(pack.Canvas, origin, ink);
            if (blank is null || line.Width == 0)
                continue;
            string text = string.Concat(line.Text.EnumerateRunes().Where(IsValidInXml));
            using var font = new SKFont(blank, style.FontSize);
            font.ScaleX = line.Width / Math.Max(1, font.MeasureText(text));
            pack.Canvas.DrawText(text, origin, font, unseen);
        }

        pack.Canvas.Restore();
    }

    public void Dispose()
    {
        blank?.Dispose();
        ink.Dispose();
        unseen.Dispose();
    }

    private static bool IsValidInXml(System.Text.Rune rune) => rune.Value is >= 0x20 and not (0xFFFE or 0xFFFF);
}
