using System.Globalization;
using System.IO.Compression;
using System.Text;
using Microsoft.Data.Analysis;
using static BootstrapStats.Tests.CsvText;

namespace BootstrapStats.Tests;

public class CsvFileTests
{
    private const string Clean =
        "city,day,price\nSão Paulo,2024-01-31,1234.5\nPorto,2024-02-01,-2\nFaro,2024-02-02,\n";

    public static TheoryData<string> Savings =>
    [
        Clean,
        Clean.Replace("\n", "\r\n"),
        Clean.Replace('\n', '\r'),
        Clean.TrimEnd(),
        Clean.Replace(',', '\t'),
        Clean.Replace(',', '|'),
        Clean.Replace(",", " , "),
        Clean.Replace("\n", ",\n"),
        Clean.Replace("\n", "\n\n,,\n  \n"),
        Clean.Replace("Faro", "city,day,price\nFaro"),
        Clean.Replace("1234.5", "\"1,234.5\"").Replace("-2\n", "\u22122\n"),
        Clean.Replace("1234.5", "\"$1,234.50\"").Replace("-2\n", "-$2.00\n"),
        Clean.Replace("1234.5", "1234.5 kg").Replace("-2\n", "-2 kg\n"),
        Clean.Replace("1234.5", "123450%").Replace("-2\n", "-200 %\n"),
        Clean.Replace("1234.5", "1234.5ms").Replace("-2\n", "-2ms\n"),
        Clean.Replace("1234.5", "EUR 1234.50").Replace("-2\n", "EUR -2\n"),
        Clean.Replace("02,\n", "02,#N/A\n"),
        "Sales, by city\n\n" + Clean,
        "Sales,,\nExported,2024-03-01,\n,,\n" + Clean,
        "```csv\n" + Clean + "```\n",
        "sep=;\n" + Clean.Replace(',', ';'),
        "city;day;price\nSão Paulo;31.01.2024;1.234,5\nPorto;01.02.2024;-2\nFaro;02.02.2024;NA\n",
        "city;day;price\nSão Paulo;31/01/2024;1\u00A0234,5\nPorto;01/02/2024;-2\nFaro;02/02/2024;\n",
        "city,day,price\n\"São Paulo\",1/31/2024,1.2345e3\nPorto,2/1/2024,-2\nFaro,\"Feb 2, 2024\",\"\"\n",
    ];

    [Theory]
    [MemberData(nameof(Savings))]
    public void ATableIsTheSameHoweverItWasSaved(string text) => ShouldBeClean(Read(text));

    [Theory]
    [InlineData(65001, true)]
    [InlineData(1200, true)]
    [InlineData(1200, false)]
    [InlineData(1201, true)]
    [InlineData(1201, false)]
    [InlineData(12000, true)]
    [InlineData(12000, false)]
    [InlineData(12001, true)]
    [InlineData(12001, false)]
    [InlineData(28591, false)]
    public void TheEncodingIsFound(int codePage, bool marked)
    {
        var encoding = Encoding.GetEncoding(codePage);
        byte[] mark = marked ? encoding.GetPreamble() : [];
        ShouldBeClean(CsvFile.Read(new MemoryStream([.. mark, .. encoding.GetBytes(Clean)])));
    }

