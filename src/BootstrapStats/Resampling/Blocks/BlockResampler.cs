namespace BootstrapStats;

internal enum BlockKind
{
    NonOverlapping,
    Moving,
    Circular,
    Stationary,
}

/// <param name="kind">How blocks are chosen.</param>
/// <param name="length">Null to choose it from the data.</param>
/// <param name="view">A function from a row to the number that it is chosen from, or null for numeric rows.</param>
internal sealed class BlockResampler(BlockKind kind, double? length, Delegate? view = null)
    : DataResampler(NameOf(kind))
{
    /// <summary>Influence must ask for this many times the length that the values do, since both are noisy.</summary>
    private const double ClearlyLonger = 1.5;

    internal override Scheme Bind<T>(Dataset<T> data, int replicates) => Bind(data, replicates, () => []);

    internal override Scheme Bind<T>(Dataset<T> data, int replicates, Func<InfluenceSeries[]> influence)
    {
        int n = data.Rows.Length;
        double chosen = length
            ?? Longest(Series(data).Select(BlockLength.Of).Select(best => (best.Stationary, best.Circular)));
        if (length is null && view is null
            && Longest(influence().Select(series => series.Lengths ?? default)) is var asked
            && asked > ClearlyLonger * chosen)
        {
            chosen = Math.Min(asked, n);
        }

        Check.That(
            chosen, chosen <= n,
            Invariant($"at most the {n} rows of {data.Origin.Argument}; leave it out to have one chosen"),
            nameof(length));
        return new BlockScheme(
            Name, kind, new SerialDependence(n, chosen, isGeometric: kind == BlockKind.Stationary),
            isAutomatic: length is null);
    }

    private static string NameOf(BlockKind kind) => kind switch
    {
        BlockKind.NonOverlapping => "block",
        BlockKind.Moving => "moving block",
        BlockKind.Circular => "circular block",
        _ => "stationary",
    };

    private double Longest(IEnumerable<(double Stationary, double Circular)> lengths) =>
        lengths.Select(best => kind == BlockKind.Stationary ? best.Stationary : Math.Ceiling(best.Circular)).Append(1)
            .Max();

    /// <summary>The numeric series in the rows. The most persistent one decides the length.</summary>
    private IEnumerable<double[]> Series<T>(Dataset<T> data)
    {
        string argument = data.Origin.Argument;
        if (view is not null)
        {
            return view is Func<T, double> number ? [Check.AllFinite(data.Rows.Select(number), nameof(view))]
                : throw new ArgumentException(
                    $"The view takes {view.GetType().GenericTypeArguments[0].Name}, but {argument} holds "
                    + $"{typeof(T).Name}. Give it that type, or give a block length.", argument);
        }

        if (data.Terms is null)
            data.RequireNoNaN("no block length can be chosen from it. Give a length");
        return (data is { HasNonFinite: true, Terms: not null } ? null : Numbers.Series(data.Rows))
            ?? data.Terms ?? throw new ArgumentException(
                $"{argument} holds {typeof(T).Name}, from which no block length can be chosen. "
                + $"Give a length, or a numeric view such as Resampler.Stationary(({typeof(T).Name} row) => "
                + $"row.Value).", argument);
    }
}
