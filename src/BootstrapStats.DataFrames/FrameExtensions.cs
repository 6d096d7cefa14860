namespace BootstrapStats;

/// <summary>
/// Bootstraps the columns of a data frame. Names match whatever their case and surrounding spaces. A null, blank, NaN
/// or infinity is an error that names its column and row, unless the options set <c>DropNonFinite</c>; the rows are
/// then dropped and counted.
/// </summary>
/// <example>
/// <code>
/// var workers = CsvFile.Read("cps1985.csv");
/// Console.WriteLine(Bootstrap.Run(workers.FitLinearModel("wage", ["education", "gender"])));
/// </code>
/// </example>
public static class FrameExtensions
{
    /// <summary>Bootstraps a statistic of one column.</summary>
    /// <param name="frame">The frame, which is not changed.</param>
    /// <param name="column">A column of numbers or booleans.</param>
    /// <param name="statistic">What to compute from each resample. A function runs on several threads at once.</param>
    /// <param name="resampler">How resamples are made; <see cref="Resampler.Iid"/> by default.</param>
    /// <param name="options">The number of replicates, the seed, threads and so on.</param>
    public static BootstrapResult Bootstrap(
        this DataFrame frame, string column, Statistic<double> statistic, DataResampler? resampler = null,
        BootstrapOptions? options = null) =>
        BootstrapStats.Bootstrap.Run(
            Reader(frame, statistic, options).Numbers(column), statistic, resampler, options);

    /// <inheritdoc cref="Bootstrap(DataFrame, string, Statistic{double}, DataResampler, BootstrapOptions)"/>
    public static BootstrapResult Bootstrap(
        this DataFrame frame, string column, Func<double[], double> statistic, DataResampler? resampler = null,
        BootstrapOptions? options = null) =>
        frame.Bootstrap(column, Statistic.Of(statistic), resampler, options);

    /// <summary>Bootstraps a statistic of one column within each group, all from the same seed.</summary>
    /// <param name="frame">The frame, which is not changed.</param>
    /// <param name="column">A column of numbers or booleans.</param>
    /// <param name="by">The column that names the group of each row. Every group needs at least two rows.</param>
    /// <param name="statistic">What to compute from each resample. A function runs on several threads at once.</param>
    /// <param name="resampler">
    /// Gives the resampler for the rows of a group, such as <c>rows => Resampler.Cluster(rows.Labels("user"))</c>.
    /// </param>
    /// <param name="options">The number of replicates, the seed, threads and so on.</param>
    public static GroupResults BootstrapByGroup(
        this DataFrame frame, string column, string by, Statistic<double> statistic,
        Func<DataFrame, DataResampler>? resampler = null, BootstrapOptions? options = null)
    {
        ColumnReader reader = Reader(frame, statistic, options);
        (double[] values, string?[] labels) = (reader.Numbers(column), reader.Labels(by));
        IGrouping<string, int>[] groups =
            [.. Enumerable.Range(0, values.Length).Where(row => labels[row] is not null).GroupBy(row => labels[row]!)];
        if (groups.Length == 0)
            throw new ArgumentException($"The column '{by}' names no group. Give a frame with rows in it.", nameof(by));
        BootstrapWarning[] warnings = LabelText.Warnings(groups.Select(group => group.Key), $"'{by}'");
        if (Array.Find(groups, group => group.Count(row => !double.IsNaN(values[row])) < 2) is { } small)
        {
            throw new ArgumentException(
                $"The group '{small.Key}' of '{by}' has under 2 values of '{column}', too few to resample. "
                + "Filter it out, or merge it with another." + string.Concat(warnings.Select(own => $" {own.Message}")),
                nameof(by));
        }

        var results = new OrderedDictionary<string, BootstrapResult>();
        foreach (IGrouping<string, int> group in groups)
        {
            results[group.Key] = BootstrapStats.Bootstrap.Run(
                group.Select(row => values[row]), statistic, resampler?.Invoke(frame[group]), options);
            options = (options ?? new()) with { Seed = results[group.Key].Seed };
        }

        long dropped = labels.Count(label => label is null) + results.Values.Sum(result => result.DroppedCount);
        return new(results, dropped, warnings);
    }

