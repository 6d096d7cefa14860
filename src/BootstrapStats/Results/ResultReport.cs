namespace BootstrapStats;

/// <summary>The summary table of a result.</summary>
internal static class ResultReport
{
    public static Report Of(ResamplingResult result, NumberStyle style)
    {
        (Analysis analysis, IReadOnlyList<BootstrapResult> rows) = (result.Run.Analysis, result.Components);
        ConfidenceInterval[] intervals = [.. rows.Select(row => row.Interval())];

        // With no events the replicates have no spread, but the interval has.
        double[] errors = [.. rows.Zip(intervals, (row, interval) =>
            row.Distribution.Replicates.IsDegenerate ? DistinctWidth(interval) / 4 : row.StandardError)];
        double[] estimates = [.. rows.Select(row => row.Estimate)];
        double[] lower = [.. intervals.Select(own => own.Lower)], upper = [.. intervals.Select(own => own.Upper)];
        double size = estimates.Concat(errors).Where(double.IsFinite).Max(Math.Abs);
        ColumnStyle StyleOf(IEnumerable<double> values) => new(style, values, errors, analysis.Unit, size);
        static (string, string[]) Column(string header, IEnumerable<double> values, ColumnStyle own) =>
            (header, [.. values.Select(own.Cell)]);
        ColumnStyle main = StyleOf([.. estimates, .. lower, .. upper]);
        double[] biases = [.. rows.Select(row => row.Bias)];
        (string Header, string[] Cells)[] columns =
        [
            ("", [.. rows.Select(row => row.Name)]), .. Arms(analysis, rows, style), Column("Estimate", estimates, main),
            Column("Bias", biases, StyleOf(biases)),
            Column("Std. error", rows.Select(row => row.StandardError), StyleOf(errors)),
            .. PValues(result, style), Column("95% lower", lower, main), Column("95% upper", upper, main),
            ("Interval", [.. intervals.Select(interval => interval.MethodName)]),
        ];
        return new(
            $"Bootstrap: {result.Run.Describe(style)}", Array.ConvertAll(columns, column => column.Header),
            [.. rows.Select((_, row) => Array.ConvertAll(columns, column => column.Cells[row]))],
            SharedWarnings.Group(rows.Zip(intervals).SelectMany(
                    own => own.Second.Warnings.Select(warning => ($"'{own.First.Name}'", warning))))
                .Concat(result.Run.Warnings.Where(warning => warning.Code == WarningCode.OffCentre))) // About the bias.
        { EndsInWords = true };
    }

    private static double DistinctWidth(ConfidenceInterval interval) =>
        Rounding.IsNoSpread(interval.Lower, interval.Upper) ? 0 : interval.Width;

    /// <summary>Both sides of a comparison, with their sizes.</summary>
    private static IEnumerable<(string, string[])> Arms(
        Analysis analysis, IReadOnlyList<BootstrapResult> rows, NumberStyle style)
    {
        if (rows.Any(row => row.Arms is null))
            return [];
        (double[] first, double[] second) =
            ([.. rows.Select(row => row.Arms!.Value.First)], [.. rows.Select(row => row.Arms!.Value.Second)]);

        // The error of a ratio is a share of the baseline.
        IEnumerable<double> errors = rows.Select((row, j) => row.StandardError
            * (analysis.Unit == Unit.Percent || analysis.NoEffect == 1 ? second[j] : 1));
        var own = new ColumnStyle(style, [.. first, .. second], errors, analysis.ArmUnit);
        string Header(string name, Index sample) => $"{name} (n = {style.Count(analysis.Samples[sample].Scheme.Total)})";
        return [(Header("First", 0), [.. first.Select(own.Cell)]), (Header("Second", ^1), [.. second.Select(own.Cell)])];
    }

    /// <summary>Coefficients and comparisons are tested for no effect, by the test that matches the interval.</summary>
    private static IEnumerable<(string, string[])> PValues(ResamplingResult result, NumberStyle style) =>
        result.Run.Analysis is { Design.IsTilted: false, Kind.OfSides: not StatisticKind.Path }
        && (result.ListsCoefficients || result.Components[0].Arms is not null)
            ? [("p-value", [.. result.Components.Select(row => ColumnStyle.PValue(style, row.Test().PValue))])]
            : [];
}
