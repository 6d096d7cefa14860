using static BootstrapStats.Tests.CsvText;

namespace BootstrapStats.Tests;

/// <summary>Which lines are rows, and where their fields end.</summary>
public class CsvLayoutTests
{
    private const string TwoTables = "user,ms\n1,10\n2,20\nuser,ms,arm\n3,30,a\n4,40,b\n5,50,a\n6,60,b";
    private const string Reordered = "user,ms\n1,10\n2,20\nms,user\n30,3\n40,4\n50,5\n60,6\n70,7";
    private const string Qualtrics =
        "id,Q1\nResponse ID,\"How old\nare you?\"\n\"{\"\"ImportId\"\":\"\"id\"\"}\",\"{\"\"ImportId\"\":\"\"Q1\"\"}\"\n"
        + "R_1,34\nR_2,41";

    [Theory]
    [InlineData("\"x\" \"y\"\n1 200\n2 350\n3 125", "x: 1 2 3 | y: 200 350 125")]
    [InlineData("\"x\" \"y\"\n\"a b\" \"c, d\" 200\n\"e\" NA 350", "Column1: 'a b' 'e' | x: 'c, d' _ | y: 200 350")]
    [InlineData("\"x\"\n\"1\" 200\n\"2\" 350", "Column1: 1 2 | x: 200 350")]
    [InlineData("A title of ours\n  x    y\n  1   20\n 12  3.5", "x: 1 12 | y: 20 3.5")]
    [InlineData("x y\n1,5 2,5\n3,5 4,25", "x: 1.5 3.5 | y: 2.5 4.25")]
    [InlineData("\"x\"\t\"y\"\n\"1\"\t1\t200\n\"2\"\t2\t350", "Column1: 1 2 | x: 1 2 | y: 200 350")]
    [InlineData("item,price\n24\" monitor,120\nkeyboard,30\n27\" monitor,180",
        "item: '24\" monitor' 'keyboard' '27\" monitor' | price: 120 30 180")]
    [InlineData("size;n\n24\";1\n\"Big\" one;5", "size: '24\"' '\"Big\" one' | n: 1 5")]
    [InlineData("\"Unclosed title\n# 12\" pipes\na,b\nx,1\n\"y\",5", "a: 'x' 'y' | b: 1 5")]
    [InlineData("id,text,n\n1,\"so, x\nand, y\",5\n2,z,7", "id: 1 2 | text: 'so, x\nand, y' 'z' | n: 5 7")]
    [InlineData("id,text\n1,\"a;b\nc;d\ne;f\"\n2,y", "id: 1 2 | text: 'a;b\nc;d\ne;f' 'y'")]
    [InlineData("# Exported: today\n# Source: us\nms\n12.5\nms\n13", "ms: 12.5 13")]
    [InlineData("Site,Faro\nDay,2024-01-31\nRows,2\n\na,b,c\nx,1,2\ny,3,5", "a: 'x' 'y' | b: 1 3 | c: 2 5")]
    [InlineData("Sales, by year\nland,2020,2021\nx,1,2\ny,4,7", "land: 'x' 'y' | 2020: 1 4 | 2021: 2 7")]
    [InlineData("a,b\n1,2\n3,5,,,,,\n4,7", "a: 1 3 4 | b: 2 5 7")]
    [InlineData("a,b\nx,1\n\ny,5\n\nz,", "a: 'x' 'y' 'z' | b: 1 5 _")]
    [InlineData("Annual revenue\n1 200\n950\n2 350", "Annual revenue: 1200 950 2350")]
    [InlineData("Body weight\n5 kg\n6 kg", "Body weight: 5 6")]
    [InlineData("Product name\niPhone 12\nPixel 7", "Product name: 'iPhone 12' 'Pixel 7'")]
    [InlineData("full name\nAnn Lee\nBob Ray", "full name: 'Ann Lee' 'Bob Ray'")]
    [InlineData("name a b\nann 12 1\nbob 15 7", "name: 'ann' 'bob' | a: 12 15 | b: 1 7")]
    [InlineData("\"x\";\"y\"\n\"a\";1,5;200\n\"b\";2,5;350", "Column1: 'a' 'b' | x: 1.5 2.5 | y: 200 350")]
    [InlineData("x\ty\n1\t1\t200\n2\t2\t350", "Column1: 1 2 | x: 1 2 | y: 200 350")]
    [InlineData("\"a\" \"n\"\n\"24\\\" tv\" 2\n\"say \\\"hi\\\"\" 3", "a: '24\" tv' 'say \"hi\"' | n: 2 3")]
    [InlineData("a,n\n\"24\\\" tv\",2\n\"C:\\\",3", "a: '24\" tv' 'C:\\' | n: 2 3")]
    [InlineData("a,b\nx,1\n---,---\ny,2", "a: 'x' '---' 'y' | b: '1' '---' '2'")]
    [InlineData("B\n270\nB", "B: '270' 'B'")]
    [InlineData("Annual revenue\n1 200\n2 350", "Annual revenue: 1200 2350")]
    [InlineData("annual revenue\n1 200\n950\n2 350", "annual revenue: 1200 950 2350")]
    [InlineData("street address\n12 Main\n14 High", "street address: '12 Main' '14 High'")]
    [InlineData("mpg cyl\nMazda RX4 21.0 6\nDatsun 710 22.8 4", "mpg cyl: 'Mazda RX4 21.0 6' 'Datsun 710 22.8 4'")]
    [InlineData("a,geo\t2020 \t2021 \nA,AT\t1.5 \t2.5 \nA,BE\t2.1 \t3.5 ",
        "a,geo: 'A,AT' 'A,BE' | 2020: 1.5 2.1 | 2021: 2.5 3.5")]
    [InlineData("Rate,100\nChannels,2\nGain,3\nt,a,b\n1,2,3\n2,4,7\n4,1,1\n5,2,2", "t: 1 2 4 5 | a: 2 4 1 2 | b: 3 7 1 2")]
    [InlineData("Region,North\nYear,2024\nregion,a,b\nx,1,2\ny,3,5", "region: 'x' 'y' | a: 1 3 | b: 2 5")]
    [InlineData("Title\nVersion,2\n\na,b\nx,1\ny,5", "a: 'x' 'y' | b: 1 5")]
    public void WhatHasOneReadingIsRead(string text, string table) => Show(Read(text)).Should().Be(table);

