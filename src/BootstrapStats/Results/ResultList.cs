using System.Collections;

namespace BootstrapStats;

/// <summary>A value for each component of a result, by position or by name. It prints as a table.</summary>
/// <remarks>
/// It converts to an <see cref="ImmutableArray{T}"/> and has its common members, since version 1.0 returned one from
/// <see cref="VectorResult"/>. Members that make another list give a plain array, without the names.
/// </remarks>
/// <typeparam name="T">The type of a value.</typeparam>
public sealed class ResultList<T> : Reportable, IReadOnlyList<T>, IList<T>
{
    private readonly ImmutableArray<T> values;
    private readonly string[] names;
    private readonly Func<NumberStyle, Report> report;

    internal ResultList(string[] names, ImmutableArray<T> values, Func<NumberStyle, Report> report) =>
        (this.names, this.values, this.report) = (names, values, report);

    /// <summary>The number of components.</summary>
    public int Length => values.Length;

    /// <summary>Whether there are no components.</summary>
    public bool IsEmpty => values.IsEmpty;

    /// <inheritdoc cref="IsEmpty"/>
    public bool IsDefaultOrEmpty => IsEmpty;

    /// <summary>Where the values are results, their table by a method and at a level.</summary>
    internal Func<IntervalMethod?, double, ResultTable>? TableBy { get; init; }

    int IReadOnlyCollection<T>.Count => Length;

    int ICollection<T>.Count => Length;

    bool ICollection<T>.IsReadOnly => true;

    /// <summary>A value, by its component's position.</summary>
    /// <param name="index">From 0.</param>
    public T this[int index] =>
        values[Check.That(index, index >= 0 && index < Length, Invariant($"from 0 to {Length - 1}"))];

    /// <summary>A value, by its component's name.</summary>
    /// <param name="name">One of the result's names.</param>
    public T this[string name] => values[ComponentNames.IndexOf(names, name)];

    T IList<T>.this[int index] { get => this[index]; set => throw ReadOnly(); }

    /// <summary>The values alone.</summary>
    /// <param name="list">The list.</param>
    public static implicit operator ImmutableArray<T>(ResultList<T> list) => Check.NotNull(list).values;

    /// <summary>The values as a span.</summary>
    public ReadOnlySpan<T> AsSpan() => values.AsSpan();

    /// <summary>The values as memory.</summary>
    public ReadOnlyMemory<T> AsMemory() => values.AsMemory();

    /// <summary>Whether any value equals this one.</summary>
    /// <param name="item">The value to look for.</param>
    public bool Contains(T item) => values.Contains(item);

    /// <summary>The position of the first value that equals this one, or −1.</summary>
    /// <param name="item">The value to look for.</param>
    public int IndexOf(T item) => values.IndexOf(item);

    /// <summary>Copies the values to the start of an array.</summary>
    /// <param name="destination">It must have room for them all.</param>
    public void CopyTo(T[] destination) => values.CopyTo(destination);

    /// <summary>Copies the values into an array.</summary>
    /// <param name="array">It must have room for them all.</param>
    /// <param name="arrayIndex">Where the first goes.</param>
    public void CopyTo(T[] array, int arrayIndex) => values.CopyTo(array, arrayIndex);

    /// <summary>A range of the values.</summary>
    /// <param name="start">The position of the first.</param>
    /// <param name="length">How many.</param>
    public ImmutableArray<T> Slice(int start, int length) => values.Slice(start, length);

    /// <summary>The values in rising order.</summary>
    public ImmutableArray<T> Sort() => values.Sort();

    /// <summary>The values in an order of your own.</summary>
    /// <param name="comparison">Negative if its first argument comes first.</param>
    public ImmutableArray<T> Sort(Comparison<T> comparison) => values.Sort(comparison);

    /// <summary>The values, followed by one more.</summary>
    /// <param name="item">The last value.</param>
    public ImmutableArray<T> Add(T item) => values.Add(item);

    /// <summary>The values, followed by others.</summary>
    /// <param name="items">The others.</param>
    public ImmutableArray<T> AddRange(IEnumerable<T> items) => values.AddRange(items);

    /// <summary>A copy of the values that can be changed.</summary>
    public ImmutableArray<T>.Builder ToBuilder() => values.ToBuilder();

    /// <summary>The table as plain data, with its warnings, for JSON.</summary>
    public TableSummary Summary() => SummaryOfTable();

    /// <summary>Goes through the values in order.</summary>
    public IEnumerator<T> GetEnumerator() => values.AsEnumerable().GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    void ICollection<T>.Add(T item) => throw ReadOnly();

    void ICollection<T>.Clear() => throw ReadOnly();

    bool ICollection<T>.Remove(T item) => throw ReadOnly();

    void IList<T>.Insert(int index, T item) => throw ReadOnly();

    void IList<T>.RemoveAt(int index) => throw ReadOnly();

    internal override Report ToReport(NumberStyle style) => report(style);

    private static NotSupportedException ReadOnly() => new("A result cannot be changed. Copy it with ToList.");
}
