using System.Collections.ObjectModel;

namespace BootstrapStats;

/// <summary>
/// Copies for the summary records: they cannot be changed, and are equal if their contents are. Null is taken as empty,
/// since generated JSON readers pass it for a property that the JSON lacks.
/// </summary>
internal static class Plain
{
    public static IReadOnlyList<BootstrapWarning> NoWarnings { get; } = List<BootstrapWarning>(null);

    public static IReadOnlyList<T> List<T>(IEnumerable<T>? items) => new ValueList<T>([.. items ?? []]);

    public static IReadOnlyDictionary<string, T> Map<T>(IEnumerable<KeyValuePair<string, T>>? pairs) =>
        new ValueMap<T>(new Dictionary<string, T>(pairs ?? []));

    private sealed class ValueList<T>(T[] items) : ReadOnlyCollection<T>(items)
    {
        public override bool Equals(object? obj) => obj is ValueList<T> other && this.SequenceEqual(other);

        public override int GetHashCode() => Count;

        public override string ToString() => $"[{string.Join(", ", this)}]";
    }

    private sealed class ValueMap<T>(Dictionary<string, T> pairs) : ReadOnlyDictionary<string, T>(pairs)
    {
        public override bool Equals(object? obj) => obj is ValueMap<T> other && Count == other.Count
            && this.All(pair => other.TryGetValue(pair.Key, out T? value) && Equals(value, pair.Value));

        public override int GetHashCode() => Count;

        public override string ToString() =>
            $"{{ {string.Join(", ", this.Select(pair => $"{pair.Key} = {pair.Value}"))} }}";
    }
}