    [Theory]
    [InlineData(TwoTables, 4, "HeaderLine = 4", "user: 3 4 5 6 | ms: 30 40 50 60 | arm: 'a' 'b' 'a' 'b'")]
    [InlineData("ms\n10\n20\nms,arm\n3,a\n4,b\n5,a", 4, "HeaderLine = 4", "ms: 3 4 5 | arm: 'a' 'b' 'a'")]
    [InlineData("#a,b\nx,1\n#a,b,c\np,2,3\nq,6,5\nr,9,1", 3, "HeaderLine = 3", "#a: 'p' 'q' 'r' | b: 2 6 9 | c: 3 5 1")]
    [InlineData("a,b\n1,2\n# run two, 5\n3,7", 3, "SkipLines = [3]", "a: 1 3 | b: 2 7")]
    [InlineData("a,b\n1,2\n3,7\n\nRows,2", 5, "SkipLines = [5]", "a: 1 3 | b: 2 7")]
    [InlineData("a,b,c\n1,2,3\na,b\n4,5\n6,7", 3, "SkipLines = [3, 4, 5]", "a: 1 | b: 2 | c: 3")]
    [InlineData(Reordered, 4, "SkipLines = [.. Enumerable.Range(4, 6)]", "user: 1 2 | ms: 10 20")]
    [InlineData(Reordered, 4, "HeaderLine = 4", "ms: 30 40 50 60 70 | user: 3 4 5 6 7")]
    [InlineData("a,b\nx,y\nb,a\nz,w", 3, "SkipLines = [3, 4]", "a: 'x' | b: 'y'")]
    [InlineData("a,b\n1,2\nkg,cm\n3,5", 3, "SkipLines = [3]", "a: 1 3 | b: 2 5")]
    [InlineData("a,b,\np,q,r\ns,t,", 1, "HeaderLine = 1", "a: 'p' 's' | b: 'q' 't' | Column3: 'r' _")]
    [InlineData("x y\n1 200\n2 350", 2, "Separator = ' '", "x: 1 2 | y: 200 350")]
    [InlineData("x y\n1 200\n2 350", 2, "Separator = ';'", "x y: 1200 2350")]
    [InlineData("x\n1 200\n2 350\n3 125", 2, "Separator = ' '", "Column1: 1 2 3 | x: 200 350 125")]
    [InlineData("x,y\na,1,5\nb,2,5", 2, "HasRowNames = true", "Column1: 'a' 'b' | x: 1 2 | y: 5 5")]
    [InlineData("x\ty\na\tu\tv\nb\tw\tz", 1, "HasRowNames = true", "Column1: 'a' 'b' | x: 'u' 'w' | y: 'v' 'z'")]
    [InlineData("2020\t2021\na\t1\t2\nb\t4\t7", 2, "HeaderLine = 1", "Column1: 'a' 'b' | 2020: 1 4 | 2021: 2 7")]
    [InlineData("ms\n12,5\n13,25", 2, "Separator = ';'", "ms: 12.5 13.25")]
    [InlineData("1,2\n3,4\n5,7", 1, "HeaderLine = 0", "Column1: 1 3 5 | Column2: 2 4 7")]
    [InlineData("a\tb\n\"x\t1\n\"y\t5", 2, "HasQuotedFields = false", "a: '\"x' '\"y' | b: 1 5")]
    [InlineData("a,b\n1,x\n\"Note\n2,y\n4,z\n9,27\"", 3, "SkipLines = [3]", "a: 1 2 4 9 | b: 'x' 'y' 'z' '27\"'")]
    [InlineData(Qualtrics, 2, "SkipLines = [2, 3, 4]", "id: 'R_1' 'R_2' | Q1: 34 41")]
    [InlineData("id,Like?,Which?,\n,Response,Red,Blue\n11,Yes,Red,\n12,No,,Blue", 2, "SkipLines = [2]",
        "id: 11 12 | Like?: 'Yes' 'No' | Which?: 'Red' _ | Column4: _ 'Blue'")]
    [InlineData("year,flow\n,m3\n1871,12\n1872,17", 2, "SkipLines = [2]", "year: 1871 1872 | flow: 12 17")]
    [InlineData("a,b\nlow,high\n1,2", 2, "HeaderLine = 1", "a: 'low' '1' | b: 'high' '2'")]
    [InlineData("a,b\nx,1\ny,5\n\n© 2024 Acme", 5, "SkipLines = [5]", "a: 'x' 'y' | b: 1 5")]
    [InlineData("a,b\nx,1\ny,5\n\nAcme Inc., 2024", 5, "SkipLines = [5]", "a: 'x' 'y' | b: 1 5")]
    [InlineData("a,b\nx,1\ny,5\n\nNotes\nAll made up,", 5, "SkipLines = [5, 6]", "a: 'x' 'y' | b: 1 5")]
    [InlineData("ms\n1\n5\n\nAll rights reserved", 5, "SkipLines = [5]", "ms: 1 5")]
    [InlineData("a,b\nx,1\ny,5\n\nz,", 5, "KeepTotalRows = true", "a: 'x' 'y' 'z' | b: 1 5 _")]
    [InlineData("a,b\nx,1\ny,2\nz,6\nMean,3\nSD,2.6", 5, "SkipLines = [5, 6]", "a: 'x' 'y' 'z' | b: 1 2 6")]
    [InlineData("a,b\nx,1\ny,2\nSubtotal,3\nz,4\nw,5\nSubtotal,9\nv,1", 4, "SkipLines = [4, 7]",
        "a: 'x' 'y' 'z' 'w' 'v' | b: 1 2 4 5 1")]
    [InlineData("a;b\nx;1,234", 2, "DecimalMark = ','", "a: 'x' | b: 1.234")]
    [InlineData("a,b\nx,$5\ny,€6", 3, "TextColumns = [\"b\"]", "a: 'x' 'y' | b: '$5' '€6'")]
    [InlineData("p,q\nx,1\ny,2\n\na,b,c\n1,2,3\n4,6,5\n6,1,1", 5, "HeaderLine = 5", "a: 1 4 6 | b: 2 6 1 | c: 3 5 1")]
    [InlineData("a;b\nx;10\na,b\ny,30\nz,45", 2, "HeaderLine = 3", "a: 'y' 'z' | b: 30 45")]
    [InlineData("p,q,r\ns,t,u\nv,w,x\na,b,c,d\n1,2,3,4\n5,7,9,2", 2, "HeaderLine = 4", "a: 1 5 | b: 2 7 | c: 3 9 | d: 4 2")]
    [InlineData("| a | b |\n|---|--:|\n| 1 | 7 |\n| 2 | 5 |", 2, "SkipLines = [2]", "a: 1 2 | b: 7 5")]
    [InlineData("id,text\n1,\"a\n2,b\"\n4,d", 2, "HasQuotedFields = true", "id: 1 4 | text: 'a\n2,b' 'd'")]
    [InlineData("a,n\n\"big,12\npen,3\n27\",18", 2, "HasQuotedFields = false", "a: '\"big' 'pen' '27\"' | n: 12 3 18")]
    [InlineData("1\n1\n1", 1, "HeaderLine = 0", "Column1: 1 1 1")]
    [InlineData("x y\n1 200\n2", 2, "Separator = ';'", "x y: 1200 2")]
    [InlineData("x y\n1 200\n2 \n3 125", 2, "Separator = ';'", "x y: 1200 2 3125")]
    [InlineData("\"a\" 200\n\"b\" 350", 1, "HeaderLine = 0", "Column1: 'a' 'b' | Column2: 200 350")]
    [InlineData("x,y\na,1.5,u\nb,2.5,v", 2, "HasRowNames = true", "Column1: 'a' 'b' | x: 1.5 2.5 | y: 'u' 'v'")]
    [InlineData("a,b\n\"Al,u\nb,v\n12\",w\n7\" single,x", 2, "HasQuotedFields = false",
        "a: '\"Al' 'b' '12\"' '7\" single' | b: 'u' 'v' 'w' 'x'")]
    [InlineData("a,b\n\"Al,u\n12\",w\n7\",x", 2, "HasQuotedFields = true", "a: 'Al,u\n12' '7\"' | b: 'w' 'x'")]
    [InlineData("\"Title\na,b\nx,1\n27\",5\ny,3", 1, "SkipLines = [1]", "a: 'x' '27\"' 'y' | b: 1 5 3")]
    [InlineData("a,b\n1,2\nnone,lost\n3,5", 3, "TextColumns = [\"a\", \"b\"]", "a: '1' 'none' '3' | b: '2' 'lost' '5'")]
    public void ARefusalNamesTheLineAndAnOptionThatWorks(string text, int line, string offer, string table)
    {
        string message = Refusal(text);
        message.Should().ContainEquivalentOf($"line {line}");
        Offers(message).Should().Contain(offer);
        Show(Read(text, new CsvOptions().Paste(offer))).Should().Be(table);
    }

