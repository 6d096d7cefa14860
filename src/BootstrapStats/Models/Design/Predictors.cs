using System.Collections;

namespace BootstrapStats;

/// <summary>
/// The named predictors of a model, usually written as <c>[("price", price), ("region", regions)]</c>. A column holds
/// numbers, booleans or times; text and enums are categories, and so is any <see cref="Factor"/>.
/// </summary>
[CollectionBuilder(typeof(Predictors), nameof(Create))]
public sealed class Predictors : IEnumerable<(string Name, IEnumerable Values)>
{
    private readonly (string, IEnumerable)[] columns;

    private Predictors(IEnumerable<(string, IEnumerable)> columns) => this.columns = [.. columns];

    /// <summary>The rows that the columns were selected from, if they were.</summary>
    internal Array? Records { get; private init; }

    /// <summary>Makes the predictors of a collection expression.</summary>
    /// <param name="columns">The name and the values of each.</param>
    public static Predictors Create(ReadOnlySpan<(string Name, IEnumerable Values)> columns) => new(columns.ToArray());

    /// <summary>
    /// Selects the predictors from records. A resampler's selectors for clusters then get those records too.
    /// </summary>
    /// <param name="rows">One for each observation.</param>
    /// <param name="selectors">The name of each predictor, and what gives its value.</param>
    /// <example>
    /// <code>
    /// var sales = Enumerable.Range(0, 30).Select(i => (Price: i % 5, Region: i &lt; 15 ? "east" : "west", Sold: i % 7));
    /// Predictors predictors = Predictors.Of(sales, ("price", sale => sale.Price), ("region", sale => sale.Region));
    /// LinearModel.Fit(sales.Select(sale => sale.Sold), predictors);
    /// </code>
    /// </example>
    public static Predictors Of<TRow>(IEnumerable<TRow> rows, params (string Name, Func<TRow, object?> Value)[] selectors)
    {
        TRow[] records = [.. Check.NotNull(rows)];
        return new(Check.NotNull(selectors).Select(own => (own.Name, (IEnumerable)records.Select(own.Value).ToArray())))
        {
            Records = records,
        };
    }

    /// <summary>Takes the predictors from an array for each observation.</summary>
    /// <param name="rows">One for each observation, all of one length.</param>
    /// <param name="names">One for each column; by default x1, x2 and so on.</param>
    public static Predictors FromRows(IEnumerable<double[]> rows, IEnumerable<string>? names = null)
    {
        double[][] all = [.. Check.NotNull(rows)];
        string[] list = ComponentNames.Read(names)
            ?? [.. Enumerable.Range(1, all.FirstOrDefault()?.Length ?? 0).Select(column => Invariant($"x{column}"))];
        if (Array.FindIndex(all, row => row?.Length != list.Length) is var bad and >= 0)
        {
            Check.SameLength(all[bad]?.Length ?? 0, Invariant($"rows[{bad}]"), list.Length,
                names is null ? "rows[0]" : nameof(names));
        }

        return new(list.Select((name, column) => (name, (IEnumerable)Array.ConvertAll(all, row => row[column]))));
    }

    /// <summary>An array for each observation, as by <see cref="FromRows"/>.</summary>
    /// <param name="rows">One for each observation.</param>
    public static implicit operator Predictors(double[][] rows) => FromRows(rows);

    /// <summary>Named columns of numbers.</summary>
    /// <param name="columns">The name and the values of each.</param>
    public static implicit operator Predictors((string Name, double[] Values)[] columns) => From(columns);

    /// <inheritdoc cref="op_Implicit(ValueTuple{string, double[]}[])"/>
    public static implicit operator Predictors((string Name, IEnumerable<double> Values)[] columns) => From(columns);

    /// <summary>Goes through the columns in order.</summary>
    public IEnumerator<(string Name, IEnumerable Values)> GetEnumerator() => columns.AsEnumerable().GetEnumerator();

    /// <summary>The names.</summary>
    public override string ToString() => string.Join(", ", this.Select(column => column.Name));

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    internal static Predictors From<TColumn>(IEnumerable<(string Name, TColumn Values)> predictors) where TColumn
        : IEnumerable =>
        predictors as Predictors
            ?? new(Check.NotNull(predictors).Select(column => (column.Name, (IEnumerable)column.Values)));

    internal Predictors Concat(Predictors more) =>
        new([.. columns, .. more.columns]) { Records = Records ?? more.Records };
}
