using System.Runtime.InteropServices;

namespace BootstrapStats;

/// <summary>In .NET 8 a dictionary keeps the order of its keys as long as none is removed, and we remove none.</summary>
internal sealed class OrderedDictionary<TKey, TValue>(IEnumerable<KeyValuePair<TKey, TValue>>? pairs = null)
    : Dictionary<TKey, TValue>(pairs ?? []) where TKey : notnull;

internal static class Sequences
{
    public static IEnumerable<(int Index, T Item)> Index<T>(this IEnumerable<T> items) =>
        items.Select((item, index) => (index, item));

    public static IEnumerable<KeyValuePair<TKey, int>> CountBy<T, TKey>(this IEnumerable<T> items, Func<T, TKey> keyOf)
        where TKey : notnull
    {
        var counts = new OrderedDictionary<TKey, int>();
        foreach (T item in items)
            CollectionsMarshal.GetValueRefOrAddDefault(counts, keyOf(item), out _)++;
        return counts;
    }
}