    [Theory]
    [InlineData("Note: now 12\" pipes", "Note: now 14\" pipes")]
    [InlineData("\"Note: new pipes", "Note: old pipes")]
    [InlineData("\"Note: new pipes", "of 14\"")]
    public void QuotesInSkippedLinesSwallowNoRows(string note, string later)
    {
        List<string> lines = ["id,size", .. Enumerable.Range(1, 1000).Select(row => $"{row},{row % 7}")];
        lines.Insert(11, note);
        Read(string.Join('\n', lines), new() { SkipLines = [12] }).Rows.Count.Should().Be(1000);
        lines.Insert(499, later);
        Offers(Refusal(string.Join('\n', lines), new() { SkipLines = [12] })).Should().Contain("SkipLines = [12, 500]");
        Read(string.Join('\n', lines), new() { SkipLines = [12, 500] }).Rows.Count.Should().Be(1000);
    }

    [Fact]
    public void ARowOfSeveralLinesIsSkippedByItsFirst()
    {
        Show(CsvFile.Read(Bytes(Qualtrics), out var skipped, new() { SkipLines = [2, 4] }))
            .Should().Be("id: 'R_1' 'R_2' | Q1: 34 41");
        skipped.Select(line => line.Number).Should().Equal(2, 3, 4);
    }

