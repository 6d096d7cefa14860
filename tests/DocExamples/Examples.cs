using System.Text.RegularExpressions;

namespace DocExamples;

/// <summary>
/// Runs every example of the manual and of the XML docs. A text block straight after an example must be exactly what
/// it prints. With <c>--update</c>, those that differ are rewritten.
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
        var all = new List<Script>();
        List(all);
        int stale = 0;
        foreach (Script script in all)
        {
            foreach ((int block, string printed) in await OutputOf(script))
                stale += IsShown(script.Path, block, printed, update) ? 0 : 1;
        }

        string verdict = update ? "were rewritten" : "differ from the manual (--update rewrites them)";
        Console.WriteLine($"{all.Count} scripts ran; {stale} outputs {verdict}.");
        return all.Count > 0 && (update || stale == 0) ? 0 : 1;
    }

    /// <summary>What each block printed, by its index among the C# blocks of its page.</summary>
    private static async Task<Dictionary<int, string>> OutputOf(Script script)
    {
        var printed = new Dictionary<int, string>();
        TextWriter console = Console.Out;
        using var output = new StringWriter();
        Console.SetOut(output);
        await script.Run(block =>
        {
            printed[block] = output.ToString().ReplaceLineEndings("\n");
            output.GetStringBuilder().Clear();
        });
        Console.SetOut(console);
        return printed;
    }

    private static bool IsShown(string path, int index, string printed, bool update)
    {
        string page = File.ReadAllText(path).ReplaceLineEndings("\n");
        Match block = Blocks().Matches(page)[index];
        Group shown = block.Groups["output"];
        if (!shown.Success || shown.Value == printed)
            return true;

        int line = page.AsSpan(0, block.Index).Count('\n') + 1;
        Console.WriteLine($"{Path.GetFileName(path)}:{line} showed:\n{shown.Value}but prints:\n{printed}");
        if (update)
            File.WriteAllText(path, page.Remove(shown.Index, shown.Length).Insert(shown.Index, printed));
        return false;
    }

    static partial void List(List<Script> all);

    [GeneratedRegex("^```csharp\n.*?^```(\n+```text\n(?<output>.*?)^```)?",
        RegexOptions.Multiline | RegexOptions.Singleline)]
    private static partial Regex Blocks();

    /// <summary>A compiled script. It calls back at the end of each block, with that block's index.</summary>
    private sealed record Script(string Path, Func<Action<int>, Task> Run);
}
