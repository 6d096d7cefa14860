using System.Globalization;

namespace BootstrapStats;

/// <summary>
/// A result that prints as a table, with its warnings. Names that you supply stay text in every form. A notebook shows
/// the HTML.
/// </summary>
[TypeFormatterSource(typeof(InNotebook))]
public abstract class Reportable : IFormattable
{
    private protected Reportable()
    {
    }

    /// <summary>The table as plain text, with any warnings, in the current culture.</summary>
    public sealed override string ToString() => ToString(null, null);

    /// <summary>The table as plain text, with any warnings.</summary>
    /// <param name="format">A numeric format, or null for the digits that the standard errors support.</param>
    /// <param name="formatProvider">The culture, or null for the current one.</param>
    public string ToString(string? format, IFormatProvider? formatProvider) =>
        ToText(new(ToReport(new(format, formatProvider))));

    /// <summary>The table in Markdown, with any warnings.</summary>
    /// <inheritdoc cref="ToString(string, IFormatProvider)" path="/param"/>
    public string ToMarkdown(string? format = null, IFormatProvider? formatProvider = null) =>
        MarkdownForm.Of(new(ToReport(new(format, formatProvider))));

    /// <summary>The table as a fragment of HTML, with any warnings.</summary>
    /// <inheritdoc cref="ToString(string, IFormatProvider)" path="/param"/>
    public string ToHtml(string? format = null, IFormatProvider? formatProvider = null) =>
        HtmlForm.Of(new(ToReport(new(format, formatProvider))));

    /// <summary>The table as a LaTeX <c>table</c> that needs no package, with any warnings under it.</summary>
    /// <inheritdoc cref="ToString(string, IFormatProvider)" path="/param"/>
    public string ToLatex(string? format = null, IFormatProvider? formatProvider = null) =>
        LatexForm.Of(new(ToReport(new(format, formatProvider))));

    /// <summary>
    /// The rows as CSV, with their warnings in the last column. Times are in seconds, and percentages are fractions. Text
    /// that a spreadsheet could take for a formula gets an apostrophe before it.
    /// </summary>
    /// <param name="format">A numeric format, such as "R" for all the digits, or null for those of the table.</param>
    /// <param name="formatProvider">
    /// The culture, or null for the invariant one. With a decimal comma, semicolons part the cells.
    /// </param>
    public string ToCsv(string? format = null, IFormatProvider? formatProvider = null)
    {
        var style = new NumberStyle(format, formatProvider ?? CultureInfo.InvariantCulture);
        return CsvForm.Of(ToReport(style), style);
    }

    internal abstract Report ToReport(NumberStyle style);

    private protected virtual string ToText(Page page) => TextForm.Of(page);

    private protected TableSummary SummaryOfTable() => SummaryForm.Of(ToReport(new(null, CultureInfo.InvariantCulture)));

    private sealed class InNotebook() : NotebookFormatter<Reportable>(own => own.ToHtml(null, CultureInfo.CurrentCulture));
}
