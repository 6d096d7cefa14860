using System.Text.RegularExpressions;

namespace DocExamples;

/// <summary>
/// Runs every example of the manual. A text block straight after an example must be exactly what it prints.
/// With <c>--update</c>, those that differ are rewritten.
/// </summary>
internal static partial class Examples
{
    private static async Task<int> Main(string[] args)
    {
        if (args is not ([] or ["--update"]))
        {
            Console.Error.WriteLine("The only option is --update, which rewrites the output shown in the manual.");
            return 2;
        }

        Directory.SetCurrentDirectory(AppContext.BaseDirectory);
        bool update = args.Length > 0;
        var all = new List<Example>();
        List(all);
        int stale = 0;
        foreach (Example example in all)
        {
            string page = File.ReadAllText(example.Page).ReplaceLineEndings("\n");
            Match block = Blocks().Matches(page)[example.Index];
            string place = $"{Path.GetFileName(example.Page)}:{page.AsSpan(0, block.Index).Count('\n') + 1}";
            string printed = await OutputOf(example);
            Group shown = block.Groups["output"];
            if (!shown.Success || shown.Value == printed)
                continue;

            stale++;
            Console.WriteLine($"{place} showed:\n{shown.Value}but prints:\n{printed}");
            if (update)
                File.WriteAllText(example.Page, page.Remove(shown.Index, shown.Length).Insert(shown.Index, printed));
        }

        string verdict = update ? "were rewritten" : "differ from the manual (--update rewrites them)";
        Console.WriteLine($"{all.Count} examples ran; {stale} {verdict}.");
        return all.Count > 0 && (update || stale == 0) ? 0 : 1;
    }

    private static async Task<string> OutputOf(Example example)
    {
        TextWriter console = Console.Out;
        using var output = new StringWriter();
        Console.SetOut(output);
        await example.Run();
        Console.SetOut(console);
        return output.ToString().ReplaceLineEndings("\n");
    }

    static partial void List(List<Example> all);

    [GeneratedRegex("^```csharp\n.*?^```(\n+```text\n(?<output>.*?)^```)?",
        RegexOptions.Multiline | RegexOptions.Singleline)]
    private static partial Regex Blocks();

    /// <summary>The C# block of a page that has this index among them, compiled.</summary>
    private sealed record Example(string Page, int Index, Func<Task> Run);
}
