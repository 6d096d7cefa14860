using System.Text;
using System.Text.Unicode;

namespace BootstrapStats;

/// <summary>The text of a seekable stream, in the encoding that its bytes show, to be read more than once.</summary>
internal sealed class CsvSource
{
    /// <summary>Stands for invalid bytes, so that they are refused by line, and only in lines that are read.</summary>
    public const string BadBytes = "\uFFFF\uFFFE";

    private const int BufferSize = 1 << 16;

    private readonly Stream _stream;
    private readonly long _start;
    private readonly Encoding _encoding;

    public CsvSource(Stream stream, Encoding? encoding)
    {
        _stream = stream.CanSeek ? stream : Copy(stream);
        _start = _stream.Position;
        byte[] head = new byte[1024];
        head = head[.._stream.ReadAtLeast(head, head.Length, throwOnEndOfStream: false)];
        RefuseFormat(head switch
        {
            [0x50, 0x4B, 3, 4, ..] => "an Excel workbook (.xlsx) or a zip archive. Save the sheet as CSV, or unpack it",
            [0xD0, 0xCF, 0x11, 0xE0, ..] => "an Excel workbook (.xls). Save the sheet as CSV",
            [0x1F, 0x8B, ..] => "compressed with gzip. Unpack it, or pass a GZipStream",
            [0x50, 0x41, 0x52, 0x31, < 0x20, ..] => "in Parquet format. Export it as CSV",
            [0x25, 0x50, 0x44, 0x46, 0x2D, ..] => "a PDF document. Export the table as CSV",
            _ => null,
        });
        _encoding = (Encoding)(Marked(head) ?? encoding ?? Wide(head) ?? Narrow()).Clone();
        _encoding.DecoderFallback = new DecoderReplacementFallback(BadBytes);

        string start = _encoding.GetString(head);
        ReadOnlySpan<char> text = start.AsSpan().TrimStart('\uFEFF').TrimStart();

        // A cell may hold control characters. A name does not, and other formats are seldom valid Unicode.
        int judged = _encoding.IsSingleByte || !text.ContainsAny('\r', '\n') ? text.Length : text.IndexOfAny('\r', '\n');
        RefuseFormat(
            text[..judged].ContainsAnyInRange('\x01', '\x08') ? "binary data. Export the table as CSV"
            : text is ['<', '!' or '?', ..] || text.StartsWith("<html", StringComparison.OrdinalIgnoreCase)
                ? "HTML or XML. Export the table as CSV"
            : text is ['{', '"' or '\r' or '\n', ..] or ['[', '{' or '[' or '\r' or '\n', ..]
                ? "JSON. Export the table as CSV"
            : null);
        DeclaredSeparator = start.TrimStart('\uFEFF', '"')
            is ['s' or 'S', 'e' or 'E', 'p' or 'P', '=', (',' or ';' or '\t' or '|') and var mark, ..] ? mark : null;
    }

    /// <summary>The separator that a first line such as sep=; gives.</summary>
    public char? DeclaredSeparator { get; }

    public static string Legible(string text) => text.Replace(BadBytes, "\uFFFD", StringComparison.Ordinal);

    public StreamReader Open() => Open(_encoding);

    private static MemoryStream Copy(Stream stream)
    {
        var copy = new MemoryStream();
        try
        {
            stream.CopyTo(copy);
        }
        catch (Exception error) when (error is OutOfMemoryException || (error is IOException && copy.Position > 2e9))
        {
            throw new ArgumentException(
                Invariant($"A stream that cannot seek is copied to memory, up to 2 GB, and this one did not fit after ")
                + Invariant($"{copy.Position:N0} bytes. Copy it to a file, and read that."), nameof(stream), error);
        }

        copy.Position = 0;
        return copy;
    }

    private static void RefuseFormat(string? format)
    {
        if (format is not null)
            throw new ArgumentException($"The file is not CSV: it is {format}.");
    }

    private static Encoding? Marked(byte[] head) => head switch
    {
        [0xEF, 0xBB, 0xBF, ..] => Encoding.UTF8,
        [0xFF, 0xFE, 0, 0, ..] => Encoding.UTF32,
        [0, 0, 0xFE, 0xFF, ..] => new UTF32Encoding(bigEndian: true, byteOrderMark: true),
        [0xFF, 0xFE, ..] => Encoding.Unicode,
        [0xFE, 0xFF, ..] => Encoding.BigEndianUnicode,
        _ => null,
    };

    // Nearly all of UTF-32 has two zeros in every four bytes. Digits and separators in UTF-16 have one in every two.
    private static Encoding? Wide(byte[] head)
    {
        int Excess(int size, Func<byte[], bool> isLittle) =>
            head.Chunk(size).Sum(unit => (isLittle(unit) ? 1 : 0) - (isLittle([.. Enumerable.Reverse(unit)]) ? 1 : 0));
        (int four, int two) = (Excess(4, unit => unit is [_, _, 0, 0]), Excess(2, unit => unit is [_, 0]));
        return Math.Abs(four) > head.Length / 8 ? new UTF32Encoding(four < 0, false)
            : Math.Abs(two) > head.Length / 8 ? new UnicodeEncoding(two < 0, false) : null;
    }

    private Encoding Narrow()
    {
        var utf8 = new UTF8Encoding(false, true);
        try
        {
            using StreamReader reader = Open(utf8);
            char[] buffer = new char[BufferSize];
            while (reader.Read(buffer) > 0)
                continue;
            return utf8;
        }
        catch (DecoderFallbackException)
        {
            RefuseMixedEncodings();
            return CodePagesEncodingProvider.Instance.GetEncoding(1252)!;
        }
    }

    // Two files joined together would spell one label in two ways.
    private void RefuseMixedEncodings()
    {
        using StreamReader reader = Open(Encoding.Latin1);
        (int valid, int invalid) = (0, 0);
        for (int line = 1; reader.ReadLine() is { } text; line++)
        {
            if (Ascii.IsValid(text))
                continue;
            (valid, invalid) = Utf8.IsValid(Encoding.Latin1.GetBytes(text)) ? (line, invalid) : (valid, line);
            if (valid > 0 && invalid > 0)
            {
                throw new ArgumentException(
                    Invariant($"Line {valid} is in UTF-8, but line {invalid} is not. ")
                    + "Save the file in one encoding, or set CsvOptions.Encoding.");
            }
        }
    }

    private StreamReader Open(Encoding encoding)
    {
        _stream.Position = _start;
        return new(_stream, encoding, detectEncodingFromByteOrderMarks: false, BufferSize, leaveOpen: true);
    }
}
