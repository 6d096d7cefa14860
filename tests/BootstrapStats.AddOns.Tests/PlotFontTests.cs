using System.Xml.Linq;
using ScottPlot;
using SkiaSharp;

namespace BootstrapStats.Tests;

/// <summary>The fonts are made here, of blank glyphs, so what is installed does not matter.</summary>
public class PlotFontTests
{
    private const string Japanese = "売上高", Hindi = "बिक्री", Arabic = "مبيعات";

    private static readonly Dictionary<string, SKTypeface> Made = new (string Family, string Letters)[]
    {
        ("A Serif", SpareFont.Latin), ("B Sans Mono", SpareFont.Latin), ("C Sans", SpareFont.Latin),
        ("D Mincho", Japanese), ("E Gothic", Japanese),
        ("F Sans Devanagari", Hindi), ("G Sans Arabic", Arabic[..3]), ("H Naskh", Arabic),
    }.ToDictionary(font => font.Family, font => BlankFont.Of(font.Family, font.Letters));

    private static readonly FontShelf Everything = Shelf([.. Made.Keys]);

    [Fact]
    public void Ordinary_text_is_in_a_sans_serif_if_there_is_one()
    {
        Everything.Ordinary.Should().Be("C Sans");
        Shelf("A Serif", "E Gothic").Ordinary.Should().Be("A Serif");
    }

    [Fact]
    public void Each_word_of_a_mixed_line_is_in_a_font_that_has_all_its_letters()
    {
        var line = new ShapedLine($"x {Japanese} {Hindi} {Arabic}", Made["C Sans"], 10, false, Everything);
        line.Glyphs.Select(glyph => glyph.Font.FamilyName).Distinct()
            .Should().Equal("C Sans", "E Gothic", "F Sans Devanagari", "H Naskh");
        line.Glyphs.Select(glyph => glyph.Place.X).Should().BeInAscendingOrder();
    }

    [Theory]
    [InlineData("कि", "F Sans Devanagari", "िक")]
    [InlineData("مبي", "H Naskh", "يبم")]
    [InlineData("売上", "E Gothic", "売上")]
    public void Letters_stand_in_the_order_of_their_script(string text, string family, string fromTheLeft) =>
        new ShapedLine(text, Made[family], 10, false, Everything).Glyphs.Select(glyph => glyph.Glyph)
            .Should().Equal(Made[family].GetGlyphs(fromTheLeft));

    // The orders are FriBidi's. A capital stands for a Hebrew letter.
    [Theory]
    [InlineData("of AB CD (EF)", "of (FE) DC BA")]
    [InlineData("ABC 2024", "2024 CBA")]
    [InlineData("ABC (p = 0.02)", "(p = 0.02) CBA")]
    [InlineData("a / AB / CD: b", "a / DC / BA: b")]
    [InlineData("AB 3.5 kg CD", "DC kg 3.5 BA")]
    [InlineData("q 95 AB 12 x", "q 95 12 BA x")]
    [InlineData("AB net (usd)", "net (usd) BA")]
    public void Runs_of_both_directions_are_in_the_order_that_Unicode_gives(string text, string fromTheLeft)
    {
        static string Hebrew(string own) => string.Concat(own.Select(c => char.IsUpper(c) ? (char)('א' + c - 'A') : c));
        static IEnumerable<char> Mirrored(string own) => own.Reverse().Select(c => c == '(' ? ')' : c == ')' ? '(' : c);
        string.Concat(TextRuns.Of(Hebrew(text)).SelectMany(run => run.IsRightToLeft ? Mirrored(run.Text) : run.Text))
            .Should().Be(Hebrew(fromTheLeft));
    }

