using Microsoft.Data.Analysis;
using static BootstrapStats.Tests.CsvText;

namespace BootstrapStats.Tests;

/// <summary>Every line of a file is accounted for, whatever is scattered among the rows.</summary>
public class CsvAccountingTests
{
    private static readonly string[] Items =
        ["pen", "24\" monitor", "a, b", "c;d", "say \"hi\"", "two\nlines", "e|f", "g\fh", "27\""];

    private static readonly string[] Titles = ["Sales", "# 12\" pipes", "Source: our own books"];
    private static readonly string[] Notes = ["Note: now 12\" pipes", "\"Note", "end\"", "a,\"b;c\td", "© Acme"];

    [Fact]
    public void RowsAreReadAndTheOtherLinesAreReported() => ForManyFiles(hasSecondTable: false, file =>
    {
        DataFrame frame = CsvFile.Read(Bytes(file.Text), out var skipped, new() { SkipLines = file.NoteLines });
        frame["item"].Cast<string>().Should().Equal(file.Rows.Select(row => row.Item));
        frame["price"].Cast<double>().Should().Equal(file.Rows.Select(row => row.Price));
        skipped.Select(line => (line.Number, line.Reason, line.Text)).Should().Equal(file.LeftOut);
    });

    [Fact]
    public void NoRowOfTwoTablesIsLostUnasked() => ForManyFiles(hasSecondTable: true, file =>
    {
        CsvOptions options = new() { SkipLines = file.NoteLines };
        string message = Refusal(file.Text, options);
        message.Should().StartWith($"Line {file.SecondHeader} ");
        Offers(message).Should().NotBeEmpty().And.AllSatisfy(offer =>
        {
            DataFrame frame = CsvFile.Read(Bytes(file.Text), out var skipped, options.Paste(offer));
            int[] asked = [.. skipped.Where(line => line.Reason == SkipReason.Requested).Select(line => line.Number)];
            frame["price"].Cast<double>().Should()
                .Equal(file.Rows.Where(row => !asked.Contains(row.Line)).Select(row => row.Price));
        });
    });

    [Fact]
    public void AValidQuotedFieldIsNeverSplitOrRefused()
    {
        string[] parts = ["\n", "\n", ",", ",", ";", "\t", "\"", "\\", "1", "2.5", "x y"];
        for (int seed = 0; seed < 500; seed++)
        {
            var random = new Random(seed);
            string[] texts = [.. Enumerable.Range(0, 5).Select(_ => $"a{string.Concat(random.GetItems(parts, 9))}z")];
            string file = "id,text,n\r\n" + string.Concat(
                texts.Select((text, row) => $"{row + 11},\"{text.Replace("\"", "\"\"")}\",{random.Next(50, 99)}\r\n"));
            FluentActions.Invoking(() => Read(file)).Should().NotThrow("seed {0} gives\n{1}", seed, file)
                .Which["text"].Cast<string>().Should().Equal(texts);
        }
    }

    private static void ForManyFiles(bool hasSecondTable, Action<Sheet> check)
    {
        for (int seed = 0; seed < 500; seed++)
        {
            var file = new Sheet(new Random(seed), hasSecondTable);
            check.Invoking(own => own(file)).Should().NotThrow("seed {0} gives\n{1}", seed, file.Text);
        }
    }

    /// <summary>A random file that knows what each of its lines is.</summary>
    private sealed class Sheet
    {
        private readonly Random _random;
        private readonly char _separator;
        private readonly bool _quotesAll;
        private readonly List<string> _lines = [];

        public Sheet(Random random, bool hasSecondTable)
        {
            (_random, _separator) = (random, ",;\t| "[random.Next(5)]);
            _quotesAll = _separator == ' ' || random.Next(3) == 0;
            for (int titles = random.Next(3); titles > 0; titles--)
                LeaveOut(SkipReason.Title, Any(Titles));
            if (random.Next(4) == 0)
                LeaveOut(SkipReason.Requested, "\"Unclosed");
            Table(["item", "price", "tax"], hasRowNames: !hasSecondTable && _quotesAll && random.Next(2) == 0);
            SecondHeader = _lines.Count + 1;
            if (hasSecondTable)
                Table(Any(["price item tax", "item price", "item price tax fee"]).Split(' '), hasRowNames: false);
            string ending = Any(["\n", "\r\n", "\r"]);
            Text = string.Concat(_lines.Select(line => line + ending));
        }

        public string Text { get; }

        public int SecondHeader { get; }

        public List<(int Line, string Item, double Price)> Rows { get; } = [];

        public List<(int Number, SkipReason Reason, string Text)> LeftOut { get; } = [];

        public int[] NoteLines => [.. LeftOut.Where(own => own.Reason == SkipReason.Requested).Select(own => own.Number)];

        private void Table(string[] names, bool hasRowNames)
        {
            string header = string.Join(_separator, names.Select(Quote));
            _lines.Add(header);
            for (int rows = _random.Next(3, 12); rows > 0; rows--)
            {
                // Straight under an open quote, 27" would close it, and the file could be read in two ways.
                string item = _lines[^1] is "\"Note" or ['a', ',', '"', ..] ? "pen" : Any(Items);
                Rows.Add((_lines.Count + 1, item, _random.Next(-999, 999) + 0.25));
                IEnumerable<string> cells = names.Select(name => name switch
                {
                    "item" => Quote(item),
                    "price" => FormattableString.Invariant($"{Rows[^1].Price}"),
                    _ => $"{_random.Next(100, 999)}",
                });
                _lines.AddRange(string.Join(_separator, hasRowNames ? cells.Prepend($"\"{rows}\"") : cells).Split('\n'));
                if (_random.Next(4) == 0)
                {
                    (SkipReason reason, string text) = Any<(SkipReason, string)>(
                    [
                        (SkipReason.Empty, ""), (SkipReason.Empty, new(_separator, 2)),
                        (SkipReason.RepeatedHeader, header), (SkipReason.Requested, Any(Notes)),
                    ]);
                    LeaveOut(reason, text);
                }
            }
        }

        private void LeaveOut(SkipReason reason, string text)
        {
            _lines.Add(text);
            LeftOut.Add((_lines.Count, reason, text));
        }

        private string Quote(string cell) =>
            _quotesAll || cell.Contains(_separator) || cell.Contains('\n') ? $"\"{cell.Replace("\"", "\"\"")}\"" : cell;

        private T Any<T>(T[] choices) => choices[_random.Next(choices.Length)];
    }
}
