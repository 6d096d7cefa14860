namespace BootstrapStats;

/// <summary>Tables of estimates with their intervals.</summary>
internal static class ResultReport
{
    /// <summary>The components of one run.</summary>
    public static Report Of(ResultRow[] rows, NumberStyle style) =>
        Assemble($"Bootstrap: {rows[0].Result.Run.Describe(style)}", rows, [.. Arms(rows, style), .. Usual(rows, style)]);

    /// <summary>Odds or rate ratios, from the rows of their logarithms.</summary>
    public static Report OfRatios(string kind, ResultRow[] logs, NumberStyle style)
    {
        // The error of a logarithm is a relative one. Baseline odds such as 1e-30 keep three digits of their own.
        var usual = new ColumnStyle(style, [1], logs.Select(row => Math.Min(1, 6 * row.Error)));
        TableCell Ratio(double log) => Family.Poisson.Mean(log) is var ratio
            && style.Rounds && double.IsNormal(ratio) && ratio is < 0.01 or >= 1e6
                ? TableCell.Of(ratio, style.Number(ratio, "0.00E+00"))
                : usual.Cell(ratio);
        return Assemble(
            $"{kind}s: {logs[0].Result.Run.Describe(style)}", logs,
            [
                new(kind, row => Ratio(row.Summary.Estimate)), .. Limits(logs, style, (_, limit) => Ratio(limit)),
                .. PValues(logs, style), Method,
            ]);
    }

    /// <summary>Results of separate runs. What the runs do not share gets a column.</summary>
    public static Report OfRuns(string[] names, ResultRow[] rows, IEnumerable<BootstrapWarning> warnings, NumberStyle style)
    {
        Column[] facts =
        [
            new("Statistic", row => row.Summary.Name), new("Resampling", row => row.Summary.Description!),
            new("Replicates", row => TableCell.Count(style, row.Summary.ReplicateCount)),
            new("Seed", row => Invariant($"{row.Summary.Seed}")),
        ];
        ILookup<bool, Column> byShared = facts.ToLookup(fact => rows.All(row => fact.CellOf(row) == fact.CellOf(rows[0])));
        IEnumerable<string> shared = byShared[true].Select(fact => (fact.Header, fact.CellOf(rows[0]).Text) switch
        {
            ("Replicates", var count) => $"{count} replicates",
            ("Seed", var seed) => $"seed {seed}",
            var (_, text) => text,
        });
        Report report = Assemble(
            $"Bootstrap: {string.Join(", ", shared)}".TrimEnd(':', ' '), rows, [.. Usual(rows, style), .. byShared[false]]);
        return report with
        {
            Rows = report.Rows.Zip(
                names, (row, name) => (row with { Cells = [name, .. row.Cells[1..]] }).Labelled($"[{name}]")),
            Warnings = warnings,
        };
    }

    private static Column Method => new("Interval", row => row.Summary.Interval.Method);

    private static Report Assemble(string title, ResultRow[] rows, Column[] columns) => new(
        title, ["", .. columns.Select(column => column.Header)],
        rows.Select(row => new ReportRow([row.Summary.Name, .. columns.Select(column => column.CellOf(row))])
        {
            Warnings = row.Summary.Warnings,
        }),
        [])
    { Seed = rows.All(row => row.Summary.Seed == rows[0].Summary.Seed) ? rows[0].Summary.Seed : null };

    private static Column[] Usual(ResultRow[] rows, NumberStyle style)
    {
        // Rows in the same unit have the same decimals. Beside others, one that does not vary needs its own three digits.
        bool anyVaries = rows.Any(row => double.IsNormal(row.Error));
        double Scale(ResultRow row) => anyVaries && !double.IsNormal(row.Error) ? row.Summary.Estimate : row.Error;
        Func<ResultRow, ColumnStyle> StyleOf(Func<ResultRow, double[]> values)
        {
            Dictionary<Unit, ColumnStyle> styles = rows.GroupBy(UnitOf).ToDictionary(alike => alike.Key, alike =>
                new ColumnStyle(
                    style, alike.SelectMany(values), alike.Select(Scale), alike.Key,
                    alike.SelectMany(row => new[] { row.Summary.Estimate, row.Error, 0 })
                        .Where(double.IsFinite).Max(Math.Abs)));
            return row => styles[UnitOf(row)];
        }

        Func<ResultRow, ColumnStyle> main =
            StyleOf(row => [row.Summary.Estimate, row.Summary.Interval.Lower, row.Summary.Interval.Upper]);
        Func<ResultRow, ColumnStyle> biases = StyleOf(row => [row.Summary.Bias]), errors = StyleOf(row => [row.Error]);
        return
        [
            new("Estimate", row => main(row).Cell(row.Summary.Estimate)),
            new("Bias", row => biases(row).Cell(row.Summary.Bias)),
            new("Std. error", row => errors(row).Cell(row.Summary.StandardError)), .. PValues(rows, style),
            .. Limits(rows, style, (row, limit) => main(row).Cell(limit)), Method,
        ];
    }

    private static Unit UnitOf(ResultRow row) => row.Result.Run.Analysis.Unit;

    private static Column[] Limits(ResultRow[] rows, NumberStyle style, Func<ResultRow, double, TableCell> cell)
    {
        string[] headers = style.LimitHeaders(rows[0].Summary.Interval.Level);
        return
        [
            new(headers[0], row => cell(row, row.Summary.Interval.Lower)),
            new(headers[1], row => cell(row, row.Summary.Interval.Upper)),
        ];
    }

    private static Column[] PValues(ResultRow[] rows, NumberStyle style) => rows.All(row => row.Summary.PValue is null)
        ? []
        : [new("p-value", row => row.Summary.PValue is { } p ? TableCell.PValue(style, p) : "")];

    /// <summary>Both sides of a comparison, with their sizes.</summary>
    private static Column[] Arms(ResultRow[] rows, NumberStyle style)
    {
        if (rows.Any(row => row.Summary.First is null))
            return [];
        Analysis analysis = rows[0].Result.Run.Analysis;

        // The error of a ratio is a share of the baseline.
        bool isRatio = analysis.Unit == Unit.Percent || analysis.NoEffect == 1;
        var own = new ColumnStyle(
            style, rows.SelectMany(row => new[] { row.Summary.First!.Estimate, row.Summary.Second!.Estimate }),
            rows.Select(row => row.Summary.StandardError * (isRatio ? row.Summary.Second!.Estimate : 1)), analysis.ArmUnit);
        Column Side(string name, Func<BootstrapSummary, SideSummary?> side) => new(
            $"{name} (n = {style.Count(side(rows[0].Summary)!.Count)})", row => own.Cell(side(row.Summary)!.Estimate));
        return [Side("First", summary => summary.First), Side("Second", summary => summary.Second)];
    }

    private sealed record Column(string Header, Func<ResultRow, TableCell> CellOf);
}
