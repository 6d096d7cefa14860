using System.Reflection;

namespace BootstrapStats.Tests;

/// <summary>Text in the repository that the code must go on producing. With UPDATE_PINNED=1 it is rewritten.</summary>
internal static class PinnedFile
{
    public static string Repository { get; } = typeof(PinnedFile).Assembly
        .GetCustomAttributes<AssemblyMetadataAttribute>().Single(attribute => attribute.Key == "Repository").Value;

    public static string[] Read(string path) => File.ReadAllLines(Path.Combine(Repository, path));

    public static void ShouldBe(string path, string[] lines)
    {
        if (Environment.GetEnvironmentVariable("UPDATE_PINNED") == "1")
            File.WriteAllText(Path.Combine(Repository, path), string.Concat(lines.Select(line => line + "\n")));

        string[] pinned = Read(path);
        string changes = string.Join('\n', pinned.Except(lines).Select(line => $"- {line}")
            .Concat(lines.Except(pinned).Select(line => $"+ {line}")));
        changes.Should().BeEmpty($"{path} is pinned; if the change is meant, run the tests with UPDATE_PINNED=1");
        lines.Should().Equal(pinned);
    }
}
