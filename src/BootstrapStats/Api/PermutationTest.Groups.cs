namespace BootstrapStats;

public static partial class PermutationTest
{
    /// <summary>
    /// Tests that several groups of numbers come from the same distribution, by the F statistic of a one-way analysis
    /// of variance.
    /// </summary>
    /// <param name="values">The observations.</param>
    /// <param name="labels">The group of each observation.</param>
    /// <param name="options">The number of replicates, the seed and so on.</param>
    public static TestResult Groups<T, TLabel>(
        IEnumerable<T> values, IEnumerable<TLabel> labels, BootstrapOptions? options = null) =>
        ByVarianceRatio(values, Labels.Read(labels), null, options);

    /// <summary>
    /// Tests that several groups of numbers have the same distribution within each block, by the F statistic of the
    /// values less the mean of their block.
    /// </summary>
    /// <param name="values">The observations.</param>
    /// <param name="labels">The group of each observation.</param>
    /// <param name="blocks">
    /// The block of each observation, such as its subject or day. Labels are rearranged only within a block.
    /// </param>
    /// <param name="options">The number of replicates, the seed and so on.</param>
    public static TestResult Groups<T, TLabel, TBlock>(
        IEnumerable<T> values, IEnumerable<TLabel> labels, IEnumerable<TBlock> blocks,
        BootstrapOptions? options = null) =>
        ByVarianceRatio(values, Labels.Read(labels), Labels.Read(blocks), options);

    /// <summary>Tests that several groups come from the same distribution, by any function of them.</summary>
    /// <param name="values">The observations.</param>
    /// <param name="labels">The group of each observation.</param>
    /// <param name="statistic">
    /// A function of the groups, which come in the order in which their labels first appear; the rows of each come
    /// block by block. It runs on several threads at once.
    /// </param>
    /// <param name="alternative">What counts as extreme; by default, a large statistic.</param>
    /// <param name="options">The number of replicates, the seed and so on.</param>
    public static TestResult Groups<T, TLabel>(
        IEnumerable<T> values, IEnumerable<TLabel> labels, Func<T[][], double> statistic,
        Alternative alternative = Alternative.Greater, BootstrapOptions? options = null)
    {
        options = BootstrapOptions.Resolve(options);
        return new GroupPermutations<T>(values, Labels.Read(labels), null, options)
            .Function(Check.NotNull(statistic)).Execute(alternative, options);
    }

    /// <summary>
    /// Tests that several groups have the same distribution within each block, by any function of them.
    /// </summary>
    /// <param name="values">The observations.</param>
    /// <param name="labels">The group of each observation.</param>
    /// <param name="blocks">
    /// The block of each observation, such as its subject or day. Labels are rearranged only within a block.
    /// </param>
    /// <param name="statistic">
    /// A function of the groups, which come in the order in which their labels first appear; the rows of each come
    /// block by block. It runs on several threads at once.
    /// </param>
    /// <param name="alternative">What counts as extreme; by default, a large statistic.</param>
    /// <param name="options">The number of replicates, the seed and so on.</param>
    public static TestResult Groups<T, TLabel, TBlock>(
        IEnumerable<T> values, IEnumerable<TLabel> labels, IEnumerable<TBlock> blocks, Func<T[][], double> statistic,
        Alternative alternative = Alternative.Greater, BootstrapOptions? options = null)
    {
        options = BootstrapOptions.Resolve(options);
        return new GroupPermutations<T>(values, Labels.Read(labels), Labels.Read(blocks), options)
            .Function(Check.NotNull(statistic)).Execute(alternative, options);
    }

    private static TestResult ByVarianceRatio<T>(
        IEnumerable<T> values, Labels labels, Labels? blocks, BootstrapOptions? options)
    {
        options = BootstrapOptions.Resolve(options);
        var groups = new GroupPermutations<double>(
            Numbers.AsWritten(Counting.RequireOrder(values), nameof(values)), labels, blocks, options);
        return groups.Test("F", rows => new VarianceRatio(rows, groups.Scheme).Of)
            .Execute(Alternative.Greater, options);
    }
}
