using System.Globalization;
using System.Text;
using Microsoft.Data.Analysis;
using static BootstrapStats.Tests.CsvText;

namespace BootstrapStats.Tests;

/// <summary>What becomes of the bytes and text of a cell.</summary>
public class CsvCellTests
{
    public static TheoryData<int, byte[]> InvalidBytes => new()
    {
        { 65001, [0xFC] },
        { 65001, [0xE2, 0x82] },
        { 20127, [0xF6] },
        { 932, [0x81] },
        { 1200, [0x00, 0xDC] },
        { 1201, [0x41] },
        { 12000, [0, 0, 0x11, 0] },
    };

    [Theory]
    [MemberData(nameof(InvalidBytes))]
    public void InvalidBytesAreRefusedByLineUnlessItIsSkipped(int codePage, byte[] invalid)
    {
        Encoding encoding = CodePagesEncodingProvider.Instance.GetEncoding(codePage) ?? Encoding.GetEncoding(codePage);
        byte[] bytes = [.. encoding.GetBytes("n,name\n1,Meyer\n2,M"), .. invalid];
        DataFrame Skipping(params int[] lines) =>
            CsvFile.Read(new MemoryStream(bytes), new() { Encoding = encoding, SkipLines = lines });
        FluentActions.Invoking(() => Skipping()).Should().Throw<ArgumentException>().WithMessage("Line 3*Encoding*");
        Show(Skipping(3)).Should().Be("n: 1 | name: 'Meyer'");
    }

    [Fact]
    public void NamesInLatin1AreNotMergedUnderUtf8()
    {
        byte[] bytes = Encoding.Latin1.GetBytes("name,y\nMüller,1\nMöller,2");
        FluentActions.Invoking(() => CsvFile.Read(new MemoryStream(bytes), new() { Encoding = Encoding.UTF8 }))
            .Should().Throw<ArgumentException>().WithMessage("Line 2*");
        CsvFile.Read(new MemoryStream(bytes)).Labels("name").Should().Equal("Müller", "Möller");
    }

    [Theory]
    [InlineData('\f')]
    [InlineData('\v')]
    [InlineData('\a')]
    [InlineData('\0')]
    [InlineData('\u0085')]
    [InlineData('\u2028')]
    [InlineData('\u2029')]
    [InlineData('\uFFFD')]
    public void OnlyLineEndingsAreRewritten(char odd) =>
        Read($"text,n\n\"a{odd}b\rc\r\nd\",1\ne{odd}f,2").Labels("text").Should().Equal($"a{odd}b\nc\nd", $"e{odd}f");

    [Theory]
    [InlineData("\"3.1\"", "\"3.10\"")]
    [InlineData("3.10", "3.1")]
    [InlineData("3.10", "3.100")]
    [InlineData("01", "1")]
    [InlineData("1e3", "1000")]
    [InlineData("+44", "44")]
    [InlineData(".5", "0.5")]
    public void LabelsThatAreOneNumberAreNotMerged(string one, string other)
    {
        string text = $"version,y\n{one},3.5\n{other},4.5\n3.9,1.5";
        DataFrame frame = Read(text);
        frame["version"].Should().BeAssignableTo<DoubleDataFrameColumn>().Which[2].Should().Be(3.9);
        string message = frame.Invoking(own => own.WithCategories("version")).Should().Throw<ArgumentException>()
            .WithMessage("*line 2*").WithMessage("*line 3*").Which.Message;
        Read(text, new CsvOptions().Paste(Offers(message).Single())).WithCategories("version").Labels("version")
            .Should().Equal(one.Trim('"'), other.Trim('"'), "3.9");
        foreach (DataFrame copy in new[]
        {
            frame, frame.Clone(), frame.Head(2), frame.OrderBy("y"), frame.WithCategories("y"), frame.DropNulls(),
            frame.Filter(frame["y"].ElementwiseGreaterThan(2)), frame[[0, 1]],
        })
        {
            copy.Invoking(own => own.Labels("version")).Should().Throw<ArgumentException>().WithMessage("*TextColumns*");
        }
    }

