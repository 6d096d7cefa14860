namespace BootstrapStats;

internal static class SummaryForm
{
    public static TableSummary Of(Report report)
    {
        (ReportRow[] rows, string[] keys) = ([.. report.Rows], report.Keys());
        RowSummary Summarize(ReportRow row) => new()
        {
            Name = row.Cells[0].Bare,
            Values = keys.Zip(row.Cells).Where(own => own.Second.Number is not null)
                .ToDictionary(own => own.First, own => own.Second.Number!.Value),
            Texts = keys.Zip(row.Cells).Skip(1).Where(own => own.Second is { Number: null, Text: not "" })
                .ToDictionary(own => own.First, own => own.Second.Text),
            Units = keys.Zip(row.Cells).Where(own => own.Second.Unit != Unit.Plain)
                .ToDictionary(own => own.First, own => own.Second.Unit.Name()!),
            Warnings = row.Warnings,
        };
        return new()
        {
            Title = report.Title,
            Seed = report.Seed,
            Values = report.Values.ToDictionary(),
            Rows = Array.ConvertAll(rows, Summarize),
            Warnings = [.. report.AllWarnings(rows)],
        };
    }
}
