using System.Collections;
using System.Runtime.InteropServices;

namespace BootstrapStats;

/// <summary>
/// Counted data: distinct values, and how often each occurs. Pass it wherever a sample of independent rows goes, and its
/// counts are resampled instead of its rows. It is immutable. As a sequence, it gives every row in rising order.
/// </summary>
/// <typeparam name="T">A number, or a pair of numbers.</typeparam>
public class Tally<T> : IEnumerable<T>
{
    internal Tally(Counted<T> data) => Data = data;

    /// <summary>The distinct values, in rising order.</summary>
    public ImmutableArray<T> Values => ImmutableCollectionsMarshal.AsImmutableArray(Data.Values);

    /// <summary>How often each of the <see cref="Values"/> occurs; never 0.</summary>
    public ImmutableArray<long> Counts => field.IsDefault ? field = [.. Data.Counts.Select(count => (long)count)] : field;

    /// <summary>The number of rows: the sum of the counts.</summary>
    public long Total => Data.Total;

    internal Counted<T> Data { get; }

    /// <summary>The tally of the rows of both. The order of merging makes no difference.</summary>
    /// <param name="other">Another part of the data.</param>
    public virtual Tally<T> Merge(Tally<T> other) => new(MergedWith(other));

    /// <summary>Goes through every row, in rising order.</summary>
    public IEnumerator<T> GetEnumerator()
    {
        for (int value = 0; value < Data.Values.Length; value++)
        {
            for (long left = (long)Data.Counts[value]; left > 0; left--)
                yield return Data.Values[value];
        }
    }

    /// <summary>Its size and range, in the current culture.</summary>
    public override string ToString() =>
        $"Tally of {Total:N0} rows: {Values.Length:N0} distinct, from {Values[0]} to {Values[^1]}";

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    private protected Counted<T> MergedWith(Tally<T> other)
    {
        long total = Total + Check.NotNull(other).Total;
        Check.That(total, total <= Counting.MaxTotal, "below 2^53", "The total of the two tallies");
        return Counting.Merge(Data, other.Data);
    }
}