    [Fact]
    public void NumbersThatAreAlwaysWrittenAlikeAreLabels() =>
        Read("dose,y\n0.50,1\n1.00,2\n0.50,5").Labels("dose").Should().Equal("0.5", "1", "0.5");

    [Fact]
    public void AWholeNumberIsOneLabelWithOrWithoutZeros() =>
        Read("dose,y\n1,1\n1.0,2\n10,5\n10.00,3\n0.5,4").WithCategories("dose").Labels("dose")
            .Should().Equal("1", "1", "10", "10", "0.5");

    [Fact]
    public void TheRefusalOfTwoSpellingsSaysHowToMergeThem()
    {
        DataFrame frame = Read("dose,y\n0.5,1\n0.50,2\n2,5");
        frame.Invoking(own => own.Labels("dose")).Should().Throw<ArgumentException>().Which.Message.Should()
            .Contain("frame[\"dose\"] = new DoubleDataFrameColumn(\"dose\", frame[\"dose\"].Cast<double?>())");
        frame["dose"] = new DoubleDataFrameColumn("dose", frame["dose"].Cast<double?>());
        frame.Labels("dose").Should().Equal("0.5", "0.5", "2");
    }

    [Fact]
    public void NumbersAreRoundedAsTheRuntimeParsesThem()
    {
        var random = new Random(1);
        string[] cells =
        [
            .. Enumerable.Range(0, 20_000).Select(_ => ((random.NextDouble() - 0.5) * Math.Pow(10, random.Next(12)))
                .ToString($"F{random.Next(16)}", CultureInfo.InvariantCulture)),
        ];
        Read("x\n" + string.Join('\n', cells))["x"].Cast<double>()
            .Should().Equal(cells.Select(cell => double.Parse(cell, CultureInfo.InvariantCulture)));
    }

    // The first five are the examples of RFC 3339, section 5.8.
    [Theory]
    [InlineData("1985-04-12T23:20:50.52Z", "1985-04-12T23:20:50.5200000")]
    [InlineData("1996-12-19T16:39:57-08:00", "1996-12-20T00:39:57.0000000")]
    [InlineData("1990-12-31T23:59:60Z", "1990-12-31T23:59:59.9999999")]
    [InlineData("1990-12-31T15:59:60-08:00", "1990-12-31T23:59:59.9999999")]
    [InlineData("1937-01-01T12:00:27.87+00:20", "1937-01-01T11:40:27.8700000")]
    [InlineData("2024-01-31t12:00:00z", "2024-01-31T12:00:00.0000000")]
    [InlineData("2024-01-31 12:00:00-00:00", "2024-01-31T12:00:00.0000000")]
    [InlineData("2024-01-31T12:00:00+23:59", "2024-01-30T12:01:00.0000000")]
    [InlineData("2024-01-31T12:00:00.1234567891234567891234567891234567Z", "2024-01-31T12:00:00.1234567")]
    public void EveryRfc3339TimeIsRead(string time, string utc) =>
        Read($"at,n\n{time},1\n2024-02-01T00:00:00Z,2")["at"].Should().BeOfType<DateTimeDataFrameColumn>()
            .Which[0].Should().Be(DateTime.Parse(utc, CultureInfo.InvariantCulture));

    [Fact]
    public void AStreamThatCannotSeekHasAStatedLimit() =>
        FluentActions.Invoking(() => CsvFile.Read(new LongStream())).Should().Throw<ArgumentException>()
            .WithMessage("*cannot seek*2 GB*file*");

    private sealed class LongStream : MemoryStream
    {
        public override bool CanSeek => false;

        // It moves past the first 2 GB without writing them, so that the test needs no memory.
        public override void CopyTo(Stream destination, int bufferSize)
        {
            destination.Position = Array.MaxLength;
            destination.Write(new byte[bufferSize]);
        }
    }
}
