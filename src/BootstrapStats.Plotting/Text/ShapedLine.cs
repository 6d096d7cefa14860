using System.Runtime.CompilerServices;
using System.Text;
using HarfBuzzSharp;
using SkiaSharp;
using SkiaSharp.HarfBuzz;

namespace BootstrapStats;

/// <summary>A line as glyphs: each run in a font that has its letters, joined and ordered as its script asks.</summary>
internal sealed class ShapedLine
{
    private static readonly ConditionalWeakTable<SKTypeface, SKShaper> Shapers = [];

    private readonly List<(SKTypeface Font, ushort Glyph, SKPoint Place)> glyphs = [];
    private readonly float size;

    /// <exception cref="InvalidOperationException">No font has one of the letters.</exception>
    public ShapedLine(string text, SKTypeface? own, float size, bool isBold, FontShelf shelf)
    {
        (Text, this.size) = (text, size);
        SKTypeface? borrowed = null;
        SKTypeface? FontOf(string part) =>
            FontShelf.Has(own, part) ? own
            : FontShelf.Has(borrowed, part) ? borrowed
            : borrowed = shelf.Find(part, isBold);
        foreach ((string run, bool isRightToLeft) in TextRuns.Of(text))
        {
            if (FontOf(run) is { } font)
            {
                Append(run, isRightToLeft, font);
                continue;
            }

            foreach (Rune letter in isRightToLeft ? run.EnumerateRunes().Reverse() : run.EnumerateRunes())
                Append($"{letter}", isRightToLeft, FontOf($"{letter}") ?? throw shelf.Lacks(letter, text));
        }
    }

    public string Text { get; }

    public float Width { get; private set; }

    /// <summary>From left to right.</summary>
    public IReadOnlyList<(SKTypeface Font, ushort Glyph, SKPoint Place)> Glyphs => glyphs;

    /// <summary>Draws outlines, since SVG has no way to name a glyph that is not a letter, such as a ligature.</summary>
    public void Draw(SKCanvas canvas, SKPoint origin, SKPaint paint)
    {
        using var outlines = new SKPath();
        using var font = new SKFont { Size = size };
        foreach ((SKTypeface own, ushort glyph, SKPoint place) in glyphs)
        {
            font.Typeface = own;
            using SKPath? outline = font.GetGlyphPath(glyph);
            if (outline is not null)
            {
                outlines.AddPath(outline, origin.X + place.X, origin.Y + place.Y);
                continue;
            }

            // An emoji is a picture.
            using var builder = new SKTextBlobBuilder();
            builder.AddRun([glyph], font, origin + place);
            using SKTextBlob? picture = builder.Build();
            canvas.DrawText(picture, 0, 0, paint);
        }

        canvas.DrawPath(outlines, paint);
    }

    private void Append(string run, bool isRightToLeft, SKTypeface own)
    {
        using var buffer = new HarfBuzzSharp.Buffer();
        buffer.AddUtf16(run);
        buffer.Direction = isRightToLeft ? Direction.RightToLeft : Direction.LeftToRight;
        buffer.GuessSegmentProperties();
        using var font = new SKFont(own, size);
        SKShaper shaper = Shapers.GetValue(own, key => new(key));
        SKShaper.Result shaped;
        lock (shaper)
            shaped = shaper.Shape(buffer, Width, 0, font);

        // Glyph 0 is the box, which only a control character can still get.
        glyphs.AddRange(shaped.Codepoints.Zip(shaped.Points, (glyph, place) => (own, (ushort)glyph, place))
            .Where(glyph => glyph.Item2 != 0));
        Width += shaped.Width;
    }
}
