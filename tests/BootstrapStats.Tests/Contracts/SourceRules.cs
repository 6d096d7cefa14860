using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace BootstrapStats.Tests;

/// <summary>The rules that <see cref="LayerTests"/> holds. Each lists the places that break it.</summary>
internal static partial class SourceRules
{
    public static readonly string[] Layers =
    [
        "Kernels", "Numerics", "Validation", "Data", "Reports", "Replication", "Resampling", "Statistics", "Models",
        "Intervals", "Analyses", "Runs", "Defaults", "Hypotheses", "Results", "Shards", "Streams", "Experiments",
        "Api",
    ];

    private const int LongestLine = 125;

    // Binding is nearly all of the cost, so the rules share it.
    private static readonly ConditionalWeakTable<SyntaxTree, (SyntaxNode Node, ISymbol Symbol)[]> Bound = [];

    /// <summary>A name that cannot be resolved here would hide a use from the other rules.</summary>
    public static IEnumerable<string> UnknownNames(Compilation library) =>
        from tree in Files(library)
        from use in Uses(library, tree)
        where use.Symbol is IErrorTypeSymbol && use.Node.ToString() is not ("nameof" or "unmanaged" or "notnull")
        select $"{Place(use.Node.GetLocation())} has the unknown {use.Node}";

    public static IEnumerable<string> Strays(Compilation library) =>
        Files(library).Where(tree => Layer(tree) < 0).Select(tree => tree.FilePath);

    /// <summary>A member is in the layer of the file that declares it, and a partial type in its lowest.</summary>
    public static IEnumerable<string> UpwardUses(Compilation library) => Files(library).SelectMany(tree =>
        from use in Uses(library, tree)
        let home = use.Symbol.Locations.Select(place => place.SourceTree).OfType<SyntaxTree>().MinBy(Layer)
        where home is not null && use.Symbol is not INamespaceSymbol && Layer(home) > Layer(tree)
        select $"{Place(use.Node.GetLocation())} uses {use.Symbol.Name} of {home.FilePath}").Distinct();

    public static IEnumerable<string> LowLevel(Compilation library) =>
        Files(library).Where(tree => Layer(tree) != 0).SelectMany(tree => Enumerable.Concat(
            from token in tree.GetRoot().DescendantTokens()
            where token.IsKind(SyntaxKind.UnsafeKeyword)
            select $"{Place(token.GetLocation())} is unsafe",
            from use in Uses(library, tree)
            where IsIntrinsic(use.Symbol)
            select $"{Place(use.Node.GetLocation())} uses intrinsics")).Distinct();

    public static IEnumerable<string> LongLines(SyntaxTree tree) =>
        from line in tree.GetText().Lines
        where line.Span.Length > LongestLine && !LoneInheritdoc().IsMatch(line.ToString())
            && !IsInRawString(tree, line.Start + LongestLine)
        select $"{tree.FilePath}:{line.LineNumber + 1}";

    // The global usings have no file.
    private static ParallelQuery<SyntaxTree> Files(Compilation library) =>
        library.SyntaxTrees.AsParallel().AsOrdered().Where(tree => tree.FilePath != "");

    private static int Layer(SyntaxTree tree) => Array.IndexOf(Layers, tree.FilePath.Split('/')[0]);

    private static string Place(Location location) =>
        $"{location.SourceTree.FilePath}:{location.GetLineSpan().StartLinePosition.Line + 1}";

    /// <summary>Names, and what is called without one: constructors, operators, indexers and conversions.</summary>
    private static (SyntaxNode Node, ISymbol Symbol)[] Uses(Compilation library, SyntaxTree tree) =>
        Bound.GetValue(tree, _ => [.. Bind(library.GetSemanticModel(tree))]);

    private static IEnumerable<(SyntaxNode, ISymbol)> Bind(SemanticModel model) =>
        from node in model.SyntaxTree.GetRoot().DescendantNodes()
        where node is ExpressionSyntax or ConstructorInitializerSyntax or PrimaryConstructorBaseTypeSyntax
        from symbol in new[]
        {
            model.GetSymbolInfo(node).Symbol
                ?? (node is SimpleNameSyntax ? model.GetTypeInfo(node).Type as IErrorTypeSymbol : null),
            model.GetConversion(node).MethodSymbol,
        }
        where symbol is not null
        select (node, symbol);

    private static bool IsIntrinsic(ISymbol symbol) => symbol is not null
        && (symbol is INamespaceSymbol { Name: "Intrinsics" } || IsIntrinsic(symbol.ContainingNamespace));

    private static bool IsInRawString(SyntaxTree tree, int position) =>
        tree.GetRoot().FindToken(position).Parent.AncestorsAndSelf().Any(node =>
            node is LiteralExpressionSyntax or InterpolatedStringExpressionSyntax && node.Span.Contains(position)
            && node.ToString().TrimStart('$').StartsWith("\"\"\"", StringComparison.Ordinal));

    [GeneratedRegex("""^\s*/// <inheritdoc cref="[^"]*"( path="[^"]*")? ?/>$""")]
    private static partial Regex LoneInheritdoc();
}
