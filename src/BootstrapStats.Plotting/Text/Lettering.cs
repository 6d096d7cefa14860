using System.Text;
using ScottPlot;
using ScottPlot.Panels;
using ScottPlot.Rendering.RenderActions;
using ScottPlot.TickGenerators;
using SkiaSharp;

namespace BootstrapStats;

/// <summary>
/// ScottPlot draws a label in one font, letter by letter from the left. A label that needs more is replaced, during a
/// render, by an unseen one of its width, and drawn here in that place. So the plot can be restyled as any other.
/// </summary>
internal sealed class Lettering
{
    private readonly FontShelf shelf;
    private readonly Stack<Action> undo = [];
    private readonly Dictionary<LabelStyle, (ShapedLine[] Lines, Color Colour)> labels = [];
    private readonly List<(IAxis Axis, Tick Tick, ShapedLine[] Lines)> ticks = [];
    private LabelStyle[] legend = [];

    private Lettering(FontShelf shelf) => this.shelf = shelf;

    public static void Attach(Plot plot, FontShelf shelf)
    {
        var lettering = new Lettering(shelf);
        List<IRenderAction> steps = plot.RenderManager.RenderActions;
        steps.Insert(steps.FindIndex(step => step is PreRenderLock) + 1, new Step(lettering.Replace));
        steps.Insert(steps.FindIndex(step => step is RenderPanels) + 1, new Step(lettering.Draw));
    }

    /// <summary>Latin, Greek and Cyrillic letters and all symbols stand by themselves.</summary>
    private static bool StandsAlone(Rune rune) => rune.Value is < 0x300 or (>= 0x370 and < 0x590)
        or (>= 0x1E00 and < 0x2000) or (>= 0x2010 and < 0x2028) or (>= 0x2070 and < 0x2C00);

    private static IEnumerable<LabelStyle> Titles(Plot plot) => plot.Axes.GetPanels().Where(panel => panel.IsVisible)
        .Select(panel => (panel as TitlePanel)?.Label ?? (panel as IAxis)?.Label).OfType<LabelStyle>();

    private static string Filler(char letter, ShapedLine[] lines, LabelStyle style, Paint paint)
    {
        float each = Math.Max(1, style.Measure($"{letter}", paint).Width);
        return string.Join('\n', lines.Select(line => new string(letter, (int)(line.Width / each) + 1)));
    }

    /// <summary>The point that a label was last drawn about.</summary>
    private static Pixel Anchor(LabelStyle label, Paint paint)
    {
        PixelRect own = label.Measure(paint).Rect(label.Alignment).Expand(label.PixelPadding);
        own = own.Expand(own.WithOffset(label.ShadowOffset));
        return new(label.LastRenderPixelRect.Left - own.Left, label.LastRenderPixelRect.Top - own.Top);
    }

    /// <summary>Where ScottPlot puts the label of a tick.</summary>
    private static (Pixel Anchor, Alignment Alignment) Place(IAxis axis, Tick tick, RenderPack pack)
    {
        PixelRect panel = axis.GetPanelRect(
            pack.DataRect, pack.Layout.PanelSizes[axis], pack.Layout.PanelOffsets[axis], pack.Paint);
        float along = axis.GetPixel(tick.Position, panel),
            mark = (tick.IsMajor ? axis.MajorTickStyle : axis.MinorTickStyle).Length;
        (float x, float y, Alignment alignment) = axis.Edge switch
        {
            Edge.Left => (panel.Right - mark - 5, along, Alignment.MiddleRight),
            Edge.Right => (panel.Left + mark + 5, along, Alignment.MiddleLeft),
            Edge.Bottom => (along, panel.Top + mark + 2, Alignment.UpperCenter),
            _ => (along, panel.Bottom - mark - 2, Alignment.LowerCenter),
        };
        LabelStyle style = axis.TickLabelStyle;
        return (new(x + style.OffsetX, y + style.OffsetY), style.Rotation == 0 ? alignment : style.Alignment);
    }

