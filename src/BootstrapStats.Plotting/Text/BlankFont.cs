using System.Text;
using SkiaSharp;

namespace BootstrapStats;

/// <summary>
/// A TrueType font with a blank glyph for each of some letters. Skia writes the text of an SVG by looking glyphs
/// up backwards, and real fonts share glyphs among letters: 高 would come out as the radical ⾼.
/// </summary>
internal static class BlankFont
{
    private const int Em = 1000;

    public static SKTypeface? Of(string family, string letters)
    {
        int[] codes =
            [.. letters.EnumerateRunes().Select(rune => rune.Value).Distinct().Order().Take(ushort.MaxValue - 1)];
        int glyphs = codes.Length + 1;
        byte[] name = Encoding.BigEndianUnicode.GetBytes(family);
        (string Tag, byte[] Bytes)[] tables =
        [
            ("OS/2", [.. Words(0, Em, 400, 5), .. new byte[70]]),
            ("cmap", [
                .. Words(0, 1, 3, 10, 0, 12), .. Words(12, 0), .. Longs(16 + 12 * codes.Length, 0, codes.Length),
                .. codes.SelectMany((code, index) => Longs(code, code, index + 1))]),
            ("glyf", new byte[4]),
            ("head", [.. Longs(1 << 16, 0, 0, 0x5F0F3CF5), .. Words(0, Em), .. new byte[16],
                .. Words(0, -200, Em, 800, 0, 8, 2, 0, 0)]),
            ("hhea", [.. Words(1, 0, 800, -200, 0, Em, 0, 0, Em, 1), .. new byte[14], .. Words(1)]),
            ("hmtx", [.. Words(Em / 2), .. new byte[2 * glyphs]]),
            ("loca", new byte[2 * (glyphs + 1)]),
            ("maxp", [.. Words(1, 0, glyphs), .. new byte[26]]),
            ("name", [.. Words(0, 1, 18, 3, 1, 0x409, 1, name.Length, 0), .. name]),
            ("post", [.. Words(3), .. new byte[30]]),
        ];

        List<byte> directory = [.. Words(1, 0, tables.Length, 128, 3, 16 * tables.Length - 128)], body = [];
        foreach ((string tag, byte[] bytes) in tables)
        {
            directory.AddRange(Encoding.ASCII.GetBytes(tag));
            directory.AddRange(Longs(0, 12 + 16 * tables.Length + body.Count, bytes.Length));
            body.AddRange([.. bytes, .. new byte[-bytes.Length & 3]]);
        }

        using var data = SKData.CreateCopy([.. directory, .. body]);
        return SKTypeface.FromData(data);
    }

    private static byte[] Words(params int[] values) =>
        [.. values.SelectMany(value => new[] { (byte)(value >> 8), (byte)value })];

    private static byte[] Longs(params int[] values) => [.. values.SelectMany(value => Words(value >> 16, value))];
}
