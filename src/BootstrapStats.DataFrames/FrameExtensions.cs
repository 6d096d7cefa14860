namespace BootstrapStats;

/// <summary>
/// Bootstraps the columns of a data frame. A null, NaN or infinity is an error that names its column and row, unless the
/// options set <c>DropNonFinite</c>; the rows are then dropped and counted.
/// </summary>
public static class FrameExtensions
{
    private const int MaxCategories = 1000;

    /// <summary>Bootstraps a statistic of one column.</summary>
    /// <param name="frame">The frame, which is not changed.</param>
    /// <param name="column">A column of numbers or booleans.</param>
    /// <param name="statistic">What to compute from each resample. A function runs on several threads at once.</param>
    /// <param name="resampler">How resamples are made; <see cref="Resampler.Iid"/> by default.</param>
    /// <param name="options">The number of replicates, the seed, threads and so on.</param>
    public static BootstrapResult Bootstrap(this DataFrame frame, string column, Statistic<double> statistic, DataResampler? resampler = null, BootstrapOptions? options = null) =>
        BootstrapStats.Bootstrap.Run(Reader(frame, options).Numbers(column), statistic, resampler, options);

    /// <inheritdoc cref="Bootstrap(DataFrame, string, Statistic{double}, DataResampler, BootstrapOptions)"/>
    public static BootstrapResult Bootstrap(this DataFrame frame, string column, Func<double[], double> statistic, DataResampler? resampler = null, BootstrapOptions? options = null) =>
        frame.Bootstrap(column, Statistic.Of(statistic), resampler, options);

    /// <summary>Bootstraps a statistic of one column within each group, all from the same seed.</summary>
    /// <param name="frame">The frame, which is not changed.</param>
    /// <param name="column">A column of numbers or booleans.</param>
    /// <param name="by">The column that names the group of each row. Every group needs at least two rows.</param>
    /// <param name="statistic">What to compute from each resample. A function runs on several threads at once.</param>
    /// <param name="resampler">Gives the resampler for the rows of a group, such as <c>rows => Resampler.Cluster(rows.Labels("user"))</c>.</param>
    /// <param name="options">The number of replicates, the seed, threads and so on.</param>
    public static GroupResults BootstrapByGroup(
        this DataFrame frame, string column, string by, Statistic<double> statistic, Func<DataFrame, DataResampler>? resampler = null, BootstrapOptions? options = null)
    {
        ColumnReader reader = Reader(frame, options);
        (double[] values, string?[] labels) = (reader.Numbers(column), reader.Texts(by));
        IGrouping<string, int>[] groups = [.. Enumerable.Range(0, values.Length).Where(row => labels[row] is not null).GroupBy(row => labels[row]!)];
        if (groups.Length == 0)
            throw new ArgumentException($"The column '{by}' names no group. Give a frame with rows in it.", nameof(by));
        if (Array.Find(groups, group => group.Count(row => !double.IsNaN(values[row])) < 2) is { } small)
            throw new ArgumentException($"The group '{small.Key}' of '{by}' has under 2 values of '{column}', too few to resample. Filter it out, or merge it with another.", nameof(by));

        var results = new OrderedDictionary<string, BootstrapResult>();
        foreach (IGrouping<string, int> group in groups)
        {
            results[group.Key] = BootstrapStats.Bootstrap.Run(group.Select(row => values[row]), statistic, resampler?.Invoke(frame[group]), options);
            options = (options ?? new()) with { Seed = results[group.Key].Seed };
        }

        return new(results, labels.Count(label => label is null) + results.Values.Sum(result => result.DroppedCount));
    }

    /// <inheritdoc cref="BootstrapByGroup(DataFrame, string, string, Statistic{double}, Func{DataFrame, DataResampler}, BootstrapOptions)"/>
    public static GroupResults BootstrapByGroup(
        this DataFrame frame, string column, string by, Func<double[], double> statistic, Func<DataFrame, DataResampler>? resampler = null, BootstrapOptions? options = null) =>
        frame.BootstrapByGroup(column, by, Statistic.Of(statistic), resampler, options);

    /// <summary>
    /// Fits a regression by column names, for <c>Bootstrap.Run</c>. A text column gets a 0/1 column, named like "region=west",
    /// for each of its categories but the first in ordinal order.
    /// </summary>
    /// <param name="frame">The frame, which is not changed.</param>
    /// <param name="response">A column of numbers or booleans.</param>
    /// <param name="predictors">Columns of numbers, booleans, or text with at most 1,000 categories.</param>
    /// <param name="options">The intercept, weights and missing values. Without an intercept, the first text column keeps all its categories.</param>
    public static LinearModel FitLinearModel(this DataFrame frame, string response, IEnumerable<string> predictors, LinearModelOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(predictors);
        var reader = new ColumnReader(frame, options?.DropNonFinite == true, "Fill it in, or set LinearModelOptions.DropNonFinite to leave such rows out.");
        double[] y = reader.Numbers(response);
        (string Name, double[]? Numbers, string?[]? Texts)[] given = [.. predictors.Select(name => reader.IsText(name) ? (name, null, reader.Texts(name)) : (name, (double[]?)reader.Numbers(name), (string?[]?)null))];

        // Categories are counted in the rows that will be kept, or one that occurs only in the others would be a column of zeros.
        for (int row = 0; row < y.Length; row++)
            y[row] = given.Any(column => column.Numbers is null ? column.Texts![row] is null : double.IsNaN(column.Numbers[row])) ? double.NaN : y[row];
        var columns = new List<(string, IEnumerable<double>)>();
        bool hasBaseline = options?.Intercept ?? true;
        foreach ((string name, double[]? numbers, string?[]? texts) in given)
        {
            columns.AddRange(numbers is not null ? [(name, numbers)] : Categories(name, texts!, y).Skip(hasBaseline ? 1 : 0)
                .Select(category => ($"{name}={category}", texts!.Select(text => text == category ? 1.0 : 0))));
            hasBaseline |= numbers is null;
        }

        return LinearModel.Fit(y, columns, options);
    }

    /// <summary>A column as labels, for <see cref="Resampler.Cluster{TLabel}(IEnumerable{TLabel})"/> and its like.</summary>
    /// <param name="frame">The frame.</param>
    /// <param name="column">A column of any type, with no nulls.</param>
    public static IReadOnlyList<string> Labels(this DataFrame frame, string column) =>
        new ColumnReader(frame, allowsMissing: false, "Every row needs a label; fill it in, or filter the row out.").Texts(column)!;

    private static ColumnReader Reader(DataFrame frame, BootstrapOptions? options) =>
        new(frame, options?.DropNonFinite == true, "Fill it in, or set BootstrapOptions.DropNonFinite to leave such rows out.");

    private static string[] Categories(string name, string?[] texts, double[] response)
    {
        string[] categories = [.. texts.Where((_, row) => !double.IsNaN(response[row])).OfType<string>().Distinct().Order(StringComparer.Ordinal)];
        return categories.Length is >= 2 and <= MaxCategories ? categories : throw new ArgumentException(Invariant(
            $"The column '{name}' has {categories.Length} categories, but it must have from 2 to 1,000. Leave it out, group its values, or convert it to numbers."));
    }
}
