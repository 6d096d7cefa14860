using System.Globalization;
using System.Runtime.InteropServices;

namespace BootstrapStats;

/// <summary>
/// A prediction of a new observation, with the uncertainty of the coefficients and of the observation's own error.
/// </summary>
[TypeFormatterSource(typeof(InNotebook))]
public sealed class Prediction : IFormattable
{
    private readonly BootstrapDistribution outcomes;
    private readonly Lazy<BootstrapResult> mean;
    private readonly ImmutableArray<BootstrapWarning> warnings;

    internal Prediction(
        double estimate, Func<BootstrapResult> mean, double[] outcomes, ImmutableArray<BootstrapWarning> warnings) =>
        (this.outcomes, this.mean, this.warnings) =
            (new(estimate, new(outcomes)), new(mean, LazyThreadSafetyMode.PublicationOnly), warnings);

    /// <summary>The point prediction.</summary>
    public double Estimate => outcomes.Estimate;

    /// <summary>The bootstrap of the mean response, whose intervals are confidence intervals for it.</summary>
    public BootstrapResult Mean => mean.Value;

    /// <summary>A simulated new observation for each replicate.</summary>
    public ImmutableArray<double> Outcomes => ImmutableCollectionsMarshal.AsImmutableArray(outcomes.Replicates.Values);

    /// <summary>The prediction interval: limits for the new observation itself.</summary>
    /// <param name="level">The probability that they hold it, strictly between 0 and 1.</param>
    /// <param name="options">The side and the quantile rule.</param>
    public ConfidenceInterval Interval(double level = 0.95, IntervalOptions? options = null)
    {
        ConfidenceInterval interval = new IntervalProcedure(outcomes, IntervalMethod.Percentile)
            .Build(Check.Level(level), IntervalOptions.Resolve(options));
        return interval with { Warnings = [.. warnings, .. interval.Warnings] };
    }

    /// <summary>The prediction and its 95% prediction interval, in the current culture.</summary>
    public override string ToString() => ToString(null, null);

    /// <inheritdoc cref="Reportable.ToString(string, IFormatProvider)" path="/param"/>
    /// <summary>The prediction and its 95% prediction interval.</summary>
    public string ToString(string? format, IFormatProvider? formatProvider) =>
        $"{new NumberStyle(format, formatProvider).Number(Estimate)} {Interval().ToString(format, formatProvider)}";

    /// <summary>The prediction and its prediction interval as a table, with any warnings.</summary>
    /// <param name="level">The probability that the limits hold the new observation, strictly between 0 and 1.</param>
    public ResultTable Table(double level = 0.95) => ResultTable.From(Interval(level), ReportOf);

    /// <inheritdoc cref="ResultTable.Summary"/>
    public TableSummary Summary() => Table().Summary();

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

    private Report ReportOf(ConfidenceInterval interval, NumberStyle style)
    {
        ColumnStyle column = ConfidenceInterval.StyleOf([interval], style);
        double[] numbers = [Estimate, interval.Lower, interval.Upper];
        return new(
            $"Prediction: {style.Count(Outcomes.Length)} replicates",
            ["", "Prediction", .. style.LimitHeaders(interval.Level), "Interval"],
            [new(["new observation", .. numbers.Select(column.Cell), interval.MethodName])], interval.Warnings);
    }

    private sealed class InNotebook() : NotebookFormatter<Prediction>(own => own.ToHtml(null, CultureInfo.CurrentCulture));
}
