using System.Collections.Immutable;
using System.Collections.ObjectModel;
using System.Globalization;

namespace BootstrapStats;

/// <summary>The result for each group, by its label as text, in the order in which the groups first appear.</summary>
[TypeFormatterSource(typeof(InNotebook))]
public sealed class GroupResults : ReadOnlyDictionary<string, BootstrapResult>
{
    internal GroupResults(IDictionary<string, BootstrapResult> results, long droppedCount, BootstrapWarning[] warnings)
        : base(results) => (DroppedCount, Warnings) = (droppedCount, [.. warnings]);

    /// <summary>How many rows were dropped for a missing value or group.</summary>
    public long DroppedCount { get; }

    /// <summary>Doubts about the labels of the groups. Each result has its own warnings besides.</summary>
    public ImmutableArray<BootstrapWarning> Warnings { get; }

    /// <summary>One table, with a row for each group.</summary>
    /// <inheritdoc cref="ResamplingResult.Table" path="/param"/>
    public ResultTable Table(IntervalMethod? method = null, double level = 0.95) =>
        ResultTable.Of(this, method, level, Warnings);

    /// <inheritdoc cref="ResultTable.Summary"/>
    public TableSummary Summary() => Table().Summary();

    /// <inheritdoc cref="Reportable.ToString()"/>
    public override string ToString() => Table().ToString();

    /// <inheritdoc cref="Reportable.ToMarkdown"/>
    public string ToMarkdown(string? format = null, IFormatProvider? formatProvider = null) =>
        Table().ToMarkdown(format, formatProvider);

    /// <inheritdoc cref="Reportable.ToHtml"/>
    public string ToHtml(string? format = null, IFormatProvider? formatProvider = null) =>
        Table().ToHtml(format, formatProvider);

    /// <inheritdoc cref="Reportable.ToLatex"/>
    public string ToLatex(string? format = null, IFormatProvider? formatProvider = null) =>
        Table().ToLatex(format, formatProvider);

    /// <inheritdoc cref="Reportable.ToCsv"/>
    public string ToCsv(string? format = null, IFormatProvider? formatProvider = null) =>
        Table().ToCsv(format, formatProvider);

    private sealed class InNotebook() : NotebookFormatter<GroupResults>(own => own.ToHtml(null, CultureInfo.CurrentCulture));
}
