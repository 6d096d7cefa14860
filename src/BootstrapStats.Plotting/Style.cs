using System.Globalization;
using System.Text;
using ScottPlot;
using ScottPlot.Panels;
using ScottPlot.Plottables;
using ScottPlot.TickGenerators;

namespace BootstrapStats;

/// <summary>What the plots share.</summary>
internal static class Style
{
    private const int NoteWidth = 80;

    public static Color Main { get; } = Color.FromHex("#2F6DB5");

    public static Color Accent { get; } = Color.FromHex("#D1571F");

    public static Color Ink { get; } = Color.FromHex("#222222");

    /// <summary>
    /// ScottPlot's default if the program has chosen one. Otherwise that is the system's, which on Linux is a serif.
    /// </summary>
    private static string FontName =>
        Fonts.Default == Fonts.System ? FontShelf.Installed.Ordinary ?? Fonts.Default : Fonts.Default;

    public static Plot Create(string title, string xLabel, string yLabel)
    {
        var plot = new Plot();
        string font = FontName;
        (plot.Axes.Title.Label.FontName, plot.Legend.FontName) = (font, font);
        foreach (IAxis axis in plot.Axes.GetAxes())
            (axis.Label.FontName, axis.TickLabelStyle.FontName) = (font, font);
        Lettering.Attach(plot, FontShelf.Installed);
        plot.Title(Shorten(title, 50));
        plot.XLabel(Shorten(xLabel, 46));
        plot.YLabel(Shorten(yLabel, 30));
        plot.Grid.MajorLineColor = Color.FromHex("#EEEEEE");

        // The default labels round tiny values to 0 and spell huge ones out.
        plot.Axes.Bottom.TickGenerator = new NumericAutomatic { LabelFormatter = Tick };
        plot.Axes.Left.TickGenerator = new NumericAutomatic { LabelFormatter = Tick };
        return plot;
    }

    /// <summary>Small print under the title, outside the data, where no line can strike it.</summary>
    public static void Explain(Plot plot, IEnumerable<string> notes)
    {
        List<string> lines = [];
        foreach (string word in notes.SelectMany(note => note.Split(' ', StringSplitOptions.RemoveEmptyEntries)))
        {
            if (lines.Count > 0 && lines[^1].Length + word.Length < NoteWidth)
                lines[^1] += " " + word;
            else
                lines.Add(word);
        }

        if (lines.Count == 0)
            return;
        var panel = new TitlePanel();
        (panel.Label.Text, panel.Label.FontSize, panel.Label.Bold) = (string.Join('\n', lines), 12, false);
        panel.Label.FontName = FontName;
        plot.Axes.AddPanel(panel);
    }

    /// <summary>A few words among the data, on white.</summary>
    public static Text Write(Plot plot, string words, double x, double y, Alignment alignment)
    {
        Text text = plot.Add.Text(words, x, y);
        (text.LabelAlignment, text.LabelFontColor, text.LabelBackgroundColor) = (alignment, Ink, Colors.White);
        (text.LabelFontName, text.LabelPadding) = (FontName, 2);
        return text;
    }

    /// <summary>Labels a bottom axis of common logarithms with round values.</summary>
    public static void InLogs(Plot plot, double from, double to, string what)
    {
        double[] ticks;
        if (to - from < 0.8)
        {
            (double low, double high) = (Math.Pow(10, from), Math.Pow(10, to));
            double step = Math.Pow(10, Math.Floor(Math.Log10(high - low)));
            step *= high - low < 2.5 * step ? 0.5 : high - low < 5 * step ? 1 : 2;
            ticks = [.. Enumerable.Range(0, 7).Select(k => (Math.Ceiling(low / step) + k) * step)];
        }
        else
        {
            double stride = Math.Ceiling((to - from) / 5);
            double[] leads = to - from < 2.5 ? [1, 2, 5] : [1];
            ticks = [.. Enumerable.Range(0, 7).SelectMany(k =>
                leads.Select(lead => lead * Math.Pow(10, (Math.Floor(from / stride) + k) * stride)))];
        }

        plot.Axes.Bottom.SetTicks(Array.ConvertAll(ticks, Math.Log10), Array.ConvertAll(ticks, Tick));
        plot.XLabel($"{what}, on a log scale");
    }

