using System.Collections;
using System.Globalization;

namespace BootstrapStats;

/// <summary>
/// A category for each row. As a predictor it gets a 0/1 column, named like "region=west", for each level but the
/// reference. In <see cref="LinearModelOptions.Absorb"/> its levels are fixed effects that are not estimated.
/// </summary>
public sealed class Factor
{
    /// <summary>The labels as they first appear, and the position among them of each row's.</summary>
    private readonly (object?[] Distinct, int[] Numbers) labels;

    private Factor(string name, (object?[], int[]) labels, object? reference) =>
        (Name, this.labels, Reference) = (name, labels, reference);

    /// <summary>The name that results print.</summary>
    public string Name { get; }

    internal object? Reference { get; }

    /// <summary>
    /// Makes a factor whose reference is its first level: in ordinal order for text, and else the least.
    /// </summary>
    /// <param name="name">The name that results print.</param>
    /// <param name="labels">One for each row, of any type. Null and NaN are missing.</param>
    public static Factor Of<TLabel>(string name, IEnumerable<TLabel> labels) =>
        new(Check.Name(name), Boxed(Check.NotNull(labels)), null);

    /// <summary>Makes a factor with a reference level of your choosing.</summary>
    /// <param name="name">The name that results print.</param>
    /// <param name="labels">One for each row, of any type. Null and NaN are missing.</param>
    /// <param name="reference">The level that the others are compared with.</param>
    public static Factor Of<TLabel>(string name, IEnumerable<TLabel> labels, TLabel reference) =>
        new(Check.Name(name), Boxed(Check.NotNull(labels)), Check.NotNull<object>(reference, nameof(reference)));

    /// <summary>The factor as one of a list of predictors.</summary>
    /// <param name="factor">The factor.</param>
    public static implicit operator (string Name, IEnumerable Values)(Factor factor) =>
        (Check.NotNull(factor).Name, new Column(factor));

    /// <summary>The name.</summary>
    public override string ToString() => Name;

    internal static string Text(object label) => Convert.ToString(label, CultureInfo.InvariantCulture) ?? "";

    /// <summary>The levels in order, and the position among them of each row's, or NaN.</summary>
    internal (object[] Levels, double[] Codes) Encode()
    {
        object[] levels = [.. labels.Distinct.OfType<object>().Distinct()];
        bool areOrdered = levels is [IComparable and not string, ..]
            && levels.All(level => level.GetType() == levels[0].GetType());
        levels = [.. areOrdered ? levels.Order() : levels.OrderBy(Text, StringComparer.Ordinal)];
        var codes = levels.Index().ToDictionary(level => level.Item, level => (double)level.Index);
        double[] codeOf = Array.ConvertAll(labels.Distinct, label => label is null ? double.NaN : codes[label]);
        double[] rows = new double[labels.Numbers.Length];
        Gather.Copy<double>(codeOf, labels.Numbers, rows);
        return (levels, rows);
    }

    /// <summary>Equal labels share one box.</summary>
    private static (object?[] Distinct, int[] Numbers) Boxed<TLabel>(IEnumerable<TLabel> labels)
    {
        (Dictionary<ValueTuple<TLabel>, int> seen, List<object?> distinct) = ([], []);
        int[] numbers = [.. labels.Select(label =>
        {
            if (seen.TryGetValue(new(label), out int number))
                return number;
            distinct.Add(label is null or double.NaN or float.NaN ? null : label);
            return seen[new(label)] = seen.Count;
        })];
        return (LabelText.Unify(distinct.ToArray()), numbers);
    }

    /// <summary>A factor where a list of predictors has a column of values.</summary>
    internal sealed record Column(Factor Factor) : IEnumerable
    {
        public IEnumerator GetEnumerator() =>
            Factor.labels.Numbers.Select(number => Factor.labels.Distinct[number]).GetEnumerator();
    }
}