    /// <inheritdoc cref="BootstrapByGroup(DataFrame, string, string, Statistic{double}, Func{DataFrame, DataResampler},
    /// BootstrapOptions)"/>
    public static GroupResults BootstrapByGroup(
        this DataFrame frame, string column, string by, Func<double[], double> statistic,
        Func<DataFrame, DataResampler>? resampler = null, BootstrapOptions? options = null) =>
        frame.BootstrapByGroup(column, by, Statistic.Of(statistic), resampler, options);

    /// <summary>
    /// Fits a regression by column names, for <c>Bootstrap.Run</c>. A text column gets a 0/1 column, named like
    /// "region=west", for each of its categories but the first in ordinal order. Text that is mostly numbers is an
    /// error, unless it is all plain digits or is declared with <see cref="WithCategories(DataFrame, string[])"/>.
    /// </summary>
    /// <param name="frame">The frame, which is not changed.</param>
    /// <param name="response">A column of numbers or booleans.</param>
    /// <param name="predictors">Columns of numbers, booleans, or text with at most 1,000 categories.</param>
    /// <param name="options">
    /// The intercept, weights and missing values. Without an intercept, the first text column keeps all its categories.
    /// </param>
    public static LinearModel FitLinearModel(
        this DataFrame frame, string response, IEnumerable<string> predictors, LinearModelOptions? options = null) =>
        LinearModel.Fit(frame.ResponseOf(response, options), frame.PredictorsOf(predictors, options), options);

    /// <summary>
    /// A column as labels, for <see cref="Resampler.Cluster{TLabel}(IEnumerable{TLabel})"/> and its like.
    /// </summary>
    /// <param name="frame">The frame.</param>
    /// <param name="column">A column of any type, with no nulls.</param>
    public static IReadOnlyList<string> Labels(this DataFrame frame, string column) =>
        new ColumnReader(frame, allowsMissing: false, "Every row needs a label; fill it in, or filter the row out.")
            .Labels(column)!;

    /// <inheritdoc cref="WithCategories(DataFrame, IEnumerable{string})"/>
    public static DataFrame WithCategories(this DataFrame frame, params string[] columns) =>
        frame.WithCategories(columns.AsEnumerable());

    /// <summary>
    /// A frame in which some columns are categories, whatever they hold: years, codes or dates, say. As a predictor
    /// each gets a 0/1 column for every value but the first, which is the least if all are numbers.
    /// </summary>
    /// <param name="frame">The frame, which is not changed.</param>
    /// <param name="columns">The columns, which become text in the copy.</param>
    public static DataFrame WithCategories(this DataFrame frame, params IEnumerable<string> columns)
    {
        ArgumentNullException.ThrowIfNull(frame);
        ArgumentNullException.ThrowIfNull(columns);
        HashSet<string> declared = [.. columns.Select(name => ColumnNames.Find(frame, name).Name)];
        var reader = new ColumnReader(frame, allowsMissing: true, "");
        return new(frame.Columns.Select(column =>
            declared.Contains(column.Name) ? new CategoryColumn(column.Name, reader.Texts(column)) : column.Clone()));
    }

    private static ColumnReader Reader(DataFrame frame, Statistic<double> statistic, BootstrapOptions? options) =>
        new(frame, options?.DropNonFinite == true,
            "Fill it in, or set BootstrapOptions.DropNonFinite to leave such rows out.")
        {
            RanksInfinity = new(() => RanksInfinity(statistic)),
        };

    // The core refuses such data before it calls anything, so a user's function never sees these made-up values.
    private static bool RanksInfinity(Statistic<double> statistic)
    {
        try
        {
            BootstrapStats.Bootstrap.Plan([1, 2, 3, 4, double.PositiveInfinity], statistic);
            return true;
        }
        catch (ArgumentException refusal)
        {
            return refusal.ParamName != "data";
        }
    }
}
