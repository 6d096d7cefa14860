using System.Collections;
using System.Globalization;

namespace BootstrapStats;

/// <summary>Whether a candidate passed a performance gate, with the change of each benchmark in order of name.</summary>
[TypeFormatterSource(typeof(InNotebook))]
public sealed class GateResult : IReadOnlyList<BenchmarkChange>, IFormattable
{
    private readonly LaunchComparison found;

    internal GateResult(BenchmarkPair[] pairs, LaunchComparison found) =>
        (this.found, Warnings) = (found, [.. GateWarnings.Of(pairs, found)]);

    /// <summary>
    /// True if something was compared, and no benchmark is slower, has too few launches or failed in the candidate. One
    /// that is inconclusive does not fail the gate.
    /// </summary>
    public bool Passed => found.Overall is not null && !this.Any(own => own.FailsGate);

    /// <summary>The geometric mean of the compared benchmarks' ratios of times, less 1. NaN if there are none.</summary>
    public double GeometricMeanChange => found.Overall?.Estimate - 1 ?? double.NaN;

    /// <summary>
    /// The fewest launches on each side that give a verdict: 3 for up to 3 benchmarks, and 5 for up to 51.
    /// </summary>
    public int LeastLaunches => found.LeastLaunches;

    /// <summary>Too few launches, benchmarks that were not compared, and differences between the machines.</summary>
    public ImmutableArray<BootstrapWarning> Warnings { get; }

    /// <summary>The number of benchmarks on either side.</summary>
    public int Count => found.Changes.Length;

    /// <summary>A benchmark, by its position.</summary>
    /// <param name="index">From 0.</param>
    public BenchmarkChange this[int index] => index >= 0 && index < Count ? found.Changes[index]
        : throw new ArgumentOutOfRangeException(
            nameof(index), Invariant($"index is {index}, but it must be from 0 to {Count - 1}."));

    /// <summary>A benchmark, by its name.</summary>
    /// <param name="name">As the table shows it.</param>
    public BenchmarkChange this[string name] => this.FirstOrDefault(own => own.Name == name) ?? throw new ArgumentException(
        $"name is '{name}', but no benchmark has it. Use a full name, such as '{this[0].Name}'.", nameof(name));

    /// <summary>Goes through the benchmarks in order.</summary>
    public IEnumerator<BenchmarkChange> GetEnumerator() => found.Changes.AsEnumerable().GetEnumerator();

    /// <inheritdoc cref="ResultTable.Summary"/>
    public TableSummary Summary() => SummaryForm.Of(ReportIn(new(null, CultureInfo.InvariantCulture)));

    /// <inheritdoc cref="Reportable.ToString()"/>
    public override string ToString() => ToString(null, null);

    /// <inheritdoc cref="Reportable.ToString(string, IFormatProvider)"/>
    public string ToString(string? format, IFormatProvider? formatProvider) => TextForm.Of(PageIn(format, formatProvider));

    /// <summary>The table in Markdown, with any warnings, for a comment on a pull request.</summary>
    /// <inheritdoc cref="Reportable.ToMarkdown"/>
    public string ToMarkdown(string? format = null, IFormatProvider? formatProvider = null) =>
        MarkdownForm.Of(PageIn(format, formatProvider));

    /// <inheritdoc cref="Reportable.ToHtml"/>
    public string ToHtml(string? format = null, IFormatProvider? formatProvider = null) =>
        HtmlForm.Of(PageIn(format, formatProvider));

    /// <inheritdoc cref="Reportable.ToLatex"/>
    public string ToLatex(string? format = null, IFormatProvider? formatProvider = null) =>
        LatexForm.Of(PageIn(format, formatProvider));

    /// <inheritdoc cref="Reportable.ToCsv"/>
    public string ToCsv(string? format = null, IFormatProvider? formatProvider = null)
    {
        var style = new NumberStyle(format, formatProvider ?? CultureInfo.InvariantCulture);
        return CsvForm.Of(ReportIn(style), style);
    }

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    private Report ReportIn(NumberStyle style) => GateReport.Of(this, found, style);

    private Page PageIn(string? format, IFormatProvider? formatProvider) => new(ReportIn(new(format, formatProvider)));

    private sealed class InNotebook() : NotebookFormatter<GateResult>(own => own.ToHtml(null, CultureInfo.CurrentCulture));
}
