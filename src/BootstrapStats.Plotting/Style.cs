using ScottPlot;
using ScottPlot.TickGenerators;

namespace BootstrapStats;

/// <summary>What the plots share.</summary>
internal static class Style
{
    public static Color Main { get; } = Color.FromHex("#2F6DB5");

    public static Color Accent { get; } = Color.FromHex("#D1571F");

    public static Color Ink { get; } = Color.FromHex("#222222");

    public static Plot Create(string title, string xLabel, string yLabel)
    {
        var plot = new Plot();
        plot.Title(Shorten(title, 50));
        plot.XLabel(Shorten(xLabel, 46));
        plot.YLabel(Shorten(yLabel, 30));
        plot.Grid.MajorLineColor = Color.FromHex("#EEEEEE");

        // The default labels round tiny values to 0 and spell huge ones out.
        plot.Axes.Bottom.TickGenerator = new NumericAutomatic { LabelFormatter = Tick };
        plot.Axes.Left.TickGenerator = new NumericAutomatic { LabelFormatter = Tick };
        return plot;
    }

    public static void ShowLegend(Plot plot)
    {
        plot.Legend.ShadowColor = Colors.Transparent;
        plot.Legend.OutlineColor = Colors.Transparent;
        plot.ShowLegend(Edge.Bottom);
        plot.Legend.Orientation = Orientation.Horizontal;
    }

    /// <summary>One line, with its middle left out if it is too long: names that differ often do so at the end.</summary>
    public static string Shorten(string text, int length)
    {
        string[] letters = [.. text.EnumerateRunes().Select(rune => System.Text.Rune.IsControl(rune) ? " " : rune.ToString())];
        return string.Concat(letters.Length <= length ? letters : [.. letters[..(length / 2)], "…", .. letters[^(length / 2 - 1)..]]);
    }

    /// <summary>The range of the finite values with a margin, and some width even if they are all equal.</summary>
    public static (double From, double To) Range(IEnumerable<double> values, double margin = 0.05)
    {
        double[] finite = [.. values.Where(double.IsFinite).DefaultIfEmpty()];
        (double min, double max) = (finite.Min(), finite.Max());
        double size = Math.Max(-min, max), pad = max - min > 1e-13 * size ? margin * (max - min) : size > 0 ? 0.1 * size : 1;
        return (min - pad, max + pad);
    }

    private static string Tick(double value) => value.ToString("G12", null);
}
