using System.Text;

namespace BootstrapStats;

/// <summary>A titled table with warnings under it. The first column holds names, and the last may hold words.</summary>
internal sealed record Report(string Title, string[] Headers, IReadOnlyList<string[]> Rows, IEnumerable<BootstrapWarning> Warnings)
{
    public bool EndsInWords { get; init; }

    public string ToText()
    {
        string[][] lines = [Headers, .. Rows.Select(row => Array.ConvertAll(row, OneLine))];
        int[] widths = [.. Headers.Select((_, column) => lines.Max(line => line[column].Length))];
        var text = new StringBuilder(OneLine(Title));
        foreach (string[] line in lines)
        {
            IEnumerable<string> cells = line.Select((cell, column) => IsWords(column) ? cell.PadRight(widths[column]) : cell.PadLeft(widths[column]));
            text.AppendLine().Append(string.Join("  ", cells).TrimEnd());
        }

        foreach (BootstrapWarning warning in Warnings.Distinct())
            text.AppendLine().Append("Warning ").Append(OneLine(warning.ToString()));
        return text.ToString();
    }

    private bool IsWords(int column) => column == 0 || (EndsInWords && column == Headers.Length - 1);

    private static string OneLine(string text) => string.Concat(text.Select(character => char.IsControl(character) ? ' ' : character));
}
