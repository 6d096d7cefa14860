using System.Text;
using System.Text.Unicode;

namespace BootstrapStats;

/// <summary>The text of a seekable stream, in the encoding that its bytes show, to be read more than once.</summary>
internal sealed class CsvSource
{
    private const int BufferSize = 1 << 16;

    private readonly Stream _stream;
    private readonly long _start;
    private readonly Encoding _encoding;

    public CsvSource(Stream stream, Encoding? encoding)
    {
        (_stream, _start) = (stream, stream.Position);
        byte[] head = new byte[1024];
        head = head[..stream.ReadAtLeast(head, head.Length, throwOnEndOfStream: false)];
        RefuseOtherFormats(head);
        _encoding = Marked(head) ?? encoding ?? Wide(head) ?? Narrow();
    }

    public StreamReader Open() => Open(_encoding);

    private static void RefuseOtherFormats(byte[] head)
    {
        string? fault = head switch
        {
            [0x50, 0x4B, 3, 4, ..] => "an Excel workbook (.xlsx) or a zip archive. Save the sheet as CSV, or unpack it",
            [0xD0, 0xCF, 0x11, 0xE0, ..] => "an Excel workbook (.xls). Save the sheet as CSV",
            [0x1F, 0x8B, ..] => "compressed with gzip. Unpack it, or pass a GZipStream",
            [0x50, 0x41, 0x52, 0x31, < 0x20, ..] => "in Parquet format. Export it as CSV",
            [0x25, 0x50, 0x44, 0x46, 0x2D, ..] => "a PDF document. Export the table as CSV",
            _ => null,
        };
        if (fault is not null)
            throw new ArgumentException($"The file is not CSV: it is {fault}.");
    }

    private static Encoding? Marked(byte[] head) => head switch
    {
        [0xEF, 0xBB, 0xBF, ..] => new UTF8Encoding(true, true),
        [0xFF, 0xFE, 0, 0, ..] => new UTF32Encoding(false, true, true),
        [0xFF, 0xFE, ..] => new UnicodeEncoding(false, true, true),
        [0xFE, 0xFF, ..] => new UnicodeEncoding(true, true, true),
        _ => null,
    };

    // Digits and separators in UTF-16 have a zero in every other byte.
    private static UnicodeEncoding? Wide(byte[] head)
    {
        int Zeros(int parity) => head.Where((value, index) => value == 0 && index % 2 == parity).Count();
        (int even, int odd) = (Zeros(0), Zeros(1));
        return Math.Abs(even - odd) > head.Length / 8 ? new(even > odd, false, true) : null;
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