    [Theory]
    [InlineData("a\tb\nx\t1,234\ny\t2,500", "*'1,234' on line 2*DecimalMark*")]
    [InlineData("a;b\nx;12\ny;2.500", "*'2.500' on line 3*DecimalMark*")]
    [InlineData("a,b\nx,\"1,234\"\ny,7", "*line 2*DecimalMark*")]
    [InlineData("a\tb\n1,2\t1.234\n3\t2.500\n12,4\t1.750", "*'1.234' on line 2*DecimalMark*")]
    [InlineData("a\tb\n192.168.100.101\t1.234\n10.100.200.255\t2.500", "*'1.234' on line 2*DecimalMark*")]
    [InlineData("Revenue, EUR\n12,5\n7,25\n1.300,05", "Line 2*'Revenue, EUR' on line 1*Separator*")]
    [InlineData("Sales\n\nRevenue (EUR, net)\r\n12,5\r\n-7,25\r\n3,5", "Line 4*on line 3*Separator*")]
    [InlineData("a;b\nx;1,5\ny;2.5", "*line 2*line 3*one decimal mark*")]
    [InlineData("a;b\nx;1,5\ny;2,5\nz;?", "*'?' on line 4*MissingValues*")]
    [InlineData("a,b\nx,01/01/2024\ny,01/02/2024", "*line 3*1 February 2024 or 2 January 2024*DayFirst*")]
    [InlineData("a,b\nx,13/01/2024\ny,01/13/2024", "*line 3*not a date*")]
    [InlineData("a,b\nx,$5\ny,€6", "*line 3*one unit*")]
    [InlineData("a,b\nx,1.5ms\ny,900us", "*line 3*one unit*")]
    [InlineData("a,b\nx,5 kg\ny,6 kg\nz,?", "*'?' on line 4*")]
    [InlineData("a,b\rx,1\r\ry,2,5\rz,3", "Line 4*")]
    [InlineData("a,b\r\nx,1\r\n\r\ny,2,5\r\nz,3", "Line 4*")]
    [InlineData("a,b\nx,5%\ny,0.06", "*line 3*one unit*")]
    [InlineData("a,b\nx,1\n\ny,2,5\nz,3", "Line 4*3 field*has 2*")]
    [InlineData("a,b\n\"x\ny\",1\nz,2\nSource: us", "Line 5*SkipLines*")]
    [InlineData("a,b\nx,1\ny,\"2\nz,3\n", "Line 3*quote*")]
    [InlineData("a,b\nx,1\ny,2\nTotal,3", "Line 4*total*SkipLines*")]
    [InlineData("a,b\nx,1\ny,2\nSubtotal,3\nz,9", "Line 4*total*")]
    [InlineData("a,b\nx,1\ny,2\nz,4\n,7", "Line 5*total*")]
    [InlineData("a,b\nTotal,9\nx,1\ny,2\nz,6", "Line 2*total*")]
    [InlineData("a,b,c\nWorld,9,7\nx,1,1\ny,2,4\nz,6,2", "Line 2*total*")]
    [InlineData("a,b\nx,-1\ny,2\nz,6\nTotal,7\nSource: us,", "Line 5*total*")]
    [InlineData("a,b,c\nx,1,1\ny,2,4\nz,6,2\nAll,9,7\nSource: us,,", "Line 5*total*")]
    [InlineData("a,b\nx,1\ny,2\nz,6\nMean,3\nSD,2.6", "Line 5*summary*")]
    [InlineData("a,b\nkg,cm\n1,2\n3,5", "Line 2*units*SkipLines*")]
    [InlineData("1,2\n3,4\n5,7", "Line 1*HeaderLine*")]
    [InlineData("a,a\n1,2", "Line 1*more than one column 'a'*")]
    [InlineData("a,b\n", "*no rows*")]
    [InlineData("", "*empty*")]
    [InlineData("PK\u0003\u0004", "*xlsx*")]
    [InlineData("<!DOCTYPE html>\n<p>Sign in</p>", "*HTML*")]
    public void WhatIsAmbiguousOrBrokenIsNamed(string text, string message) =>
        FluentActions.Invoking(() => Read(text)).Should().Throw<ArgumentException>().WithMessage(message);

