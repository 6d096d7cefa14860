namespace BootstrapStats;

internal enum BlockScheme
{
    NonOverlapping,
    Moving,
    Circular,
    Stationary,
}

/// <param name="scheme">How blocks are chosen.</param>
/// <param name="length">Null to choose it from the data.</param>
/// <param name="view">A function from a row to the number that it is chosen from, or null for numeric rows.</param>
internal sealed class BlockResampler(BlockScheme scheme, double? length, Delegate? view = null) : DataResampler(NameOf(scheme))
{
    internal override Design Bind<T>(Dataset<T> data, int replicates)
    {
        int n = data.Rows.Length;
        double chosen = length ?? Math.Max(1, Series(data).Select(BlockLength.Of).Select(best => scheme == BlockScheme.Stationary ? best.Stationary : Math.Ceiling(best.Circular)).DefaultIfEmpty().Max());
        Check.That(chosen, chosen <= n, Invariant($"at most the {n} rows of {data.Origin.Argument}; leave it out to have one chosen"), nameof(length));
        return new BlockDesign(Name, scheme, new SerialLayout(n, chosen, isGeometric: scheme == BlockScheme.Stationary), isAutomatic: length is null);
    }

    private static string NameOf(BlockScheme scheme) => scheme switch
    {
        BlockScheme.NonOverlapping => "block",
        BlockScheme.Moving => "moving block",
        BlockScheme.Circular => "circular block",
        _ => "stationary",
    };

    /// <summary>The numeric series in the rows. The most persistent one decides the length.</summary>
    private IEnumerable<double[]> Series<T>(Dataset<T> data)
    {
        string argument = data.Origin.Argument;
        if (view is not null)
        {
            return view is Func<T, double> number
                ? [Check.AllFinite(data.Rows.Select(number), nameof(view))]
                : throw new ArgumentException($"The view takes {view.GetType().GenericTypeArguments[0].Name}, but {argument} holds {typeof(T).Name}. Give it that type, or give a block length.", argument);
        }

        return data.Rows switch
        {
            _ when Numbers.Converter<T, double>() is { } number => [[.. data.Rows.Select(number)]],
            (double, double)[] pairs => [Array.ConvertAll(pairs, pair => pair.Item1), Array.ConvertAll(pairs, pair => pair.Item2)],
            double[][] rows => Enumerable.Range(0, rows.Min(row => row?.Length ?? 0)).Select(column => Array.ConvertAll(rows, row => row[column])),
            _ => throw new ArgumentException(
                $"{argument} holds {typeof(T).Name}, from which no block length can be chosen. Give a length, or a numeric view such as Resampler.Stationary(({typeof(T).Name} row) => row.Value).", argument),
        };
    }
}