    [Theory]
    [InlineData("\"two\nlines\",1")]
    [InlineData("q,\"two\nlines, 3\nmore\"")]
    [InlineData("\"Source: us\nand you, too\"")]
    public void ASkippedFieldTakesItsOwnLinesAlong(string record) =>
        Show(Read($"a,b\nx,2\n{record}\ny,5", new() { SkipLines = [3] })).Should().Be("a: 'x' 'y' | b: 2 5");

    [Fact]
    public void DashesMayMarkAMissingValue() =>
        Show(Read("x\n---\n1\n5", new() { MissingValues = ["---"] })).Should().Be("x: _ 1 5");

    [Fact]
    public void AShortRowIsNoHeaderOfRowNames() =>
        Refusal("user,ms\nann,NA\nc,30,a\nd,40,b\ne,50,a").Should().StartWith("Line 3");

    [Fact]
    public void TheCallerSeesWhatWasLeftOut()
    {
        string path = Path.GetTempFileName();
        try
        {
            File.WriteAllText(path, "sep=;\nSales\n;\na;b\nkg;cm\n1;2\na;b\n3;5\n");
            Show(CsvFile.Read(path, out var skipped, new() { SkipLines = [5] })).Should().Be("a: 1 3 | b: 2 5");
            skipped.Select(line => line.ToString()).Should().Equal(
                "Line 1 (Title): sep=;", "Line 2 (Title): Sales", "Line 3 (Empty): ;", "Line 5 (Requested): kg;cm",
                "Line 7 (RepeatedHeader): a;b");
        }
        finally
        {
            File.Delete(path);
        }
    }

    [Fact]
    public void EmptyColumnsInTheHeaderCostNothingInTheRows()
    {
        using MemoryStream file =
            Bytes("a,b" + new string(',', 16_382) + string.Concat(Enumerable.Repeat("\n1,2", 100_000)));
        long before = GC.GetAllocatedBytesForCurrentThread();
        var frame = CsvFile.Read(file);
        (GC.GetAllocatedBytesForCurrentThread() - before).Should().BeLessThan(200_000_000);
        (frame.Columns.Count, frame.Rows.Count).Should().Be((2, 100_000));
    }
}
