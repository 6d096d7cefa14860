using System.Reflection;
using BootstrapStats.Benchmarks.Calls;

namespace BootstrapStats.Benchmarks;

/// <summary>
/// Each public entry; a run of each statistic, scheme and model; and each member of each type of result, once. All are
/// found by reflection, so a new one joins by itself.
/// </summary>
internal static class FoundWorkloads
{
    /// <summary>Other forms of the printed table, and calls that go on until an accuracy is reached.</summary>
    private static readonly string[] Skipped =
        ["ToString", "ToHtml", "ToMarkdown", "ExtendForInterval", "ExtendForStandardError", "ExtendForPValue"];

    /// <param name="small">Gives a design on which to try whether a call has a meaning.</param>
    public static IEnumerable<Workload> All(Func<Design> small)
    {
        (HashSet<(string, Type)> calls, HashSet<(string, Type)> members) = ([], []);
        foreach ((MethodInfo entry, MethodInfo[] factories) in Calls())
        {
            string name = string.Join(", ", factories.Prepend(entry).Select(PublicCalls.NameOf));
            Func<object> Prepare(Design design) =>
                new Arguments(design, factories).Prepare(entry) is var call ? () => PublicCalls.AsResult(call())! : null!;
            if (Try(Prepare, small())?.GetType() is not { } type || !calls.Add((name, type)))
                continue;
            foreach (Workload workload in Workload.MadeAndPrinted(name, Prepare))
                yield return workload;
            foreach (MethodInfo member in PublicCalls.Of(type).Where(own => !Skipped.Contains(own.Name)))
            {
                Func<object?> Read(Design design) => new Arguments(design).Prepare(member, Prepare(design)());
                if (!members.Contains((member.Name, type)) && Try(Read, small()) is not null
                    && members.Add((member.Name, type)))
                {
                    yield return new($"{name}: {PublicCalls.NameOf(member).Split('.')[1]}", Read);
                }
            }
        }
    }

    private static IEnumerable<(MethodInfo Entry, MethodInfo[] Factories)> Calls() =>
        PublicCalls.Entries.Select(entry => (entry, Array.Empty<MethodInfo>())).Concat(
            from factory in PublicCalls.Static
            where factory.DeclaringType != typeof(Tally) && PublicCalls.IsOurs(factory.ReturnType)
            from run in PublicCalls.Entries
            where PublicCalls.NameOf(run) == "Bootstrap.Run"
                && run.GetParameters().Any(own => own.ParameterType.IsAssignableFrom(factory.ReturnType))
            select (run, new[] { factory }));

    private static object? Try(Func<Design, Func<object?>> prepare, Design design)
    {
        try
        {
            return prepare(design)();
        }
        catch (Exception exception) when (PublicCalls.IsRefusal(exception))
        {
            return null;
        }
    }
}
