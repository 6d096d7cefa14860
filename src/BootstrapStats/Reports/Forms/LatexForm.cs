namespace BootstrapStats;

/// <summary>A table that needs no package.</summary>
internal static class LatexForm
{
    public static string Of(Page page)
    {
        static string Row(TableCell[] cells) => string.Join(" & ", cells.Select(Write)) + @" \\";
        string columns = string.Concat(page.Headers.Select((_, column) => page.IsWords(column) ? 'l' : 'r'));

        // The box centres even a table that is wider than the text.
        return Page.Lines(
        [
            @"\begin{table}", $@"\caption{{{Escape(page.Title)}}}", @"\medskip\footnotesize", @"\makebox[\linewidth]{",
            $@"\begin{{tabular}}{{{columns}}}", @"\hline", Row(page.Headers), @"\hline", .. page.Rows.Select(Row),
            @"\hline", @"\end{tabular}}", .. page.Notes.Select(note => $@"\par\medskip {Escape(note)}"), @"\end{table}",
        ]);
    }

    private static string Write(TableCell cell) => cell.Number switch
    {
        double.PositiveInfinity => Escape("∞"),
        double.NegativeInfinity => Escape("−∞"),
        not null => Escape(cell.Text.Replace('-', '−')),
        null => Escape(cell.Text),
    };

    private static string Escape(string text) => string.Concat(text.Select((character, at) => character switch
    {
        '#' or '$' or '%' or '&' or '_' or '{' or '}' => $@"\{character}",
        '\\' => @"\textbackslash{}",
        '^' => @"\textasciicircum{}",
        '~' => @"\textasciitilde{}",
        '`' => @"\textasciigrave{}",
        '<' => @"\textless{}",
        '>' => @"\textgreater{}",
        '|' => @"\textbar{}",
        '"' => @"\texttt{\char34}",

        // At the start of a row they would belong to the line break before it.
        '[' or '*' => $"{{{character}}}",

        // Two would be joined into a dash or a quotation mark.
        '-' or '\'' or ',' when at > 0 && text[at - 1] == character => $"{{}}{character}",

        // What our own numbers and warnings may hold, and pdfLaTeX does not know.
        '−' => @"\ensuremath{-}",
        '∞' => @"\ensuremath{\infty}",
        '√' => @"\ensuremath{\surd}",
        >= '₀' and <= '₉' => $@"\textsubscript{{{(char)(character - '₀' + '0')}}}",
        '\u202F' => @"\,",
        _ => character.ToString(),
    }));
}