    [Fact]
    public void Names_stay_whole_in_an_SVG_and_in_the_plot_wherever_they_are()
    {
        string[] names = [$"<{Japanese}> & co", $"{Hindi} 1", $"{Arabic} (2)", $"{Japanese} {Hindi}", $"{Arabic} x"];
        using Plot plot = PlotIn("C Sans", Everything, names);
        XElement[] texts = [.. XDocument.Parse(plot.GetSvgXml(640, 400)).Descendants()
            .Where(element => element.Name.LocalName == "text")];
        texts.Select(text => text.Value.Trim()).Should().BeEquivalentTo(names);
        texts.Select(text => (double?)text.Attribute("fill-opacity"))
            .Should().OnlyContain(opacity => opacity < 0.01, "the outlines are what is seen");
        (plot.Axes.Title.Label.Text, plot.Axes.Title.Label.ForeColor).Should().Be((names[0], Colors.Black));
    }

    [Theory]
    [InlineData(0, Japanese, "'売' (U+58F2)*fonts-noto-cjk")]
    [InlineData(1, Hindi, "'ब' (U+092C)*fonts-noto-core")]
    [InlineData(2, Arabic, "fonts-noto-core")]
    [InlineData(3, "매출", "fonts-noto-cjk")]
    [InlineData(4, "🚀", "fonts-noto-color-emoji")]
    public void A_letter_that_no_font_has_is_an_error_that_says_what_to_install(int place, string name, string message)
    {
        string[] names = ["a", "b", "c", "d", "e"];
        names[place] = name;
        using Plot plot = PlotIn("C Sans", Shelf("C Sans"), names);
        plot.Invoking(own => own.GetImage(640, 400)).Should().Throw<InvalidOperationException>()
            .WithMessage($"No installed font has*{message}*");
    }

    [Fact]
    public void A_machine_with_no_font_is_told_what_to_install()
    {
        using Plot plot = PlotIn("D Mincho", Shelf(), ["a", "b", "c", "d", "e"]);
        plot.Invoking(own => own.GetImage(640, 400)).Should().Throw<InvalidOperationException>()
            .WithMessage("No font is installed*fonts-dejavu-core*AddFontFile*");
    }

    [Fact]
    public void Our_plots_take_the_ordinary_font_and_leave_the_defaults_of_ScottPlot_alone()
    {
        (string, SKTypeface, bool, int) Defaults() =>
            (Fonts.Default, Fonts.DefaultFontStyle, LabelStyle.RTLSupport, Fonts.FontResolvers.Count);
        (string, SKTypeface, bool, int) before = Defaults();
        using Plot plot = Bootstrap.Run([1.0, 2, 4, 8], Statistic.Mean, new BootstrapOptions { Replicates = 99 }).Plot();
        plot.GetImage(640, 400).Dispose();
        Defaults().Should().Be(before);
        new[] { plot.Axes.Title.Label.FontName, plot.Axes.Left.TickLabelStyle.FontName, plot.Legend.FontName }
            .Should().AllBe(Fonts.Default == Fonts.System ? FontShelf.Installed.Ordinary : Fonts.Default);
    }

    [Theory]
    [InlineData("一二三四五六七八九十", 10, "一二…九十")]
    [InlineData("किकिकिकिकिकिकि", 6, "किकिकि…किकि")]
    public void A_long_name_is_cut_by_width_and_between_whole_letters(string name, int length, string shortened) =>
        Style.Shorten(name, length).Should().Be(shortened);

    private static FontShelf Shelf(params string[] families) => new(families, (family, _) => Made[family]);

    /// <summary>A plot with names for a title, an axis, two ticks and a legend.</summary>
    private static Plot PlotIn(string family, FontShelf shelf, string[] names)
    {
        var plot = new Plot();
        Lettering.Attach(plot, shelf);
        plot.Title(names[0]);
        plot.YLabel(names[1]);
        plot.Axes.Left.SetTicks([0], [names[2]]);
        plot.Axes.Bottom.SetTicks([0], [names[3]]);
        plot.Axes.SetLimits(-1, 1, -1, 1);
        plot.Legend.ManualItems.Add(new() { LabelText = names[4] });
        plot.ShowLegend(Edge.Bottom);
        foreach (LabelStyle style in plot.Axes.GetAxes().SelectMany(axis => new[] { axis.Label, axis.TickLabelStyle })
            .Concat([plot.Axes.Title.Label, plot.Legend.ManualItems[0].LabelStyle]))
        {
            style.Font = Made[family];
        }

        return plot;
    }
}
