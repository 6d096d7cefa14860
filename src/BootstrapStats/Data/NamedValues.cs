using System.Collections;

namespace BootstrapStats;

/// <summary>A list of numbers that can also be looked up by name, such as the coefficients of a model.</summary>
public sealed class NamedValues : IReadOnlyList<double>
{
    private readonly string[] names;
    private readonly double[] values;

    internal NamedValues(string[] names, double[] values) => (this.names, this.values) = (names, values);

    /// <summary>The names, in order.</summary>
    public ImmutableArray<string> Names => [.. names];

    /// <summary>The number of values.</summary>
    public int Count => values.Length;

    /// <summary>Whether a NaN was read, which a comparison or a maximum could have swallowed.</summary>
    internal bool GaveNaN { get; private set; }

    /// <summary>The value at a position.</summary>
    public double this[int index] =>
        Give(values[index >= 0 && index < Count ? index
            : Check.That(index, false, Invariant($"from 0 to {Count - 1}"))]);

    /// <summary>The number that has a name.</summary>
    /// <param name="name">One of <see cref="Names"/>.</param>
    public double this[string name] => Give(values[ComponentNames.IndexOf(names, name)]);

    /// <summary>The values, in the order of their names.</summary>
    public IEnumerator<double> GetEnumerator() => values.Select(Give).GetEnumerator();

    /// <summary>Each name and its number, in the current culture.</summary>
    public override string ToString() => string.Join("; ", names.Zip(values, (name, value) => $"{name} = {value:G6}"));

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    private double Give(double value)
    {
        if (double.IsNaN(value))
            GaveNaN = true;
        return value;
    }
}