    [Fact]
    public void OptionsSettleIt()
    {
        Cells("a;b\nx;1,234", new() { DecimalMark = ',' }).Should().Equal(1.234);
        Cells("a;b\nx;1,234", new() { DecimalMark = '.' }).Should().Equal(1234.0);
        Cells("a,b\nx,01/02/2024", new() { DayFirst = false }).Should().Equal(new DateTime(2024, 1, 2));
        Cells("a,b\nkg,cm\n1,2\n3,5", new() { SkipLines = [2] }).Should().Equal(2.0, 5.0);
        Cells("a,b\nx,1\ny,2\nTotal,3", new() { KeepTotalRows = true }).Should().Equal(1.0, 2.0, 3.0);
        Cells("1,2\n3,4", new() { HeaderLine = 0 }).Should().Equal(2.0, 4.0);
        Cells("a,b\nx,1.10", new() { TextColumns = ["B"] }).Should().Equal("1.10");
        Cells("a,b\nNA,-99\nx,1", new() { MissingValues = ["-99"] }).Should().Equal(null, 1.0);
        Cells("b\n1,5\n2,5", new() { Separator = ';' }).Should().Equal(1.5, 2.5);
        Cells("Revenue, EUR\n1,5\n2,5", new() { Separator = ';' }).Should().Equal(1.5, 2.5);
        Cells("a, b\n1,5\n2,7", new() { Separator = ',' }).Should().Equal(5.0, 7.0);
        Cells("a\tb\n1,2\t1.234", new() { DecimalMark = '.', TextColumns = ["a"] }).Should().Equal(1.234);
    }

    [Fact]
    public void TypesAreJudgedFromTheWholeFile()
    {
        Cells("a;b\n0,5;1.234").Should().Equal(1234.0);
        Cells("a\tb\n1,2\t1.234\n12,95\t2.500").Should().Equal(1234.0, 2500.0);
        Cells("a\tb\n1.500.000\t1.234").Should().Equal(1234.0);
        Cells("a;b\n1,2;1,234").Should().Equal(1.234);
        Cells("a,b\n1,5\n2,7").Should().Equal(5.0, 7.0);
        Cells("a, b\n1, 5\n2, 7").Should().Equal(5.0, 7.0);
        Cells("a, b\n1,5\n2,7.5").Should().Equal(5.0, 7.5);
        Cells("a,b\nx,1.234").Should().Equal(1.234);
        Cells("a,b\nx,123456789\ny,123456790").Should().Equal(123456789.0, 123456790.0);
        Cells("a,b\nx,7\ny,007").Should().Equal("7", "007");
        Cells("a,b\nx,1\ny,9007199254740993").Should().Equal("1", "9007199254740993");
        Cells("a,b\nx,1990s\ny,2000s").Should().Equal("1990s", "2000s");
        Cells("a,b\nx,1 day\ny,2 weeks").Should().Equal("1 day", "2 weeks");
        Cells("a,b\nTotal,5\nShell,2\nTotal,7\nBP,1").Should().HaveCount(4);
        Cells("a,b\nGood,5\nGood,2\nAverage,3\nAverage,1").Should().HaveCount(4);
        Cells("a,b\nx,TRUE\ny,false").Should().Equal(true, false);
        Cells("a,b\nx,2024-01-31T12:00:00+01:00").Should().Equal(new DateTime(2024, 1, 31, 11, 0, 0));
        Cells("a,b\nx,2024-01-31 11:00:00 UTC\ny,2024-01-31 12:00:00+01\nz,2024-01-31 06:00:00 -0500")
            .Should().AllBeEquivalentTo(new DateTime(2024, 1, 31, 11, 0, 0));
        Cells("a,b\nx,31JAN2024").Should().Equal(new DateTime(2024, 1, 31));
        Cells("a,b\nx,\"say \"\"hi\"\",\r\nthen\"").Should().Equal("say \"hi\",\nthen");
        Cells("a,b\n" + string.Concat(Enumerable.Repeat("x,1\n", 70_000)) + "x,0.5")[^2..].Should().Equal(1.0, 0.5);
        Read(",a,b\n0,1,2\n1,3,4").Columns.Select(column => column.Name).Should().Equal("Column1", "a", "b");
        Read("land,2020,2021\nx,1,2\ny,3,5").Columns[2].Name.Should().Be("2021");
    }

    [Fact]
    public void IdentifiersThatASpreadsheetShortenedAreNoLabels()
    {
        DataFrame frame = Read("cut,whole\n1.23457E+11,123456789012\n1.23457E+11,123456789013\n4.5E+12,4500000000000");
        frame.Invoking(own => own.Labels("cut")).Should().Throw<ArgumentException>().WithMessage("*1.23457E+11*");
        frame.Labels("whole").Should().OnlyHaveUniqueItems();
        frame.WithCategories("cut").Labels("cut").Distinct().Should().HaveCount(2);
    }

