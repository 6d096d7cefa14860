namespace BootstrapStats;

/// <summary>A result that prints as a table. Names that you supply stay text in every form.</summary>
public abstract class Reportable : IFormattable
{
    private protected Reportable()
    {
    }

    /// <summary>The table as plain text, with any warnings, in the current culture.</summary>
    public sealed override string ToString() => ToString(null, null);

    /// <summary>The table as plain text, with any warnings.</summary>
    /// <param name="format">A numeric format, or null for the digits that the Monte Carlo error supports.</param>
    /// <param name="formatProvider">The culture, or null for the current one.</param>
    public string ToString(string? format, IFormatProvider? formatProvider) =>
        ToReport(new(format, formatProvider)).ToText();

    /// <summary>The table in Markdown, with any warnings.</summary>
    /// <inheritdoc cref="ToString(string, IFormatProvider)" path="/param"/>
    public string ToMarkdown(string? format = null, IFormatProvider? formatProvider = null) =>
        ToReport(new(format, formatProvider)).ToMarkdown();

    /// <summary>The table as a fragment of HTML, with any warnings.</summary>
    /// <inheritdoc cref="ToString(string, IFormatProvider)" path="/param"/>
    public string ToHtml(string? format = null, IFormatProvider? formatProvider = null) =>
        ToReport(new(format, formatProvider)).ToHtml();

    private protected abstract Report ToReport(NumberStyle style);
}
