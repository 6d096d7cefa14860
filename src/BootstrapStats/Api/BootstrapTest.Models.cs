namespace BootstrapStats;

public static partial class BootstrapTest
{
    /// <summary>
    /// Tests one coefficient against a two-sided alternative, by the absolute value of its t statistic, as Stata's
    /// boottest does.
    /// </summary>
    /// <inheritdoc cref="Coefficient(LinearModel, string, double, Resampler, Alternative, BootstrapOptions)"/>
    public static TestResult Coefficient(
        LinearModel model, string name, double nullValue = 0, Resampler? resampler = null,
        BootstrapOptions? options = null) =>
        Coefficient(model, name, nullValue, resampler, Alternative.TwoSidedSymmetric, options);

    /// <summary>
    /// Tests one coefficient by its t statistic. <see cref="TestResult.Interval"/> inverts the test, under the wild and
    /// residual resamplers.
    /// </summary>
    /// <param name="model">The unrestricted fit.</param>
    /// <param name="name">The coefficient.</param>
    /// <param name="nullValue">Its value under the null.</param>
    /// <param name="resampler">
    /// <see cref="Resampler.Wild"/> by default. Errors are resampled with the null imposed. Rows cannot be, so under a
    /// row resampler the statistic is centred on the estimate instead.
    /// </param>
    /// <param name="alternative">What counts as evidence against the null.</param>
    /// <param name="options">The number of replicates, the seed, threads and so on.</param>
    public static TestResult Coefficient(
        LinearModel model, string name, double nullValue, Resampler? resampler, Alternative alternative,
        BootstrapOptions? options = null) =>
        Single(model, name, Factors(model, [(name, 1)], nameof(name)), nullValue, resampler, alternative, options);

    /// <summary>
    /// Tests a linear combination of the coefficients against a two-sided alternative, by the absolute value of its t
    /// statistic.
    /// </summary>
    /// <inheritdoc cref="Combination(LinearModel, IEnumerable{ValueTuple{string, double}}, double, Resampler,
    /// Alternative, BootstrapOptions)"/>
    public static TestResult Combination(
        LinearModel model, IEnumerable<(string Name, double Factor)> terms, double nullValue = 0,
        Resampler? resampler = null, BootstrapOptions? options = null) =>
        Combination(model, terms, nullValue, resampler, Alternative.TwoSidedSymmetric, options);

    /// <summary>Tests a linear combination of the coefficients by its t statistic.</summary>
    /// <param name="model">The unrestricted fit.</param>
    /// <param name="terms">
    /// The coefficients and what each is multiplied by, such as <c>[("a", 1), ("b", -1)]</c>.
    /// </param>
    /// <param name="nullValue">The value of their sum under the null.</param>
    /// <param name="resampler">
    /// <see cref="Resampler.Wild"/> by default. Errors are resampled with the null imposed.
    /// </param>
    /// <param name="alternative">What counts as evidence against the null.</param>
    /// <param name="options">The number of replicates, the seed, threads and so on.</param>
    public static TestResult Combination(
        LinearModel model, IEnumerable<(string Name, double Factor)> terms, double nullValue, Resampler? resampler,
        Alternative alternative, BootstrapOptions? options = null)
    {
        (string Name, double Factor)[] list = [.. Check.NotNull(terms)];
        string name = string.Join(
            " + ", list.Select(term => term.Factor == 1 ? term.Name : Invariant($"{term.Factor} {term.Name}")));
        return Single(model, name, Factors(model, list, nameof(terms)), nullValue, resampler, alternative, options);
    }

    /// <summary>Tests several coefficients at once, by their Wald statistic.</summary>
    /// <param name="model">The unrestricted fit.</param>
    /// <param name="nullValues">
    /// The coefficients and their values under the null, such as <c>[("a", 0), ("b", 0)]</c>.
    /// </param>
    /// <param name="resampler">
    /// <see cref="Resampler.Wild"/> by default. Errors are resampled with the null imposed.
    /// </param>
    /// <param name="options">The number of replicates, the seed, threads and so on.</param>
    public static TestResult Joint(
        LinearModel model, IEnumerable<(string Name, double Value)> nullValues, Resampler? resampler = null,
        BootstrapOptions? options = null)
    {
        (string Name, double Value)[] list = [.. Check.NotNull(nullValues)];
        var restrictions = new Restrictions(
            model, Array.ConvertAll(list, item => Factors(model, [(item.Name, 1)], nameof(nullValues))),
            Check.AllFinite(list.Select(item => item.Value), nameof(nullValues)), nameof(nullValues));
        return Wald(
            model, restrictions, resampler, options,
            string.Join(", ", list.Select(item => Invariant($"{item.Name} = {item.Value}"))));
    }

    /// <summary>Tests the linear restrictions Rβ = r at once, by their Wald statistic.</summary>
    /// <param name="model">The unrestricted fit.</param>
    /// <param name="restrictions">
    /// R: a row for each restriction, and a column for each coefficient, the intercept included.
    /// </param>
    /// <param name="nullValues">r: a value for each restriction.</param>
    /// <param name="resampler">
    /// <see cref="Resampler.Wild"/> by default. Errors are resampled with the null imposed.
    /// </param>
    /// <param name="options">The number of replicates, the seed, threads and so on.</param>
    public static TestResult Joint(
        LinearModel model, double[,] restrictions, IEnumerable<double> nullValues, Resampler? resampler = null,
        BootstrapOptions? options = null)
    {
        Check.SameLength(
            Check.NotNull(restrictions).GetLength(1), "A row of restrictions", Check.NotNull(model).Estimates.Length,
            "the model");
        double[][] targets =
            [.. Check.AllFinite(restrictions.Cast<double>(), nameof(restrictions)).Chunk(model.Estimates.Length)];
        double[] values = Check.AllFinite(nullValues);
        Check.SameLength(values.Length, nameof(nullValues), targets.Length, "a column of restrictions");
        return Wald(model, new(model, targets, values, nameof(restrictions)), resampler, options, "joint (Wald)");
    }

    private static TestResult Wald(
        LinearModel model, Restrictions restrictions, Resampler? resampler, BootstrapOptions? options, string name)
    {
        var test = new RestrictedTest(model, restrictions, resampler, options);
        return test.IsOfSurvey
            ? new VectorResult(test.RunOnRows("what is tested")!).JointTest(restrictions.NullValues)
            : test.Joint(name);
    }

    private static TestResult Single(
        LinearModel model, string name, double[] target, double nullValue, Resampler? resampler,
        Alternative alternative, BootstrapOptions? options)
    {
        Check.Defined(alternative);
        var test =
            new RestrictedTest(model, new(model, [target], [Check.Finite(nullValue)], "terms"), resampler, options);
        return test.RunOnRows(name) is { } run
            ? new BootstrapResult(run).Test(nullValue, alternative)
            : test.Single(name, alternative);
    }

    private static double[] Factors(Model model, (string Name, double Factor)[] terms, string argument)
    {
        double[] factors = new double[Check.NotNull(model).Estimates.Length];
        foreach ((string name, double factor) in terms)
            factors[ComponentNames.IndexOf(model.Names, name, argument)] += Check.Finite(factor);
        return factors;
    }
}