    /// <summary>A number with enough digits to resolve a hundredth of a spread, and at least three.</summary>
    public static string Number(double value, double spread)
    {
        if (!double.IsFinite(value))
            return double.IsNaN(value) ? "NaN" : value > 0 ? "∞" : "-∞";
        double extra = Math.Floor(Math.Log10(Math.Abs(value))) - Math.Floor(Math.Log10(Math.Abs(spread)));
        int digits = double.IsFinite(extra) ? (int)Math.Clamp(extra + 3, 3, 14) : 4;
        string rounded = value.ToString(Invariant($"G{digits}"), CultureInfo.InvariantCulture);
        return Tick(double.Parse(rounded, CultureInfo.InvariantCulture));
    }

    /// <summary>An interval on a row of a forest plot, with an arrow where it runs past the edge.</summary>
    public static void DrawInterval(
        Plot plot, double lower, double upper, double y, double from, double to, Color colour)
    {
        if (double.IsNaN(lower) || double.IsNaN(upper))
            return;
        double length = 0.03 * (to - from);
        double Inside(double limit) => limit < from ? from + length / 2 : limit > to ? to - length / 2 : limit;
        var line = plot.Add.Line(Inside(lower), y, Inside(upper), y);
        (line.Color, line.LineWidth) = (colour, 3);
        foreach ((double tip, double tail) in new[] { (from, from + length), (to, to - length) })
        {
            if (tip == from ? lower >= from : upper <= to)
                continue;
            var arrow = plot.Add.Arrow(tail, y, tip, y);
            (arrow.ArrowFillColor, arrow.ArrowLineWidth, arrow.ArrowWidth) = (colour, 0, 3);
            (arrow.ArrowheadLength, arrow.ArrowheadAxisLength, arrow.ArrowheadWidth) = (12, 12, 12);
        }
    }

    /// <summary>Names on the left and figures on the right of rows that lie at 0, −1, −2 and so on.</summary>
    public static void LabelRows(Plot plot, string[] names, string[] figures)
    {
        double[] places = [.. names.Select((_, index) => (double)-index)];
        plot.Axes.Left.SetTicks(places, names);
        plot.Axes.Right.SetTicks(places, figures);
        plot.Axes.SetLimitsY(0.5 - names.Length, 0.5, plot.Axes.Left);
        plot.Axes.SetLimitsY(0.5 - names.Length, 0.5, plot.Axes.Right);
    }

    public static void ShowLegend(Plot plot)
    {
        plot.Legend.ShadowColor = Colors.Transparent;
        plot.Legend.OutlineColor = Colors.Transparent;
        plot.ShowLegend(Edge.Bottom);
        plot.Legend.Orientation = Orientation.Horizontal;
    }

    /// <summary>
    /// One line, with its middle left out if it is too long: names that differ often do so at the end. A letter
    /// keeps its accents and vowel signs, and one of East Asia counts as two, since it is as wide.
    /// </summary>
    public static string Shorten(string text, int length)
    {
        List<string> letters = [];
        string line = string.Concat(text.EnumerateRunes().Select(rune => Rune.IsControl(rune) ? new(' ') : rune));
        for (TextElementEnumerator each = StringInfo.GetTextElementEnumerator(line); each.MoveNext();)
            letters.Add(each.GetTextElement());
        static int Width(string letter) => letter[0] >= 0x2E80 ? 2 : 1;
        static IEnumerable<string> Within(IEnumerable<string> own, int room) =>
            own.TakeWhile(letter => (room -= Width(letter)) >= 0);
        return letters.Sum(Width) <= length ? line : string.Concat([
            .. Within(letters, length / 2), "…", .. Within(Enumerable.Reverse(letters), length / 2 - 1).Reverse()]);
    }

    /// <summary>The range of the finite values with a margin, and some width even if they are all equal.</summary>
    public static (double From, double To) Range(IEnumerable<double> values, double margin = 0.05)
    {
        double[] finite = [.. values.Where(double.IsFinite).DefaultIfEmpty()];
        (double min, double max) = (finite.Min(), finite.Max());
        double size = Math.Max(-min, max),
            pad = max - min > 1e-13 * size ? margin * (max - min) : size > 0 ? 0.1 * size : 1;
        return double.IsFinite(max + pad - (min - pad)) ? (min - pad, max + pad) : throw new InvalidOperationException(
            Invariant($"The values run from {min + 0.0:G3} to {max:G3}, which is too large to draw. Rescale the data."));
    }

    private static string Tick(double value) => (value + 0.0).ToString("G14", CultureInfo.InvariantCulture);
}