    [Fact]
    public void ATitleAsWideAsTheTableIsLeftOutOrNamed()
    {
        Cells("Sales, by city\n\ncity,price\nPorto,1\nFaro,3").Should().Equal(1.0, 3.0);
        Cells("Latencies\n\nms\n1\n3").Should().Equal(1.0, 3.0);
        Cells("city,price\n\nLagos,NA\nPorto,1\nFaro,3").Should().Equal(null, 1.0, 3.0);
        Read("Sales, by city\ncity,price\nPorto,1\nFaro,3").Invoking(frame => frame.Labels("price"))
            .Should().Throw<ArgumentException>().WithMessage("*title*HeaderLine*");
    }

    [Fact]
    public void LimitsAreEnforced()
    {
        FluentActions.Invoking(() => Read(new string(',', 16_384))).Should().Throw<ArgumentException>()
            .WithMessage("Line 1*16,384*");
        FluentActions.Invoking(() => Read("a,b\n1," + new string('x', 65_536))).Should().Throw<ArgumentException>()
            .WithMessage("*line 2*65,535*");
        Cells("a,b\n1," + new string('x', 65_535)).Should().Equal(new string('x', 65_535));
    }

    [Fact]
    public void GzipIsNamedAndReadsThroughAStreamThatCannotSeek()
    {
        var packed = new MemoryStream();
        using (var writer = new GZipStream(packed, CompressionMode.Compress, leaveOpen: true))
            writer.Write(Encoding.UTF8.GetBytes(Clean));
        FluentActions.Invoking(() => CsvFile.Read(new MemoryStream(packed.ToArray())))
            .Should().Throw<ArgumentException>().WithMessage("*GZipStream*");
        packed.Position = 0;
        ShouldBeClean(CsvFile.Read(new GZipStream(packed, CompressionMode.Decompress)));
        packed.CanRead.Should().BeTrue();
    }

    [Fact]
    public void AFileGivesTheValuesInIt()
    {
        DataFrame wages = CsvFile.Read(Path.Combine(AppContext.BaseDirectory, "cps1985.csv"));
        wages.Rows.Count.Should().Be(534);
        wages.Rows[0].Should().Equal(5.1, 8.0, 21.0, "female", "no", "worker");
    }

    [Fact]
    public void MixedEncodingsAreRefused()
    {
        byte[] bytes = [.. Encoding.UTF8.GetBytes(Clean), .. Encoding.Latin1.GetBytes("São Paulo,2024-03-01,1")];
        FluentActions.Invoking(() => CsvFile.Read(new MemoryStream(bytes))).Should().Throw<ArgumentException>()
            .WithMessage("Line 2*line 5*");
    }

    [Fact]
    public void TheCurrentCultureIsIgnored()
    {
        CultureInfo before = CultureInfo.CurrentCulture;
        var commas = (CultureInfo)CultureInfo.InvariantCulture.Clone();
        (commas.NumberFormat.NumberDecimalSeparator, commas.NumberFormat.NumberGroupSeparator) = (",", ".");
        CultureInfo.CurrentCulture = commas;
        try
        {
            ShouldBeClean(Read(Clean));
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }
    }

    private static object[] Cells(string text, CsvOptions options = null) =>
        [.. Read(text, options).Columns.Last().Cast<object>()];

    private static void ShouldBeClean(DataFrame frame)
    {
        frame.Columns.Select(column => column.Name).Should().Equal("city", "day", "price");
        frame["city"].Cast<object>().Should().Equal("São Paulo", "Porto", "Faro");
        frame["day"].Cast<object>().Should()
            .Equal(new DateTime(2024, 1, 31), new DateTime(2024, 2, 1), new DateTime(2024, 2, 2));
        frame["price"].Cast<object>().Should().Equal(1234.5, -2.0, null);
    }
}