    private void Replace(RenderPack pack)
    {
        Restore();
        foreach (LabelStyle label in Titles(pack.Plot))
            Replace(label, pack.Paint);
        foreach (IAxis axis in pack.Plot.Axes.GetAxes().Where(axis => axis.IsVisible))
            ReplaceTicks(axis, pack.Paint);

        // The items of a legend are made anew each time that it is laid out.
        ILegendLayout layout = pack.Plot.Legend.Layout;
        pack.Plot.Legend.Layout = new WatchedLayout(this, layout);
        undo.Push(() => pack.Plot.Legend.Layout = layout);
    }

    private void Replace(LabelStyle label, Paint paint)
    {
        if (labels.ContainsKey(label) || Shape(label.Text, label, paint) is not { } lines)
            return;
        (string text, Color colour) = (label.Text, label.ForeColor);
        undo.Push(() => (label.Text, label.ForeColor) = (text, colour));
        labels[label] = (lines, colour);
        (label.Text, label.ForeColor) = (Filler('.', lines, label, paint), Colors.Transparent);
    }

    private void ReplaceTicks(IAxis axis, Paint paint)
    {
        if (axis.TickGenerator is not NumericManual named)
            return;
        LabelStyle style = axis.TickLabelStyle;
        named.Regenerate(new(double.NegativeInfinity, double.PositiveInfinity), axis.Edge, new(0), paint, style);
        int before = ticks.Count;
        Tick[] blanked = Array.ConvertAll(named.Ticks, tick =>
        {
            if (Shape(tick.Label, style, paint) is not { } lines)
                return tick;
            ticks.Add((axis, tick, lines));
            return new Tick(tick.Position, Filler(' ', lines, style, paint), tick.IsMajor);
        });
        if (ticks.Count == before)
            return;
        axis.TickGenerator = new NumericManual(blanked);
        undo.Push(() => axis.TickGenerator = named);
    }

    /// <summary>The lines of a text, or null if ScottPlot can draw it.</summary>
    private ShapedLine[]? Shape(string? text, LabelStyle style, Paint paint)
    {
        if (string.IsNullOrWhiteSpace(text) || !style.IsVisible || style.Image is not null)
            return null;
        style.ApplyToPaint(paint);
        SKTypeface? own = paint.SKTypeface;
        try
        {
            return text.EnumerateRunes().All(StandsAlone) && FontShelf.Has(own, text)
                ? null
                : [.. text.Split('\n').Select(line => new ShapedLine(line, own, style.FontSize, style.Bold, shelf))];
        }
        catch (InvalidOperationException)
        {
            // The render ends here, and the caller may mend the plot and try again.
            Restore();
            throw;
        }
    }

    private void Draw(RenderPack pack)
    {
        if (labels.Count + ticks.Count > 0)
        {
            IEnumerable<ShapedLine> all =
                labels.Values.SelectMany(label => label.Lines).Concat(ticks.SelectMany(tick => tick.Lines));
            using var pen = new LabelPen(pack, all.Select(line => line.Text));
            foreach (LabelStyle label in Titles(pack.Plot).Concat(legend).Where(labels.ContainsKey))
                pen.Draw(labels[label].Lines, label, labels[label].Colour, Anchor(label, pack.Paint), label.Alignment);
            foreach ((IAxis axis, Tick tick, ShapedLine[] lines) in ticks)
            {
                (Pixel anchor, Alignment alignment) = Place(axis, tick, pack);
                if (axis.Range.ToCoordinateRange.Contains(tick.Position))
                    pen.Draw(lines, axis.TickLabelStyle, axis.TickLabelStyle.ForeColor, anchor, alignment);
            }
        }

        Restore();
    }

    private void Restore()
    {
        while (undo.TryPop(out Action? step))
            step();
        labels.Clear();
        ticks.Clear();
        legend = [];
    }

    private sealed class Step(Action<RenderPack> render) : IRenderAction
    {
        public void Render(RenderPack rp) => render(rp);
    }

    private sealed class WatchedLayout(Lettering lettering, ILegendLayout inner) : ILegendLayout
    {
        public LegendLayout GetLayout(Legend legend, LegendItem[] items, PixelSize maxSize, Paint paint)
        {
            lettering.legend = Array.ConvertAll(items, item => item.LabelStyle);
            Array.ForEach(lettering.legend, label => lettering.Replace(label, paint));
            return inner.GetLayout(legend, items, maxSize, paint);
        }
    }
}
