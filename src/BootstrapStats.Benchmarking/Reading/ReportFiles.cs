namespace BootstrapStats;

/// <summary>Finds and reads all the reports of one side.</summary>
internal static class ReportFiles
{
    private static readonly EnumerationOptions AtAnyDepth =
        new() { RecurseSubdirectories = true, MatchCasing = MatchCasing.CaseInsensitive, IgnoreInaccessible = false };

    /// <summary>Each run once, in however many forms it was exported.</summary>
    public static BenchmarkRun[] Read(IEnumerable<string> paths, string argument, CancellationToken token)
    {
        ArgumentNullException.ThrowIfNull(paths, argument);
        (string File, BenchmarkRun Run)[] all = [.. paths.SelectMany(path => RunsAt(path, argument, token))];
        HashSet<string> measured = [.. all.Where(own => own.Run.Launches is not null).Select(own => own.Run.Name)];
        if (Array.Find(all, own => !measured.Contains(own.Run.Name)) is ({ } file, { } run))
        {
            throw new InvalidDataException(
                $"'{file}' is a brief report: it lacks the measurements of '{run.Name}', and so its launches. "
                + ReportReader.Remedy);
        }

        return all.Length > 0
            ? [.. all.Select(own => own.Run).Where(own => own.Launches is not null).DistinctBy(own => own.Identity)]
            : throw new ArgumentException($"{argument} has no paths. Give at least one file or folder.", argument);
    }

    private static (string File, BenchmarkRun Run)[] RunsAt(string path, string argument, CancellationToken token)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(path, argument);
        string[] files = File.Exists(path) ? [path]
            : Directory.Exists(path) ? [.. Directory.GetFiles(path, "*.json", AtAnyDepth).Order(StringComparer.Ordinal)]
            : throw new FileNotFoundException(
                $"{argument} is '{path}', but there is no file or folder at '{Path.GetFullPath(path)}'. Give that of the "
                + "reports, such as BenchmarkDotNet.Artifacts/results.", path);
        (string, BenchmarkRun)[] runs = [.. files.SelectMany(file =>
        {
            token.ThrowIfCancellationRequested();
            return (ReportReader.Read(file) ?? []).Select(run => (file, run));
        })];
        return runs.Length > 0 ? runs : throw new InvalidDataException(
            $"{argument} is '{path}', which holds no JSON report of any benchmark. {ReportReader.Remedy}");
    }
}
