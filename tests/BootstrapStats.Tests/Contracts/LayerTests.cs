using System.Xml.Linq;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace BootstrapStats.Tests;

/// <summary>The library has one namespace, so only these tests keep its folders in order.</summary>
public class LayerTests
{
    private static readonly string Project = Path.Combine(PinnedFile.Repository, "src", "BootstrapStats");

    private static readonly MetadataReference[] References =
    [
        .. Directory.GetFiles(Path.GetDirectoryName(typeof(object).Assembly.Location), "System*.dll")
            .Where(path => !path.Contains(".Native.", StringComparison.Ordinal))
            .Append(typeof(MathNet.Numerics.Fit).Assembly.Location)
            .Select(path => MetadataReference.CreateFromFile(path)),
    ];

    private static readonly Lazy<CSharpCompilation> Library = new(() => Compile([GlobalUsings(), .. Sources(Project)]));

    [Fact]
    public void Every_layer_is_read_and_every_name_understood()
    {
        Library.Value.SyntaxTrees.Select(tree => tree.FilePath.Split('/')[0]).Should().Contain(SourceRules.Layers);
        ShouldBeNone(SourceRules.UnknownNames(Library.Value));
        SourceRules.UnknownNames(Compile(Parse("Data/A.cs", "class A { int B => Missing.C; }"))).Should().NotBeEmpty();
    }

    [Fact]
    public void Every_file_is_in_a_layer() => ShouldBeNone(SourceRules.Strays(Library.Value));

    [Fact]
    public void A_layer_uses_only_those_before_it() => ShouldBeNone(SourceRules.UpwardUses(Library.Value));

    [Fact]
    public void Only_the_kernels_are_unsafe_or_use_intrinsics() => ShouldBeNone(SourceRules.LowLevel(Library.Value));

    [Fact]
    public void Only_the_kernels_differ_between_runtimes() => Sources(Path.Combine(PinnedFile.Repository, "src"))
        .Where(tree => tree.GetRoot().ContainsDirective(SyntaxKind.IfDirectiveTrivia)).Select(tree => tree.FilePath)
        .Should().NotBeEmpty().And.AllSatisfy(path => path.Should().StartWith("BootstrapStats/Kernels/"));

    [Fact]
    public void Lines_are_short() => ShouldBeNone(Sources(PinnedFile.Repository).SelectMany(SourceRules.LongLines));

    [Theory]
    [InlineData("int F() => new High().Size;", true)]
    [InlineData("High[] field;", true)]
    [InlineData("int F() => Split.Upper();", true)]
    [InlineData("int F() => 1.Twice();", true)]
    [InlineData("object F(Split s) => s + s;", true)]
    [InlineData("int F(Split s) => s[0];", true)]
    [InlineData("Split F() => new(1);", true)]
    [InlineData("Split F() => 1.5;", true)]
    [InlineData("int F() => Split.Lower();", false)]
    [InlineData("/// <see cref=\"High\"/>\n int High;", false)]
    public void A_planted_upward_use_is_found(string member, bool found) => SourceRules.UpwardUses(Compile(
        Parse("Data/Low.cs", $"class Low {{\n{member} }} partial class Split {{ public static int Lower() => 0; }}"),
        Parse("Api/High.cs", """
            class High { public int Size; }
            static class Extensions { public static int Twice(this int x) => 2 * x; }
            partial class Split
            {
                public Split(int x) { }
                public int this[int i] => i;
                public static int Upper() => Lower();
                public static Split operator +(Split a, Split b) => a;
                public static implicit operator Split(double x) => null;
            }
            """))).Any().Should().Be(found);

    [Theory]
    [InlineData("unsafe class A { }")]
    [InlineData("using System.Runtime.Intrinsics; class A { }")]
    [InlineData("class A { bool B => System.Runtime.Intrinsics.X86.Avx2.IsSupported; }")]
    public void Planted_low_level_code_is_found(string code)
    {
        SourceRules.LowLevel(Compile(Parse("Data/A.cs", code))).Should().NotBeEmpty();
        SourceRules.LowLevel(Compile(Parse("Kernels/Lanes/A.cs", code))).Should().BeEmpty();
    }

    [Fact]
    public void Planted_strays_and_long_lines_are_found()
    {
        SourceRules.Strays(Compile(Parse("A.cs", ""), Parse("Helpers/B.cs", ""), Parse("Data/Deep/C.cs", "")))
            .Should().Equal("A.cs", "Helpers/B.cs");
        string x = new('x', 123);
        string[] lines =
        [
            $"//{x}", $"// {x}", $"/// <inheritdoc cref=\"{x}\"/>", $"/// <inheritdoc cref=\"A\"/> {x}",
            "var a = \"\"\"", x + x, "\"\"\";", $"var b = \"{x}\";", "var c = $\"\"\"", x + "{a}", "\"\"\";",
        ];
        SourceRules.LongLines(Parse("A.cs", string.Join('\n', lines))).Should().Equal("A.cs:2", "A.cs:4", "A.cs:8");
    }

    // As one text, so that a failure lists them all.
    private static void ShouldBeNone(IEnumerable<string> faults) => string.Join('\n', faults).Should().BeEmpty();

    private static SyntaxTree Parse(string path, string code) => CSharpSyntaxTree.ParseText(
        code, new CSharpParseOptions(LanguageVersion.Preview, DocumentationMode.None), path);

    private static SyntaxTree GlobalUsings() => Parse("", string.Concat(
        XDocument.Load(Path.Combine(Project, "BootstrapStats.csproj")).Descendants("Using")
            .Select(item => (item.Attribute("Static") is null ? "" : "static ") + item.Attribute("Include").Value)
            .Concat(["System", "System.Collections.Generic", "System.IO", "System.Linq", "System.Threading"])
            .Append("System.Threading.Tasks").Select(name => $"global using {name};")));

    private static SyntaxTree[] Sources(string root) => [.. Files(new(root)).Select(file =>
        Parse(Path.GetRelativePath(root, file.FullName).Replace('\\', '/'), File.ReadAllText(file.FullName)))];

    private static IEnumerable<FileInfo> Files(DirectoryInfo folder) => folder.GetDirectories()
        .Where(child => child.Name is not ("bin" or "obj" or "artifacts" or ['.', ..]))
        .SelectMany(Files).Concat(folder.GetFiles("*.cs"));

    private static CSharpCompilation Compile(params SyntaxTree[] trees) => CSharpCompilation.Create(
        "Layers", trees, References, new(OutputKind.DynamicallyLinkedLibrary, allowUnsafe: true));
}
